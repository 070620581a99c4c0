import { encodingOf } from './decode.ts'

/** A text with the byte-order mark that a file has, and its bytes where that file is not UTF-8. */
export function encodeLike(file: Buffer, text: string): { text: string; bytes?: Uint8Array } {
  const marked = /^(efbbbf|fffe|feff)/.test(file.toString('hex', 0, 3)) ? `\uFEFF${text}` : text
  const encoding = encodingOf(file)
  if (encoding === undefined) return { text: marked }
  const bytes = Buffer.from(marked, 'utf16le')
  return { text: marked, bytes: encoding === 'utf-16be' ? bytes.swap16() : bytes }
}
