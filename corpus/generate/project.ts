// A user's project with generated code in it.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const MODULES = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** `strict`, and the other checks that careful users turn on. */
const STRICT = {
  target: 'es2022',
  types: ['node'],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
}

const RESOLUTIONS = { nodenext: { module: 'nodenext' }, bundler: { module: 'esnext', moduleResolution: 'bundler' } }

/** A new folder in which Hono and zod are installed. */
export function newProject(): string {
  const project = mkdtempSync(join(tmpdir(), 'apifold-generated-'))
  symlinkSync(MODULES, join(project, 'node_modules'), 'junction')
  writeFileSync(join(project, 'package.json'), '{"type": "module"}')
  return project
}

export function writeInto(
  project: string,
  folder: string,
  files: readonly { readonly path: string; readonly text: string }[],
): void {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(project, folder, path)), { recursive: true })
    writeFileSync(join(project, folder, path), text)
  }
}

/** The compiler's errors in all the files of a project. Each starts with its path. */
export function compile(project: string, resolution: keyof typeof RESOLUTIONS = 'nodenext'): string[] {
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions: { ...STRICT, ...RESOLUTIONS[resolution] } }))
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(MODULES, 'typescript/bin/tsc'), '--pretty', 'false'], {
    cwd: project,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  const errors = stdout.split('\n').filter((line) => /^\S/.test(line))
  return status === 0 || errors.length > 0 ? errors : [`The compiler failed: ${stderr}`]
}
