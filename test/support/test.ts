export const registry: { name: string; body: () => unknown }[] = []

/** Hands a test to `test/run.ts`, which runs all of them as one uvu suite and counts them. */
export function test(name: string, body: () => unknown) {
  registry.push({ name, body })
}

/** Thrown by `skip`. */
export class Skipped extends Error {}

/** Ends a test that needs a program which is missing. In CI that is a failure. */
export function skip(reason: string): never {
  throw process.env.CI ? new Error(reason) : new Skipped(reason)
}

/** With `NODE_ONLY` set, the tests that need another program are skipped. */
export function skipIfNodeOnly(program: string) {
  if (process.env.NODE_ONLY) throw new Skipped(`It needs ${program}.`)
}
