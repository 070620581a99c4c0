// The judge of promise 1. It imports nothing from the converters, so that no fault of theirs can hide in it.

/**
 * Parses JSON with a mark before every string, key and number. So numbers keep their digits, `1` stays apart from `"1"`,
 * and no key is special to JavaScript.
 */
export function parseExactly(json: string): unknown {
  const token = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
  return JSON.parse(json.replace(token, (text) => (text.startsWith('"') ? `"s${text.slice(1)}` : `"n${text}"`)))
}

export interface Difference {
  pointer: string
  before: string
  after: string
}

/** Every place where two JSON texts differ in anything but the order of keys. */
export function compareJson(before: string, after: string): Difference[] {
  const found: Difference[] = []
  compare(parseExactly(before), parseExactly(after), [], found)
  return found
}

type Container = Record<string, unknown>

function compare(a: unknown, b: unknown, keys: string[], found: Difference[]): void {
  if (a === b) return
  const areAlike = isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b)
  if (!areAlike) {
    const pointer = keys.map((key) => `/${key.replace(/^s/, '').replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')
    found.push({ pointer, before: show(a), after: show(b) })
    return
  }
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    keys.push(key)
    compare(a[key], b[key], keys, found)
    keys.pop()
  }
}

function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null
}

function show(value: unknown): string {
  if (value === undefined) return 'absent'
  const unmark = (text: string): string => (text[1] === 'n' ? text.slice(2, -1) : `"${text.slice(2)}`)
  return JSON.stringify(value)
    .replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, unmark)
    .slice(0, 120)
}
