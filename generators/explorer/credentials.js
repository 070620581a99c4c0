/** @import { Input } from './fields.js' */
/** @import { Draft, Endpoint, Scheme } from './openapi.js' */
import { api, follow } from './description.js'
import { element, labelled, prose, quiet } from './dom.js'

/**
 * What the user has typed, by scheme. It is shared among operations, and is gone when the page closes.
 * @type {Map<string, string[]>}
 */
const secrets = new Map()

/**
 * @param {string} name
 * @returns {Scheme}
 */
function schemeNamed(name) {
  return follow(api.components?.securitySchemes?.[name] ?? {})
}

/**
 * @param {Scheme} scheme
 * @returns {string}
 */
function authWord({ type, scheme = '' }) {
  return type !== 'http' || /^bearer$/i.test(scheme) ? 'Bearer' : /^basic$/i.test(scheme) ? 'Basic' : scheme
}

/**
 * @param {Scheme} scheme
 * @returns {string[]}
 */
function captionsOf(scheme) {
  if (scheme.type === 'mutualTLS') return []
  if (scheme.type === 'apiKey') return [`key, sent as the ${scheme.in} ${scheme.name}`]
  return authWord(scheme) === 'Basic' ? ['user name', 'password'] : [`${authWord(scheme)} token`]
}

/**
 * @param {string} name
 * @returns {HTMLElement}
 */
function schemeView(name) {
  const scheme = schemeNamed(name)
  const values = secrets.get(name) ?? []
  secrets.set(name, values)
  const fields = captionsOf(scheme).map((caption, index) => {
    const input = element('input', {
      type: caption === 'user name' ? 'text' : 'password',
      autocomplete: 'off',
      value: values[index] ?? '',
    })
    input.addEventListener('input', () => (values[index] = input.value))
    return labelled([element('code', { className: 'name' }, name), ' ', quiet(caption)], input)
  })
  const note = fields.length > 0 ? scheme.description : `${name} is a client certificate, which the browser asks for.`
  return element('div', {}, fields, element('div', { className: 'quiet' }, prose(note)))
}

/**
 * @param {string} name
 * @param {Draft} draft
 */
function authorize(name, draft) {
  const scheme = schemeNamed(name)
  const [first = '', second = ''] = secrets.get(name) ?? []
  const key = scheme.name ?? ''
  if (scheme.type !== 'apiKey') {
    const basic = btoa(String.fromCharCode(...new TextEncoder().encode(`${first}:${second}`)))
    draft.headers.set('Authorization', `${authWord(scheme)} ${authWord(scheme) === 'Basic' ? basic : first}`)
  } else if (scheme.in === 'header') draft.headers.set(key, first)
  else (scheme.in === 'cookie' ? draft.cookies : draft.query).push(`${encodeURIComponent(key)}=${encodeURIComponent(first)}`)
}

/**
 * Sends the first way to be allowed that is filled in whole, or else in part.
 * @param {Endpoint} endpoint
 * @returns {Input | undefined}
 */
export function credentialsInput({ security = [] }) {
  const ways = security.map((way) => Object.keys(way)).filter((names) => names.length > 0)
  if (ways.length === 0) return undefined
  const wording = security.map((way) => {
    const parts = Object.entries(way).map(([name, scopes]) => (scopes.length > 0 ? `${name} (${scopes.join(', ')})` : name))
    return parts.join(' and ') || 'nothing'
  })
  const isGiven = (/** @type {string} */ name) => secrets.get(name)?.some(Boolean)
  return {
    view: element('div', {}, quiet(`Needs ${wording.join(', or ')}.`), [...new Set(ways.flat())].map(schemeView)),
    write(draft) {
      const way = ways.find((names) => names.every(isGiven)) ?? ways.find((names) => names.some(isGiven)) ?? []
      for (const name of way.filter(isGiven)) authorize(name, draft)
    },
  }
}
