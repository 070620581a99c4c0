import { dialectOf, type Api, type Components } from '../../../lib/ast/api.ts'
import type { FileSpelling } from '../../../lib/spelling/file-spelling.ts'
import { pickKeywords, VOCABULARY } from '../../../lib/ast/keywords.ts'
import type { Spelling } from '../../../lib/ast/spelling.ts'
import type { Def } from '../../../lib/ast/type.ts'
import { isEmpty, mapValues } from '../../../lib/collections/collections.ts'
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import { isError } from '../../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { fields, isNumeric, valueAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { doubtDefKey } from '../advice/doubts.ts'
import { isMeantAsShort } from '../advice/format.ts'
import { formatOf, ROOT_SPELLING, withoutOperationDefaults, type Defaults } from '../notation.ts'
import { readDefKey } from '../short/names.ts'
import { PREAMBLE_KEYS } from '../files/preamble.ts'
import { readBody, readContent, readHeaders, readMarked, readResponse, underStatus } from './content.ts'
import { readSpelling, traced, type ReadContext, type Silent } from './context.ts'
import { readDef } from './def.ts'
import { readDefaults } from './defaults.ts'
import { Entries } from './entries.ts'
import { readTrait } from './ops.ts'
import { readSharedParam } from './params.ts'
import { readTypeValue } from './parts.ts'
import { readCallbacks, readPathItems, readPaths } from './paths.ts'
import { typedOrEmpty } from './text.ts'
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
  readonly isShort: boolean
  readonly defaults: Defaults
  readonly fileSpelling: FileSpelling
  /** Whether an argument is given by position. */
  readonly hasPositions: boolean
  /** Whether a `path` may lead into a def. */
  readonly hasSlashes: boolean
  readonly silent: readonly Silent[]
}

/** Reads one Trust file, and goes on after each mistake. What depends on other files is left to `completeModel` and `checkModel`. */
export function readDocument(source: JsonMap, options: ReadOptions): Read {
  const read = readAs(source, formatOf(source) === 2, options)
  if (read.isShort || !read.findings.some(({ diagnostic }) => isError(diagnostic))) return read
  const short = readAs(source, true, options)
  if (!isMeantAsShort(source, read, short)) return read
  const path = source.has('trust') ? ['trust'] : []
  return {
    ...short,
    findings: [{ diagnostic: problem('needs-format-2', source.has('trust')), within: source, path }, ...short.findings],
  }
}

function readAs(
  source: JsonMap,
  isShort: boolean,
  { stem, trace, version: inherited = PLAIN_VERSION, isListed }: ReadOptions,
): Read {
  const findings: Finding[] = []
  const root = new Entries(source, findings, isShort)
  const keys = defKeys(root)
  const notes = readSpelling(root) ?? {}
  const spelling = pickKeywords(notes, (key) => ROOT_SPELLING.includes(key))
  const version = readVersion(root, spelling, inherited)
  const isPart = root.has('part') || root.has('partOf')
  const cx: ReadContext = {
    isShort,
    hasRelativePaths: source.get('useNamespace') === true,
    dialect: dialectOf(version) ?? '3.1',
    defaults: readDefaults(root, root.has('openapi') || isPart ? undefined : [stem]),
    fileSpelling: pickKeywords(
      notes,
      (key) => !ROOT_SPELLING.includes(key) && typeof notes[key as keyof Spelling] === 'string',
    ) as FileSpelling,
    written: mapValues(keys, (key) => valueAt(source, ['defs', key])!),
    readType,
    findings,
    trace,
    defs: new Map(),
    afterDefs: [],
    silent: [],
    applications: [],
    slashed: [],
    trail: [],
    operationNames: new Set(),
    foreign: [],
  }
  readDefs(root, keys, cx)
  const traits = root.named('traits', (trait, name) => readTrait(trait, name, cx))
  const sections = readSections(root, stem, cx)
  for (const step of cx.afterDefs) step()
  const stated = root.keywords(ROOT, (key) => key === 'trust' && (isShort || isNumeric(root.get(key))))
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
    isShort,
    defaults: cx.defaults,
    fileSpelling: cx.fileSpelling,
    hasPositions: cx.applications.length > 0,
    hasSlashes: cx.slashed.length > 0,
    silent: cx.silent,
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

/** The key of each def, by the def's name. */
function defKeys(root: Entries): Map<string, string> {
  const written = root.mapping('defs')
  const keys = new Map<string, string>()
  for (const key of written?.keys() ?? []) {
    const { name, isSound } = root.isShort ? readDefKey(key) : { name: key, isSound: true }
    const remedy = 'Write it as "Pair<K, V>". If "<" is a part of the name, put a backslash before it.'
    if (!isSound) root.reportIn(written!, problem('bad-generic', key, 'has no list of distinct names after "<"', remedy), key)
    if (keys.has(name)) root.reportIn(written!, problem('duplicate-name', 'types', name), key)
    keys.set(name, key)
  }
  return keys
}

function readDefs(root: Entries, keys: ReadonlyMap<string, string>, cx: ReadContext): void {
  const written = root.get('defs') as JsonMap
  for (const [name, key] of keys) {
    const declared = cx.isShort ? readDefKey(key).params : undefined
    const before = cx.findings.length
    cx.trail.push(name)
    const { params = [] } = readDef(
      name,
      () => readTypeValue(written.get(key)!, root, written, key, cx, { def: name }),
      cx,
      declared,
    )
    cx.trail.pop()
    if (params.length > 0 || key.includes(' ')) root.doubt(doubtDefKey(key, params, cx.isShort), key, written)
    const report = (cause: string, remedy: string): void =>
      root.reportIn(written, problem('bad-generic', key, cause, remedy), key)
    // What could not be read may have used it.
    const isWhole = !declared || !cx.findings.slice(before).some(({ diagnostic }) => isError(diagnostic))
    for (const param of declared?.filter((one) => isWhole && !params.includes(one)) ?? [])
      report(`does not use its parameter ${quote(param)}`, 'Remove it. If "<" is a part of the name, put a backslash before it.')
    for (const param of declared ? params.filter((one) => !declared.includes(one)) : [])
      report(`does not name its parameter ${quote(param)}`, 'Add it to the key.')
  }
}

function readSections(root: Entries, stem: string, cx: ReadContext): Partial<Api> {
  const inTrail = <T>(name: string, read: () => T): T => {
    cx.trail.push(name)
    const node = read()
    cx.trail.pop()
    return node
  }
  const named = <T>(key: string, read: (value: Json, within: JsonMap, name: string) => T): Map<string, T> | undefined => {
    const within = root.mapping(key)
    return within && mapValues(within, (value, name) => inTrail(name, () => read(value, within, name)))
  }
  return {
    paths: root.one('ops', (ops) => readOps(ops, root.flag('useNamespace') ? `/${stem}` : '', cx)),
    webhooks: readPathItems(root, 'webhooks', cx),
    params: named('params', (value, within, name) => readSharedParam(value, root, within, name, cx)),
    bodies: readMarked(
      root,
      'bodies',
      cx.isShort,
      (body, isMarked, name) => inTrail(name, () => readBody(body, isMarked, cx)),
      cx,
    ),
    responses: named('responses', (value, within, name) =>
      underStatus(readResponse(typedOrEmpty(value, root, within, name, cx), cx), undefined),
    ),
    headers: readHeaders(root, 'headers', cx),
    components: root.one('components', (components) => readComponents(components, withoutOperationDefaults(cx))),
  }
}

function readOps(entries: Entries, prefix: string, cx: ReadContext): Api['paths'] {
  const paths = readPaths(entries, cx, true)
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
