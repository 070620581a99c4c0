// The road that every command takes: load any input, give its models, write any output.
import type { Files } from '../../formats/files.ts'
import type { Description } from '../../formats/format.ts'
import type { Input } from '../../formats/input.ts'
import { writeOpenApiSet, type OpenApiFiles, type SetOptions } from '../../formats/openapi/files/write.ts'
import { readDocument } from '../../formats/openapi/read/refold.ts'
import type { Output } from '../../formats/text/output.ts'
import { locateAll } from '../../formats/text/source.ts'
import { writeTrustSet, type Layout } from '../../formats/trust/files/write.ts'
import type { Api } from '../../lib/ast/api.ts'
import { failOnError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import type { ModelSet } from '../../lib/model-set/model-set.ts'
import { Folding, type FoldOptions } from './fold.ts'
import { FORMATS, type Accepted, type FormatName } from './formats.ts'

export function formatOf(input: Input, accepted: Accepted): FormatName {
  if ('only' in accepted) return accepted.only
  return (Object.keys(FORMATS) as FormatName[]).find((name) => FORMATS[name].recognizes(input)) ?? accepted.otherwise
}

/** Without `files`, the input stands alone and its references to other files are carried as they are written. */
export function load(input: Input, accepted: Accepted, root = input.name, files?: Files): Description {
  return FORMATS[formatOf(input, accepted)].load(input, root, files)
}

/** The whole description as one model. */
export function modelOf(description: Description, findings: Finding[], trace = true): Api {
  const set = description.models({ findings, joined: true, trace })
  if (set.files.size === 1) return set.files.get(set.root)!.api
  // Bundling is what gives the things of several files one space of names.
  const [joined] = writeOpenApiSet(set, { bundle: true, trace }, findings).values()
  if (!joined) failOnError(diagnosticsOf(description, findings))
  return readDocument(joined!.value, { trace }).api
}

export interface TrustOptions extends FoldOptions {
  readonly layout?: Layout
  /** Makes one Trust file of the whole description. */
  readonly bundle?: boolean
}

export interface TrustOutput {
  /** By path. The root is first. */
  readonly texts: ReadonlyMap<string, Output>
  readonly models: ModelSet
  readonly diagnostics: readonly Diagnostic[]
}

export function writeAsTrust(description: Description, options: TrustOptions): TrustOutput {
  const findings: Finding[] = []
  const folding = new Folding(options)
  const joined = options.bundle || options.layout === 'tag'
  const models = description.models({ findings, joined, fold: folding.fold, trace: options.tidy })
  const diagnostics = [
    ...diagnosticsOf(description, findings),
    ...folding.notes(),
    ...locateAll([...description.sources.values()], folding.findings()),
  ]
  return { texts: writeTrustSet(models, { layout: options.layout, isShort: options.short }), models, diagnostics }
}

export interface OpenApiOutput {
  readonly documents: OpenApiFiles
  readonly diagnostics: readonly Diagnostic[]
}

export function writeAsOpenApi(description: Description, options: SetOptions): OpenApiOutput {
  const findings: Finding[] = []
  const documents = writeOpenApiSet(description.models({ findings, joined: options.bundle, trace: true }), options, findings)
  const diagnostics = diagnosticsOf(description, findings)
  failOnError(diagnostics)
  return { documents, diagnostics }
}

/** What loading had to say, and then `findings`, each at its line. */
export function diagnosticsOf({ diagnostics, sources }: Description, findings: readonly Finding[]): Diagnostic[] {
  return [...diagnostics, ...locateAll([...sources.values()], findings)]
}
