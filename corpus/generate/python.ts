// Python itself, ruff and mypy, from the tests' virtual environment.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { GeneratedFile } from 'apifold/generate'
import { pythonProgram } from '../../test/support/python.ts'
import type { Toolchain } from './toolchain.ts'

const LOAD = fileURLToPath(new URL('load.py', import.meta.url))
/** It spares each run the libraries. Runs at the same time need one each. */
const CACHE = fileURLToPath(new URL(`../../.mypy_cache/corpus-${process.env.WORKER ?? 0}`, import.meta.url))

export const python: Toolchain = {
  methodsIn: ({ path, text }) => (path.includes('/_runtime/') ? 0 : (text.match(/^ {4}@operation$/gm)?.length ?? 0)),
  loopholesIn,
  errorsIn(project, folders, typed) {
    const packagesIn = (some: readonly string[]): string[] =>
      some.flatMap((folder) => [`${folder}/client`, `${folder}/server`]).filter((path) => existsSync(join(project, path)))
    const all = packagesIn(folders)
    return [...loadErrors(project, all), ...ruffErrors(project, all), ...mypyErrors(project, packagesIn(typed))]
  },
}

/** Imports every module of these packages, and builds every model. */
export function loadErrors(project: string, packages: readonly string[]): string[] {
  return complaints(project, 'python', ['-B', '-W', 'error', LOAD], packages)
}

export function ruffErrors(project: string, packages: readonly string[]): string[] {
  return complaints(project, 'ruff', ['check', '--quiet', '--no-cache', '--output-format=concise'], packages)
}

export function mypyErrors(project: string, packages: readonly string[]): string[] {
  return complaints(project, 'mypy', ['--strict', '--no-error-summary', `--cache-dir=${CACHE}`], packages)
}

function complaints(cwd: string, program: string, flags: readonly string[], paths: readonly string[]): string[] {
  if (paths.length === 0) return []
  const { status, stdout, stderr } = spawnSync(pythonProgram(program), [...flags, ...paths], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
  const lines = stdout.split('\n').filter((line) => /^\S/.test(line) && !line.includes(': note: '))
  return status === 0 || lines.length > 0 ? lines : [`${program} failed: ${stderr.slice(-500)}`]
}

/** The type `Any`, and comments that switch a check off. The runtime is checked in this repository. */
function loopholesIn({ path, text }: GeneratedFile): string[] {
  if (!path.endsWith('.py') || path.includes('/_runtime/')) return []
  const code = text.replace(/"""(?:[^"\\]|\\[^]|"(?!""))*"""|"(?:[^"\\\n]|\\.)*"/g, '')
  const found = /\bAny\b|# *(?:type: *ignore|mypy:|noqa|ruff:)/.exec(code)
  return found ? [`${path} has "${found[0]}"`] : []
}
