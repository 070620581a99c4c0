import { dialectOf, type Api, type Components } from '../../../lib/ast/api.ts'
import type { FileSpelling } from '../../../lib/spelling/file-spelling.ts'
import { pickKeywords, VOCABULARY } from '../../../lib/ast/keywords.ts'
import type { Spelling } from '../../../lib/ast/spelling.ts'
import type { Def } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { fields, isNumeric, type JsonMap } from '../../../lib/json/json.ts'
import { responseInheritance } from '../../../lib/traits/expand.ts'
import { ROOT_SPELLING, USUAL_DEFAULTS, type Defaults } from '../notation.ts'
import { PREAMBLE_KEYS } from '../files/preamble.ts'
import { readBody, readContent, readForm, readHeaders, readParam, readResponse, underStatus } from './content.ts'
import { readSpelling, traced, type ReadContext } from './context.ts'
import { readDef } from './def.ts'
import { Entries } from './entries.ts'
import { readCallbacks, readPathItems, readPaths, readTrait, withoutTags } from './ops.ts'
import { readTypeValue } from './parts.ts'
import { readType } from './type.ts'

const ROOT_KEYS = [
  'openapi',
  'useNamespace',
  'defaults',
  'spelling',
  'extra',
  'components',
  'traits',
  'ops',
  'webhooks',
  'defs',
  'params',
  'bodies',
  'responses',
  'headers',
  ...PREAMBLE_KEYS,
]
const ROOT = { name: 'a Trust file', keys: ROOT_KEYS, vocabulary: VOCABULARY.api }
const DEFAULTS = { name: '"defaults"', keys: ['int', 'form', 'req', 'tags'], vocabulary: VOCABULARY.none }
const REQUEST_DEFAULTS = { name: '"defaults.req"', keys: ['form'], vocabulary: VOCABULARY.none }
const INT_DEFAULTS = { name: '"defaults.int"', keys: ['format'], vocabulary: VOCABULARY.none }
const COMPONENTS = {
  name: '"components"',
  keys: ['callbacks', 'pathItems', 'mediaTypes', 'extra'],
  vocabulary: VOCABULARY.components,
}

/** What a file with no `openapi` key is written as. */
const PLAIN_VERSION = '3.1.0'

export interface ReadOptions {
  /** The file's name without folder and extension. */
  readonly stem: string
  /** Whether nodes remember their source. */
  readonly trace: boolean
  /** The version of the set's root file, for a file that states none. */
  readonly version?: string
  /** The file is among the `parts` of another, and so no description of its own. */
  readonly isListed?: boolean
}

export interface Read {
  readonly api: Api
  readonly findings: readonly Finding[]
  readonly refersToFiles: boolean
}

/** Reads one Trust file, and goes on after each mistake. What only the whole model shows is left to `checkModel`. */
export function readDocument(source: JsonMap, { stem, trace, version: inherited = PLAIN_VERSION, isListed }: ReadOptions): Read {
  const findings: Finding[] = []
  const root = new Entries(source, findings)
  const notes = readSpelling(root) ?? {}
  const spelling = pickKeywords(notes, (key) => ROOT_SPELLING.includes(key))
  const version = readVersion(root, spelling, inherited)
  const isPart = root.has('part') || root.has('partOf')
  const start: ReadContext = {
    dialect: dialectOf(version) ?? '3.1',
    defaults: readDefaults(root, root.has('openapi') || isPart ? undefined : [stem]),
    fileSpelling: pickKeywords(
      notes,
      (key) => !ROOT_SPELLING.includes(key) && typeof notes[key as keyof Spelling] === 'string',
    ) as FileSpelling,
    written: root.mapping('defs') ?? new Map(),
    inheritsResponses: () => false,
    readType,
    findings,
    trace,
    defs: new Map(),
    twins: [],
    trail: [],
    operationNames: new Set(),
    foreign: [],
  }
  readDefs(root, start)
  const traits = root.named('traits', (trait, name) => readTrait(trait, name, start))
  const cx: ReadContext = { ...start, inheritsResponses: responseInheritance({ traits }) }
  const sections = readSections(root, stem, cx)
  for (const compare of cx.twins) compare()
  const stated = root.keywords(ROOT)
  const keywords =
    stated.info || isPart || isListed || spelling.info === 'omitted'
      ? stated
      : { info: fields({ title: stem, version: '1.0.0' }), ...stated }
  const defs: Map<string, Def> | undefined = cx.defs.size > 0 || root.has('defs') ? cx.defs : undefined
  const ending = { keywords, spelling: isEmpty(spelling) ? undefined : spelling, extra: root.mapping('extra') }
  return {
    api: traced({ kind: 'api', version, traits, defs, ...sections, ...ending }, root, cx),
    findings,
    refersToFiles: cx.foreign.length > 0,
  }
}

function readVersion(root: Entries, spelling: Spelling, inherited: string): string {
  const value = root.get('openapi')
  const version = isNumeric(value)
    ? `${String(value)}${spelling.openapi === 'number' ? '' : '.0'}`
    : (root.text('openapi') ?? inherited)
  if (!dialectOf(version)) root.reportValue(problem('unsupported-version', version), 'openapi')
  return version
}

function readDefaults(root: Entries, tags: Defaults['tags']): Defaults {
  const onlyOwnKeys = (entries: Entries, form: typeof DEFAULTS): Entries => {
    for (const key of entries.map.keys()) if (!form.keys.includes(key)) entries.reportUnknown(key, form)
    return entries
  }
  const defaults = root.one('defaults', (entries) => onlyOwnKeys(entries, DEFAULTS))
  const int = defaults?.one('int', (entries) => onlyOwnKeys(entries, INT_DEFAULTS))
  return {
    intFormat: int?.get('format') === null ? undefined : (int?.text('format') ?? USUAL_DEFAULTS.intFormat),
    form: (defaults && readForm(defaults)) ?? USUAL_DEFAULTS.form,
    requestForm: defaults?.one('req', (entries) => readForm(onlyOwnKeys(entries, REQUEST_DEFAULTS))),
    tags: defaults?.get('tags') === null ? undefined : (defaults?.names('tags') ?? tags),
  }
}

function readDefs(root: Entries, cx: ReadContext): void {
  for (const [name, value] of cx.written) {
    cx.trail.push(name)
    readDef(name, () => readTypeValue(value, root, cx.written, name, cx, { def: name }), cx)
    cx.trail.pop()
  }
}

function readSections(root: Entries, stem: string, cx: ReadContext): Partial<Api> {
  const named = <T>(key: string, read: (entries: Entries) => T): Map<string, T> | undefined =>
    root.named(key, (entries, name) => {
      cx.trail.push(name)
      const node = read(entries)
      cx.trail.pop()
      return node
    })
  return {
    paths: root.one('ops', (ops) => readOps(ops, root.flag('useNamespace') ? `/${stem}` : '', cx)),
    webhooks: readPathItems(root, 'webhooks', cx),
    params: named('params', (param) => readParam(param, cx)),
    bodies: named('bodies', (body) => readBody(body, cx)),
    responses: named('responses', (response) => underStatus(readResponse(response, cx), undefined)),
    headers: readHeaders(root, 'headers', cx),
    components: root.one('components', (components) => readComponents(components, withoutTags(cx))),
  }
}

function readOps(entries: Entries, prefix: string, cx: ReadContext): Api['paths'] {
  const paths = readPaths(entries, cx)
  if (prefix === '') return paths
  const prefixed = (path: string): string => (path === '' || path.startsWith('/') ? prefix + path : `${prefix}/${path}`)
  const items = new Map([...paths.items].map(([path, item]) => [prefixed(path), item]))
  for (const [path, item] of paths.items) {
    if (items.get(prefixed(path)) !== item) entries.report(problem('duplicate-name', 'paths', prefixed(path)), path)
  }
  return { ...paths, items }
}

function readComponents(entries: Entries, cx: ReadContext): Components {
  const parts = { callbacks: readCallbacks(entries, cx), pathItems: readPathItems(entries, 'pathItems', cx) }
  const ending = { keywords: entries.keywords(COMPONENTS), extra: entries.mapping('extra') }
  return traced({ ...parts, mediaTypes: readContent(entries, 'mediaTypes', cx), ...ending }, entries, cx)
}
