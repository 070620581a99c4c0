// Builds programs that use generated code.
import { execFileSync } from 'node:child_process'
import { buildSync, type BuildOptions } from 'esbuild'
import { CLI, here } from './measure.ts'
import { out } from './scratch.ts'

/** Gives the folder of the generated package. */
export function generated(role: string, input: string): string {
  execFileSync(process.execPath, [CLI, 'generate', 'typescript', role, input, out(role), '--no-lint'], { stdio: 'pipe' })
  return out(role)
}

/** Bundles a program with the hono and zod that are installed here. */
export function bundled(options: BuildOptions): string {
  const common = { bundle: true, format: 'esm', write: false, nodePaths: [here('../node_modules')] } as const
  return buildSync({ ...options, ...common }).outputFiles[0].text
}
