import type { Files } from '../formats/files.ts'
import { Input } from '../formats/input.ts'
import { isBlank } from '../formats/text/comments/comments.ts'
import { readComments } from '../formats/text/comments/read.ts'
import { printJson } from '../formats/text/print-json.ts'
import { parseSource, type Document } from '../formats/text/source.ts'
import { asTrust } from '../formats/trust/files/document.ts'
import { loadTrust, type TrustSet } from '../formats/trust/files/load.ts'
import { rewriteFile } from '../formats/trust/files/rewrite.ts'
import { describeTrust } from '../formats/trust/format.ts'
import { printTrust } from '../formats/trust/write/document.ts'
import { filterMap, mapValues } from '../lib/collections/collections.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, failOnError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../lib/diagnostics/limits.ts'
import { mismatches } from '../lib/json/equal.ts'
import type { JsonMap } from '../lib/json/json.ts'
import { fragmentTo } from '../lib/json/pointer.ts'
import type { TrustResult } from './from-open-api.ts'
import { withOptionWarnings, type InputOptions } from './options.ts'
import { commentedEnums } from './pipeline/comments/enums.ts'
import { commentsInRewrite } from './pipeline/comments/reformat.ts'
import { writeAsOpenApi } from './pipeline/pipeline.ts'

/** Which format a file is to have. */
export interface FormatOption {
  /** `true` writes the short form, and `false` format 1. By default a file keeps its format. */
  readonly short?: boolean
}

/** Options of `formatTrust`. */
export interface FormatTrustOptions extends InputOptions, FormatOption {}

/** Lays out one Trust file, or moves it to the other format. Throws `ApifoldError` rather than change or lose anything. */
export function formatTrust(text: string, options: FormatTrustOptions = {}): TrustResult {
  const input = new Input(text, options.file)
  const set = loadTrust(asTrust(input.parsed(LIMITS.trustNesting)), input.name)
  const { texts, diagnostics } = formatSet(set, [set.root], undefined, options)
  return withOptionWarnings({ text: texts.get(set.root)!, diagnostics }, options, ['short', 'file'])
}

export interface Formatted {
  /** By path. */
  readonly texts: ReadonlyMap<string, string>
  readonly diagnostics: readonly Diagnostic[]
}

/** Formats the files of a set that are at `paths`. `files` are those that the set was loaded from. */
export function formatSet(set: TrustSet, paths: readonly string[], files: Files | undefined, { short }: FormatOption): Formatted {
  const sources = filterMap(set.sources, (_, path) => paths.includes(path))
  const names = new Set([...sources.values()].map(({ file }) => file))
  const diagnostics = set.diagnostics.filter(({ file }) => names.has(file)).map(asObstacle)
  failOnError(diagnostics)
  const printed = printAgain(set, sources, files, short)
  const texts = mapValues(printed, (text, path) => withLineEndsOf(sources.get(path)!.text ?? '', text))
  const changed = filterMap(texts, (text, path) => text !== sources.get(path)!.text)
  if (changed.size > 0) verify(set, changed, files)
  return { texts, diagnostics: [...diagnostics, ...[...changed.keys()].flatMap((path) => aliasWarning(sources.get(path)!))] }
}

/** Comments find their places in the files as a reader takes them, so files that have any are printed twice. */
function printAgain(
  set: TrustSet,
  sources: ReadonlyMap<string, Document>,
  files: Files | undefined,
  short: boolean | undefined,
): Map<string, string> {
  const commented = mapValues(sources, (source) => ({
    value: source.value,
    comments: readComments(source, { keepsSpacing: true }),
  }))
  const documents = mapValues(commented, (file, path) => rewriteFile(set, path, short, commentedEnums([file])))
  const bare = mapValues(documents, (document, path) => String((isJson(sources.get(path)!) ? printJson : printTrust)(document)))
  let after: TrustSet | undefined
  return mapValues(commented, ({ comments }, path) => {
    if (isBlank(comments) || isJson(sources.get(path)!)) return bare.get(path)!
    after ??= loadTrust(rootIn(set, bare), set.root, replacing(files, bare))
    return String(printTrust(documents.get(path)!, commentsInRewrite(comments, path, set, after)))
  })
}

/** Other programs read such a file as JSON, so it must stay that. */
function isJson({ file = '', text = '', hasComments }: Document): boolean {
  return /\.json$/i.test(file) && text.trimStart().startsWith('{') && !hasComments
}

function rootIn({ root, sources }: TrustSet, texts: ReadonlyMap<string, string>): Document {
  const old = sources.get(root)!
  return texts.has(root) ? asTrust(parseSource(texts.get(root), old.file, LIMITS.trustNesting)) : old
}

function replacing(files: Files | undefined, texts: ReadonlyMap<string, string>): Files | undefined {
  return files && { ...files, read: (path) => (texts.has(path) ? { text: texts.get(path)! } : files.read(path)) }
}

/** The warnings about text that the model does not hold. Writing the model in its place would delete that text. */
const IGNORED_TEXT = new Set<string>(['unknown-key', 'unknown-spelling'])

function asObstacle(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.severity !== 'warning' || !IGNORED_TEXT.has(diagnostic.code)) return diagnostic
  return { ...diagnostic, severity: 'error', message: `${diagnostic.message} Formatting would delete it.` }
}

function withLineEndsOf(old: string, text: string): string {
  return old[old.indexOf('\n') - 1] === '\r' ? text.replaceAll('\n', '\r\n') : text
}

function aliasWarning({ text = '', file }: Document): Diagnostic[] {
  const anchors = new Set([...text.matchAll(/[\s[{,]&([\w-]+)/g)].map(([, name]) => name))
  const hasAlias = anchors.size > 0 && [...text.matchAll(/[\s[{,]\*([\w-]+)/g)].some(([, name]) => anchors.has(name))
  return hasAlias ? [{ ...problem('aliases-expanded'), file }] : []
}

/** Loads the set again with the new texts, and compares the OpenAPI. */
function verify(set: TrustSet, texts: ReadonlyMap<string, string>, files: Files | undefined): void {
  const { root, sources } = set
  const old = sources.get(root)!
  const source = rootIn(set, texts)
  const replaced = replacing(files, texts)
  const pairs: [TrustSet, TrustSet][] = [[set, loadTrust(source, root, replaced)]]
  // A part has the version of a root that is not at hand, and what a spelling note means depends on that.
  if (old.value.has('part') && !old.value.has('openapi'))
    pairs.push([loadTrust(asVersion30(old), root, files), loadTrust(asVersion30(source), root, replaced)])
  for (const [before, after] of pairs) {
    const [difference] = mismatches(openApiOf(before), openApiOf(after))
    if (difference)
      throw new ApifoldError([{ ...problem('cannot-format', fragmentTo(difference.path.slice(1).map(String))), file: old.file }])
  }
}

function asVersion30(source: Document): Document {
  return { ...source, value: new Map(source.value).set('openapi', '3.0.3') }
}

function openApiOf(set: TrustSet): JsonMap {
  return mapValues(writeAsOpenApi(describeTrust(set), {}).documents, ({ value }) => value)
}
