import type { Fault } from '../lib/diagnostics/finding.ts'
import type { JsonMap } from '../lib/json/json.ts'
import type { Plan, Role } from './plan/plan.ts'

/** The config, checked and with its defaults. */
export interface Settings {
  /** The parts of the package's name. */
  readonly module: readonly string[]
  /** Applies the template `dtoName`. The result has only letters, digits and `_`. */
  readonly dtoName: (name: string) => string
  /** By the name of the def: the class as the user wrote it. Each def is in the plan. */
  readonly typeMapping: ReadonlyMap<string, string>
  readonly autoImplement: boolean
  readonly int64: 'number' | 'bigint'
}

/** What a language is asked to print. */
export interface Job {
  readonly plan: Plan
  readonly role: Role
  readonly settings: Settings
  /** The description as one OpenAPI document with no internal operations, for a server to serve. */
  readonly description: () => JsonMap
  /** Renders the template with this stem, which may be the user's. Nothing in `context` is escaped again. */
  readonly render: (stem: string, context: object) => string
  /** The files of the package below `generators/<folder>/`, by their path from there. */
  readonly assets: (folder: string) => ReadonlyMap<string, string>
  /** Takes a warning about what the language cannot express or check. Its node is the `source` of something in the plan. */
  readonly warn: (fault: Fault) => void
}

export interface Language {
  /** Also its folder. Its templates are `templates/shared/*.hbs` and `templates/<role>/*.hbs` there. */
  readonly name: string
  readonly aliases: readonly string[]
  /** For a class of `typeMapping` that cannot be imported as it is written: a sentence on how to write it. */
  readonly faultOfClass: (text: string) => string | undefined
  /** For a `module` of plain names that the language cannot import: the cause, as the rest of a sentence about it. */
  readonly faultOfModule?: (parts: readonly string[]) => string | undefined
  /** The text of each file, by its path in the output folder. */
  readonly print: (job: Job) => Map<string, string>
}
