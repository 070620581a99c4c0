// The list of the files that a run wrote. It comes from a checkout, so nothing in it is taken on trust.
import { createHash } from 'node:crypto'
import { lstatSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, problem, quote } from '../../lib/diagnostics/catalogue.ts'

export const MANIFEST = '.apifold-files.json'

const FORMAT = 1
const LARGEST = 50_000_000

/** A checkout that turns line ends into CRLF has not edited a file. */
export function hashOf(content: Buffer): string {
  const bytes = content.includes('\r\n') ? Buffer.from(content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1') : content
  return createHash('sha256').update(bytes).digest('hex').slice(0, 32)
}

/** Whether a path stays below a folder on every system, and keeps out of what git and npm own. */
export function isPlainPath(path: string): boolean {
  return path.split('/').every((step) => !/^$|^(\.git|node_modules)$|[. ]$|[\\:\p{Cc}]/iu.test(step)) && path !== MANIFEST
}

export function printManifest(hashes: ReadonlyMap<string, string>): string {
  const about = 'The files that "apifold generate" wrote here, and may replace or remove. Keep this list with them.'
  return `${JSON.stringify({ about, format: FORMAT, files: Object.fromEntries(hashes) }, null, 2)}\n`
}

/** The hash of each file that an earlier run wrote into a folder, by its path. */
export function readManifest(folder: string): Map<string, string> {
  const file = join(folder, MANIFEST)
  const refuse = (cause: string): never => fail(problem('bad-manifest', cause), file)
  const stats = lstatSync(file, { throwIfNoEntry: false })
  if (!stats) return new Map()
  if (!stats.isFile() || stats.size > LARGEST) refuse(stats.isFile() ? 'it is too large' : 'it is no plain file')
  const { format, files } = parse(readFileSync(file, 'utf8')) ?? refuse('it is not a JSON object')
  if (typeof format === 'number' && format > FORMAT) refuse('a later version of apifold wrote it')
  if (format !== FORMAT || typeof files !== 'object' || files === null) return refuse('it lacks "format" or "files"')
  const hashes = new Map<string, string>()
  for (const [path, hash] of Object.entries(files as Record<string, unknown>)) {
    if (!isPlainPath(path)) refuse(`${quote(path)} is not the path of a generated file in this folder`)
    hashes.set(path, typeof hash === 'string' && /^[\da-f]{32}$/.test(hash) ? hash : refuse(`${quote(path)} has no hash`))
  }
  return hashes
}

function parse(text: string): { readonly format?: unknown; readonly files?: unknown } | undefined {
  try {
    const value: unknown = JSON.parse(text.replace(/^\uFEFF/, ''))
    return typeof value === 'object' && value !== null ? value : undefined
  } catch {
    return undefined
  }
}
