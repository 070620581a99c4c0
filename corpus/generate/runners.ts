// How each language starts a mock server, and runs the tests of a client.
import { execFile } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { buildSync } from 'esbuild'
import { pythonProgram } from '../../test/support/python.ts'

export interface Report {
  passed: number
  skipped: number
  failures: string[]
}

/** Each folder has one package that was generated with `autoImplement`. */
interface Runner {
  /** The command line, to be run in that folder. */
  readonly server: (folder: string) => string[]
  readonly test: (folder: string, url: string) => Promise<Report>
}

const typescript: Runner = {
  server: (folder) => [process.execPath, bundle(folder, ['main.ts'])],
  async test(folder, url) {
    const tests = bundle(folder, filesIn(folder, '.test.ts'))
    const output = await outputOf(process.execPath, ['--test-reporter=tap', tests], folder, url)
    const count = (word: string): number => Number(new RegExp(`^# ${word} (\\d+)`, 'm').exec(output)?.[1] ?? 0)
    const failed = [...output.matchAll(/^not ok \d+ - (.*)\n[^]*?^ {2}error: ((?:[|>]-?\n.*)?.*)/gm)].map(
      ([, name, error]) => `${name}: ${error}`,
    )
    const unexplained = count('pass') === 0 || count('fail') > failed.length ? [output.slice(-500)] : []
    return { passed: count('pass'), skipped: count('skipped'), failures: [...failed, ...unexplained] }
  },
}

const python: Runner = {
  server: (folder) => [pythonProgram('python'), '-m', dirname(filesIn(folder, '__main__.py')[0]).replaceAll(sep, '.')],
  async test(folder, url) {
    const output = await outputOf(pythonProgram('python'), ['-m', 'pytest', '-q', '-rfE', '--tb=no', '--color=no'], folder, url)
    const count = (word: string): number => Number(new RegExp(`(\\d+) ${word}.*\\s*$`).exec(output)?.[1] ?? 0)
    const failed = output.split('\n').filter((line) => /^(?:FAILED|ERROR) /.test(line))
    const unexplained = count('passed') === 0 || count('failed') > failed.length ? [output.slice(-500)] : []
    return { passed: count('passed'), skipped: count('skipped'), failures: [...failed, ...unexplained] }
  },
}

export function runnerOf(folder: string): Runner {
  return existsSync(join(folder, 'pyproject.toml')) ? python : typescript
}

function filesIn(folder: string, ending: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  return paths.filter((path) => path.endsWith(ending)).toSorted()
}

/** One file that plain Node runs. */
function bundle(folder: string, entries: readonly string[]): string {
  const outfile = `${folder}.mjs`
  const stdin = { contents: entries.map((entry) => `import ${JSON.stringify(`./${entry}`)}`).join('\n'), resolveDir: folder }
  buildSync({ stdin, outfile, bundle: true, platform: 'node', format: 'esm', ignoreAnnotations: true, logLevel: 'error' })
  return outfile
}

function outputOf(program: string, args: readonly string[], cwd: string, url: string): Promise<string> {
  // pytest cuts the reason for a failure to the width of the terminal.
  const env = { ...process.env, SERVER_BASE_URL: url, NODE_TEST_CONTEXT: undefined, COLUMNS: '400', no_proxy: '*' }
  return new Promise((resolve) =>
    execFile(program, args, { cwd, env, maxBuffer: 1 << 28 }, (_, stdout, stderr) => resolve(stdout || stderr)),
  )
}
