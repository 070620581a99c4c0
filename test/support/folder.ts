import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, sep } from 'node:path'
import { pathOf } from './convert.ts'

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'apifold-')))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

/** A new folder with these files. A value that is neither text nor bytes is written as JSON. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, 'case-'))
  for (const [name, content] of Object.entries<any>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content))
  }
  return folder
}

/** The text of each file below a folder. */
export function filesIn(folder): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => statSync(join(folder, name)).isFile())
  return Object.fromEntries(names.toSorted().map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name), 'utf8')]))
}

export const CLI = pathOf('dist/cli.cjs')

/** Runs the built command in a folder. */
export function apifold(cwd, line, input?) {
  return spawnSync(process.execPath, [CLI, ...line.split(' ').filter(Boolean)], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
}
