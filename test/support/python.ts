import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathOf, read } from './convert.ts'
import { skip, skipIfNodeOnly } from './test.ts'

const ENVIRONMENT = pathOf('.venv')
const REQUIREMENTS = 'test/requirements.txt'
const PROGRAMS = join(ENVIRONMENT, process.platform === 'win32' ? 'Scripts' : 'bin')

/** The path of a program in the tests' own virtual environment, which is made on first use. With no Python, the test is skipped. */
export function pythonProgram(name: string): string {
  skipIfNodeOnly('Python')
  const installed = join(ENVIRONMENT, 'requirements.txt')
  if (!existsSync(installed) || readFileSync(installed, 'utf8') !== read(REQUIREMENTS)) {
    const isFit = (python) =>
      spawnSync(python, ['-c', 'import sys, ensurepip; sys.exit(sys.version_info < (3, 10))']).status === 0
    const python = ['python3', 'python'].find(isFit) ?? skip('Python 3.10 or later is not on PATH.')
    execFileSync(python, ['-m', 'venv', '--clear', ENVIRONMENT])
    execFileSync(join(PROGRAMS, 'pip'), ['install', '--quiet', '--disable-pip-version-check', '-r', pathOf(REQUIREMENTS)])
    writeFileSync(installed, read(REQUIREMENTS))
  }
  return join(PROGRAMS, name)
}
