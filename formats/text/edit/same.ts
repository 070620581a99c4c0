import { ExactNumber, isList, isMap, isNumeric, isString, type Json, type Numeric } from '../../../lib/json/json.ts'

/** Whether two values are the same data. The order of keys does not count, nor how a number is spelled. */
export function same(a: Json | undefined, b: Json | undefined): boolean {
  if (a === b) return true
  if (isList(a)) return isList(b) && a.length === b.length && a.every((item, index) => same(item, b[index]))
  if (!isMap(a)) return isNumeric(a) && isNumeric(b) && exactly(a) === exactly(b)
  if (!isMap(b) || a.size !== b.size) return false
  for (const [key, value] of a) if (!same(value, b.get(key))) return false
  return true
}

/** One spelling for each number, with all its digits. */
function exactly(number: Numeric): string {
  const [, sign, whole, fraction = '', exponent = '0'] = /^(-?)(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(String(number)) ?? []
  if (whole === undefined) return String(number)
  const digits = (whole + fraction).replace(/^0+/, '')
  let length = digits.length
  while (digits[length - 1] === '0') length--
  return length === 0 ? '0' : `${sign}${digits.slice(0, length)}e${BigInt(exponent) + BigInt(digits.length - fraction.length)}`
}

/** Numbers values, so that two have one number exactly when they are the `same`. Each collection is looked at once. */
export class ValueIds {
  private readonly ofText = new Map<string, number>()
  private readonly ofCollection = new Map<object, number>()

  of(value: Json): number {
    if (isString(value)) return this.number(`"${value}`)
    if (typeof value !== 'object' || value === null || value instanceof ExactNumber)
      return this.number(isNumeric(value) ? exactly(value) : String(value))
    let id = this.ofCollection.get(value)
    if (id !== undefined) return id
    const parts = isList(value)
      ? value.map((item) => this.of(item))
      : [...value].map(([key, child]) => `${this.of(key)}:${this.of(child)}`).toSorted()
    this.ofCollection.set(value, (id = this.number((isList(value) ? '[' : '{') + parts.join())))
    return id
  }

  private number(text: string): number {
    let id = this.ofText.get(text)
    if (id === undefined) this.ofText.set(text, (id = this.ofText.size))
    return id
  }
}
