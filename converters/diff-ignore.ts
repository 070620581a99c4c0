// The list of changes that an API's owner has accepted.
import { problem } from '../lib/diagnostics/catalogue.ts'
import { failOnError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'

/** An id in the list of accepted changes, with its place if the list is a text. */
export interface IgnoredId {
  readonly id: string
  readonly file?: string
  readonly line?: number
}

const ID = /^[a-z][a-zA-Z\d]*(-[a-zA-Z\d]+)+$/

/** Takes the ids themselves, or a text with one id a line, where `#` starts a comment. */
export function ignoredIds(list: string | Iterable<string> | undefined, file?: string): IgnoredId[] {
  const entries = typeof list === 'string' ? entriesOf(list, file) : Array.from(list ?? [], (id) => ({ id }))
  failOnError(entries.filter(({ id }) => !ID.test(id)).map((entry) => about(entry, 'bad-ignore')))
  return entries
}

function entriesOf(text: string, file: string | undefined): IgnoredId[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    // The reports show an id in brackets or in backticks, and those may have been copied with it.
    const id = line
      .split('#', 1)[0]!
      .trim()
      .replace(/^[[`](.+)[\]`]$/, '$1')
    return id === '' ? [] : [{ id, ...(file !== undefined && { file }), line: index + 1 }]
  })
}

export function about({ id, ...place }: IgnoredId, code: 'bad-ignore' | 'stale-ignore'): Diagnostic {
  return { ...problem(code, id), ...place }
}
