// The road that every command takes: load any input, give its models, write any output.
import { inMemory, type Files } from '../../formats/files.ts'
import type { Description } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import { writeOpenApiSet, type OpenApiFiles, type SetOptions } from '../../formats/openapi/files/write.ts'
import { readDocument } from '../../formats/openapi/read/refold.ts'
import type { Comments } from '../../formats/text/comments/comments.ts'
import type { Output } from '../../formats/text/output.ts'
import { locateAll } from '../../formats/text/source.ts'
import { writeTrustSet, type Layout } from '../../formats/trust/files/write.ts'
import { printTrust } from '../../formats/trust/write/document.ts'
import type { Api } from '../../lib/ast/api.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import { failOnError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import type { ModelSet } from '../../lib/model-set/model-set.ts'
import type { CommentedFiles } from './comments/carry.ts'
import { commentedEnums } from './comments/enums.ts'
import { commentsInOpenApi, commentsInTrust, commentsOf, hasComments, isAboutComments } from './comments/travel.ts'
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

/** Loads files that have just been made. */
export function loadTexts(outputs: ReadonlyMap<string, Output>, only: FormatName): Description {
  const texts = mapValues(outputs, String)
  const [root, text] = [...texts][0]!
  return load(new Input(text, root), { only }, root, texts.size > 1 ? inMemory(texts) : undefined)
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
    ...diagnosticsOf(description, findings).filter((diagnostic) => !isAboutComments(diagnostic)),
    ...folding.notes(),
    ...locateAll([...description.sources.values()], folding.findings()),
  ]
  const files = hasComments(description) ? commentsOf(description) : undefined
  const keepsList = files && commentedEnums(files.values())
  const documents = writeTrustSet(models, { layout: options.layout, isShort: options.short, keepsList })
  const print = (commented?: CommentedFiles): Map<string, Output> =>
    mapValues(documents, (document, path) => printTrust(document, commented?.get(path)?.comments))
  if (!files) return { texts: print(), models, diagnostics }
  const { fold } = new Folding({ tidy: options.tidy, noInfer: true })
  const unfolded = (): ModelSet => description.models({ findings: [], joined, fold, trace: true })
  const isReshaped = options.tidy || (joined && description.sources.size > 1)
  const commented = commentsInTrust(files, { unfolded, isReshaped, documents, readBack: () => loadTexts(print(), 'trust') })
  return { texts: print(commented), models, diagnostics }
}

export interface OpenApiOutput {
  readonly documents: OpenApiFiles
  /** The comments for one of the documents. They are worked out when the first is asked for. */
  readonly commentsFor: (path: string) => Comments | undefined
  readonly diagnostics: readonly Diagnostic[]
}

export function writeAsOpenApi(description: Description, options: SetOptions): OpenApiOutput {
  const findings: Finding[] = []
  const carries = hasComments(description) && options.format !== 'json'
  const models = description.models({ findings, joined: options.bundle, trace: true })
  const documents = writeOpenApiSet(models, carries ? { ...options, trace: true } : options, findings)
  const all = diagnosticsOf(description, findings)
  failOnError(all)
  let commented: CommentedFiles | undefined
  const paths = new Map([...description.sources].map(([path, { file }]) => [file, path]))
  return {
    documents,
    commentsFor: (path) => (carries ? (commented ??= commentsInOpenApi(description, documents)).get(path)?.comments : undefined),
    diagnostics: all.filter((diagnostic) => !isAboutComments(diagnostic) || becomesJson(paths.get(diagnostic.file), documents)),
  }
}

/** Whether a file of the source goes into JSON, which has no place for its comments. */
function becomesJson(path: string | undefined, documents: OpenApiFiles): boolean {
  return (documents.get(path ?? '') ?? documents.values().next().value)?.format === 'json'
}

/** What loading had to say, and then `findings`, each at its line. */
export function diagnosticsOf({ diagnostics, sources }: Description, findings: readonly Finding[]): Diagnostic[] {
  return [...diagnostics, ...locateAll([...sources.values()], findings)]
}
