// What a format gives the pipeline, so that every command takes it.
import type { Api } from '../lib/ast/api.ts'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../lib/diagnostics/finding.ts'
import type { JsonMap } from '../lib/json/json.ts'
import type { ModelSet } from '../lib/model-set/model-set.ts'
import type { Files } from './files.ts'
import type { Input } from './input.ts'
import type { Document } from './text/source.ts'

export interface Format {
  /** Whether an input can be in no other format. */
  readonly recognizes: (input: Input) => boolean
  /** Reads an input at the path `root`, and with `files` those that it refers to. Throws `ApifoldError` with all their mistakes. */
  readonly load: (input: Input, root: string, files?: Files) => Description
}

/** An API description as it was loaded, in any format and in any number of files. */
export interface Description {
  readonly root: string
  /** All that was read, by path. The root is first. */
  readonly sources: ReadonlyMap<string, Document>
  /** From loading it. */
  readonly diagnostics: readonly Diagnostic[]
  readonly models: (reading: Reading) => ModelSet
  /** Only for a description that is OpenAPI or Swagger: all of it as one document, in its own version. */
  readonly asOneDocument?: () => JsonMap
}

/** What is asked of a description's models. */
export interface Reading {
  /** Takes what reading has to say. */
  readonly findings: Finding[]
  /** One model is wanted. A format that cannot join its files gives one for each all the same. */
  readonly joined?: boolean
  /** The nodes must remember where they stand. */
  readonly trace?: boolean
  /** Runs on the models, by name, once they are read. */
  readonly fold?: (models: ReadonlyMap<string, Api>) => ReadonlyMap<string, Api>
}
