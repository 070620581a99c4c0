// Updates a description that may have many files. Paths are those of a set, and nothing here touches a disk.
import type { Files } from '../../formats/files.ts'
import type { Description, Reading } from '../../formats/format.ts'
import { Input } from '../../formats/input.ts'
import type { OpenApiFile } from '../../formats/openapi/files/write.ts'
import type { EditedText } from '../../formats/text/edit/edit-text.ts'
import { editText } from '../../formats/text/edit/edit-text.ts'
import { same } from '../../formats/text/edit/same.ts'
import { printDocument } from '../../formats/text/print.ts'
import { parseSource, type Source } from '../../formats/text/source.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { failOnError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { mismatches } from '../../lib/json/equal.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { pointerTo } from '../../lib/json/pointer.ts'
import { baseName, referenceTo, resolveFile, withoutExtension } from '../../lib/model-set/file-path.ts'
import { openApiPathOf, type ModelSet } from '../../lib/model-set/model-set.ts'
import type { WriteOptions } from '../options.ts'
import { load, writeAsOpenApi, type OpenApiOutput } from '../pipeline/pipeline.ts'
import { updateDiagnostics } from './document.ts'
import { unbundle } from './unbundle.ts'

export interface SetUpdate {
  /** The files that change, by path, without byte-order marks. A new file has no `changes`. */
  readonly texts: ReadonlyMap<string, Pick<EditedText, 'text'> & Partial<EditedText>>
  /** The conversion that the update follows. */
  readonly output: OpenApiOutput
  readonly diagnostics: readonly Diagnostic[]
}

type Options = WriteOptions & { readonly trace?: boolean }

/** The new value of each file of the set. One that is not among them is no longer referred to. */
type Wanted = ReadonlyMap<string, OpenApiFile>

export function updateSet(description: Description, existing: Description, files: Files, options: Options): SetUpdate {
  const { output, wanted } = wantedFiles(description, existing, files, options)
  const texts = new Map<string, Pick<EditedText, 'text'> & Partial<EditedText>>()
  for (const [path, { value, format }] of wanted) {
    const source = existing.sources.get(path) ?? sourceAt(path, files)
    const edited = source && editText(source, value)
    if (!edited) texts.set(path, { text: String(printDocument(value, format)) })
    else if (edited.text !== source.text) texts.set(path, edited)
  }
  const { root, sources } = existing
  const leftOver = [...sources.keys()].filter((path) => !wanted.has(path))
  const diagnostics = [
    ...updateDiagnostics(output.diagnostics, sources.get(root)!, wanted.get(root)!.value, options),
    ...[...texts.values()].flatMap((edited) => edited.diagnostics ?? []),
    ...leftOver.map((path) => ({ ...problem('left-over', files.nameOf(root)), file: files.nameOf(path) })),
  ]
  return { texts, output, diagnostics }
}

/** A file may be there already although the set does not yet refer to it. */
function sourceAt(path: string, files: Files): Source | undefined {
  const found = files.read(path)
  if (found === 'outside') fail(problem('outside-root', files.nameOf(path)))
  if (found === 'missing' || found.text.trim() === '') return undefined
  const source = parseSource(found.text, files.nameOf(path), LIMITS.nesting)
  failOnError(source.diagnostics)
  return source
}

/** Two sets that have files in common are updated file by file. Otherwise the document keeps the files that it has. */
function wantedFiles(
  description: Description,
  existing: Description,
  files: Files,
  options: Options,
): { output: OpenApiOutput; wanted: Wanted } {
  const { root, sources } = existing
  const write = (bundle: boolean): { output: OpenApiOutput; wanted: Wanted } => {
    const named = { ...description, models: (reading: Reading) => withNamesOf(existing, description.models(reading)) }
    const output = writeAsOpenApi(bundle ? description : named, { ...options, format: undefined, bundle })
    const [own] = output.documents.keys()
    const place = (path: string): string => (path === own ? root : resolveFile(root, referenceTo(own!, path)))
    return { output, wanted: new Map([...output.documents].map(([path, file]) => [place(path), file])) }
  }
  const first = write(sources.size === 1 && description.sources.size > 1)
  if (isOwnBundle(existing) || [...first.wanted.keys()].some((path) => path !== root && sources.has(path))) return first
  const { output, wanted } = first.wanted.size === 1 ? first : write(true)
  // A Trust file may refer to OpenAPI files as the root did. Those are not its content, and stay.
  const withRoot = reload(existing, wanted, files)
  return { output, wanted: isOwnBundle(withRoot) ? spread(existing, wanted.get(root)!.value, files) : valuesOf(withRoot) }
}

/** Whether a description is one file, whose references do not have that file's name. */
function isOwnBundle({ root, sources, asOneDocument }: Description): boolean {
  return sources.size === 1 && asOneDocument!() === sources.get(root)!.value
}

/** The models, with the names that their OpenAPI files have in the existing set, so that references to those hold. */
function withNamesOf({ root, sources }: Description, set: ModelSet): ModelSet {
  const byStem = new Map([...sources.keys()].map((path) => [withoutExtension(path), path]))
  const files = mapValues(set.files, (file, path) => {
    const usual = resolveFile(root, referenceTo(set.root, openApiPathOf(path, file)))
    const had = path === set.root ? root : sources.has(usual) ? undefined : byStem.get(withoutExtension(usual))
    return had === undefined || (had === root && path !== set.root) ? file : { ...file, file: baseName(had) }
  })
  return { ...set, files }
}

/** A component that nothing refers to any more drops out of the bundle, and the next round gives it a place in the root. */
const MOST_ROUNDS = 3

/** Gives each change to the file that holds its place. What does not bundle to the wanted document is refused. */
function spread(existing: Description, wanted: JsonMap, files: Files): Wanted {
  let current = existing
  for (let round = 0; ; round++) {
    const bundled = current.asOneDocument!()
    if (same(bundled, wanted)) return valuesOf(current)
    if (round === MOST_ROUNDS) {
      const { path } = mismatches(bundled, wanted).find(({ before, after }) => !same(before, after))!
      const cause = `it has several files, and none of them can take the change at ${pointerTo(path)}`
      const remedy = 'Make that change in these files by hand, or import them with a Trust file for each and update from that.'
      fail(problem('cannot-update', cause, remedy), files.nameOf(existing.root))
    }
    const values = unbundle(current, bundled, wanted)
    current = reload(
      current,
      mapValues(values, (value) => ({ value, format: 'yaml' })),
      files,
    )
  }
}

function valuesOf({ sources }: Description): Wanted {
  return mapValues(sources, ({ value }) => ({ value, format: 'yaml' }))
}

/** The set as it would be loaded if some of its files had other values. */
function reload({ root }: Description, changed: Wanted, files: Files): Description {
  const textOf = (path: string): string => String(printDocument(changed.get(path)!.value))
  const read: Files['read'] = (path) => (changed.has(path) ? { text: textOf(path) } : files.read(path))
  return load(new Input(textOf(root), files.nameOf(root)), { only: 'openapi' }, root, { read, nameOf: files.nameOf })
}
