import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export const peer = (path: string): string => here(`peers/node_modules/${path}`)
export const CLI = here('../dist/cli.cjs')

export type Sections = Record<string, () => void | Promise<void>>

/** The arguments of Node, or another program with its own. */
export type Command = readonly string[] | { readonly program: string; readonly args: readonly string[] } | Linting

/** The arguments of Node for a linter, which exits with 1 when it finds an error. A slow one runs in the first round alone. */
export interface Linting {
  readonly lints: readonly string[]
  readonly isSlow?: boolean
}

export type Rows = Record<string, Command>

/** Seconds of CPU over all threads, and peak megabytes. */
export interface Usage {
  cpu: number
  memory: number
}

export type Result = Usage | { failure: string }

const QUIET = { DO_NOT_TRACK: '1', REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true', NO_COLOR: '1' }
const TIME_LIMIT = 300_000

function runOnce(command: Command): Result {
  const [program, ...args] =
    'program' in command
      ? ['python3', '-S', here('usage.py'), command.program, ...command.args]
      : [process.execPath, '--require', here('usage.cjs'), ...('lints' in command ? command.lints : command)]
  const { status, signal, stderr, output } = spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    env: { PATH: process.env.PATH, ...QUIET },
    encoding: 'utf8',
    timeout: 'isSlow' in command && command.isSlow ? 4 * TIME_LIMIT : TIME_LIMIT,
    maxBuffer: 1 << 28,
  })
  if (status === 0 || (status === 1 && 'lints' in command && !/^\s+at /m.test(stderr))) return JSON.parse(output[3]!) as Usage
  const cause = stderr.split('\n').find((line) => /error/i.test(line)) ?? `exit ${status}`
  return { failure: signal ? `stopped by ${signal}` : cause.trim().slice(0, 100) }
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!

/** Runs the commands in turn, round after round, so that a slow minute falls on all of them alike. Gives the medians. */
function sideBySide(commands: readonly Command[], rounds: number, beforeRound?: () => void): Result[] {
  const runs: Result[][] = commands.map(() => [])
  for (let round = 0; round < rounds; round++) {
    beforeRound?.()
    commands.forEach((command, index) => {
      const isDone = runs[index].some((run) => 'failure' in run || ('isSlow' in command && command.isSlow))
      if (!isDone) runs[index].push(runOnce(command))
    })
  }
  return runs.map((results) => {
    const usages = results.filter((result) => 'cpu' in result)
    return (
      results.find((result) => 'failure' in result) ?? {
        cpu: median(usages.map(({ cpu }) => cpu)),
        memory: median(usages.map(({ memory }) => memory)),
      }
    )
  })
}

/** Prints each result as a ratio to the first. */
function printRatios(title: string, labels: readonly string[], results: readonly Result[]): void {
  const [base] = results
  console.log(`\n${title}`)
  results.forEach((result, index) => {
    const ratio = (key: keyof Usage): string =>
      'cpu' in result && base && 'cpu' in base ? (result[key] / base[key]).toFixed(2).padStart(6) : '     ?'
    const figures =
      'failure' in result
        ? `failed: ${result.failure}`
        : `${ratio('cpu')} x CPU ${ratio('memory')} x memory   (${result.cpu.toFixed(2)} s, ${result.memory.toFixed(0)} MB)`
    console.log(`  ${labels[index].padEnd(42)}${figures}`)
  })
}

export function compare(title: string, rows: Rows, rounds = 7, beforeRound?: () => void): void {
  printRatios(title, Object.keys(rows), sideBySide(Object.values(rows), rounds, beforeRound))
}
