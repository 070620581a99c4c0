/** @import { Endpoint } from './openapi.js' */
import { api } from './description.js'
import { byId, element, methodBadge, quiet } from './dom.js'

/** With more operations than this, the groups start closed. */
const MAX_OPEN = 60

/**
 * @param {Endpoint} endpoint
 * @returns {string}
 */
export function hashOf({ method, path }) {
  return `#${encodeURIComponent(`${method}${path}`).replaceAll('%2F', '/')}`
}

/**
 * In the order of the description's own list of tags.
 * @param {Endpoint[]} endpoints
 * @returns {[string, Endpoint[]][]}
 */
function byTag(endpoints) {
  /** @type {Map<string, Endpoint[]>} */
  const groups = new Map(api.tags?.map(({ name }) => [name, []]))
  for (const endpoint of endpoints) {
    for (const tag of endpoint.tags?.length ? endpoint.tags : ['Operations']) {
      if (!groups.has(tag)) groups.set(tag, [])
      groups.get(tag)?.push(endpoint)
    }
  }
  return [...groups].filter(([, members]) => members.length > 0)
}

/**
 * @param {Endpoint} endpoint
 * @returns {HTMLElement}
 */
function listItem(endpoint) {
  const { method, path, summary, deprecated } = endpoint
  const steps = path.split(/(?=\/)/).flatMap((step) => [element('wbr'), step])
  const link = element(
    'a',
    { href: hashOf(endpoint) },
    methodBadge(method),
    ' ',
    element('code', {}, steps),
    ' ',
    summary && quiet(summary),
  )
  return element('li', { className: deprecated ? 'deprecated' : '' }, link)
}

/**
 * Lists the operations that have each word of the filter. A group gets its links when it opens.
 * @param {Endpoint[]} endpoints
 */
function showList(endpoints, filter = '') {
  const words = filter.toLowerCase().split(/\s+/)
  const found = endpoints.filter(({ method, path, summary, operationId, tags }) => {
    const text = [method, path, summary, operationId, tags].join(' ').toLowerCase()
    return words.every((word) => text.includes(word))
  })
  const groups = byTag(found).map(([tag, members], _, all) => {
    const open = found.length <= MAX_OPEN || all.length === 1 || members.some((member) => hashOf(member) === location.hash)
    const group = element('details', { open }, element('summary', {}, tag, ' ', quiet(String(members.length))))
    const fill = () => group.append(element('ul', {}, members.map(listItem)))
    if (open) fill()
    else group.addEventListener('toggle', fill, { once: true })
    return group
  })
  byId('groups').replaceChildren(...groups)
  byId('count').textContent =
    `${filter ? `${found.length} of ` : ''}${endpoints.length} operation${endpoints.length === 1 ? '' : 's'}`
  markCurrent()
}

/** @returns {void} */
export function markCurrent() {
  for (const link of byId('groups').querySelectorAll('a')) link.ariaCurrent = link.hash === location.hash ? 'page' : null
}

/**
 * @param {Endpoint[]} endpoints
 * @returns {void}
 */
export function startNavigation(endpoints) {
  const filter = /** @type {HTMLInputElement} */ (byId('filter'))
  showList(endpoints, filter.value)
  byId('groups').querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' })
  filter.addEventListener('input', () => showList(endpoints, filter.value))
  filter.addEventListener('keydown', ({ key }) => {
    if (key === 'Enter') byId('groups').querySelector('a')?.click()
  })
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || document.activeElement?.matches('input, textarea, select')) return
    event.preventDefault()
    filter.focus()
    filter.select()
  })
}
