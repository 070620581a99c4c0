import { readFileSync } from 'node:fs'
import { parseSource, type Document } from '../../formats/text/source.ts'
import { asTrust } from '../../formats/trust/files/document.ts'
import { rootsFirst } from '../../formats/trust/files/folder.ts'
import { loadTrust, type TrustSet } from '../../formats/trust/files/load.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ApifoldError, failOnError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { isString } from '../../lib/json/json.ts'
import { resolveFile } from '../../lib/model-set/file-path.ts'
import { formatSet, type FormatOption } from '../format-trust.ts'
import { withOptionWarnings } from '../options.ts'
import { encodeLike } from './encode.ts'
import { trustFilesIn, type RootOption } from './open.ts'
import { commonFolder, fromKey, toKey } from './paths.ts'
import { Disk, isFolder, realPath } from './read.ts'
import type { OutputFile } from './write.ts'

/** Options of `formatFiles`. */
export interface FormatFilesOptions extends FormatOption, RootOption {}

/** What formatting would change. Nothing is on disk until `writeFiles(result, result.folder)` gets it. */
export interface FormatResult {
  /** Only those whose text changes. */
  readonly files: readonly OutputFile[]
  /** The absolute path that the files' paths start from. */
  readonly folder: string
  readonly diagnostics: readonly Diagnostic[]
}

/** A file to format, with the argument that named it. */
type Named = Document & { readonly input: string }

/** Formats Trust files, and those in folders. Throws `ApifoldError` with the mistakes of them all. */
export function formatFiles(inputs: string | readonly string[], options: FormatFilesOptions = {}): FormatResult {
  const diagnostics: Diagnostic[] = []
  const attempt = (work: () => void): void => {
    try {
      work()
    } catch (error) {
      if (!(error instanceof ApifoldError)) throw error
      diagnostics.push(...error.diagnostics)
    }
  }
  const left = new Map<string, Named>()
  for (const input of typeof inputs === 'string' ? [inputs] : inputs)
    attempt(() => filesNamedBy(input, options).forEach((source, key) => left.set(key, { ...source, input })))
  const changed = new Map<string, string>()
  for (const [key] of rootsFirst(left))
    if (left.has(key)) attempt(() => diagnostics.push(...formatFrom(key, left, changed, options)))
  const distinct = [...new Map(diagnostics.map((one) => [JSON.stringify(one), one])).values()]
  failOnError(distinct)
  const base = commonFolder(changed.keys())
  const files = [...changed].map(([key, text]) => ({
    path: key.slice(base.length),
    ...encodeLike(readFileSync(fromKey(key)), text),
  }))
  return withOptionWarnings({ files, folder: fromKey(base), diagnostics: distinct }, options, ['short', 'root'])
}

function filesNamedBy(input: string, { root }: RootOption): Map<string, Document> {
  const disk = new Disk(input, root)
  if (isFolder(input)) {
    const found = trustFilesIn(input, disk)
    return found.size > 0 ? found : fail(problem('several-roots', []), input)
  }
  const { text, key, name } = disk.readInput(input)
  return new Map([[key, asTrust(parseSource(text, name, LIMITS.trustNesting))]])
}

/** Formats a file and those among `left` that its description has, and takes them out of `left`. */
function formatFrom(
  key: string,
  left: Map<string, Named>,
  changed: Map<string, string>,
  options: FormatFilesOptions,
): readonly Diagnostic[] {
  const source = left.get(key)!
  const disk = new Disk(source.input, options.root)
  const set = loadWithRoot(key, source, disk)
  const paths = [...set.sources.keys()].filter((path) => left.delete(path))
  const { texts, diagnostics } = formatSet(set, paths, disk, options)
  // A link stays a link, and the file behind it changes.
  for (const [path, text] of texts)
    if (text !== set.sources.get(path)!.text) changed.set(toKey(realPath(fromKey(path)) ?? fromKey(path)), text)
  return diagnostics
}

/** A part means what it does only together with the file that lists it. */
function loadWithRoot(key: string, source: Document, disk: Disk): TrustSet {
  const partOf = source.value.get('partOf')
  const root = isString(partOf) ? resolveFile(key, partOf) : undefined
  const found = root === undefined ? 'missing' : disk.read(root)
  const whole =
    typeof found === 'string'
      ? undefined
      : loadTrust(asTrust(parseSource(found.text, disk.nameOf(root!), LIMITS.trustNesting)), root!, disk)
  return whole?.sources.has(key) ? whole : loadTrust(source, key, disk)
}
