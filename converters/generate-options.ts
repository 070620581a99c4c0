import type { Template } from '../generators/template-syntax.ts'
import { fail, problem } from '../lib/diagnostics/catalogue.ts'

/** Which code to generate. */
export interface GenerateTarget {
  /** `python` or `typescript`, which may also be written `type-script`. */
  readonly language: string
  readonly role: 'client' | 'server'
}

/** The keys of a config file. */
export interface GenerateConfig {
  /** The package, with `.` or `/` between its parts. By default the API's title and the role: `orchard_client`. */
  readonly module?: string
  /** A Handlebars template for the names of models. By default `{{val}}Dto`. */
  readonly dtoName?: string
  /** By the name of a def: a class of yours that stands for it. */
  readonly typeMapping?: Readonly<Record<string, string>>
  /** A server answers each operation with a sample, and a client gets a test for each. */
  readonly autoImplement?: boolean
  /** For TypeScript: the type of an `int64`. By default `number`. */
  readonly int64?: 'number' | 'bigint'
}

export const GENERATE_OPTIONS = ['language', 'role', 'config', 'templates', 'strict']

/** The option `templates`, whose keys are stems or the names of files. */
export function templatesIn(option: unknown): Template[] {
  if (option === undefined || option === null) return []
  const remedy = 'Give the text of each under its stem. For a folder, use "generateFiles" of "apifold/generate/node".'
  const isObject = typeof option === 'object' && !Array.isArray(option)
  if (!isObject) fail(problem('bad-template', '"templates" is not an object', remedy))
  const entries =
    option instanceof Map ? [...(option as Map<string, unknown>)] : Object.entries(option as Record<string, unknown>)
  return entries.map(([file, text]) =>
    typeof text === 'string' ? { file, text } : fail(problem('bad-template', 'it is not text', remedy), file),
  )
}
