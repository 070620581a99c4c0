// Multipart forms (RFC 7578). `FormData` would not do: it gives a part a type only by making it a file.
import { verbatim } from './escape.js'
import { fieldsOf, gathered, itemsOf, readFields } from './form.js'
import { BYTES_TYPE, closeness, isRange, JSON_TYPE, parametersOf } from './media.js'
import { isFields, isList, own, put, type Fields } from './objects.js'
import type { Content, TextType } from './operation.js'
import { grouped } from './read-styles.js'
import { writePairs, type Pair } from './styles.js'
import { fieldTypesOf, optionsOf, toText, typeAt } from './text.js'

export type Bytes = Uint8Array<ArrayBuffer>

interface Part {
  readonly name: string
  readonly filename: string | undefined
  readonly type: string | undefined
  readonly bytes: Bytes
}

export function writeMultipart(value: unknown, { parts, text }: Content, boundary: string): Blob {
  const types = fieldTypesOf(text)
  const pieces = fieldsOf(value).flatMap(([name, field]) => {
    const part = own(parts, name) ?? {}
    const items = itemsOf(field, part.mediaType)
    const isFile = itemTypesOf(typeAt(types, name)).join() === 'bytes'
    if (part.style && !isFile && !items.some((item) => item instanceof Blob)) {
      return writePairs(name, field, part, verbatim).map(([key, item]) => writePart(key, item))
    }
    return items.map((item) => writePart(name, isFile && typeof item === 'string' ? new Blob([item]) : item, part.mediaType))
  })
  return new Blob([...pieces.flatMap((piece) => [`--${boundary}\r\n`, ...piece, '\r\n']), `--${boundary}--\r\n`])
}

function writePart(name: string, item: unknown, mediaType?: string): (string | Blob)[] {
  const allowed = mediaType?.split(',').map((type) => type.trim()) ?? []
  const declared = allowed.find((type) => !isRange(type))
  const head = `Content-Disposition: form-data; name=${quoted(name)}`
  if (item instanceof Blob) {
    const isAllowed = item.type !== '' && allowed.some((range) => closeness(range, item.type) > 0)
    const type = isAllowed ? item.type : (declared ?? (item.type || BYTES_TYPE))
    const filename = 'name' in item && typeof item.name === 'string' && item.name !== '' ? item.name : name
    return [`${head}; filename=${quoted(filename)}\r\nContent-Type: ${type}\r\n\r\n`, item]
  }
  const type = declared ?? (isFields(item) || isList(item) ? JSON_TYPE : undefined)
  return [`${head}${type === undefined ? '' : `\r\nContent-Type: ${type}`}\r\n\r\n`, toText(item, type)]
}

/** As browsers do it, but for the backslash, which would undo the closing quote. */
function quoted(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent).replaceAll('\\', '\\\\')}"`
}

function unquoted(name: string | undefined): string | undefined {
  return name?.replace(/%(?:22|0D|0A)/g, decodeURIComponent)
}

export function readMultipart(bytes: Bytes, mediaType: string, content: Content): Fields {
  const types = fieldTypesOf(content.text)
  const texts: Pair[] = []
  const files: Pair<Blob>[] = []
  for (const { name, filename, type = '', bytes: body } of splitParts(bytes, parametersOf(mediaType).get('boundary'))) {
    // This is how a browser sends a file input that was left empty.
    if (filename === '' && body.length === 0) continue
    const options = itemTypesOf(typeAt(types, name) ?? 'any')
    const isFile = filename === undefined ? options.join() === 'bytes' : options.includes('bytes') || options.includes('any')
    if (isFile) files.push([name, new File([body], filename ?? name, { type })])
    else texts.push([name, new TextDecoder().decode(body)])
  }
  const form = readFields({ values: grouped(texts), decode: verbatim }, content)
  for (const [name, items] of grouped(files)) put(form, name, gathered(items, typeAt(types, name)))
  return form
}

/** What one part of a field may be. */
function itemTypesOf(type: TextType | undefined): string[] {
  const names = optionsOf(type).flatMap((option) => {
    if (typeof option === 'string') return [option]
    return 'list' in option ? itemTypesOf(option.list) : ['object']
  })
  return [...new Set(names)]
}

function splitParts(bytes: Bytes, boundary: string | undefined): Part[] {
  if (!boundary || boundary.length > 200) throw new SyntaxError('Its media type has no boundary.')
  const delimiter = new TextEncoder().encode(`\r\n--${boundary}`)
  const parts: Part[] = []
  // The first delimiter needs no line break before it.
  let at = isAt(bytes, delimiter.subarray(2), 0) ? -2 : indexOf(bytes, delimiter, 0)
  while (at !== -1) {
    const start = at + delimiter.length
    if (isAt(bytes, DASHES, start)) return parts
    at = indexOf(bytes, delimiter, start)
    if (at !== -1) parts.push(readPart(bytes.subarray(start, at)))
  }
  throw new SyntaxError('It ends before its last boundary.')
}

const DASHES = [45, 45]
const BLANK_LINE = [13, 10, 13, 10]

function readPart(bytes: Bytes): Part {
  const blank = indexOf(bytes, BLANK_LINE, 0)
  const end = blank < 0 ? bytes.length : blank
  const head = new TextDecoder().decode(bytes.subarray(0, end))
  const disposition = parametersOf(/^content-disposition:(.*)/im.exec(head)?.[1] ?? '')
  const name = unquoted(disposition.get('name'))
  if (name === undefined) throw new SyntaxError('One of its parts has no name.')
  const type = /^content-type:(.*)/im.exec(head)?.[1]?.trim()
  return { name, filename: unquoted(disposition.get('filename')), type, bytes: bytes.subarray(end + BLANK_LINE.length) }
}

function indexOf(bytes: Bytes, sought: ArrayLike<number>, from: number): number {
  let at = from - 1
  do at = bytes.indexOf(sought[0] ?? 0, at + 1)
  while (at !== -1 && !isAt(bytes, sought, at))
  return at
}

function isAt(bytes: Bytes, sought: ArrayLike<number>, at: number): boolean {
  for (let index = 0; index < sought.length; index++) if (bytes[at + index] !== sought[index]) return false
  return true
}
