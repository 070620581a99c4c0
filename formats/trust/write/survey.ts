import type { Api, Dialect, Operation } from '../../../lib/ast/api.ts'
import { SpellingSurvey, type FileSpelling } from '../../../lib/spelling/file-spelling.ts'
import { rewriteApi } from '../../../lib/ast/rewrite-api.ts'
import { visitDeep } from '../../../lib/ast/rewrite-type.ts'
import type { Type } from '../../../lib/ast/type.ts'
import { fingerprint } from '../../../lib/json/equal.ts'
import { USUAL_DEFAULTS, type Defaults } from '../notation.ts'
import { soleMedia } from './content.ts'

class Votes<T> {
  private readonly counts = new Map<string | undefined, { value: T; count: number }>()
  total = 0

  add(value: T): void {
    const key = keyOf(value)
    const entry = this.counts.get(key) ?? { value, count: 0 }
    this.counts.set(key, entry)
    entry.count++
    this.total++
  }

  /** The commonest value, if it has more than `least` votes and beats the usual one. */
  winner(usual: T, least: number): T {
    let best = { value: usual, count: Math.max(least, this.counts.get(keyOf(usual))?.count ?? 0) }
    for (const entry of this.counts.values()) if (entry.count > best.count) best = entry
    return best.value
  }
}

function keyOf(value: unknown): string | undefined {
  return Array.isArray(value) ? fingerprint(value) : (value as string | undefined)
}

/** What a file says once at its top. */
export interface Habits {
  readonly defaults: Defaults
  readonly fileSpelling: FileSpelling
}

/** Chooses the habits so that few nodes have to differ. */
export function survey(api: Api, dialect: Dialect, isShort: boolean): Habits {
  const fileSpelling = new SpellingSurvey(dialect)
  const formats = new Votes<Defaults['intFormat']>()
  const forms = { body: new Votes<Defaults['form']>(), response: new Votes<Defaults['form']>() }
  const tags = new Votes<Defaults['tags']>()
  const visit = (type: Type): void => {
    fileSpelling.add(type)
    if (type.kind === 'int') formats.add(type.keywords.format)
  }
  rewriteApi(api, {
    type(type) {
      visitDeep(type, visit)
      return type
    },
    part(part) {
      if (part.kind !== 'media' && part.kind !== 'encoding' && part.kind !== 'paths') fileSpelling.add(part)
      if ((part.kind === 'body' || part.kind === 'response') && soleMedia(part.content)?.type)
        forms[part.kind].add([...part.content!.keys()])
      return part
    },
  })
  for (const { params, spelling } of api.defs?.values() ?? []) if (params) fileSpelling.add({ kind: 'generic', spelling })
  const operations = [...(api.paths?.items.values() ?? []), ...(api.webhooks?.values() ?? [])].flatMap((item) => item.operations)
  for (const operation of operations) tags.add(operation.keywords.tags)
  const form = forms.response.winner(USUAL_DEFAULTS.form, 1)
  const requestForm = forms.body.winner(form, 1)
  const defaults = {
    intFormat: formats.winner(USUAL_DEFAULTS.intFormat, 0),
    form,
    requestForm: requestForm === form ? undefined : requestForm,
    // A tag that most operations lack would hide more than it saves.
    tags: tags.winner(undefined, Math.max(1, tags.total / 2)),
    security: isShort ? usualSecurity(operations) : undefined,
  }
  return { defaults, fileSpelling: fileSpelling.fileSpelling() }
}

/** An operation cannot say that it has no `security` of its own, so a default needs all of them to have one. */
function usualSecurity(operations: readonly Operation[]): Defaults['security'] {
  if (operations.some(({ keywords }) => !keywords.security)) return undefined
  const votes = new Votes<Defaults['security']>()
  for (const { keywords } of operations) votes.add(keywords.security)
  return votes.winner(undefined, Math.max(1, votes.total / 2))
}
