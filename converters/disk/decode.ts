import { isUtf8 } from 'node:buffer'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { ApifoldError } from '../../lib/diagnostics/diagnostic.ts'

const SIGNATURES = [
  { start: '1f8b', what: 'it is compressed with gzip' },
  { start: '504b0304', what: 'it is a zip archive' },
  { start: 'fffe0000', what: 'it is UTF-32' },
  { start: '0000feff', what: 'it is UTF-32' },
]

/** The text of a file in UTF-8 or UTF-16. A legacy code page is refused: there is no telling which one it is. */
export function decode(bytes: Buffer, file: string): string {
  const refuse = (cause: string, place?: { line: number; column: number }): never => {
    throw new ApifoldError([{ ...problem('bad-encoding', cause), file, ...place }])
  }
  const start = bytes.toString('hex', 0, 4)
  const foreign = SIGNATURES.find((signature) => start.startsWith(signature.start))
  if (foreign) refuse(foreign.what)
  const encoding = encodingOf(bytes)
  if (encoding === undefined) return isUtf8(bytes) ? bytes.toString('utf8') : refuse(...firstBadByte(bytes))
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return refuse('it starts as UTF-16, but is cut off or damaged')
  }
}

/** Undefined is UTF-8. Without a byte-order mark, UTF-16 shows in the zero byte of its first character. */
export function encodingOf(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const start = bytes.toString('hex', 0, 4)
  return /^(fffe|(?!00)..00)/.test(start) ? 'utf-16le' : /^(feff|00(?!00))/.test(start) ? 'utf-16be' : undefined
}

function firstBadByte(bytes: Buffer): [cause: string, place: { line: number; column: number }] {
  // Decoding replaces what is not UTF-8, so encoding again differs first where the first such byte is.
  const again = Buffer.from(bytes.toString('utf8'))
  const offset = Math.max(
    0,
    bytes.findIndex((byte, index) => byte !== again[index]),
  )
  const lines = bytes.toString('utf8', 0, offset).split('\n')
  const cause = `the byte 0x${bytes[offset]!.toString(16)} looks like a legacy code page such as Windows-1252`
  return [cause, { line: lines.length, column: lines.at(-1)!.length + 1 }]
}
