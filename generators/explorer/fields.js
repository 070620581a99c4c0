// The fields for params and for the properties of a form.
/** @import { Draft, Media, Param, Schema } from './openapi.js' */
import { contentOf, flatten, kindOf } from './description.js'
import { element, labelled, quiet, selectOf } from './dom.js'
import { exampleOf, withVariant } from './example.js'
import { isJsonType, isRecord, parseJson, toJson, toText } from './json.js'
import { joinPairs, toPairs, toSegment } from './styles.js'

/** @typedef {{ view: HTMLElement, write: (draft: Draft) => void }} Input A part of the form, which adds to the request. */
/** @typedef {{ view: HTMLElement, read: () => unknown }} Field Its value is undefined while it is empty. */

/**
 * @param {string} name
 * @param {string} text
 * @returns {unknown}
 */
function parseField(name, text) {
  try {
    return parseJson(text)
  } catch {
    throw new Error(`Write ${name} as JSON, such as ["a", "b"] for a list or {"a": 1} for an object.`)
  }
}

/**
 * @param {string} name
 * @param {(string | false)[]} notes
 * @param {HTMLElement} control
 * @returns {HTMLElement}
 */
function captioned(name, notes, control) {
  return labelled([element('code', { className: 'name' }, name), ' ', quiet(notes.filter(Boolean).join(', '))], control)
}

/**
 * A required field starts with its example, and any other shows it as a hint.
 * @param {string} name
 * @param {Media} media
 * @param {boolean} isNeeded
 * @param {string} where
 * @returns {Field}
 */
export function valueField(name, media, isNeeded, where) {
  const schema = withVariant(media.schema ?? {})
  const kind = kindOf(schema)
  const isJson = kind === 'array' || kind === 'object'
  const given = exampleOf(media, 'readOnly')
  const example = isJson ? toJson(kind === 'array' ? [given].flat() : given) : toText(given)
  const values = isJson
    ? undefined
    : (schema.enum?.filter((one) => one !== null) ?? (kind === 'boolean' ? [true, false] : undefined))
  const control = values
    ? selectOf([...new Set(['', ...values.map(toText)])])
    : element('input', { placeholder: example, spellcheck: false })
  if (isNeeded) control.value = example
  return {
    view: captioned(name, [where, isJson && 'as JSON', isNeeded && 'required'], control),
    read: () => (control.value === '' ? undefined : isJson ? parseField(name, control.value) : control.value),
  }
}

/**
 * @param {Schema} schema
 * @returns {boolean}
 */
export function isFile(schema) {
  return schema.format === 'binary' || (schema.contentMediaType !== undefined && schema.contentEncoding === undefined)
}

/**
 * @param {string} name
 * @param {boolean} multiple
 * @param {boolean} isNeeded
 * @returns {{ view: HTMLElement, read: () => File[] }}
 */
export function fileField(name, multiple, isNeeded) {
  const control = element('input', { type: 'file', multiple })
  return { view: captioned(name, [isNeeded && 'required'], control), read: () => [...(control.files ?? [])] }
}

/**
 * A param with `content` is written in that media type.
 * @param {string} type
 * @param {Media} media
 * @param {unknown} value
 */
function asContent(type, media, value) {
  const isString = kindOf(flatten(media.schema)) === 'string'
  return isJsonType(type) && isString ? toJson(value) : toText(value)
}

/**
 * @param {Param} param
 * @returns {Input}
 */
export function paramInput(param) {
  const { name } = param
  const [type = '', media] = contentOf(param)[0] ?? []
  const { view, read } = valueField(name, { ...media, ...param }, param.required === true || param.in === 'path', param.in)
  const write = (/** @type {Draft} */ draft) => {
    const typed = read()
    if (typed === undefined && param.in === 'path') throw new Error(`Give a value for ${name}, which is part of the path.`)
    if (typed === undefined) return
    const value = media ? asContent(type, media, typed) : typed
    if (param.in === 'path') draft.path = draft.path.split(`{${name}}`).join(toSegment(name, value, param, encodeURIComponent))
    else if (param.in === 'header') draft.headers.set(name, toSegment(name, value, param, String))
    else if (param.in === 'cookie')
      draft.cookies.push(...joinPairs(toPairs(name, value, param, param.style === 'cookie' ? String : undefined)))
    else if (param.in === 'query') draft.query.push(...joinPairs(toPairs(name, value, param)))
    else if (isRecord(typed) && !isJsonType(type)) draft.query.push(...joinPairs(toPairs(name, typed, {})))
    else draft.query.push(encodeURIComponent(toText(value)))
  }
  return { view, write }
}
