// Runs a program of the tests' virtual environment, as in `tsx scripts/python.ts ruff check`.
import { spawnSync } from 'node:child_process'
import { pythonProgram } from '../test/support/python.ts'

const [name = 'python', ...args] = process.argv.slice(2)
process.exitCode = spawnSync(pythonProgram(name), args, { stdio: 'inherit' }).status ?? 1
