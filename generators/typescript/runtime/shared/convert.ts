// Applies codecs. What is given is never changed: a value that differs is a copy.
import type { Branch, Codec, ObjectCodec } from './codec.js'
import { isAbsent, isFields, isList, own, put, type Fields } from './objects.js'

type Direction = 'encode' | 'decode'

const resolved = new WeakMap<() => Codec, Codec>()

/** The wire's value for one of the program. */
export function encode(codec: Codec | undefined, value: unknown): unknown {
  return convert(codec, value, 'encode')
}

/** The program's value for one of the wire. */
export function decode(codec: Codec | undefined, value: unknown): unknown {
  return convert(codec, value, 'decode')
}

function convert(codec: Codec | undefined, value: unknown, direction: Direction): unknown {
  if (codec === undefined || codec === 'same' || isAbsent(value)) return value
  if (typeof codec === 'string') return convertNumber(codec, value, direction)
  if (typeof codec === 'function') return convert(resolve(codec), value, direction)
  if ('fields' in codec) return isFields(value) ? convertFields(codec, value, direction) : value
  if ('list' in codec) {
    const each = typeof codec.list === 'function' ? resolve(codec.list) : codec.list
    return isList(value) ? value.map((item) => convert(each, item, direction)) : value
  }
  if ('tuple' in codec) {
    return isList(value) ? value.map((item, index) => convert(codec.tuple[index] ?? codec.rest, item, direction)) : value
  }
  const dto = unmapped(value)
  if ('mapped' in codec) {
    const converted = convert(codec.dto, dto, direction)
    return direction === 'decode' ? codec.mapped.of(converted as never) : converted
  }
  if ('anyOf' in codec) return convert(branchFor(codec.anyOf, dto)?.codec, dto, direction)
  const tag = isFields(dto) ? own(dto, codec.tag) : undefined
  return convert(codec.cases.find(([tags]) => isAmong(tags, tag))?.[1] ?? codec.other, dto, direction)
}

function convertNumber(codec: 'int' | 'int64' | 'dec', value: unknown, direction: Direction): unknown {
  if (typeof value !== 'number' && typeof value !== 'bigint') return value
  if (codec === 'int64' && typeof value === 'bigint') return value
  const number = Number(value)
  if (!Number.isFinite(number)) throw new RangeError(`${number} is not a number that can be sent or read.`)
  if (codec === 'dec') return direction === 'decode' ? number : value
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER) {
    const remedy = codec === 'int' ? 'Generate the code with `int64: bigint`.' : 'It has to be a bigint, with all its digits.'
    throw new RangeError(`The integer ${value} is too large for a number to hold exactly. ${remedy}`)
  }
  return codec === 'int64' && direction === 'decode' && Number.isInteger(number) ? BigInt(number) : number
}

function convertFields({ fields, rest, omit }: ObjectCodec, value: Fields, direction: Direction): Fields {
  let result = value
  if (omit && direction === 'encode') result = Object.fromEntries(Object.entries(value).filter(([key]) => !omit.includes(key)))
  for (const key of Object.keys(rest === undefined ? fields : result)) {
    if (isSettled(fields[key], result[key])) continue
    const item = own(result, key)
    const converted = convert(own(fields, key) ?? rest, item, direction)
    if (converted === item) continue
    if (result === value) result = { ...value }
    put(result, key, converted)
  }
  return result
}

/** Most fields that have a codec are small numbers or absent, and this finds that out quickly. */
function isSettled(codec: Codec | undefined, value: unknown): boolean {
  return value === undefined || (codec === 'int' ? Number.isSafeInteger(value) : codec === 'dec' && Number.isFinite(value))
}

function resolve(lazy: () => Codec): Codec {
  let codec = resolved.get(lazy)
  if (codec === undefined) resolved.set(lazy, (codec = withInherited(lazy())))
  return codec
}

function withInherited(codec: Codec): Codec {
  if (typeof codec !== 'object' || !('extends' in codec)) return codec
  const line: ObjectCodec[] = []
  for (let one: Codec | undefined = codec; typeof one === 'object' && 'fields' in one;) {
    line.unshift(one)
    one = typeof one.extends === 'function' ? one.extends() : one.extends
  }
  return { ...codec, fields: Object.fromEntries(line.flatMap(({ fields }) => Object.entries(fields))) }
}

/** Data has no functions, so whatever has a method `to` is an instance of a mapped class. */
function unmapped(value: unknown): unknown {
  const instance = value as { to?: () => unknown } | null | undefined
  return typeof instance?.to === 'function' ? instance.to() : value
}

function isAmong(values: readonly unknown[], value: unknown): boolean {
  const plain = unmapped(value)
  return values.includes(plain) || (typeof plain === 'bigint' && values.includes(Number(plain)))
}

function branchFor(branches: readonly Branch[], value: unknown): Branch | undefined {
  let best: Branch | undefined
  for (const branch of branches) {
    if (fits(branch, value) && (best === undefined || demands(branch) > demands(best))) best = branch
  }
  return best
}

function demands({ is, has = [], fixes = {} }: Branch): number {
  return (is === undefined ? 0 : is === 'integer' ? 2 : 1) + has.length + Object.keys(fixes).length
}

function fits({ is, has = [], fixes = {} }: Branch, value: unknown): boolean {
  const type = jsonTypeOf(value)
  if (is !== undefined && is !== type && !(is === 'number' && type === 'integer')) return false
  if (!isFields(value)) return true
  const isSet = (key: string): boolean => own(value, key) !== undefined
  return has.every(isSet) && Object.entries(fixes).every(([key, values]) => !isSet(key) || isAmong(values, value[key]))
}

function jsonTypeOf(value: unknown): string {
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'integer'
  return isList(value) ? 'array' : typeof value
}
