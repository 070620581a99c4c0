/** @import { Endpoint } from './openapi.js' */
import { api, BASE, listEndpoints, loadDescription } from './description.js'
import { byId, element, errorNote, prose, quiet } from './dom.js'
import { hashOf, markCurrent, startNavigation } from './navigation.js'
import { operationView } from './operation-view.js'

let visit = new AbortController()

/** @returns {HTMLElement} */
function overview() {
  const { title, version, summary, description } = api.info ?? {}
  const source = element('a', { href: `${BASE}/openapi.json` }, 'openapi.json')
  return element(
    'article',
    {},
    element('h1', {}, title, ' ', version && quiet(version)),
    prose(summary),
    prose(description),
    element(
      'p',
      { className: 'panel' },
      'Choose an operation to read about it and to call it. Calls go to ',
      element('code', {}, `${BASE}/`),
      '. The description is ',
      source,
      '.',
    ),
  )
}

/**
 * Shows the operation that the address names.
 * @param {Endpoint[]} endpoints
 */
function showPage(endpoints) {
  visit.abort()
  visit = new AbortController()
  const endpoint = endpoints.find((one) => hashOf(one) === location.hash)
  document.title = [endpoint && `${endpoint.method} ${endpoint.path}`, api.info?.title].filter(Boolean).join(' · ')
  markCurrent()
  try {
    byId('main').replaceChildren(endpoint ? operationView(endpoint, visit.signal) : overview())
  } catch (error) {
    byId('main').replaceChildren(element('p', {}, 'This part of the description cannot be shown.'), errorNote(error))
  }
}

try {
  await loadDescription()
  const endpoints = listEndpoints()
  byId('home').textContent = api.info?.title || 'API explorer'
  startNavigation(endpoints)
  showPage(endpoints)
  addEventListener('hashchange', () => {
    showPage(endpoints)
    byId('main').focus({ preventScroll: true })
    byId('main').scrollIntoView()
  })
} catch (error) {
  byId('main').replaceChildren(errorNote(error))
}
