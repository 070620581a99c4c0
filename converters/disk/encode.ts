import { accessSync, constants, readFileSync } from 'node:fs'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { encodingOf } from './decode.ts'
import { causeOf } from './paths.ts'

/** A text with the byte-order mark that a file has, and its bytes where that file is not UTF-8. */
export function encodeLike(file: Buffer, text: string): { text: string; bytes?: Uint8Array } {
  const marked = /^(efbbbf|fffe|feff)/.test(file.toString('hex', 0, 3)) ? `\uFEFF${text}` : text
  const encoding = encodingOf(file)
  if (encoding === undefined) return { text: marked }
  const bytes = Buffer.from(marked, 'utf16le')
  return { text: marked, bytes: encoding === 'utf-16be' ? bytes.swap16() : bytes }
}

/** Renaming over a file would succeed even where the file itself is protected. */
export function checkWritable(path: string, name: string): void {
  attempt(name, () => accessSync(path, constants.W_OK))
}

export function bytesToReplace(path: string, name: string): Buffer {
  checkWritable(path, name)
  return attempt(name, () => readFileSync(path))
}

function attempt<T>(name: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    return fail(problem('cannot-write', causeOf(error), 'Make this file writable.'), name)
  }
}
