// The runtime of a generated TypeScript client, over real sockets.
import assert from 'node:assert/strict'
import { getEventListeners, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { z } from 'zod'
import { ApiError, connect, method, ResponseError } from '../generators/typescript/runtime/client/index.ts'
import { checkCall, trialOptions } from '../generators/typescript/runtime/client/trial.ts'
import { rejectionOf, withRecorder } from './support/listen.ts'
import { test } from './support/test.ts'

const SCHEMES = {
  token: { type: 'bearer' },
  header: { type: 'apiKey', in: 'header', name: 'X-Key' },
  query: { type: 'apiKey', in: 'query', name: 'key' },
  cookie: { type: 'apiKey', in: 'cookie', name: 'sid' },
} as const
const AUTH = { token: 'SECRET1', header: 'SECRET2', query: 'SECRET3', cookie: 'SECRET4' }
const ALL = [{ token: [], header: [], query: [], cookie: [] }]
const LINES = { responses: { 200: [{ type: 'application/jsonl', as: 'lines' }] } }

function callOf(options, operation = {}, api = {}): any {
  return method(connect({ schemes: SCHEMES, ...api }, options), {
    method: 'GET',
    path: '/a',
    responses: { 200: [{}] },
    ...operation,
  })
}

const json = (response, body = '1', status = 200, headers = {}) =>
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(body)
const answering = (body, status = 200, type = 'application/json') => ({
  baseUrl: 'http://127.0.0.1',
  fetch: () => new Response(body === null ? null : new Blob([body]), { status, headers: type ? { 'content-type': type } : {} }),
})
const echo = (request) => Response.json({ url: request.url, headers: Object.fromEntries(request.headers) })

test('a redirect keeps credentials within the origin, and drops them all beyond it', () =>
  withRecorder(
    (response) => json(response),
    (other, there) =>
      withRecorder(
        (response, { url }, count) =>
          response.writeHead(307, { location: count === 0 ? url.replace('/a', '/b') : `${other}${url}&n=1` }).end(),
        async (baseUrl, here) => {
          const sign = (request, next) =>
            next(new Request(request, { headers: [...request.headers, ['x-signature', 'SECRET5']] }))
          const options = { baseUrl, auth: AUTH, headers: { 'X-Own': 'SECRET6' }, middleware: [sign] }
          assert.equal(await callOf(options, { method: 'POST', body: [{}], security: ALL })({ body: [1] }), 1)
          assert.equal(JSON.stringify(here[1]).match(/SECRET/g)?.length, 6)
          assert.doesNotMatch(JSON.stringify(there), /SECRET/)
          assert.deepEqual([there[0].method, there[0].url, there[0].body], ['POST', '/b?n=1', '[1]'])
        },
      ),
  ))

test('303 turns a call into a GET, a loop ends, and `manual` follows nothing', () =>
  withRecorder(
    (response, { url }) =>
      url === '/done' ? json(response) : response.writeHead(303, { location: url === '/a' ? '/done' : url }).end(),
    async (baseUrl, heard) => {
      assert.equal(await callOf({ baseUrl }, { method: 'PUT', body: [{}] })({ body: 1 }), 1)
      assert.deepEqual([heard[1].method, heard[1].body, heard[1].headers['content-type']], ['GET', '', undefined])
      await assert.rejects(callOf({ baseUrl }, { path: '/loop' })(), /more than 20/)
      await assert.rejects(callOf({ baseUrl, redirect: 'manual' })(), { status: 303 })
    },
  ))

test('no error holds a credential, and nor does a client', () =>
  withRecorder(
    (response, { url }) => (url.startsWith('/cut') ? response.destroy() : json(response, '{', url.startsWith('/a') ? 200 : 400)),
    async (baseUrl) => {
      const options = { baseUrl, auth: AUTH, retries: 0 }
      const telling = (request) => Promise.reject(new TypeError(`No route to ${request.url}`))
      const calls = [
        ...['/a', '/b', '/cut'].map((path) => callOf(options, { path, security: ALL })),
        callOf({ ...options, fetch: telling }, { security: ALL }),
        callOf({ ...options, auth: { ...AUTH, token: 'SECRET\nX: 1' } }, { security: ALL }),
        callOf({ ...options, baseUrl: baseUrl.replace('//', '//me:SECRET@') }, { security: ALL }),
      ]
      for (const call of calls)
        assert.doesNotMatch(inspect([call, await rejectionOf(call())], { depth: 9, showHidden: true }), /SECRET/)
    },
  ))

test('the first requirement that can be met in full is used, and only where one is asked for', async () => {
  const security = [{}, { token: [], cookie: [] }, { query: [] }, { header: ['read'] }]
  const options = {
    baseUrl: 'http://127.0.0.1',
    fetch: echo,
    auth: { token: 't', query: () => undefined, header: async (scopes) => scopes[0] },
  }
  assert.deepEqual((await callOf(options, { security })()).headers, { accept: 'application/json', 'x-key': 'read' })
  assert.deepEqual((await callOf(options)()).headers, { accept: 'application/json' })
})

test('an idempotent call is repeated, with its body, and any other is not', () =>
  withRecorder(
    (response, _, count) =>
      count === 0 ? response.destroy() : json(response, '1', count === 2 ? 200 : 503, { 'retry-after': '0' }),
    async (baseUrl, heard) => {
      assert.equal(await callOf({ baseUrl }, { method: 'PUT', body: [{}] })({ body: 7 }), 1)
      assert.deepEqual(
        heard.map(({ body }) => body),
        ['7', '7', '7'],
      )
      await assert.rejects(callOf({ baseUrl }, { method: 'POST' })(), { status: 503 })
      assert.equal(heard.length, 4)
      await assert.rejects(callOf({ baseUrl })({}, { retries: 3 }), { status: 503 })
      assert.equal(heard.length, 8)
    },
  ))

test('Retry-After is waited for, unless that would pass the timeout', () =>
  withRecorder(
    (response, { url }, count) =>
      json(response, '1', count === 1 ? 200 : 429, {
        'retry-after': url === '/a' ? '1' : new Date(Date.now() + 50_000).toUTCString(),
      }),
    async (baseUrl, heard) => {
      const start = Date.now()
      await callOf({ baseUrl })()
      assert.ok(Date.now() - start >= 990)
      await assert.rejects(callOf({ baseUrl, timeout: 20_000 }, { path: '/b' })(), { status: 429 })
      assert.equal(heard.length, 3)
    },
  ))

test('a timeout and a signal end a call, before the answer or in the middle of it', () =>
  withRecorder(
    (response, { url }) => url === '/half' && response.writeHead(200, { 'content-type': 'application/json' }).write('['),
    async (baseUrl) => {
      for (const path of ['/silent', '/half']) {
        await assert.rejects(callOf({ baseUrl, timeout: 50 }, { path })(), { name: 'TimeoutError' })
        const controller = new AbortController()
        setTimeout(() => controller.abort(new Error('Enough.')), 50)
        await assert.rejects(callOf({ baseUrl }, { path })({}, { signal: controller.signal }), /Enough/)
        assert.equal(getEventListeners(controller.signal, 'abort').length, 0)
      }
    },
  ))

test('a stream arrives as it comes, outlives the timeout, and closes when it is left or cancelled', () => {
  let open
  const begin = (response) => (open = response).writeHead(200, { 'content-type': 'application/x-ndjson' }).write('1\n')
  return withRecorder(begin, async (baseUrl) => {
    const watch = callOf({ baseUrl }, LINES)
    const items = await watch({}, { timeout: 700 })
    assert.equal((await items.next()).value, 1)
    await sleep(750)
    open.write('2\n')
    assert.equal((await items.next()).value, 2)
    const [waiting] = await Promise.all([items.next(), items.return(), once(open, 'close')])
    assert.equal(waiting.done, true)

    const unread = await watch()
    await Promise.all([unread.return(), once(open, 'close')])

    const controller = new AbortController()
    const cancelled = await watch({}, { signal: controller.signal })
    await cancelled.next()
    controller.abort()
    await Promise.all([assert.rejects(cancelled.next(), { name: 'AbortError' }), once(open, 'close')])

    const broken = await watch()
    open.end('{\n')
    await broken.next()
    await assert.rejects(broken.next(), ResponseError)
  })
})

test('an answer is read tolerantly, and one that cannot be read is an error that holds it', async () => {
  for (const type of ['application/problem+json', 'Application/JSON; charset=utf-8', '']) {
    assert.deepEqual(await callOf(answering('{"new":1}', 201, type))(), { new: 1 })
  }
  assert.equal(await callOf(answering(null, 204))(), undefined)
  assert.equal(await callOf(answering('', 202))(), undefined)
  await assert.rejects(callOf(answering(''))(), { name: 'ResponseError' })
  assert.equal(await callOf(answering('', 200, 'text/plain'), { responses: { 200: [{ type: 'text/plain', as: 'text' }] } })(), '')
  const error = await rejectionOf(callOf(answering('<p>', 200, 'text/html'))())
  assert.ok(error instanceof ResponseError)
  assert.equal(await error.response.text(), '<p>')
  const counted = { responses: { 200: [{ codec: 'int' }] } }
  await assert.rejects(callOf(answering('9007199254740993'), counted)(), { name: 'ResponseError', message: /int64: bigint/ })
})

test('every error status is an ApiError, and `isError` vouches only for those read as declared', async () => {
  const rows = [
    [answering('{"why":1}', 404), { why: 1 }, true],
    [answering('<p>', 404, 'text/html'), '<p>', false],
    [answering('{', 404), '{', false],
    [answering('{"why":1}', 500), { why: 1 }, false],
  ] as const
  for (const [options, data, isDeclared] of rows) {
    const call = callOf(options, { responses: { 200: [], '4XX': [{}] } })
    const error = await rejectionOf(call())
    assert.ok(error instanceof ApiError)
    assert.deepEqual([error.data, call.isError(error), callOf(options, { path: '/b' }).isError(error)], [data, isDeclared, false])
  }
})

test('what cannot be sent safely is refused before anything is sent', async () => {
  const params = [
    { name: 'id', in: 'path' },
    { name: 'X-A', in: 'header' },
    { name: 'n', in: 'query', codec: 'int' },
    { name: 'c', in: 'cookie', style: 'cookie' },
  ]
  const options = { baseUrl: 'http://127.0.0.1', fetch: () => assert.fail('It was sent.') }
  const call = callOf(options, { path: '/a/{id}', params })
  for (const id of ['.', '..', '', undefined]) await assert.rejects(call({ id }), /The value of \{id\}/)
  await assert.rejects(callOf(options, { path: '/a/{id+}', params })({ id: 'b/../../c' }), /would change the path/)
  await assert.rejects(call({ id: 1, 'X-A': 'a\r\nX-B: b' }), /The header X-A/)
  await assert.rejects(call({ id: 1, c: 'a; admin=1' }), /The cookie c/)
  await assert.rejects(call({ id: 1, n: 2 ** 60 }), /int64: bigint/)
})

test("a client's baseUrl wins over every server, and a call's choice over that", async () => {
  const api = { servers: [{ url: 'http://127.0.0.1/{v}/', variables: { v: 'v1' } }, { url: 'http://127.0.0.1/second' }] }
  const own = { servers: [{ url: 'http://127.0.0.1/own' }] }
  const pathOf = async (client, operation, call?) =>
    new URL((await callOf({ ...client, fetch: echo }, operation, api)({}, call)).url).pathname
  assert.equal(await pathOf({ variables: { v: 'v2' } }, {}, { variables: { v: 'v3' } }), '/v3/a')
  assert.equal(await pathOf({ server: 1 }, {}), '/second/a')
  assert.equal(await pathOf({ server: 1 }, own), '/own/a')
  assert.equal(await pathOf({ baseUrl: 'http://127.0.0.1/base' }, own), '/base/a')
  assert.equal(await pathOf({ baseUrl: 'http://127.0.0.1/base' }, own, { server: 0 }), '/own/a')
  await assert.rejects(callOf({ fetch: echo }, {}, { servers: [{ url: '/v1' }] })(), /Give the client a `baseUrl`/)
})

test("a client's middleware runs outside a call's, and its own errors are not retried", async () => {
  const order: string[] = []
  const note = (name) => (request, next) => (order.push(name), next(request))
  const call = callOf({ ...answering('1'), middleware: [note('a'), note('b')] })
  await call({}, { middleware: [note('c')] })
  await assert.rejects(call({}, { middleware: [() => Promise.reject(new TypeError('Mine.'))] }), /Mine/)
  assert.deepEqual(order, ['a', 'b', 'c', 'a', 'b'])
})

test('a trial checks the status and the wire value, and follows no redirect', () =>
  withRecorder(
    (response, { url }) => json(response, '{"n":1}', Number(url.slice(1)), { location: '/200' }),
    async (baseUrl, heard) => {
      assert.throws(() => trialOptions(undefined, {}), /SERVER_BASE_URL/)
      const operation = { path: '/{s}', security: [{ token: [] }], responses: { 200: [{ codec: { fields: { n: 'int64' } } }] } }
      const call = callOf(trialOptions(baseUrl, { schemes: SCHEMES }), operation)
      await checkCall(call, { s: 200 }, { 200: z.object({ n: z.number() }) })
      assert.equal(heard[0].headers.authorization, 'Bearer sample')
      await assert.rejects(checkCall(call, { s: 200 }, { 200: z.object({ n: z.string() }) }), /does not fit its schema.\n {2}\/n/)
      await assert.rejects(checkCall(call, { s: 201 }, {}), /does not declare the status 201/)
      await assert.rejects(checkCall(call, { s: 302 }, {}), { status: 302 })
    },
  ))
