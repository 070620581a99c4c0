import { TEXT_FORMATS, type TextFormat } from '../formats/text/print.ts'
import { DIALECTS, type Api, type Dialect } from '../lib/ast/api.ts'
import { fail, problem } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { nearest } from '../lib/naming/words.ts'
import type { OpenApiDocument } from './open-api-document.ts'

/** Options of everything that reads an input. */
export interface InputOptions {
  /** The input's name, for diagnostics. Its stem is also the title and tag of a plain Trust file. Nothing is read from it. */
  readonly file?: string
}

export interface StrictOption {
  /** Fails on a warning too. */
  readonly strict?: boolean
}

/** Options of everything that writes OpenAPI. */
export interface WriteOptions extends StrictOption {
  /** YAML by default. */
  readonly format?: TextFormat
  /** The version to write; by default the model's own. */
  readonly target?: Dialect
  /** Leaves out the `x-trust` hints. */
  readonly plain?: boolean
}

/** The AST of an input, with the warnings and notes from reading it. */
export interface Model {
  readonly api: Api
  readonly diagnostics: readonly Diagnostic[]
}

/** OpenAPI as text and as an object. */
export interface OpenApiResult {
  readonly text: string
  /** Its numbers are JavaScript numbers; only `text` keeps every digit. */
  readonly document: OpenApiDocument
  readonly diagnostics: readonly Diagnostic[]
}

export function checkChoice(option: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return
  fail(problem('bad-option', option, JSON.stringify(value), choices))
}

export function checkWriteOptions({ format, target }: WriteOptions): void {
  checkChoice('format', format, TEXT_FORMATS)
  checkChoice('target', target, DIALECTS)
}

export const FAIL_ON = ['breaking', 'risky', 'never'] as const

/** The level from which a change fails a comparison. */
export type FailOn = (typeof FAIL_ON)[number]

export const WRITE_OPTIONS = ['format', 'target', 'plain', 'strict']
export const FOLD_OPTIONS = ['tidy', 'noInfer', 'infer', 'short']

/** A result with a warning for each option that is not among the `known`. It comes after `strict`, so that no call fails by it. */
export function withOptionWarnings<T extends { readonly diagnostics: readonly Diagnostic[] }>(
  result: T,
  options: object,
  known: readonly string[],
): T {
  const unknown = Object.entries(options).filter(([key, value]) => value !== undefined && !known.includes(key))
  const warnings = unknown.map(([key]) => problem('unknown-option', key, nearest(key, known), known))
  return warnings.length > 0 ? Object.assign(result, { diagnostics: [...warnings, ...result.diagnostics] }) : result
}

/** With `strict`, the warnings become errors and are thrown. */
export function enforceStrict(diagnostics: readonly Diagnostic[], { strict }: StrictOption): void {
  if (!strict || !diagnostics.some(({ severity }) => severity === 'warning')) return
  throw new ApifoldError(
    diagnostics.map((diagnostic) => (diagnostic.severity === 'warning' ? { ...diagnostic, severity: 'error' } : diagnostic)),
  )
}

/** The AST, be it given alone or as a reader returns it. */
export function modelIn(input: unknown): Api | undefined {
  return [input, (input as { api?: unknown } | null | undefined)?.api].find(isApi)
}

function isApi(value: unknown): value is Api {
  return typeof value === 'object' && value !== null && 'kind' in value && value.kind === 'api' && 'keywords' in value
}
