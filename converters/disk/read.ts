import { closeSync, fstatSync, openSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve } from 'node:path'
import { tooLarge } from '../../formats/text/source.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ApifoldError } from '../../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import type { Files } from '../../formats/files.ts'
import { decode } from './decode.ts'
import { causeOf, fromKey, isInside, toKey } from './paths.ts'

export const STDIN = '-'

/** The files of one conversion. It reads only below the current folder, the input's folder and `root`, with links resolved. */
export class Disk implements Files {
  /** The path of each file that was read. */
  readonly inputs = new Set<string>()
  private readonly allowed: readonly string[]
  private readonly showsAbsolute: boolean
  private bytes = 0

  constructor(input: string, root: string | undefined) {
    const folder = input === STDIN || isFolder(input) ? (input === STDIN ? '.' : input) : dirname(input)
    this.showsAbsolute = isAbsolute(input)
    this.allowed = ['.', folder].flatMap((path) => realPath(path) ?? [])
    if (root !== undefined)
      this.allowed = [
        ...this.allowed,
        (isFolder(root) && realPath(root)) || fail(problem('cannot-read', 'it is no folder'), root),
      ]
  }

  /** Reads what the user named, wherever it is. Standard input counts as a file in the current folder. */
  readInput(input: string): { text: string; key: string; name: string } {
    if (input === STDIN) return { text: this.readText(0, '<stdin>'), key: toKey('api'), name: '<stdin>' }
    return { text: this.readText(resolve(input), input), key: toKey(input), name: input }
  }

  readonly read: Files['read'] = (key) => {
    const real = realPath(fromKey(key))
    // A device or a pipe could keep a reader waiting for ever.
    if (real === undefined || !statSync(real).isFile()) return 'missing'
    return this.allowed.some((folder) => isInside(folder, real))
      ? { text: this.readText(fromKey(key), this.nameOf(key)) }
      : 'outside'
  }

  /** Looks at a file that may turn out to be no input. */
  peek(key: string): ReturnType<Files['read']> {
    const { bytes } = this
    const found = this.read(key)
    if (typeof found !== 'string') this.inputs.delete(fromKey(key))
    this.bytes = bytes
    return found
  }

  readonly nameOf = (key: string): string => (this.showsAbsolute ? fromKey(key) : relative('.', fromKey(key)))

  private readText(path: string | 0, name: string): string {
    let descriptor: number | undefined
    try {
      descriptor = path === 0 ? 0 : openSync(path, 'r')
      const bytes = readAtMost(descriptor, LIMITS.size - this.bytes) ?? fail(tooLarge(), name)
      this.bytes += bytes.length
      if (path !== 0) this.inputs.add(path)
      return decode(bytes, name)
    } catch (error) {
      throw error instanceof ApifoldError ? error : new ApifoldError([{ ...problem('cannot-read', causeOf(error)), file: name }])
    } finally {
      if (descriptor) closeSync(descriptor)
    }
  }
}

export function isFolder(path: string): boolean {
  const real = realPath(path)
  return real !== undefined && statSync(real).isDirectory()
}

export function isFile(path: string): boolean {
  const real = realPath(path)
  return real !== undefined && statSync(real).isFile()
}

export function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

/** All bytes of a file or a stream, or undefined if there are more than `most`. */
function readAtMost(descriptor: number, most: number): Buffer | undefined {
  const stats = fstatSync(descriptor)
  if (stats.isFile()) return stats.size > most ? undefined : readFileSync(descriptor)
  const chunks: Buffer[] = []
  const chunk = Buffer.allocUnsafe(1 << 16)
  for (let total = 0; total <= most;) {
    const length = readWhenReady(descriptor, chunk)
    if (length === 0) return Buffer.concat(chunks)
    chunks.push(Buffer.from(chunk.subarray(0, length)))
    total += length
  }
  return undefined
}

/** Standard input may be set not to block, and then has to be asked again. */
function readWhenReady(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk)
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code === 'EOF') return 0
      if (code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
    }
  }
}
