// Reads and validates the params of a request.
import { formDecode, percentDecode, verbatim } from '../shared/escape.js'
import { readForm } from '../shared/form.js'
import { essenceOf } from '../shared/media.js'
import { isFields, put, type Fields } from '../shared/objects.js'
import { claims, readPairs, readText, splitPairs } from '../shared/read-styles.js'
import { isExploded } from '../shared/styles.js'
import { splitTemplate } from '../shared/template.js'
import { fieldTypesOf } from '../shared/text.js'
import type { Incoming } from './incoming.js'
import { unreadable, validate, type Fault } from './problem.js'
import type { Api, Route, RouteParam } from './route.js'

export interface Reading {
  readonly api: Api
  readonly route: Route
  readonly incoming: Incoming
  /** The values in the path. */
  readonly values: ReadonlyMap<string, string>
}

export function readParams(reading: Reading, faults: Fault[]): Fields {
  const args: Fields = {}
  for (const param of reading.route.params ?? []) {
    const place = { in: param.in, name: param.name }
    let value: unknown
    try {
      value = wireValue(param, reading)
    } catch (error) {
      faults.push(unreadable(place, error))
      continue
    }
    if (isStray(value, param)) value = undefined
    if (value === undefined && (param.required || param.in === 'path')) {
      faults.push({ ...place, detail: 'It is required.' })
    } else if (value !== undefined) {
      put(args, param.key ?? param.name, validate(param.schema, meansNull(value, param) ? null : value, place, faults))
    } else if (param.default !== undefined) {
      // A default that its own schema refuses is no fault of the caller's, so the param is then just absent.
      const copy: unknown = typeof param.default === 'object' ? structuredClone(param.default) : param.default
      const fallback = validate(param.schema, copy, place, [])
      if (fallback !== undefined) put(args, param.key ?? param.name, fallback)
    }
  }
  return args
}

/** An exploded object gathers the names that no param has. Where it has only such names and they do not suit it, it was not sent. */
function isStray(value: unknown, param: RouteParam): boolean {
  if (!isFields(value) || (param.in !== 'query' && param.in !== 'cookie')) return false
  if (param.mediaType !== undefined || param.style === 'deepObject' || !isExploded(param)) return false
  const names = Object.keys(fieldTypesOf(param.text).fields)
  return names.length > 0 && !names.some((name) => Object.hasOwn(value, name)) && param.schema?.safeParse(value).success === false
}

/** No style can write null, so clients send nothing or the word. That is null where it can be nothing else. */
function meansNull(value: unknown, { schema }: RouteParam): boolean {
  if ((value !== '' && value !== 'null') || !schema) return false
  return !schema.safeParse(value).success && schema.safeParse(null).success
}

function wireValue(param: RouteParam, reading: Reading): unknown {
  const { incoming, values } = reading
  const isTaken = (name: string): boolean => belongsElsewhere(name, param, reading)
  switch (param.in) {
    case 'query':
      return readPairs({ values: incoming.query, decode: formDecode, isTaken }, param)
    case 'cookie':
      return readPairs({ values: incoming.cookies, decode: param.style === 'cookie' ? verbatim : percentDecode, isTaken }, param)
    case 'querystring':
      return wholeQuery(param, incoming.search)
    case 'header': {
      const text = incoming.header(param.name)
      // Node's `fetch` sends this by itself, and it means the same as no header.
      const isAnyLanguage = text === '*' && !param.required && param.name.toLowerCase() === 'accept-language'
      return text === undefined || isAnyLanguage ? undefined : readText(text, param, verbatim)
    }
    case 'path': {
      const text = values.get(param.name)
      return text === undefined ? undefined : readText(text, param, decodeURIComponent)
    }
  }
}

function wholeQuery(param: RouteParam, search: string): unknown {
  const isForm = essenceOf(param.mediaType ?? '') === 'application/x-www-form-urlencoded'
  if (search === '' && !(isForm && param.required)) return undefined
  return isForm ? readForm(search, { text: param.text ?? 'any' }) : readText(search, param, percentDecode)
}

/** Whether a name is that of another param, of an API key, or of something in the template. */
function belongsElsewhere(name: string, param: RouteParam, { api, route }: Reading): boolean {
  return (
    (route.params ?? []).some((other) => other !== param && other.in === param.in && claims(other, name)) ||
    Object.values(api.schemes ?? {}).some((key) => key.type === 'apiKey' && key.in === param.in && key.name === name) ||
    (param.in === 'query' && splitPairs(splitTemplate(route.path).query, '&', formDecode).has(name))
  )
}
