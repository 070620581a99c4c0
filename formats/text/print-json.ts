import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { ExactNumber, isList, type Json } from '../../lib/json/json.ts'
import { Output, spaces } from './output.ts'

// oxlint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /["\\\0-\x1f\x7f-\x9f\ud800-\udfff]/

/** JSON with two spaces of indentation, exact numbers and the keys in their order. */
export function printJson(root: Json): Output {
  const output = new Output()
  const keys = new Map<string, string>()
  const printKey = (key: string): string => {
    let text = keys.get(key)
    if (text === undefined) keys.set(key, (text = `${printString(key)}: `))
    return text
  }
  const print = (lead: string, value: Json, depth: number): void => {
    if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return output.add(lead + printScalar(value))
    const list = isList(value)
    if (list ? value.length === 0 : value.size === 0) return output.add(lead + (list ? '[]' : '{}'))
    const { first, next } = breaksAt(depth + 1)
    let separator = lead + (list ? '[' : '{') + first
    value.forEach((child: Json, key: string | number) => {
      print(list ? separator : separator + printKey(key as string), child, depth + 1)
      separator = next
    })
    output.add(list ? breaksAt(depth).endList : breaksAt(depth).endMap)
  }
  print('', root, 0)
  output.add('\n')
  return output
}

type Breaks = Readonly<Record<'first' | 'next' | 'endList' | 'endMap', string>>

const breaks: Breaks[] = []

function breaksAt(depth: number): Breaks {
  if (breaks[depth]) return breaks[depth]
  const line = (before: string, after: string): string => [before, '\n', spaces(depth * 2), after].join('')
  return (breaks[depth] = { first: line('', ''), next: line(',', ''), endList: line('', ']'), endMap: line('', '}') })
}

function printScalar(value: string | number | boolean | null | ExactNumber): string {
  if (typeof value === 'string') return printString(value)
  if (typeof value === 'number' && !Number.isFinite(value)) {
    fail({ ...problem('not-json-data', `the number ${value}`), remedy: 'Write YAML, or replace ".inf" or ".nan" in the source.' })
  }
  return String(value)
}

/** Escapes the C1 controls too, which JSON allows raw but a terminal would obey. */
function printString(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`
  return JSON.stringify(text).replace(/[\x7f-\x9f]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
}
