// The values of a wire case, as a TypeScript program has them.
import assert from 'node:assert/strict'
import { Bytes, Callback, Stream } from './cases.ts'

const LOCATIONS = ['path', 'query', 'querystring', 'header', 'cookie']

export const isObject = (value) => typeof value === 'object' && value !== null
export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))

const camelKey = (name, location = '') => name + location.replace(/^./, (first) => first.toUpperCase())

/** One object with all arguments. A name that the body or an earlier location has, in any step of the case, gets a suffix. */
export function argumentsOf(args, call, { calls, client, server }, keyOf = camelKey) {
  const all = [...calls, ...client, ...server].filter((step) => step.call === call).flatMap((step) => [step.args, step.received])
  const params = LOCATIONS.flatMap((location, index) =>
    Object.entries(args[location] ?? {}).map(([name, value]) => {
      const isTaken = all.some((one) =>
        [one, ...LOCATIONS.slice(0, index).map((earlier) => one[earlier] ?? {})].some((names) => Object.hasOwn(names, name)),
      )
      return [isTaken ? keyOf(name, location) : keyOf(name), value]
    }),
  )
  const others = Object.entries(args).filter(([key]) => !LOCATIONS.includes(key))
  return Object.fromEntries([...params, ...others.map(([key, value]) => [keyOf(key), value])])
}

/** A new copy for a program. A stream waits at `gate` before its last item. */
export function toProgram(value, gate?) {
  if (value instanceof Bytes) {
    const parts = [new Uint8Array(value.data)]
    return value.name ? new File(parts, value.name, { type: value.type }) : new Blob(parts, { type: value.type })
  }
  if (value instanceof Callback) return async () => value.value
  if (value instanceof Stream) return streamOf(value.items, gate)
  if (Array.isArray(value)) return value.map((item) => toProgram(item))
  return isObject(value) ? mapValues(value, (item) => toProgram(item)) : value
}

async function* streamOf(items, gate) {
  for (const [index, item] of items.entries()) {
    if (index > 0 && index === items.length - 1) await gate?.pass()
    yield toProgram(item)
  }
}

/** What a program has, as a case would write it. A file keeps the details that `like` states. Each item of a stream opens `gate`. */
export async function fromProgram(value, like?, gate?) {
  if (value instanceof Blob)
    return new Bytes(Buffer.from(await value.arrayBuffer()), like?.name && (value as File).name, like?.type && value.type)
  if (!isObject(value)) return value
  if (Symbol.asyncIterator in value) {
    const items: unknown[] = []
    for await (const item of value) {
      items.push(await fromProgram(item))
      gate?.open()
    }
    return new Stream(items)
  }
  if (Array.isArray(value)) return Promise.all(value.map((item, index) => fromProgram(item, like?.[index])))
  assert.equal(Object.getPrototypeOf(value), Object.prototype)
  const entries = Object.entries(value).map(async ([key, item]) => [key, await fromProgram(item, like?.[key])])
  return Object.fromEntries(await Promise.all(entries))
}

/** Changes each list and object in a value, as a careless service might. */
export function scribbleOn(value) {
  if (!isObject(value) || value instanceof Blob) return
  Object.values(value).forEach(scribbleOn)
  if (Array.isArray(value)) value.push('scribble')
  else value.scribble = true
}

/** The source text of a value. */
export function literalOf(value): string {
  if (value instanceof Bytes) return value.name ? `new File([], '')` : 'new Blob()'
  if (value instanceof Callback) return `async () => ''`
  if (value instanceof Stream) return `(async function* () { yield* ${literalOf(value.items)} })()`
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : (JSON.stringify(value) ?? 'undefined')
  const fields = Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${literalOf(item)}`)
  return `{ ${fields.join(', ')} }`
}
