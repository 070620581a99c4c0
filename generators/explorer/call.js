/** @import { Draft } from './openapi.js' */
import { isTextType } from './body.js'
import { BASE } from './description.js'
import { codeBlock, element, fold, quiet, statusBadge } from './dom.js'
import { indentJson, isJsonType } from './json.js'

/** How many characters of an answer are shown. The download has all of it. */
const MAX_SHOWN = 300_000

/**
 * The address is always below the page's own, whatever servers the description names.
 * @param {Draft} draft
 * @returns {URL}
 */
function urlOf({ path, query }) {
  const [route = '', ...fixed] = path.replace(/#.*/s, '').split('?')
  const search = [...fixed, ...query].join('&')
  const url = new URL(`${BASE}/${route.replace(/^\//, '')}${search && `?${search}`}`)
  if (/(^|[/\\])(\.|%2e){1,2}([/\\]|$)/i.test(route) || !url.href.startsWith(`${BASE}/`))
    throw new Error('A step of the path cannot be "." or "..", since that would lead to another route.')
  return url
}

/**
 * A page cannot write the header `Cookie`, so the cookies are set for this path until the answer starts.
 * @param {Request} request
 * @param {string[]} cookies
 * @returns {Promise<Response>}
 */
async function fetchWithCookies(request, cookies) {
  const path = new URL(request.url).pathname.replace(/\/[^/]*;.*/, '/')
  const set = (/** @type {number} */ seconds) => {
    for (const cookie of cookies)
      document.cookie = `${cookie.replaceAll(';', '%3B')}; path=${path}; max-age=${seconds}; samesite=strict`
  }
  set(60)
  try {
    return await fetch(request)
  } finally {
    set(0)
  }
}

/**
 * Sends the request, and shows the answer in `output` as it arrives.
 * @param {string} method
 * @param {Draft} draft
 * @param {HTMLElement} output
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export async function call(method, draft, output, signal) {
  const { headers, body, cookies } = draft
  const url = urlOf(draft)
  const request = new Request(url, { method, headers, body, signal, mode: 'same-origin', redirect: 'manual', cache: 'no-store' })
  const dropped = [...headers.keys()].filter((name) => !request.headers.has(name))
  const status = element('p', { role: 'status' }, 'Waiting…')
  // The query may hold a key.
  output.append(element('h3', {}, 'Answer'), element('p', {}, element('code', {}, `${method} ${url.pathname}`)), status)
  if (dropped.length > 0)
    output.append(element('p', { className: 'amber' }, `A browser does not let a page send ${dropped.join(', ')}.`))
  const start = performance.now()
  const response = await fetchWithCookies(request, cookies).finally(() => status.replaceChildren())
  if (response.type === 'opaqueredirect')
    return status.append('The server answered with a redirect, which this page does not follow.')
  status.append(
    statusBadge(`${response.status} ${response.statusText}`),
    ' ',
    quiet(`${Math.round(performance.now() - start)} ms`),
  )
  const lines = [...response.headers].map(([name, value]) => `${name}: ${value}`)
  output.append(fold([`Headers (${lines.length})`], () => [codeBlock(lines.join('\n'))]))
  await showBody(response, output)
}

/**
 * @param {Response} response
 * @param {HTMLElement} output
 * @returns {Promise<void>}
 */
async function showBody(response, output) {
  const type = response.headers.get('Content-Type') ?? 'text/plain'
  const [block, decoder, reader] = [codeBlock(''), new TextDecoder(), response.body?.getReader()]
  const chunks = []
  let text = ''
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    chunks.push(chunk.value)
    if (!isTextType(type) || text.length > MAX_SHOWN) continue
    const more = decoder.decode(chunk.value, { stream: true })
    if (!block.parentNode) output.append(block)
    block.append(more.slice(0, MAX_SHOWN - text.length))
    text += more
  }
  if (text.length > MAX_SHOWN) output.append(element('p', {}, quiet('Only the start is shown.')))
  else if (isJsonType(type)) block.textContent = indentJson(text)
  // With its own media type, an answer that is opened in a tab could run as a page of this origin.
  const blob = new Blob(chunks, { type: 'application/octet-stream' })
  output.append(element('p', {}, blob.size > 0 ? downloadButton(blob, response) : quiet('The answer has no body.')))
}

/**
 * @param {Blob} blob
 * @param {Response} response
 * @returns {HTMLElement}
 */
function downloadButton(blob, { headers }) {
  const download = /filename="?([^";]+)/i.exec(headers.get('Content-Disposition') ?? '')?.[1] ?? 'answer'
  const button = element('button', { type: 'button' }, `Download ${blob.size.toLocaleString('en')} bytes`)
  button.addEventListener('click', () => {
    const href = URL.createObjectURL(blob)
    element('a', { href, download }).click()
    setTimeout(() => URL.revokeObjectURL(href), 60_000)
  })
  return button
}
