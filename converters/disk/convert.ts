import type { Output } from '../../formats/text/output.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { printOpenApi } from '../document.ts'
import { checkChoice, checkWriteOptions, enforceStrict, LAYOUTS } from '../options.ts'
import type { FoldOptions, Layout, StrictOption, WriteOptions } from '../options.ts'
import { exportSet, type Exported } from '../sets/export.ts'
import { importSet } from '../sets/import.ts'
import { sourcesOf, type OpenApiSet } from '../sets/load-open-api.ts'
import type { TrustSet } from '../sets/load-trust.ts'
import { sizeOf, type Size } from '../size.ts'
import { openOpenApi, openTrust, type Opened, type RootOption } from './open.ts'
import { commonFolder } from './paths.ts'
import { outputFile, type OutputFile } from './write.ts'

interface BundleOption {
  /** Makes one file of the whole set. */
  readonly bundle?: boolean
}

/** Options of `fromOpenApiFiles`. */
export interface FromOpenApiFilesOptions extends FoldOptions, RootOption, BundleOption, StrictOption {
  /** `tag` makes one file for each first tag. By default there is one for each source file. */
  readonly layout?: Layout
}

/** Options of `toOpenApiFiles`. */
export interface ToOpenApiFilesOptions extends WriteOptions, RootOption, BundleOption {}

/** The files that a conversion made. Nothing is on disk until `writeFiles` gets them. */
export interface FilesResult {
  /** The root is first. */
  readonly files: readonly OutputFile[]
  /** The absolute paths of the files that were read. */
  readonly inputs: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
}

/** Trust files, and what the import did. */
export interface TrustFilesResult extends FilesResult {
  readonly sizes: { readonly openApi: Size; readonly trust: Size }
  readonly generics: number
  readonly traits: number
}

const byteLength = (text: string): number => Buffer.byteLength(text)

/** Converts an OpenAPI file, and the files that it refers to, to Trust. */
export function fromOpenApiFiles(input: string, options: FromOpenApiFilesOptions = {}): TrustFilesResult {
  checkChoice('layout', options.layout, LAYOUTS)
  return importFiles(openOpenApi(input, options), options)
}

export function importFiles({ sets, disk }: Opened<OpenApiSet>, options: FromOpenApiFilesOptions): TrustFilesResult {
  const { texts, generics, traits, diagnostics } = importSet(sets[0]!, options)
  enforceStrict(diagnostics, options)
  const sizes = {
    openApi: sizeOf(
      sourcesOf(sets[0]!).map(({ text }) => text!),
      byteLength,
    ),
    trust: sizeOf(texts.values(), byteLength),
  }
  return { files: relativeFiles(texts), inputs: [...disk.inputs], diagnostics, sizes, generics, traits }
}

/** Converts a Trust file with the files that it refers to, or a folder of Trust files, to OpenAPI. */
export function toOpenApiFiles(input: string, options: ToOpenApiFilesOptions = {}): FilesResult {
  checkWriteOptions(options)
  const opened = openTrust(input, options)
  return printFiles(opened, exportAll(opened, options), options)
}

export function exportAll(
  { sets, disk }: Opened<TrustSet>,
  options: ToOpenApiFilesOptions & { readonly trace?: boolean },
): Exported[] {
  if (options.bundle && sets.length > 1)
    fail(
      problem(
        'several-roots',
        sets.map(({ root }) => disk.nameOf(root)),
      ),
    )
  return sets.map((set) => exportSet(set, options))
}

export function printFiles(
  { disk, folder }: Opened<TrustSet>,
  exported: readonly Exported[],
  options: ToOpenApiFilesOptions,
): FilesResult {
  const diagnostics = exported.flatMap((one) => one.diagnostics)
  enforceStrict(diagnostics, options)
  const texts = new Map(
    exported.flatMap(({ documents }) =>
      [...documents].map(([path, { value, format }]) => [path, printOpenApi(value, format)] as const),
    ),
  )
  return { files: relativeFiles(texts, options.bundle ? undefined : folder), inputs: [...disk.inputs], diagnostics }
}

/** The folder that holds all the files becomes the output folder, so that `../` never leads out of it. */
function relativeFiles(texts: ReadonlyMap<string, Output>, folder?: string): OutputFile[] {
  const base = commonFolder([...texts.keys(), ...(folder === undefined ? [] : [folder])])
  return [...texts].map(([key, text]) => outputFile(key.slice(base.length), text))
}
