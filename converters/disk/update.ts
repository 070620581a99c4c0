import { statSync } from 'node:fs'
import { dirname, relative, sep } from 'node:path'
import { Input } from '../../formats/input.ts'
import type { Change } from '../../formats/text/edit/editor.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { enforceStrict, type WriteOptions } from '../options.ts'
import type { OpenApiOutput } from '../pipeline/pipeline.ts'
import { loadExisting } from '../update/document.ts'
import { updateSet } from '../update/set.ts'
import { bytesToReplace, encodeLike } from './encode.ts'
import { onlyDescription, type Opened, type RootOption } from './open.ts'
import { commonFolder, fromKey, isInside, toKey } from './paths.ts'
import { Disk, realPath, STDIN } from './read.ts'
import { realOrPlanned, type OutputFile } from './write.ts'

/** Options of `toOpenApiFiles` for an update. */
export interface UpdateFilesOptions extends WriteOptions, RootOption {
  /** The path of the root file of the OpenAPI description to edit. */
  readonly update: string
}

/** A file that an update changes or adds. */
export interface UpdatedFile extends OutputFile {
  /** A new file has none. */
  readonly changes?: readonly Change[]
}

/** What an update changes. Nothing is on disk until `writeFiles(result, result.folder)`. */
export interface UpdateFilesResult {
  /** Only the files that change or are new. Their paths start at `folder`, with links resolved. */
  readonly files: readonly UpdatedFile[]
  readonly folder: string
  /** The absolute paths of the Trust files that were read. */
  readonly inputs: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
}

type Options = WriteOptions & RootOption & { readonly trace?: boolean }

/** Works out the update of the description whose root is the file `target`. With `strict`, a warning ends it. */
export function updateFiles(opened: Opened, target: string, options: Options): UpdateFilesResult {
  const { result } = planUpdate(opened, target, options)
  enforceStrict(result.diagnostics, options)
  return result
}

/** Also gives the conversion that the update follows, and leaves `strict` to the caller. */
export function planUpdate(
  opened: Opened,
  target: string,
  options: Options,
): { result: UpdateFilesResult; output: OpenApiOutput } {
  const description = onlyDescription(opened)
  checkIsFile(target)
  const disk = new Disk(target, options.root)
  const { text, key, name } = disk.readInput(target)
  const existing = loadExisting(new Input(text, name), options, key, disk)
  const { texts, output, diagnostics } = updateSet(description, existing, disk, options)
  // A link is followed, so that it stays a link.
  const paths = [...texts.keys()].map((path) => realOrPlanned(fromKey(path)))
  const folder = fromKey(commonFolder([realOrPlanned(target), ...paths].map(toKey)).slice(0, -1))
  const allowed = ['.', dirname(target), options.root ?? '.'].map(realOrPlanned)
  const files = [...texts].map(([path, { text: edited, changes }], index): UpdatedFile => {
    const [real, shown] = [paths[index]!, disk.nameOf(path)]
    const file = { path: relative(folder, real).replaceAll(sep, '/'), text: edited }
    if (changes) return { ...file, changes, ...encodeLike(bytesToReplace(real, shown), edited) }
    return allowed.some((one) => isInside(one, real)) ? file : fail(problem('outside-root', shown))
  })
  // OpenAPI may be its own input, to change its version in place.
  const inputs = description.asOneDocument ? [] : [...opened.disk.inputs]
  return { result: { files, folder, inputs, diagnostics }, output }
}

function checkIsFile(target: unknown): void {
  if (typeof target !== 'string' || target === '' || target === STDIN)
    fail(problem('cannot-update', 'no file is named', 'Give the path of the root file of an OpenAPI description.'))
  const real = realPath(target)
  if (real === undefined)
    fail(problem('cannot-update', 'it does not exist', 'Check its name. To write a new document, leave out --update.'), target)
  if (!statSync(real).isFile())
    fail(problem('cannot-update', 'it is no file', 'Name the root file of the OpenAPI description.'), target)
}
