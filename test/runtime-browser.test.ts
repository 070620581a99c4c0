// The runtime of a generated TypeScript client, bundled and run in Chromium.
import assert from 'node:assert/strict'
import { build } from 'esbuild'
import { withBrowser } from './support/browser.ts'
import { pathOf } from './support/convert.ts'
import { withRecorder } from './support/listen.ts'
import { test } from './support/test.ts'

const bundle = () =>
  build({
    entryPoints: [pathOf('generators/typescript/runtime/client/index.ts')],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  })

test("a client's bundle holds only the client and what is shared", async () => {
  const inputs = Object.keys((await bundle()).metafile.inputs)
  assert.ok(inputs.length > 0)
  assert.deepEqual(
    inputs.filter((path) => !/runtime\/(client|shared)\//.test(path)),
    [],
  )
})

const page = (other) => `<script type="module">
  import { connect, method } from '/client.js'
  const api = { servers: [{ url: '/v1' }], schemes: { key: { type: 'apiKey', in: 'header', name: 'X-Key' }, token: { type: 'bearer' } } }
  const connection = connect(api, { auth: { key: 'SECRET', token: 'SECRET' }, retries: 0 })
  const call = (path, more, args, options) =>
    method(connection, { method: 'GET', path, responses: { 200: [{}] }, ...more })(args, options).catch((error) => error.name)
  const [key, token] = [{ security: [{ key: [] }] }, { security: [{ token: [] }] }]
  const events = []
  for await (const item of await call('/events', { responses: { 200: [{ type: 'text/event-stream', as: 'events' }] } })) {
    events.push(item)
    break
  }
  const form = { method: 'POST', body: [{ type: 'multipart/form-data', as: 'multipart' }] }
  globalThis.results = {
    events,
    upload: await call('/upload', form, { body: { file: new File(['fig'], 'a.txt') } }),
    timeout: await call('/silent', {}, {}, { timeout: 50 }),
    keyWithin: await call('/within', key),
    keyAway: await call('/away', key),
    tokenAway: await call('/away', token),
    keyFromOther: await call('/back', key, {}, { baseUrl: '${other}' }),
  }
</script>`

test('in a browser a relative server works, and no credential crosses a redirect', async () => {
  const script = (await bundle()).outputFiles[0].text
  const urls = { here: '', other: '' }
  const answer = (response, { method, url }) => {
    const send = (status, headers, body?) =>
      response
        .writeHead(status, {
          'access-control-allow-origin': '*',
          'access-control-allow-headers': 'x-key, authorization',
          ...headers,
        })
        .end(body)
    const location = { '/v1/within': '/v1/done', '/v1/away': `${urls.other}/landed`, '/back': `${urls.here}/landed` }[url]
    if (method === 'OPTIONS') send(204, {})
    else if (location) send(307, { location })
    else if (url === '/') send(200, { 'content-type': 'text/html' }, page(urls.other))
    else if (url === '/client.js') send(200, { 'content-type': 'text/javascript' }, script)
    else if (url === '/v1/events') response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 7\n\n')
    else if (url !== '/v1/silent') send(200, { 'content-type': 'application/json' }, '1')
  }
  await withRecorder(answer, (other, there) =>
    withRecorder(answer, (url, here) =>
      withBrowser(async (browser) => {
        Object.assign(urls, { here: url, other })
        const tab = await browser.newPage()
        await tab.goto(url)
        const results = await (await tab.waitForFunction('globalThis.results')).jsonValue()
        const refused = { keyAway: 'TypeError', keyFromOther: 'TypeError' }
        assert.deepEqual(results, { events: [7], upload: 1, timeout: 'TimeoutError', keyWithin: 1, tokenAway: 1, ...refused })
        assert.match(here.find((each) => each.url === '/v1/upload')!.body, /filename="a.txt"[^]*fig/)
        assert.equal(here.find((each) => each.url === '/v1/done')!.headers['x-key'], 'SECRET')
        assert.doesNotMatch(JSON.stringify([...here, ...there].filter((each) => each.url === '/landed')), /SECRET/)
      }),
    ),
  )
})
