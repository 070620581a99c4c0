// Writes and judges HTTP messages as a case states them. Nothing here is shared with generated code.
import assert from 'node:assert/strict'
import { parse } from 'yaml'
import { Bytes } from './cases.ts'

const FORM = 'application/x-www-form-urlencoded'
const BOUNDARY = 'wire-case'

export const bufferOf = (chunk) => (chunk instanceof Bytes ? chunk.data : Buffer.from(chunk))

const writeJson = (value) =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `<int64 ${item}>` : item)).replaceAll(/"<int64 (-?\d+)>"/g, '$1')

/** JSON is YAML, and a YAML reader can keep every digit. */
function readJson(text) {
  JSON.parse(text)
  return parse(text, { intAsBigInt: true, schema: 'json' })
}

function typeOf(message) {
  if (message.type) return message.type
  if (message.parts) return `multipart/form-data; boundary=${BOUNDARY}`
  return 'json' in message ? 'application/json' : 'form' in message ? FORM : undefined
}

/** The body, in the pieces in which it is sent. */
export function chunksOf(message): Buffer[] {
  if (message.parts) return [Buffer.concat([...message.parts.flatMap(writePart), Buffer.from(`--${BOUNDARY}--\r\n`)])]
  const whole = 'json' in message ? writeJson(message.json) : (message.form ?? message.text ?? message.bytes)
  return (message.chunks ?? (whole === undefined ? [] : [whole])).map(bufferOf)
}

export function headersOf(message) {
  const headers = Object.entries({
    'content-type': typeOf(message),
    accept: message.accept?.flat().join(', '),
    ...message.headers,
  })
  return Object.fromEntries(headers.filter(([, value]) => value !== undefined && value !== null))
}

function writePart(part) {
  const filename = part.filename ? `; filename="${part.filename === true ? 'file' : part.filename}"` : ''
  const type = part.type ? `Content-Type: ${part.type}\r\n` : ''
  const head = `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${part.name}"${filename}\r\n${type}\r\n`
  return [Buffer.from(head), ...chunksOf(part), Buffer.from('\r\n')]
}

/** A media type without what a sender is free to add. */
const plainType = (type) => type?.replace(/;\s*(charset=utf-8|boundary=[^;]+)/i, '').replaceAll(/;\s*/g, '; ')

export function assertHeaders(actual, expected = {}) {
  for (const [name, value] of Object.entries<any>(expected)) {
    if (value instanceof RegExp) assert.match(actual[name] ?? '', value)
    else assert.deepEqual({ [name]: actual[name] ?? null }, { [name]: value })
  }
}

/** `actual` has `headers` by lower-case name, and a `body`. */
export function assertPayload({ headers, body }, expected) {
  assertHeaders(headers, expected.headers)
  if (typeOf(expected)) assert.equal(plainType(headers['content-type']), plainType(typeOf(expected)))
  if (expected.anyBody) return
  if (expected.parts) return assertParts(body, /boundary="?([^";]+)/.exec(headers['content-type'])[1], expected.parts)
  if ('json' in expected) return assert.deepEqual(readJson(body.toString()), readJson(writeJson(expected.json)))
  if ('form' in expected) return assert.equal(body.toString().replaceAll('+', '%20'), expected.form.replaceAll('+', '%20'))
  assert.equal(body.toString('latin1'), Buffer.concat(chunksOf(expected)).toString('latin1'))
}

function assertParts(body, boundary, expected) {
  const [, ...parts] = `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`)
  assert.match(parts.pop(), /^--(\r\n)?$/)
  assert.equal(parts.length, expected.length, `${expected.length} parts were expected in ${body}`)
  for (const [index, part] of parts.entries()) {
    const end = part.indexOf('\r\n\r\n')
    const lines = Buffer.from(part.slice(2, end), 'latin1').toString().split('\r\n')
    const headers = Object.fromEntries(lines.map((line) => /^(.*?): *(.*)$/.exec(line)).map(([, a, b]) => [a.toLowerCase(), b]))
    const [, name, filename] = /^form-data; name="(.*?)"(?:; filename="(.*)")?$/.exec(headers['content-disposition'])
    const wanted = expected[index]
    assert.deepEqual([name, wanted.filename === true ? Boolean(filename) : filename], [wanted.name, wanted.filename])
    assertPayload(
      { headers: { 'content-type': 'text/plain', ...headers }, body: Buffer.from(part.slice(end + 4), 'latin1') },
      { type: 'text/plain', ...wanted },
    )
  }
}

export function assertRequest(actual, expected) {
  assert.equal(`${actual.at}: ${actual.line}`, `${expected.at ?? 'origin'}: ${expected.line}`)
  const unasked = Object.keys(actual.headers).filter(
    (name) => /^(authorization$|cookie$|x-)/.test(name) && !(name in (expected.headers ?? {})),
  )
  assert.deepEqual(unasked, [], `these headers must not be sent: ${unasked.join(', ')}`)
  if (expected.accept) assertAccept(actual.headers.accept, expected.accept)
  assertPayload(actual, expected)
}

function assertAccept(header, expected) {
  const entries = header.split(/,\s*/).map((entry) => entry.split(/;\s*q=/))
  const weights = [...new Set<number>(entries.map(([, weight = '1']) => Number(weight)))].toSorted((a, b) => b - a)
  assert.deepEqual(
    weights.map(
      (wanted) => new Set(entries.filter(([, weight = '1']) => Number(weight) === wanted).map(([type]) => plainType(type))),
    ),
    expected.map((types) => new Set([types].flat())),
  )
}
