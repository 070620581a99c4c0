import type { Position } from '../../lib/ast/resolved.ts'
import { groupBy } from '../../lib/collections/collections.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ApifoldError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { pathsTo, type Container, type Finding } from '../../lib/diagnostics/finding.ts'
import type { Json, JsonMap, Path } from '../../lib/json/json.ts'
import { placeOfStandIn, StandIn } from '../../lib/diagnostics/trace.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { pointerTo } from '../../lib/json/pointer.ts'
import { parseJson } from './parse-json.ts'
import { parseYaml } from './parse-yaml.ts'
import { ParseFailure, type Outline, type Parsed, type Parsing, type TextProblem } from './parsing.ts'
import { fromPlain } from './plain.ts'
import { Lines, Tracker } from './positions.ts'

/** A parsed input, which can say where its values stand. */
export interface Source {
  readonly value: Json
  readonly file?: string
  readonly text?: string
  readonly hasComments?: boolean
  /** For JSON text. */
  readonly outline?: Outline
  /** Duplicate keys, and a note on comments. */
  readonly diagnostics: readonly Diagnostic[]
}

/** A parsed file whose root is a mapping. */
export interface Document extends Source {
  readonly value: JsonMap
}

/** Reads JSON or YAML, told apart by content and not by name, or takes a JavaScript value. */
export function parseSource(input: unknown, file: string | undefined, maxDepth: number): Source {
  const other = otherInput(input)
  if (other) fail(problem('wrong-kind', other.what, 'text or a plain object', other.remedy), file)
  if (typeof input !== 'string') return { value: fromPlain(input, maxDepth, file), file, diagnostics: [] }
  if (input.length > LIMITS.size) fail(tooLarge(), file)
  const text = input.startsWith('\uFEFF') ? input.slice(1) : input
  const problems: TextProblem[] = []
  try {
    const outline = isJsonText(text) ? { ends: new Map<number, number>(), depth: 0 } : undefined
    const { value, comment } = parse({ text, maxDepth, problems, outline })
    if (value === undefined) fail(problem('empty-input'), file)
    if (comment !== undefined) problems.push({ diagnostic: problem('comments-dropped'), offset: comment })
    return { value, file, text, outline, hasComments: comment !== undefined, diagnostics: atOffsets(problems, text, file) }
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error
    throw new ApifoldError(atOffsets([...problems, error], text, file))
  }
}

/** What a caller may well pass by mistake, and `JSON.stringify` would turn into something else. */
function otherInput(input: unknown): { what: string; remedy: string } | undefined {
  if (ArrayBuffer.isView(input) || input instanceof ArrayBuffer)
    return { what: `bytes (${input.constructor.name})`, remedy: 'Decode them first, as in readFileSync(path, "utf8").' }
  if (input instanceof Promise) return { what: 'a promise', remedy: 'Await it first.' }
  const isUrl = typeof URL !== 'undefined' && input instanceof URL
  return isUrl ? { what: 'a URL', remedy: 'Give the text, or give the path to a function of "apifold/node".' } : undefined
}

export function tooLarge(): Diagnostic {
  return problem('limit', 'The input is larger than', LIMITS.size, 'byte', 'Replace repeated parts with references.')
}

/** Text that opens like JSON is held to JSON's rules: read as YAML, a `//` comment would become part of a key. */
export function isJsonText(text: string): boolean {
  return /^\uFEFF?\s*(\{\s*["}/]|\/[/*])/.test(text.slice(0, 4096))
}

function parse(parsing: Parsing): Parsed {
  return isJsonText(parsing.text) ? { value: parseJson(parsing) } : parseYaml(parsing)
}

function atOffsets(problems: readonly TextProblem[], text: string, file: string | undefined): Diagnostic[] {
  if (problems.length === 0) return []
  const lines = new Lines(text)
  return problems.map(({ diagnostic, offset }) => ({ ...diagnostic, ...inFile(file), ...lines.placeOf(Math.max(0, offset)) }))
}

function inFile(file: string | undefined): Pick<Diagnostic, 'file'> {
  return file === undefined ? {} : { file }
}

function track(text: string, outline: Outline | undefined, paths: readonly Path[]): Tracker {
  const tracker = new Tracker(paths)
  parse({ text, maxDepth: LIMITS.trustNesting, problems: [], tracker, outline })
  return tracker
}

/** The preflight and the command after it both look for places. */
const LINES = new WeakMap<Source, Lines>()

function linesOf(source: Source, text: string): Lines {
  return LINES.get(source) ?? LINES.set(source, new Lines(text)).get(source)!
}

/** Gives findings their file, line and column, in the order given. It parses the text again, so call it once. */
function locate(source: Source, findings: readonly Finding[]): Diagnostic[] {
  if (findings.length === 0) return []
  const { text, file } = source
  const starts = pathsTo(source.value, new Set(findings.flatMap(({ within }) => (within ? [within] : []))))
  const paths = findings.map(({ within, path }): Path => (within ? (starts.get(within)?.concat(path) ?? []) : path))
  const placed = findings.map(({ diagnostic }, index) => ({ pointer: pointerTo(paths[index]!), ...diagnostic, ...inFile(file) }))
  if (text === undefined) return placed
  const tracker = track(text, source.outline, paths)
  const lines = linesOf(source, text)
  return placed.map((diagnostic, index) => {
    const offset = tracker.offsetOf(paths[index]!, findings[index]!.onValue ?? false)
    return { ...diagnostic, ...lines.placeOf(Math.max(0, offset)) }
  })
}

/** Places findings that may be in any of several sources. One that none holds goes to the first. Each file's are in its order. */
export function locateAll(sources: readonly Source[], given: readonly Finding[]): Diagnostic[] {
  const findings = given.map(inSource)
  const all = findings.flatMap((finding) => (finding.related ? [finding, finding.related] : [finding]))
  const wanted = new Set(all.flatMap(({ within }) => (within ? [within] : [])))
  const homes = new Map<unknown, Source>()
  for (const source of wanted.size > 0 ? sources.slice(1) : [])
    for (const container of pathsTo(source.value, wanted).keys()) homes.set(container, source)
  const homeOf = ({ within }: Finding): Source => homes.get(within) ?? sources[0]!
  const placed = new Map<Finding, Diagnostic>()
  for (const [source, own] of groupBy(all, homeOf))
    locate(source, own).forEach((diagnostic, index) => placed.set(own[index]!, diagnostic))
  const withRelated = (finding: Finding): Diagnostic => {
    if (!finding.related) return placed.get(finding)!
    const { file, line, column, pointer } = placed.get(finding.related)!
    return { ...placed.get(finding)!, related: { file, line, column, pointer } }
  }
  const groups = groupBy(findings, homeOf)
  return sources.flatMap((source) => inLineOrder((groups.get(source) ?? []).map(withRelated)))
}

/** What is found in a stand-in is at the value that it stands for. */
function inSource(finding: Finding): Finding {
  const related = finding.related && inSource(finding.related)
  if (!(finding.within instanceof StandIn)) return related ? { ...finding, related } : finding
  const { within, key } = placeOfStandIn(finding.within)
  return { ...finding, within, path: [key], onValue: true, related }
}

/** Where each of some mappings stands, in whichever of the sources holds it. */
export function positionsOf(sources: readonly Source[], wanted: ReadonlySet<Container>): Map<Container, Position> {
  const positions = new Map<Container, Position>()
  for (const source of sources) {
    const { value, text, file, outline } = source
    const paths = pathsToMappings(value, wanted)
    if (paths.size === 0) continue
    const tracker = text === undefined ? undefined : track(text, outline, [...paths.values()])
    const lines = text === undefined ? undefined : linesOf(source, text)
    for (const [container, path] of paths) {
      const { line, column } = lines?.placeOf(Math.max(0, tracker!.offsetOf(path, false))) ?? {}
      positions.set(container, { file, line, column, pointer: pointerTo(path) })
    }
  }
  return positions
}

/** The path of each wanted mapping that `root` holds, and for a stand-in that of its value. */
export function pathsToMappings(root: Json, wanted: ReadonlySet<Container>): Map<Container, Path> {
  const places = [...wanted].map((one) => [one, one instanceof StandIn ? placeOfStandIn(one) : undefined] as const)
  const starts = pathsTo(root, new Set(places.map(([one, place]) => place?.within ?? one)))
  return new Map(
    places.flatMap(([one, place]) => {
      const start = starts.get(place?.within ?? one)
      return start ? [[one, place ? [...start, place.key] : start] as const] : []
    }),
  )
}

/** All that there is to say about some sources, each from its first line to its last. */
export function diagnose(sources: readonly Source[], findings: readonly Finding[]): Diagnostic[] {
  const all = [...sources.flatMap((source) => source.diagnostics), ...locateAll(sources, findings)]
  return [...groupBy(all, ({ file }) => file).values()].flatMap(inLineOrder)
}

function inLineOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}
