// What keeps a comparison from being whole. None of it may pass for "no changes".
import { inMemory } from '../formats/files.ts'
import type { Description } from '../formats/format.ts'
import type { Input } from '../formats/input.ts'
import { addNew } from '../lib/collections/collections.ts'
import { SIDES, otherOf, type Both } from '../lib/compare/sides.ts'
import { problem } from '../lib/diagnostics/catalogue.ts'
import { failOnError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { ANY_FORMAT } from './pipeline/formats.ts'
import { load } from './pipeline/pipeline.ts'

/** The message of a reference whose whole file is missing or unusable. The group is the name of that file, less its extension. */
const LACKS_FILE = /^The reference "(?:[^#]*\/)?([^#/.]*).*" leads nowhere: (?:there is no such file|the file holds no mapping)/

/**
 * Throws if only one side lacks a file that it refers to: all that the file holds would seem to be new, or gone. A file that both
 * lack is a fault of long standing, and draws a warning.
 */
export function failOnLostFile(diagnostics: Both<readonly Diagnostic[]>): void {
  const fileOf = ({ code, message }: Diagnostic): string | undefined =>
    code === 'dangling-reference' ? LACKS_FILE.exec(message)?.[1] : undefined
  const lost = SIDES.flatMap((side) => {
    const known = new Set([undefined, ...diagnostics[otherOf(side)].map(fileOf)])
    return diagnostics[side].filter((one) => addNew(known, fileOf(one)))
  })
  failOnError(lost.map((one) => ({ ...one, ...problem('lost-file', one.message) })))
}

/** Loads a document that has no files around it. Its references to other files would be carried in silence, and get a warning. */
export function loadAlone(input: Input): Description {
  const description = load(input, ANY_FORMAT)
  const unfollowed = load(input, ANY_FORMAT, input.name, inMemory(new Map()))
    .diagnostics.filter(({ code, message }) => code === 'remote-reference' || LACKS_FILE.test(message))
    .map((one) => ({ ...one, ...problem('not-compared') }))
  return { ...description, diagnostics: [...description.diagnostics, ...unfollowed] }
}
