import { Input } from '../formats/input.ts'
import { templatesOf } from '../generators/templates.ts'
import type { Api } from '../lib/ast/api.ts'
import { GENERATE_OPTIONS, templatesIn, type GenerateConfig, type GenerateTarget } from './generate-options.ts'
import { modelIn, withOptionWarnings, type InputOptions, type StrictOption } from './options.ts'
import { ANY_FORMAT } from './pipeline/formats.ts'
import { generateFrom, parseConfig, targetOf, type GenerateResult } from './pipeline/generate.ts'
import { load } from './pipeline/pipeline.ts'

/** Options of `generate`. */
export interface GenerateOptions extends GenerateTarget, InputOptions, StrictOption {
  /** An object, or its text in YAML or JSON. */
  readonly config?: GenerateConfig | string
  /** Texts by stem, which replace those of `builtInTemplates`. */
  readonly templates?: Readonly<Record<string, string>>
}

/**
 * Generates a client or a server from one OpenAPI, Swagger or Trust document, as text or as an object, or from its AST.
 * Throws `ApifoldError` for a mistake in the description, the config or a template.
 */
export function generate(input: string | Api | object, options: GenerateOptions): GenerateResult {
  const target = targetOf(options)
  const order = {
    ...target,
    config: parseConfig(options.config),
    templates: templatesIn(options.templates),
    strict: options.strict,
  }
  const result = generateFrom(modelIn(input) ?? load(new Input(input, options.file), ANY_FORMAT), order)
  return withOptionWarnings(result, options, [...GENERATE_OPTIONS, 'file'])
}

/** The text of each template of a language and a role, by its stem. */
export function builtInTemplates(target: GenerateTarget): Record<string, string> {
  const { language, role } = targetOf(target)
  return Object.fromEntries([...templatesOf(language, role)].map(([stem, { text }]) => [stem, text]))
}
