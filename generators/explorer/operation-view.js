/** @import { Child } from './dom.js' */
/** @import { Input } from './fields.js' */
/** @import { Draft, Endpoint, Media, Message } from './openapi.js' */
import { bodyInput, isTextType, textOfExample } from './body.js'
import { call } from './call.js'
import { credentialsInput } from './credentials.js'
import { contentOf, follow, responsesOf } from './description.js'
import { codeBlock, element, errorNote, fold, labelled, methodBadge, prose, quiet, selectOf, statusBadge } from './dom.js'
import { exampleOf } from './example.js'
import { paramInput } from './fields.js'
import { isJsonType } from './json.js'
import { schemaRow } from './schema-view.js'

/** OpenAPI says to ignore these as params. */
const IGNORED_HEADERS = /^(accept|content-type|authorization)$/i

/**
 * @param {Endpoint} endpoint
 * @param {AbortSignal} leaving Ends a call when the user goes elsewhere.
 * @returns {HTMLElement}
 */
export function operationView(endpoint, leaving) {
  const { method, path, summary, operationId, description, deprecated, parameters, requestBody } = endpoint
  const responses = responsesOf(endpoint)
  const main = responses.find(([status]) => status.startsWith('2'))?.[0]
  const reference = element(
    'section',
    {},
    prose(description),
    parameters.length > 0 && element('h2', {}, 'Parameters'),
    parameters.map((param) => paramRow(param.name, param, param.in)),
    requestBody && [element('h2', {}, 'Request body'), prose(requestBody.description), ...contentRows(requestBody)],
    responses.length > 0 && element('h2', {}, 'Responses'),
    responses.map(([status, response]) => responseRow(status, response, status === main)),
  )
  const form = callForm(endpoint, leaving)
  const skip = element('button', { type: 'button', className: 'skip' }, 'Go to the form')
  skip.addEventListener('click', () => form.focus())
  return element(
    'article',
    {},
    element('h1', {}, summary ?? operationId ?? `${method} ${path}`),
    element('p', {}, methodBadge(method), ' ', element('code', {}, path), ' ', summary && operationId && quiet(operationId)),
    deprecated && element('p', { className: 'amber' }, 'This operation is deprecated.'),
    skip,
    element('div', { className: 'columns' }, reference, form),
  )
}

/**
 * @param {string} name
 * @param {Media & Message} param
 * @param {string} where
 * @returns {HTMLElement}
 */
function paramRow(name, param, where) {
  const note = [where, param.required && 'required', param.deprecated && 'deprecated'].filter(Boolean).join(', ')
  return schemaRow({ name, schema: param.schema ?? contentOf(param)[0]?.[1].schema, note, description: param.description })
}

/**
 * @param {Message} message
 * @returns {Child[]}
 */
function contentRows(message) {
  return contentOf(message).map(([name, { schema, itemSchema }], index) =>
    schemaRow({ name, schema: schema ?? itemSchema, note: !schema && itemSchema ? 'each item of a stream' : '' }, index === 0),
  )
}

/**
 * @param {string} status
 * @param {Message} response
 * @param {boolean} isOpen
 * @returns {HTMLElement}
 */
function responseRow(status, response, isOpen) {
  const head = [statusBadge(status), ' ', response.description ?? response.summary]
  const headers = Object.entries(response.headers ?? {})
  const [type, media] = contentOf(response).find(([one]) => isTextType(one)) ?? []
  const parts = () => [
    type && media && fold(['Example'], () => [codeBlock(textOfExample(type, exampleOf(media, 'writeOnly')))]),
    ...headers.map(([name, header]) => paramRow(name, follow(header), 'header')),
    ...contentRows(response),
  ]
  return element('div', { className: 'row' }, headers.length + contentOf(response).length > 0 ? fold(head, parts, isOpen) : head)
}

/**
 * @param {Endpoint} endpoint
 * @returns {Input | undefined}
 */
function acceptInput(endpoint) {
  const types = new Set(responsesOf(endpoint).flatMap(([, response]) => Object.keys(response.content ?? {})))
  if (types.size === 0) return undefined
  const all = [...types].toSorted((a, b) => Number(isJsonType(b)) - Number(isJsonType(a)))
  const choice = selectOf([...new Set([all.join(', '), ...all])])
  const view = Object.assign(labelled(['Accept'], choice), { hidden: types.size === 1 })
  return { view, write: (draft) => draft.headers.set('Accept', choice.value) }
}

/**
 * @param {Endpoint} endpoint
 * @param {AbortSignal} leaving
 * @returns {HTMLElement}
 */
function callForm(endpoint, leaving) {
  const { method, path, parameters, requestBody } = endpoint
  const isBodyless = method === 'GET' || method === 'HEAD'
  const inputs = [
    credentialsInput(endpoint),
    ...parameters.filter((param) => param.in !== 'header' || !IGNORED_HEADERS.test(param.name)).map(paramInput),
    isBodyless ? undefined : requestBody && bodyInput(requestBody),
    acceptInput(endpoint),
  ].filter((input) => input !== undefined)
  const [send, stop] = [
    element('button', { type: 'submit' }, 'Send'),
    element('button', { type: 'button', hidden: true }, 'Stop'),
  ]
  const answer = element('div', { id: 'answer' })
  const form = element(
    'form',
    { className: 'panel', tabIndex: -1 },
    element('h2', {}, 'Try it'),
    inputs.map(({ view }) => view),
    isBodyless && requestBody?.required && element('p', { className: 'amber' }, `A browser sends no body with ${method}.`),
    send,
    stop,
    answer,
  )
  let running = new AbortController()

  const submit = async () => {
    running.abort()
    const own = (running = new AbortController())
    const output = element('div')
    answer.replaceChildren(output)
    stop.hidden = false
    try {
      /** @type {Draft} */
      const draft = { path, query: [], cookies: [], headers: new Headers() }
      for (const input of inputs) input.write(draft)
      await call(method, draft, output, own.signal)
    } catch (error) {
      output.append(own.signal.aborted ? element('p', {}, quiet('Stopped.')) : errorNote(error))
    }
    if (own !== running) return
    if (document.activeElement === stop) send.focus()
    stop.hidden = true
    output.scrollIntoView({ block: 'nearest' })
  }
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    void submit()
  })
  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return
    event.preventDefault()
    form.requestSubmit()
  })
  stop.addEventListener('click', () => running.abort())
  leaving.addEventListener('abort', () => running.abort())
  return form
}
