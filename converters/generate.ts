// The entry point `apifold/generate`.
export { builtInTemplates, generate, type GenerateOptions } from './generate-code.ts'
export type { GenerateConfig, GenerateTarget } from './generate-options.ts'
export type { GeneratedFile, GenerateResult } from './pipeline/generate.ts'
export { ApifoldError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
