import type { Api } from '../ast/api.ts'
import { mapValues } from '../collections/collections.ts'
import { borrow, type Linked } from './borrow.ts'
import { folderOf, withoutExtension } from './file-path.ts'

/** The models of a set have the names of Trust files, and those are the names that a `src` holds. */
export const MODEL_EXTENSION = '.yml'

/**
 * Many files of a description are no whole document: one bare schema, a mapping of params, a path item. A placement says that
 * what stands `at` a place of such a file stands `as` the usual place of a document, so that one reader serves all.
 */
export interface Placement {
  readonly at: readonly string[]
  readonly as: readonly string[]
}

/** What the OpenAPI file of a model looks like. */
export interface FileShape {
  /** It is no whole document, and has its content in these places. */
  readonly part?: readonly Placement[]
  /** Its name, where that is not the model's stem with `.yaml`. */
  readonly file?: string
}

/** The path of the OpenAPI file that the model at `path` stands for. */
export function openApiPathOf(path: string, { file }: FileShape): string {
  return file === undefined ? `${withoutExtension(path)}.yaml` : folderOf(path) + file
}

export interface ModelFile extends FileShape {
  readonly api: Api
  /** Whether the file states its own version. */
  readonly isWhole: boolean
  /** The model with what it borrows from the others, where its reader has worked that out already. */
  readonly linked?: Linked
}

/** A description as one sound model for each of its files. Every reader gives this, and every writer starts from it. */
export interface ModelSet {
  readonly root: string
  /** By path. The root is first. */
  readonly files: ReadonlyMap<string, ModelFile>
  /** Its one file may refer to itself by name. Most do not, and then nothing has to look. */
  readonly mayNameItself?: boolean
}

export interface LinkedSet extends ModelSet {
  readonly files: ReadonlyMap<string, ModelFile & { readonly linked: Linked }>
}

/** Gives each model all that its expansion needs. */
export function linkSet({ root, files, mayNameItself }: ModelSet): LinkedSet {
  const models = mapValues(files, ({ api }) => api)
  const link = (api: Api, path: string): Linked => (files.size > 1 ? borrow(path, models) : { api, borrowed: new Map() })
  return {
    root,
    mayNameItself,
    files: mapValues(files, (file, path) => ({ ...file, linked: file.linked ?? link(file.api, path) })),
  }
}
