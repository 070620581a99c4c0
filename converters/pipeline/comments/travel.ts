// How comments get from a description to each kind of output. The writers of models know nothing of them.
import type { Description } from '../../../formats/format.ts'
import { writeOpenApiSet, type OpenApiFiles } from '../../../formats/openapi/files/write.ts'
import { isSwagger } from '../../../formats/openapi/swagger/upgrade.ts'
import { readComments } from '../../../formats/text/comments/read.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { ApifoldError, type Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import type { JsonMap } from '../../../lib/json/json.ts'
import type { ModelSet } from '../../../lib/model-set/model-set.ts'
import { carry, type CommentedFiles } from './carry.ts'
import { linksByPairs, linksByTrace, pairWithTwin, type Pair } from './links.ts'
import { placesOf } from './places.ts'
import { toOpenApi, toTrust, withinOpenApi } from './routes.ts'

export function hasComments({ sources }: Description): boolean {
  return [...sources.values()].some((source) => source.hasComments)
}

export function isAboutComments({ code }: Diagnostic): boolean {
  return code === 'comments-dropped'
}

export function commentsOf({ root, sources }: Description): CommentedFiles {
  return mapValues(sources, (source, path) => ({
    value: source.value,
    comments: source.hasComments ? readComments(source, { isPart: path !== root }) : undefined,
  }))
}

/** `written` is the description as OpenAPI, written with `trace`. */
export function commentsInOpenApi(description: Description, written: OpenApiFiles): CommentedFiles {
  return toWritten(commentsOf(description), written, description.asOneDocument !== undefined)
}

function toWritten(files: CommentedFiles, written: OpenApiFiles, isOpenApi: boolean): CommentedFiles {
  const roots = placesOf(mapValues(written, ({ value }) => value))
  const way = { links: linksByTrace(roots), routes: isOpenApi ? withinOpenApi : toOpenApi, expands: !isOpenApi }
  return carry(files, roots, way, isOpenApi)
}

/** The two sides of a conversion to Trust. Each is worked out only if there is a comment that needs it. */
export interface Import {
  /** The traced models of the source, before any trait or generic is inferred. */
  readonly unfolded: () => ModelSet
  /** Whether the source is tidied or joined, so that it does not come back as it is. */
  readonly isReshaped: boolean
  /** The Trust files as they were written. */
  readonly documents: ReadonlyMap<string, JsonMap>
  /** The same, as a reader takes them. */
  readonly readBack: () => Description
}

/**
 * The Trust files give a twin of the source, whose traces say what each of its mappings was written from. The copies of a trait
 * or generic thus all lead to it. Where the source does not come back as it is, its comments first go to the OpenAPI that does.
 */
export function commentsInTrust(files: CommentedFiles, { unfolded, isReshaped, documents, readBack }: Import): CommentedFiles {
  const isOnlyAtEdges = files.size === 1 && [...files.values()][0]!.comments!.inside.size === 0
  const trust = isOnlyAtEdges ? undefined : unlessRefused(readBack)
  const twins = trust && asOpenApi(trust.models({ findings: [], trace: true }))
  const isUpgraded = [...files.values()].some(({ value }) => isSwagger(value))
  const written = twins?.size && (isReshaped || isUpgraded) ? asOpenApi(unfolded()) : undefined
  const middle = written?.size ? toWritten(files, written, true) : files
  const pairs: Pair[] = []
  for (const [index, [path, { value }]] of [...middle].entries())
    pairWithTwin(value, (index === 0 ? twins?.values().next().value : twins?.get(path))?.value, pairs)
  const roots = placesOf(mapValues(documents, (value, path) => trust?.sources.get(path)?.value ?? value))
  return carry(middle, roots, { links: linksByPairs(pairs, roots), routes: toTrust }, false)
}

function asOpenApi(models: ModelSet): OpenApiFiles {
  return writeOpenApiSet(models, { trace: true }, [])
}

/** Trust that cannot be read alone, such as one file of a set, still gets its comments: by their keys. */
function unlessRefused(read: () => Description): Description | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof ApifoldError) return undefined
    throw error
  }
}
