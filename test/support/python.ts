import assert from 'node:assert/strict'
import { execFile, execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathOf, read } from './convert.ts'
import { skip, skipIfNodeOnly } from './test.ts'

/** The path of a program in a virtual environment, which is made on first use. With no Python, the test is skipped. */
export function pythonProgram(name: string, folder = '.venv', requirements = 'test/requirements.txt'): string {
  const environment = pathOf(folder)
  const programs = join(environment, process.platform === 'win32' ? 'Scripts' : 'bin')
  skipIfNodeOnly('Python')
  const installed = join(environment, 'requirements.txt')
  if (!existsSync(installed) || readFileSync(installed, 'utf8') !== read(requirements)) {
    const isFit = (python) =>
      spawnSync(python, ['-c', 'import sys, ensurepip; sys.exit(sys.version_info < (3, 10))']).status === 0
    const python = ['python3', 'python'].find(isFit) ?? skip('Python 3.10 or later is not on PATH.')
    execFileSync(python, ['-m', 'venv', '--clear', environment])
    execFileSync(join(programs, 'pip'), ['install', '--quiet', '--disable-pip-version-check', '-r', pathOf(requirements)])
    writeFileSync(installed, read(requirements))
  }
  return join(programs, name)
}

/** Runs a line that starts with a program of the environment. */
export function run(cwd, line, env = {}) {
  const [name, ...args] = line.split(' ')
  const program = pythonProgram(name)
  return new Promise<{ passed: boolean; output: string }>((resolve) =>
    execFile(program, args, { cwd, env: { ...process.env, ...env } }, (error, stdout, stderr) =>
      resolve({ passed: !error, output: stdout + stderr }),
    ),
  )
}

export async function passes(cwd, line) {
  const { passed, output } = await run(cwd, line)
  assert.ok(passed, output)
}
