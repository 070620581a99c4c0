// The runtime of a generated TypeScript server.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { request as httpRequest } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import { z } from 'zod'
import { buildApp, reply } from '../generators/typescript/runtime/server/index.ts'
import { withListener } from './support/listen.ts'
import { test } from './support/test.ts'

const SCHEMES = { token: { type: 'bearer' }, login: { type: 'basic' }, key: { type: 'apiKey', in: 'query', name: 'key' } }

/** A route is `METHOD /path`, with more fields if it needs them. By default its service gives back the route and the arguments. */
function appOf(routes: Record<string, any>, options = {}, service?, samples?) {
  const list = Object.entries(routes).map(([name, more]) => {
    const [method, path] = name.split(' ')
    const params = [...path.matchAll(/\{(\w+)/g)].map(([, variable]) => ({ name: variable, in: 'path' }))
    return { name, method, path, params, status: 200, responses: { 200: [{}] }, ...more }
  })
  const echo = Object.fromEntries(list.map(({ name, run }) => [name, run ?? ((args) => [name, args])]))
  const api: any = {
    schemes: SCHEMES,
    groups: { api: () => list },
    description: async () => '{}',
    explorer: async () => '<p>',
    samples,
  }
  return buildApp(api, { api: service ?? echo }, options)
}

const read = async (app, path, init?) => (await app.request(path, init)).json()
const statusOf = async (app, path, init?) => (await app.request(path, init)).status
const post = (body, type = 'application/json') => ({ method: 'POST', body, headers: { 'content-type': type } })
const served = (app, use) => withListener(getRequestListener(app.fetch, { overrideGlobalObjects: false }), use)

const ROUTES: [template: string, path: string, args: object][] = [
  ['/a/{x}', '/a/b%2Fc%20d+e', { x: 'b/c d+e' }],
  ['/a/{x}.{y}', '/a/b.c.json', { x: 'b.c', y: 'json' }],
  ['/a/{x}:cancel', '/a/b:cancel', { x: 'b' }],
  ['/a/{x}', '/a/b%3Acancel', { x: 'b:cancel' }],
  ['/a/mine', '/a/mine', {}],
  ['/a/{x}/b', '/a/mine/b', { x: 'mine' }],
  ['/a/', '/a/', {}],
  ['/*/$count/:id', '/*/$count/:id', {}],
  ["/Trees('{id}')", "/Trees('7')", { id: '7' }],
  ['/é/{x}é', '/%C3%A9/a%C3%A9', { x: 'a' }],
  ['/files/{Key+}', '/files/a/b/c', { Key: 'a/b/c' }],
  ['/files/{Key+}/acl', '/files/a/b/acl', { Key: 'a/b' }],
  ['/q', '/q?do=other', {}],
  ['/q?do=list', '/q?n=1&do=list', {}],
  ['/q?do=get&id={id}', '/q?id=a+b&do=get', { id: 'a b' }],
  ['/', '/', {}],
]

test('each kind of template is matched, the most concrete first, also under a prefix', async () => {
  const app = appOf(Object.fromEntries(ROUTES.map(([template]) => [`GET ${template}`, {}])))
  const outer = new Hono().route('/v1/:tenant', app)
  for (const [template, path, args] of ROUTES) {
    assert.deepEqual(await read(app, path), [`GET ${template}`, args])
    assert.deepEqual(await read(outer, `/v1/acme${path}`), [`GET ${template}`, args])
  }
  for (const path of ['/a', '/b/$count/7', '/files/'])
    assert.deepEqual(await read(app, path), { title: 'Not Found', status: 404 })
})

test('405 says what is allowed, and HEAD works for GET', async () => {
  const app = appOf({ 'GET /a/mine': {}, 'DELETE /a/{x}': {} })
  const refused = await app.request('/a/mine', { method: 'PUT' })
  assert.deepEqual([refused.status, refused.headers.get('allow')], [405, 'GET, DELETE, HEAD'])
  const head = await app.request('/a/mine', { method: 'HEAD' })
  assert.deepEqual([head.status, head.headers.get('content-type'), await head.text()], [200, 'application/json', ''])
})

test('operations that differ after a # share a route, and the first valid one gets the request', async () => {
  const variant = (kind) => ({ body: [{ schema: z.object({ kind: z.literal(kind) }) }] })
  const app = appOf({ 'POST /#a': variant('a'), 'POST /#b': variant('b') })
  assert.deepEqual(await read(app, '/', post('{"kind":"b"}')), ['POST /#b', { body: { kind: 'b' } }])
  assert.equal(await statusOf(app, '/', post('{"kind":"c"}')), 400)
})

test('middleware and routes that are added later run, on the app and on one that it is mounted in', async () => {
  const app = appOf({ 'POST /a': { body: [{}] } })
  app.use(cors())
  app.use(async (context, next) => {
    if (context.req.method === 'POST') context.header('x-seen', JSON.stringify(await context.req.json()))
    await next()
  })
  app.get('/health', (context) => context.json('ok'))
  const outer = new Hono().route('/', app).get('/later', (context) => context.json('later'))
  for (const each of [app, outer]) {
    const response = await each.request('/a', post('[1]'))
    assert.deepEqual(await response.json(), ['POST /a', { body: [1] }])
    assert.deepEqual([response.headers.get('x-seen'), response.headers.get('access-control-allow-origin')], ['[1]', '*'])
    assert.deepEqual([await read(each, '/health'), await statusOf(each, '/a'), await statusOf(each, '/b')], ['ok', 405, 404])
  }
  assert.equal(await read(outer, '/later'), 'later')
})

test('a bad request gets a list of its faults, and the right status', async () => {
  const params = [
    { name: 'n', in: 'query', text: 'number', schema: z.int(), default: 5 },
    { name: 'X-Id', in: 'header', required: true },
  ]
  const app = appOf({ 'POST /a': { params, isBodyRequired: true, body: [{ schema: z.object({ 'a/b': z.array(z.int()) }) }] } })
  const response = await app.request('/a?n=1&n=2', post('{"a/b":[1,9007199254740993]}'))
  assert.deepEqual([response.status, response.headers.get('content-type')], [400, 'application/problem+json'])
  const places = (await response.json()).errors.map((fault) => `${fault.in} ${fault.name ?? fault.pointer}`)
  assert.deepEqual(places, ['query n', 'header X-Id', 'body /a~1b/1'])

  const send = (body, headers = {}) => ({
    method: 'POST',
    body,
    headers: { 'x-id': '1', 'content-type': 'application/json', ...headers },
  })
  assert.deepEqual((await read(app, '/a', send('{"a/b":[]}')))[1], { n: 5, 'X-Id': '1', body: { 'a/b': [] } })
  for (const body of ['', '{', Uint8Array.of(34, 255, 34)]) assert.equal(await statusOf(app, '/a', send(body)), 400)
  assert.equal(await statusOf(app, '/a', send('{}', { 'content-type': 'text/plain' })), 415)
  assert.equal(await statusOf(app, '/a', send('{}', { accept: 'text/*, application/json;q=0, */*' })), 406)
})

test('security fails closed and comes before validation', async () => {
  const run = (_, { auth }) => auth
  const params = [{ name: 'n', in: 'query', required: true }]
  const routes = {
    'GET /a': { run, params, security: [{ token: ['write'], key: [] }, { login: [] }] },
    'GET /open': { run, security: [{}, { key: [] }] },
  }
  const bearer = { headers: { authorization: 'bearer write' } }
  const basic = { headers: { authorization: `Basic ${Buffer.from('é:a:b').toString('base64')}` } }
  const app = appOf(routes, {
    authenticate: async ({ token, key, username, password, scopes }) =>
      token ? scopes.includes(token) && 0 : (key ?? [username, password]),
  })
  assert.deepEqual(await read(app, '/a?n=1&key=k', bearer), { token: 0, key: 'k' })
  assert.deepEqual(await read(app, '/a?n=1', basic), { login: ['é', 'a:b'] })
  assert.deepEqual([await read(app, '/open'), await read(app, '/open?key=k')], [{}, { key: 'k' }])
  assert.equal(await statusOf(app, '/a?n=1&key=k', { headers: { authorization: 'Bearer read' } }), 401)
  const refused = await app.request('/a', bearer)
  assert.deepEqual([refused.status, refused.headers.get('www-authenticate')], [401, 'Bearer, Basic realm="api", charset="UTF-8"'])
  for (const authenticate of [undefined, () => null, () => reply(403)])
    assert.equal(await statusOf(appOf(routes, { authenticate }), '/a?n=1', basic), 401)

  const mock = appOf(routes, {}, {}, { api: { 'GET /a': { status: 200, data: 'sample' } } })
  assert.deepEqual([await read(mock, '/a?n=1', basic), await statusOf(mock, '/a?n=1')], ['sample', 401])
})

test('a service may be an instance of a class, and its failure is a bare 500', async () => {
  class Service {
    #count = 7
    count() {
      return reply(201, this.#count, { headers: { 'Set-Cookie': ['a=1', 'b=2'], 'X-List': [1, 2] } })
    }
    fail() {
      throw new Error(`Private ${this.#count}`)
    }
    split() {
      return reply(200, this.#count, { headers: { 'X-A': 'a\r\nX-B: b' } })
    }
  }
  const errors: string[] = []
  const routes = Object.fromEntries(['count', 'fail', 'split', 'toString'].map((name) => [`GET /${name}`, { name }]))
  const app = appOf(routes, { onError: (error) => errors.push(error.message) }, new Service())
  const response = await app.request('/count')
  assert.deepEqual(
    [response.status, await response.json(), response.headers.getSetCookie(), response.headers.get('x-list')],
    [201, 7, ['a=1', 'b=2'], '1,2'],
  )
  assert.deepEqual(await read(app, '/fail'), { title: 'Internal Server Error', status: 500 })
  assert.deepEqual(errors, ['Private 7'])
  assert.deepEqual([await statusOf(app, '/split'), await statusOf(app, '/toString')], [500, 501])
})

test('the media type of an answer follows its data and Accept', async () => {
  const responses = { 200: [{}, { type: 'text/csv', as: 'text' }, { type: 'image/*', as: 'bytes' }] }
  const app = appOf({
    'GET /text': { responses, run: () => 'a' },
    'GET /png': { responses, run: () => new Blob(['a'], { type: 'image/png' }) },
  })
  const typeOf = async (path, accept) => (await app.request(path, { headers: { accept } })).headers.get('content-type')
  assert.equal(await typeOf('/text', '*/*'), 'application/json')
  assert.equal(await typeOf('/text', 'application/json;q=0.5, text/*'), 'text/csv')
  assert.equal(await typeOf('/png', 'application/json, image/png;q=0.1'), 'image/png')
})

test('the description and its page are off by default, and shadow no operation', async () => {
  assert.equal(await statusOf(appOf({}), '/docs'), 404)
  const app = appOf({ 'GET /docs': {} }, { docs: true })
  assert.deepEqual([await read(app, '/docs'), await read(app, '/openapi.json')], [['GET /docs', {}], {}])
  assert.equal(await (await new Hono().route('/v1', appOf({}, {}, {}, {})).request('/v1/docs')).text(), '<p>')
})

test('413 comes while a body is still arriving, and an upload may be larger', () => {
  const upload = { body: [{ type: 'image/png', as: 'bytes' }], run: ({ body }) => body.size }
  return served(appOf({ 'POST /json': { body: [{}] }, 'POST /file': upload }, { maxUploadSize: 2_000_000 }), async (url) => {
    assert.equal(await (await fetch(`${url}/file`, post(new Uint8Array(1_500_000), 'image/png'))).json(), 1_500_000)
    const unfinished = [
      ['/json', { 'content-type': 'application/json' }, 1_100_000],
      ['/file', { 'content-type': 'image/png', 'content-length': 2_000_001 }, 1],
    ] as const
    for (const [path, headers, size] of unfinished) {
      const request = httpRequest(url + path, { method: 'POST', headers })
      request.write(' '.repeat(size))
      assert.equal((await once(request, 'response'))[0].statusCode, 413)
      request.destroy()
    }
  })
})

test('streams go both ways item by item, and the service hears when the caller leaves', () => {
  const lines = [{ type: 'application/jsonl', as: 'lines', schema: z.int() }]
  const events = new EventTarget()
  async function* count() {
    try {
      for (let n = 0; ; n++) yield await new Promise((resolve) => setTimeout(resolve, 5, n))
    } finally {
      events.dispatchEvent(new Event('left'))
    }
  }
  async function sum({ body }) {
    let total = 0
    for await (const n of body) total += n
    return total
  }
  const app = appOf(
    { 'GET /count': { responses: { 200: lines }, run: count }, 'POST /sum': { body: lines, run: sum } },
    { maxBodySize: 10 },
  )
  return served(app, async (url) => {
    const reader = (await fetch(`${url}/count`)).body!.getReader()
    assert.match(new TextDecoder().decode((await reader.read()).value), /^0\n/)
    await Promise.all([once(events, 'left'), reader.cancel()])
    const send = (body) => fetch(`${url}/sum`, post(body, 'application/jsonl'))
    assert.equal(await (await send('1\n'.repeat(20))).json(), 20)
    assert.equal((await (await send('1\n"a"\n')).json()).errors[0].pointer, '/1')
    assert.equal((await send('1'.repeat(11))).status, 413)
  })
})
