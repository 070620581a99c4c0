// Runs git, and only such commands of it as give what is stored. They run no filter and no hook.
import type * as childProcess from 'node:child_process'
import { createRequire } from 'node:module'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { causeOf } from './paths.ts'

/** A partial clone would fetch what it lacks. An older git ignores the first of these, and is then left with no protocol. */
const ENVIRONMENT = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C' }

export interface Entry {
  readonly kind: 'file' | 'folder' | 'link' | 'submodule'
  readonly id: string
}

const KINDS: Readonly<Record<string, Entry['kind']>> = { '040000': 'folder', '120000': 'link', '160000': 'submodule' }

export const NOT_IN_CLONE = [
  'this clone does not have its content, and apifold fetches nothing',
  'In a partial clone, check out that ref once, or show the file with "git show".',
] as const

interface Outcome {
  readonly ok: boolean
  readonly output: Buffer
  readonly complaint: string
  readonly isCutOff: boolean
}

/** The repository of the current folder. */
export class Git {
  /** What the user wrote, for diagnostics. */
  private readonly input: string

  constructor(input: string) {
    this.input = input
  }

  /** The way from the top of the repository to the current folder. */
  prefix(): string {
    const { ok, output, complaint } = this.run(['rev-parse', '--show-prefix'])
    return ok ? output.toString().replace(/\/?\n$/, '') : fail(problem('no-repository', complaint), this.input)
  }

  /** All that a ref holds, by its path from the top. */
  entriesOf(ref: string): Map<string, Entry> {
    // No ref starts with "-", and git would take it for an option.
    const found = /^[-^]|^$|\0/.test(ref) ? undefined : this.run(['rev-parse', '--verify', '--quiet', `${ref}^{tree}`])
    const tree = found?.ok ? found.output.toString().trim() : ''
    if (!/^[\da-f]+$/.test(tree)) fail(problem('unknown-ref', ref), this.input)
    const { ok, output } = this.run(['ls-tree', '-r', '-t', '-z', '--full-tree', tree])
    if (!ok) fail(problem('not-in-ref', ref, ...NOT_IN_CLONE), this.input)
    const entries = new Map<string, Entry>([['', { kind: 'folder', id: tree }]])
    for (const [, mode, id, path] of output.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g))
      entries.set(path!, { kind: KINDS[mode!] ?? 'file', id: id! })
    return entries
  }

  /** The contents by id, as far as they are there and fit into `most` bytes. */
  contentsOf(ids: readonly string[], most: number): { contents: Map<string, Buffer>; isCutOff: boolean } {
    const { output, isCutOff } = this.run(['cat-file', '--batch'], `${ids.join('\n')}\n`, most)
    const contents = new Map<string, Buffer>()
    for (let start = 0, end; (end = output.indexOf('\n', start)) >= 0;) {
      const [id, , size] = output.toString('latin1', start, end).split(' ')
      start = end + 1 + (size === undefined ? 0 : Number(size) + 1)
      if (size !== undefined && start <= output.length) contents.set(id!, output.subarray(end + 1, start - 1))
    }
    return { contents, isCutOff }
  }

  private run(args: readonly string[], input = '', maxBuffer: number = LIMITS.text): Outcome {
    // Importing it would cost every program that converts a file a few milliseconds.
    const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof childProcess
    const env = { ...process.env, ...ENVIRONMENT }
    const { status, stdout, stderr, error } = spawnSync('git', args, { input, maxBuffer, env, windowsHide: true })
    const { code }: Partial<NodeJS.ErrnoException> = error ?? {}
    if (error && !stdout) fail(problem('no-git', code === 'ENOENT' ? 'it is not on the PATH' : causeOf(error)), this.input)
    const complaint = stderr
      .toString()
      .split('\n', 1)[0]!
      .replace(/^fatal: | \(or any .*/g, '')
    return { ok: status === 0 && !error, output: stdout, complaint, isCutOff: code === 'ENOBUFS' }
  }
}
