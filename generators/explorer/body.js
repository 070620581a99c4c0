/** @import { Input } from './fields.js' */
/** @import { Media, Message, Styled } from './openapi.js' */
import { contentOf, flatten, isRequired, kindOf } from './description.js'
import { element, labelled, selectOf } from './dom.js'
import { exampleOf, withVariant } from './example.js'
import { fileField, isFile, valueField } from './fields.js'
import { isJsonType, isRecord, toJson, toText } from './json.js'
import { joinPairs, toPairs } from './styles.js'

/**
 * @param {string} mediaType
 * @returns {boolean}
 */
export function isTextType(mediaType) {
  return /^text\/|json|[/+]xml|yaml|urlencoded|javascript|graphql/i.test(mediaType)
}

/**
 * The fields for a body, in the media type that the user picks.
 * @param {Message} body
 * @returns {Input | undefined}
 */
export function bodyInput(body) {
  const content = contentOf(body).toSorted(([a], [b]) => Number(isJsonType(b)) - Number(isJsonType(a)))
  const inputs = new Map(content.map(([type, media]) => [type, mediaInput(type, media)]))
  if (inputs.size === 0) return undefined
  const choice = selectOf([...inputs.keys(), ...(body.required ? [] : ['no body'])])
  const holder = element('div')
  const show = () => holder.replaceChildren(inputs.get(choice.value)?.view ?? '')
  choice.addEventListener('change', show)
  show()
  return {
    view: element('div', {}, labelled(['Content type'], choice), holder),
    write: (draft) => inputs.get(choice.value)?.write(draft),
  }
}

/**
 * @param {string} type
 * @param {Media} media
 * @returns {Input}
 */
function mediaInput(type, media) {
  const schema = withVariant(media.schema ?? {})
  if (/^multipart\/form-data|urlencoded/i.test(type) && schema.properties) return formInput(type, media)
  const isAny = type.includes('*')
  if (isFile(schema) || !(isTextType(type) || (isAny && media.schema))) return fileInput(type)
  const sent = !isAny ? type : type.startsWith('text/') ? 'text/plain' : 'application/json'
  const value = textOfExample(sent, exampleOf(media, 'readOnly'))
  const area = element('textarea', { value, rows: Math.min(18, value.split('\n').length + 1), spellcheck: false })
  return {
    view: labelled(['Body'], area),
    write(draft) {
      draft.headers.set('Content-Type', sent)
      draft.body = area.value
    },
  }
}

/**
 * @param {string} type
 * @param {unknown} example
 * @returns {string}
 */
export function textOfExample(type, example) {
  if (isJsonType(type)) return toJson(example, 2)
  if (/urlencoded/i.test(type) && isRecord(example)) return joinPairs(toPairs('', example, {})).join('&')
  if (/jsonl|ndjson/i.test(type) && typeof example !== 'string')
    return [example]
      .flat()
      .map((item) => `${toJson(item)}\n`)
      .join('')
  return typeof example === 'string' ? toText(example) : toJson(example, 2)
}

/**
 * @param {string} type
 * @returns {Input}
 */
function fileInput(type) {
  const { view, read } = fileField('File', false, false)
  return {
    view,
    write(draft) {
      const [file] = read()
      if (!file) return
      draft.headers.set('Content-Type', type.includes('*') ? file.type || 'application/octet-stream' : type)
      draft.body = file
    },
  }
}

/**
 * @param {string} type
 * @param {Media} media
 * @returns {Input}
 */
function formInput(type, media) {
  const schema = withVariant(media.schema ?? {})
  const isMultipart = /^multipart/i.test(type)
  const example = exampleOf(media, 'readOnly')
  const members = Object.entries(schema.properties ?? {}).filter(([, member]) => !flatten(member).readOnly)
  const fields = members.map(([name, member]) => {
    const [flat, isNeeded] = [withVariant(member), isRequired(schema, name)]
    const isMany = kindOf(flat) === 'array'
    const item = isMany ? flatten(flat.items) : flat
    const own = { schema: member, example: isRecord(example) && Object.hasOwn(example, name) ? example[name] : undefined }
    const isUpload = isMultipart && (isFile(item) || !(kindOf(item) ?? item.enum ?? item.const))
    const field = isUpload ? fileField(name, isMany, isNeeded) : valueField(name, own, isNeeded, '')
    return { name, encoding: media.encoding?.[name] ?? {}, ...field }
  })
  return {
    view: element(
      'div',
      {},
      fields.map(({ view }) => view),
    ),
    write(draft) {
      const given = fields.map((field) => ({ ...field, value: field.read() })).filter(({ value }) => value !== undefined)
      const boundary = `part-${crypto.getRandomValues(new Uint32Array(4)).join('')}`
      draft.headers.set('Content-Type', isMultipart ? `multipart/form-data; boundary=${boundary}` : type)
      draft.body = isMultipart
        ? new Blob([
            ...given.flatMap(({ name, value, encoding }) => multipartOf(name, value, encoding, boundary)),
            `--${boundary}--\r\n`,
          ])
        : given.flatMap(({ name, value, encoding }) => joinPairs(formPairs(name, value, encoding))).join('&')
    },
  }
}

/**
 * With no style of its own, an object in a form is JSON.
 * @param {string} name
 * @param {unknown} value
 * @param {Styled} encoding
 */
function formPairs(name, value, encoding) {
  const isStyled = (encoding.style ?? encoding.explode ?? encoding.allowReserved) !== undefined
  const isJson = !isStyled && (isRecord(value) || isJsonType(encoding.contentType ?? ''))
  return toPairs(name, isJson ? toText(value) : value, encoding)
}

/**
 * The parts for one property. `FormData` cannot give a media type to a part that is no file.
 * @param {string} name
 * @param {unknown} value
 * @param {Styled} encoding
 * @param {string} boundary
 * @returns {BlobPart[]}
 */
function multipartOf(name, value, { contentType = '' }, boundary) {
  const quoted = (/** @type {string} */ text) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`
  const stated = /[*,\r\n]/.test(contentType) ? '' : contentType
  return [value].flat().flatMap((item) => {
    const file = item instanceof File ? item : undefined
    const type = stated || (file ? file.type || 'application/octet-stream' : typeof item === 'object' ? 'application/json' : '')
    const disposition = `Content-Disposition: form-data; name=${quoted(name)}${file ? `; filename=${quoted(file.name)}` : ''}`
    return [`--${boundary}\r\n${disposition}\r\n${type && `Content-Type: ${type}\r\n`}\r\n`, file ?? toText(item), '\r\n']
  })
}
