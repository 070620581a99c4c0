// The references of a set, as they are spelled when its files have other names.
import { mapValues } from '../../../lib/collections/collections.ts'
import { fail, problem } from '../../../lib/diagnostics/catalogue.ts'
import { cloneJson } from '../../../lib/json/clone.ts'
import type { Fields, JsonMap, Path } from '../../../lib/json/json.ts'
import { splitUri } from '../../../lib/json/pointer.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import type { Placement } from '../../../lib/model-set/model-set.ts'
import { linksIn } from '../walk.ts'
import { counterpart, translate, type Counterparts } from './counterparts.ts'
import { mentionsIn } from './mentions.ts'
import type { References, Site } from './references.ts'
import { renameKey, requirementUris } from './requirements.ts'
import type { PlacedFile } from './resources.ts'

/** Changes each reference of a document, in place. */
export function changeLinks(document: Fields, change: (uri: string) => string): Fields {
  for (const { holder, key, uri } of linksIn(document)) holder.set(key, change(uri))
  return document
}

/** For each model of a set, the path of its OpenAPI file and where that file has its content. */
export type Shapes = ReadonlyMap<string, { readonly name: string; readonly placements: readonly Placement[] }>

/** Copies of the documents that a set's models write, by the names of their OpenAPI files and with references to those. */
export function toOpenApiNames(
  documents: ReadonlyMap<string, JsonMap>,
  shapes: Shapes,
): Map<string, PlacedFile & { readonly document: Fields }> {
  const counterparts: Counterparts = mapValues(shapes, ({ name, placements }) => counterpart(name, placements, 'as'))
  const placed = [...shapes].map(([path, { name, placements }]) => {
    const document = changeLinks(cloneJson(documents.get(path)!) as Fields, (uri) => translate(uri, path, counterparts))
    return [name, { document, placements }] as const
  })
  return new Map(placed)
}

/** Whether a reference leads where it does through an `$id` that is not that of the file which it seems to name. */
function goesById(uri: string, from: Site, references: References): boolean {
  const found = references.find(uri, from)
  if (!found) return false
  const { own } = references.resourcesOf(found.resource.file)
  const isFile = found.resource === own || found.resource === references.resourcesOf(own.file).top()
  return !isFile || own.file !== resolveFile(from.file, splitUri(uri)[0])
}

/**
 * Makes the references of a set name its models and their usual places, in place, where that translates back. Gives the
 * documents by the names of their models. `labelOf` says what an error calls a file.
 */
export function toModelNames(
  references: References,
  names: ReadonlyMap<string, string>,
  labelOf: (file: string) => string | undefined,
): Map<string, JsonMap> {
  const { files } = references
  const forth: Counterparts = mapValues(files, ({ placements }, file) => counterpart(names.get(file)!, placements, 'at'))
  const back: Counterparts = new Map([...files].map(([file, one]) => [names.get(file)!, counterpart(file, one.placements, 'as')]))
  const changes = [...files].flatMap(([file, { document }]) =>
    linksIn(document).map((link) => {
      const { uri, path } = link
      const translated = translate(uri, file, forth)
      const isKept = translated === uri || goesById(uri, { file, path }, references)
      const candidates = isKept ? [uri, translated] : [translated, uri]
      const written = candidates.find((candidate) => translate(candidate, names.get(file)!, back) === uri)
      return { link, written: written ?? fail(problem('ambiguous-reference', uri), labelOf(file)) }
    }),
  )
  for (const { link, written } of changes) link.holder.set(link.key, written)
  return new Map([...files].map(([file, { document }]) => [names.get(file)!, document]))
}

/** Makes all that names a file of the set name it as `names` does, in place. A URI that `$id` or `$self` declares stays. */
export function renameFiles(references: References, names: ReadonlyMap<string, string>): void {
  const renames: Counterparts = mapValues(names, (name) => counterpart(name, [], 'at'))
  const edits: (() => void)[] = []
  for (const [file, { document }] of references.files) {
    const renamed = (uri: string, path: Path): string => {
      const site = { file, path }
      const [written] = splitUri(uri)
      const isDeclared = !isRelative(references.around(site).base) && references.resourceNamed(written, site) !== undefined
      return written === '' || isDeclared || goesById(uri, site, references) ? uri : translate(uri, file, renames)
    }
    const mentions = mentionsIn(document, '3.0').filter(({ role }) => role === 'operation' || role === 'data')
    for (const { holder, key, uri, path } of [...linksIn(document), ...mentions]) {
      const written = renamed(uri, path)
      edits.push(() => holder.set(key, written))
    }
    for (const link of requirementUris(references, file)) renameKey(link, renamed(link.uri, link.path))
  }
  for (const edit of edits) edit()
}
