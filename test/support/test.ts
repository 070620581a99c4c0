export const registry: { name: string; body: () => unknown }[] = []

/** Hands a test to `test/run.ts`, which runs all of them as one uvu suite and counts them. */
export function test(name: string, body: () => unknown) {
  registry.push({ name, body })
}
