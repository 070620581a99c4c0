import { DIFF } from './codes/diff.ts'
import type { Entry } from './codes/entry.ts'
import { FILES } from './codes/files.ts'
import { GENERATE_CHECKS } from './codes/generate-checks.ts'
import { GENERATE } from './codes/generate.ts'
import { INPUT } from './codes/input.ts'
import { LINT } from './codes/lint.ts'
import { PLAN } from './codes/plan.ts'
import { RESOLVE } from './codes/resolve.ts'
import { TRUST } from './codes/trust.ts'
import { UPDATE } from './codes/update.ts'
import { VERSIONS } from './codes/versions.ts'
import { ApifoldError, type Diagnostic } from './diagnostic.ts'

export { quote } from './codes/entry.ts'

/** Every diagnostic but the findings of lint rules. docs/diagnostics.md lists them. */
export const CATALOGUE = {
  ...INPUT,
  ...FILES,
  ...VERSIONS,
  ...RESOLVE,
  ...LINT,
  ...TRUST,
  ...UPDATE,
  ...DIFF,
  ...GENERATE,
  ...PLAN,
  ...GENERATE_CHECKS,
}

export type Code = keyof typeof CATALOGUE

type ArgsOf<C extends Code> = Parameters<(typeof CATALOGUE)[C]['wording']>

/** A diagnostic that has no place yet. */
export function problem<C extends Code>(code: C, ...args: ArgsOf<C>): Diagnostic {
  const { severity, wording } = CATALOGUE[code] as unknown as Entry<ArgsOf<C>>
  const [message, remedy] = wording(...args)
  return { code, severity, message, remedy }
}

export function fail(diagnostic: Diagnostic, file?: string): never {
  throw new ApifoldError([file === undefined ? diagnostic : { ...diagnostic, file }])
}
