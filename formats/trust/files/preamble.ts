import { fixedMethods } from '../../../lib/ast/api.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isString, kindOf, put, type Fields, type JsonMap } from '../../../lib/json/json.ts'
import { fragmentTo, pathOfFragment } from '../../../lib/json/pointer.ts'
import type { FileShape } from '../../../lib/model-set/model-set.ts'
import { nearest } from '../../../lib/naming/words.ts'
import { BlockList } from '../../text/print-yaml.ts'
import { Entries } from '../read/entries.ts'

/** The keys that tie a Trust file to other files. */
export interface Preamble extends FileShape {
  /** Files of the set that no `src` leads to. */
  readonly files?: readonly string[]
  /** Files that join this one in a single document. */
  readonly parts?: readonly string[]
  /** The file that has this one among its `parts`. */
  readonly partOf?: string
}

export const PREAMBLE_KEYS = ['part', 'file', 'files', 'parts', 'partOf']

const PLACES = new Map<string, readonly string[]>([
  ['ops', ['paths']],
  ['components', ['components']],
  ['defs', ['components', 'schemas']],
  ['params', ['components', 'parameters']],
  ['bodies', ['components', 'requestBodies']],
  ...['responses', 'headers', 'examples', 'links', 'callbacks', 'securitySchemes', 'mediaTypes', 'pathItems'].map(
    (key): [string, string[]] => [key, ['components', key]],
  ),
])

/** A section (`defs`), one thing in it (`defs.Pet`), or one operation (`GET /pets`). */
function nameOfPlace(place: readonly string[]): string {
  if (place[0] === 'paths' && place.length === 3) return `${place[2]!.toUpperCase()} ${place[1]}`
  const [section, path] = [...PLACES].findLast(([, steps]) => steps.every((step, index) => step === place[index]))!
  return place.length > path.length ? `${section}.${place.at(-1)}` : section
}

function placeOfName(name: string): readonly string[] | undefined {
  const method = fixedMethods('3.2').find((word) => name.startsWith(`${word} `))
  if (method) return ['paths', name.slice(method.length + 1), method.toLowerCase()]
  const dot = name.indexOf('.')
  const section = PLACES.get(dot < 0 ? name : name.slice(0, dot))
  return section && (dot < 0 ? section : [...section, name.slice(dot + 1)])
}

export function putPreamble(out: Fields, { part, file, files, parts, partOf }: Preamble): void {
  const isWhole = part?.length === 1 && part[0]!.at.length === 0
  put(
    out,
    'part',
    isWhole ? nameOfPlace(part[0]!.as) : part && new Map(part.map(({ at, as }) => [nameOfPlace(as), fragmentTo(at)])),
  )
  put(out, 'partOf', partOf)
  put(out, 'file', file)
  if (files?.length) out.set('files', BlockList.from(files))
  if (parts?.length) out.set('parts', BlockList.from(parts))
}

export function readPreamble(source: JsonMap, findings: Finding[]): Preamble {
  const root = new Entries(source, findings, false)
  const file = root.text('file')
  const isName = file === undefined || !/^\.*$|[/\\:\p{Cc}]/u.test(file)
  if (!isName)
    root.reportValue(
      problem('bad-value', 'file', 'a name with no folder', 'a path', 'Move the Trust file to move its OpenAPI.'),
      'file',
    )
  return {
    part: readPart(root),
    file: isName ? file : undefined,
    files: root.names('files'),
    parts: root.names('parts'),
    partOf: root.text('partOf'),
  }
}

function readPart(root: Entries): Preamble['part'] {
  const part = root.get('part')
  const entries = isString(part) ? new Map([[part, '#']]) : root.mapping('part')
  return (
    entries &&
    [...entries].flatMap(([name, pointer]) => {
      const [as, at] = [placeOfName(name), isString(pointer) ? pathOfFragment(pointer) : undefined]
      if (!as)
        root.reportValue(
          problem(
            'unknown-word',
            name,
            'a section or a thing in one',
            nearest(name, PLACES.keys()),
            'Write "defs" or "defs.Name".',
          ),
          'part',
        )
      else if (!at) root.reportValue(problem('bad-value', name, 'a pointer such as "#/definitions"', kindOf(pointer)), 'part')
      return as && at ? [{ at, as }] : []
    })
  )
}
