import type { Body, Reference, Response, Responses } from '../../lib/ast/api.ts'
import { isExtension, VOCABULARY } from '../../lib/ast/keywords.ts'
import type { Type } from '../../lib/ast/type.ts'
import { isEmpty } from '../../lib/collections/collections.ts'
import { isNumeric, type Json, type JsonMap } from '../../lib/json/json.ts'
import { legalName, pascalCase, shortHash } from '../../lib/naming/words.ts'

/** The format of the notation that a file is in. The short form is format 2. */
export function formatOf(file: JsonMap): number {
  const stated = file.get('trust')
  return isNumeric(stated) && Number(stated) >= 2 ? Number(stated) : 1
}

/** What a file says once for all its nodes. */
export interface Defaults {
  /** The format of `int`; undefined for none. */
  readonly intFormat: string | undefined
  readonly form: readonly string[]
  /** The form of request bodies, where that is not `form`. */
  readonly requestForm?: readonly string[]
  /** Whether a request body of format 1 is required where it does not say. */
  readonly isBodyRequired?: boolean
  readonly tags: readonly string[] | undefined
  readonly security?: readonly Json[]
}

export const USUAL_DEFAULTS: Defaults = { intFormat: 'int64', form: ['application/json'], tags: undefined }

/** The default tags and security are for the API's own operations, and not for those of a callback or a component. */
export function withoutOperationDefaults<Context extends { readonly defaults: Defaults }>(cx: Context): Context {
  return { ...cx, defaults: { ...cx.defaults, tags: undefined, security: undefined } }
}

export function defaultForm({ form, requestForm }: Defaults, kind: 'body' | 'response'): readonly string[] {
  return (kind === 'body' && requestForm) || form
}

/** The word after `type:` for each kind. A reference has `path` in its place, and a parameter `param`. */
export function typeWord(kind: Type['kind']): string {
  return kind === 'any' ? 'struct' : kind
}

export function variantName(parent: string, tag: string): string {
  return parent + (pascalCase(tag) || (/^[\w.-]+$/.test(tag) ? legalName(tag) : `Tag${shortHash(tag)}`))
}

export function defaultStatus(method: string, response: Response | Reference): string {
  if (response.kind === 'response' && !response.content?.size) return '204'
  return method === 'POST' ? '201' : '200'
}

/** Whether a status says that a call went well, so that the operation needs no 204. */
export function isAnswer(status: string): boolean {
  return /^[23](\d\d|XX)$/.test(status)
}

/** What an operation answers when it says nothing. */
export const IMPLIED_RESPONSES: Responses = new Map([['204', { kind: 'response', keywords: {} }]])

export function isImplied(responses: Responses | undefined): boolean {
  const only = responses?.size === 1 ? responses.get('204') : undefined
  return only?.kind === 'response' && !only.content && !only.headers && !only.extra && !only.spelling && isEmpty(only.keywords)
}

/** A node that carries the keys of its type among its own. */
export type HolderKind = 'parameter' | 'header' | Body['kind'] | Response['kind'] | 'media'

/** What a `req` or `res` says for its one media type. */
export const MEDIA_KEYS = ['carrier', 'itemSchema', 'encoding', 'prefixEncoding', 'itemEncoding', 'example', 'examples']

const COMMON_KEYS = ['schema', 'extra', '$ref']
const CONTENT_KEYS = [...COMMON_KEYS, 'form', 'content']

/** The keys that belong to the holder. Where its type has one of them too, that stands under `schema`. */
export const HOLDER_KEYS: Readonly<Record<HolderKind, ReadonlySet<string>>> = {
  parameter: new Set([...CONTENT_KEYS, 'name', 'loc', 'default', 'required', 'opt', ...Object.keys(VOCABULARY.param)]),
  header: new Set([...CONTENT_KEYS, 'required', 'opt', ...Object.keys(VOCABULARY.param)]),
  body: new Set([...CONTENT_KEYS, 'required', 'opt', ...MEDIA_KEYS, ...Object.keys(VOCABULARY.body)]),
  response: new Set([...CONTENT_KEYS, 'status', 'meta', ...MEDIA_KEYS, ...Object.keys(VOCABULARY.response)]),
  media: new Set([...COMMON_KEYS, ...MEDIA_KEYS, ...Object.keys(VOCABULARY.media)]),
}

export function isHolderKey(kind: HolderKind, key: string): boolean {
  return HOLDER_KEYS[kind].has(key) || isExtension(key)
}

/** A holder and its type share one `spelling`; these are the holder's keys in it. */
export const HOLDER_SPELLING = ['optionalParam', 'optionalHeader', 'optionalBody', 'pathRequired', 'content', 'description']

/** The keys of the root's `spelling` that are about the root, and not about the nodes in it. */
export const ROOT_SPELLING = ['openapi', 'info', 'paths']
