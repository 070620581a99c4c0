import type { Output } from '../../formats/text/output.ts'
import { printDocument } from '../../formats/text/print.ts'
import { LAYOUTS, type Layout } from '../../formats/trust/files/write.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { checkChoice, checkWriteOptions, enforceStrict, FOLD_OPTIONS, withOptionWarnings, WRITE_OPTIONS } from '../options.ts'
import type { StrictOption, WriteOptions } from '../options.ts'
import type { FoldOptions } from '../pipeline/fold.ts'
import { ANY_OR_TRUST } from '../pipeline/formats.ts'
import { writeAsOpenApi, writeAsTrust, type OpenApiOutput } from '../pipeline/pipeline.ts'
import { sizeOf, type Size } from '../size.ts'
import { onlyDescription, open, type Opened, type RootOption } from './open.ts'
import { commonFolder } from './paths.ts'
import { updateFiles, type UpdateFilesOptions, type UpdateFilesResult } from './update.ts'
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
  const result = trustFilesOf(open(input, { only: 'openapi' }, options), options)
  return withOptionWarnings(result, options, [...FOLD_OPTIONS, 'layout', 'bundle', 'strict', 'root'])
}

export function trustFilesOf(opened: Opened, options: FromOpenApiFilesOptions): TrustFilesResult {
  const description = onlyDescription(opened)
  const { texts, models, diagnostics } = writeAsTrust(description, options)
  enforceStrict(diagnostics, options)
  const read = [...description.sources.values()].map(({ text }) => text!)
  const apis = [...models.files.values()].map(({ api }) => api)
  return {
    files: relativeFiles(texts),
    inputs: [...opened.disk.inputs],
    diagnostics,
    sizes: { openApi: sizeOf(read, byteLength), trust: sizeOf(texts.values(), byteLength) },
    generics: apis.reduce((total, api) => total + [...(api.defs?.values() ?? [])].filter((def) => def.params).length, 0),
    traits: apis.reduce((total, api) => total + (api.traits?.size ?? 0), 0),
  }
}

/** Converts a Trust, OpenAPI or Swagger file with the files that it refers to, or a folder of Trust files, to OpenAPI 3. */
export function toOpenApiFiles(input: string, options: UpdateFilesOptions): UpdateFilesResult
export function toOpenApiFiles(input: string, options?: ToOpenApiFilesOptions): FilesResult
export function toOpenApiFiles(input: string, options: ToOpenApiFilesOptions & Partial<UpdateFilesOptions> = {}): FilesResult {
  checkWriteOptions(options)
  const opened = open(input, ANY_OR_TRUST, options)
  if (options.update !== undefined)
    return withOptionWarnings(updateFiles(opened, options.update, options), options, [...WRITE_OPTIONS, 'update', 'root'])
  const result = printFiles(opened, writeEachAsOpenApi(opened, options), options)
  return withOptionWarnings(result, options, [...WRITE_OPTIONS, 'bundle', 'root', 'update'])
}

export function writeEachAsOpenApi(
  opened: Opened,
  options: ToOpenApiFilesOptions & { readonly trace?: boolean },
): OpenApiOutput[] {
  return (options.bundle ? [onlyDescription(opened)] : opened.descriptions).map((one) => writeAsOpenApi(one, options))
}

export function printFiles(
  { disk, folder }: Opened,
  outputs: readonly OpenApiOutput[],
  options: ToOpenApiFilesOptions,
): FilesResult {
  const diagnostics = outputs.flatMap((one) => one.diagnostics)
  enforceStrict(diagnostics, options)
  const texts = new Map(
    outputs.flatMap(({ documents, commentsFor }) =>
      [...documents].map(([path, { value, format }]) => [path, printDocument(value, format, commentsFor(path))] as const),
    ),
  )
  return { files: relativeFiles(texts, options.bundle ? undefined : folder), inputs: [...disk.inputs], diagnostics }
}

/** The folder that holds all the files becomes the output folder, so that `../` never leads out of it. */
function relativeFiles(texts: ReadonlyMap<string, Output>, folder?: string): OutputFile[] {
  const base = commonFolder([...texts.keys(), ...(folder === undefined ? [] : [folder])])
  return [...texts].map(([key, text]) => outputFile(key.slice(base.length), text))
}
