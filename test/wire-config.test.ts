// What typeMapping, dtoName and module do to generated TypeScript, judged by the compiler and on the wire.
import assert from 'node:assert/strict'
import { text } from 'node:stream/consumers'
import { getRequestListener } from '@hono/node-server'
import { test } from './support/test.ts'
import { compile, load, packagesOf, projectWith } from './support/wire/programs.ts'
import { listen, send } from './support/wire/sockets.ts'

const DESCRIPTION = `
trust: 2
openapi: 3.1.0
info: {title: Fish Market, version: '1'}
ops:
  PUT /stalls/{code}:
    name: putStall
    params:
      code: Code
      near: seq<Code>
      least: {type: Money, style: deepObject}
      home?: {type: Code, default: zz}
      header X-Most: {type: Money, form: application/json}
    req: Stall
    res: Stall
    responses:
      402: Money
  POST /tips:
    name: addTip
    req: {form: application/x-www-form-urlencoded, vars: {code: Code, tip: Money}}
    res: {type: Money, carrier: stream, form: application/jsonl}
defs:
  Code: {type: str, minLength: 2}
  Money:
    vars: {cents: int, code: Code}
  Page<T>:
    vars: {items: seq<T>}
  Payment:
    adt:
      var: kind
      map:
        cash: {vars: {sum: Money}}
        barter: {vars: {goods: str}}
  Stall:
    vars:
      rent: Money | null
      prices: Page<map<Money>>
      paid: seq<Payment>
      offers: seq<Money | bool | Code>
      next?: Stall
`

const CLASSES = `
export class Code {
  readonly letters: string[]
  constructor(text: string) { this.letters = [...text] }
  static of(dto: string): Code { return new Code(dto) }
  to(): string { return this.letters.join('') }
}
export class Money {
  readonly amount: number
  readonly currency: Code
  constructor(amount: number, currency: Code) { this.amount = amount; this.currency = currency }
  static of(dto: { cents: number; code: Code }): Money { return new Money(dto.cents / 100, dto.code) }
  to(): { cents: number; code: Code } { return { cents: this.amount * 100, code: this.currency } }
}
export class WrongOf {
  static of(dto: number): WrongOf { return Object.assign(new WrongOf(), { dto }) }
  to(): string { return '' }
}
export class WrongTo {
  static of(dto: string): WrongTo { return Object.assign(new WrongTo(), { dto }) }
  to(): number { return 0 }
}
export class NoOf {
  to(): string { return '' }
}`

const PROGRAM = `
import { Code, Money } from '../classes.js'
import { createClient, type StallDto } from './client/index.js'
import { createApp, reply } from './server/index.js'

export const code = new Code('kr')
export const money = new Money(2, code)
const inner: StallDto = { rent: null, prices: { items: [] }, paid: [{ kind: 'barter', goods: 'kr' }], offers: [money] }
export const stall: StallDto = {
  rent: money, prices: { items: [{ cod: money }] }, paid: [{ kind: 'cash', sum: money }], offers: [true, code, money], next: inner,
}
export const args = { code, near: [code, code], least: money, 'X-Most': money, body: stall }
export const putStall = (baseUrl: string): Promise<StallDto> => createClient({ baseUrl }).putStall(args)
export const addTip = (baseUrl: string): Promise<AsyncIterable<Money>> => createClient({ baseUrl }).addTip({ body: { code, tip: money } })

export const received: unknown[] = []
export const app = createApp({
  api: {
    putStall(given) {
      received.push(given)
      return given.home.letters[0] === 'z' ? given.body : reply(402, given.least)
    },
    async *addTip({ body }) {
      received.push(body)
      yield body.tip
    },
  },
})`

const NAMED = `
import type { ApiMoneyModel, ApiPageModel, ApiPaymentCashModel } from './client/index.js'
import type { ApiStallModel } from './server/index.js'
export const page: ApiPageModel<ApiMoneyModel> = { items: [{ cents: 1, code: 'kr' }] }
export const paid: ApiStallModel['paid'] = [] as ApiPaymentCashModel[]`

const WRONG = ['WrongOf', 'WrongTo', 'NoOf', 'Missing']
const mapping = (classes) => ({
  typeMapping: Object.fromEntries(Object.entries(classes).map(([def, name]) => [def, `../../classes.js#${name as string}`])),
})

let project
function prepare() {
  if (project) return project
  const folder = projectWith({
    'classes.ts': CLASSES,
    'mapped/program.ts': PROGRAM,
    'named/program.ts': NAMED,
    ...packagesOf('mapped', DESCRIPTION, mapping({ Money: 'Money', Code: 'Code' })),
    ...packagesOf('mock', DESCRIPTION, { ...mapping({ Money: 'Money', Code: 'Code' }), autoImplement: true }),
    ...packagesOf('named', DESCRIPTION, { dtoName: 'Api{{val}}Model' }),
    ...Object.assign({}, ...WRONG.map((name) => packagesOf(name, DESCRIPTION, mapping({ Code: name })))),
  })
  return (project = { folder, errors: compile(folder), program: load(folder, 'mapped/program.ts') })
}

const MONEY = { cents: 200, code: 'kr' }
const STALL = {
  rent: MONEY,
  prices: { items: [{ cod: MONEY }] },
  paid: [{ kind: 'cash', sum: MONEY }],
  offers: [true, 'kr', MONEY],
  next: { rent: null, prices: { items: [] }, paid: [{ kind: 'barter', goods: 'kr' }], offers: [MONEY] },
}
const LINE = 'PUT /stalls/kr?near=kr&near=kr&least%5Bcents%5D=200&least%5Bcode%5D=kr'
const PUT = { line: LINE, headers: { 'x-most': JSON.stringify(MONEY) }, json: STALL }

async function serving(handler, use) {
  const server = await listen(handler)
  await use(server.origin).finally(() => server.close())
}

test('a client sends and returns mapped classes at any depth: in params, generics, unions and errors', async () => {
  const { putStall, stall, money } = await prepare().program
  const requests: unknown[] = []
  const answer = async (request, response) => {
    const headers = { 'x-most': request.headers['x-most'] }
    requests.push({ line: `${request.method} ${request.url}`, headers, json: JSON.parse(await text(request)) })
    const [status, body] = requests.length === 1 ? [200, STALL] : [402, MONEY]
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  }
  await serving(answer, async (origin) => {
    assert.deepEqual(await putStall(origin), stall)
    await assert.rejects(putStall(origin), { status: 402, data: money })
  })
  assert.deepEqual(requests, [PUT, PUT])
})

test('a server checks the wire value, and hands over and takes mapped classes, also for defaults, forms and streams', async () => {
  const { app, received, args, code, money, addTip } = await prepare().program
  await serving(getRequestListener(app.fetch, { overrideGlobalObjects: false }), async (origin) => {
    const ask = async (changes) => {
      const { status, body } = await send(origin, { ...PUT, ...changes }, () => {})
      return [status, JSON.parse(body.toString())]
    }
    assert.deepEqual(await ask({}), [200, STALL])
    assert.deepEqual(received.splice(0), [{ ...args, home: code.constructor.of('zz') }])
    assert.equal((await ask({ json: { ...STALL, rent: { cents: 1, code: 'k' } } }))[0], 400)
    const tips: unknown[] = []
    for await (const tip of await addTip(origin)) tips.push(tip)
    assert.deepEqual([received, tips], [[{ code, tip: money }], [money]])
    assert.deepEqual(await ask({ line: `${LINE}&home=kr` }), [402, MONEY])
  })
})

test('a server with samples answers in the wire form of a mapped class', async () => {
  const app = (await load(prepare().folder, 'mock/server/index.ts')).createApp()
  await serving(getRequestListener(app.fetch, { overrideGlobalObjects: false }), async (origin) => {
    const { status, body } = await send(origin, { line: 'POST /tips', form: 'code=kr&tip={"cents":1,"code":"kr"}' }, () => {})
    const { cents, code } = JSON.parse(body.toString().split('\n')[0])
    assert.deepEqual([status, typeof cents, typeof code], [201, 'number', 'string'])
  })
})

test('a right mapping and the names from dtoName compile, and a wrong mapping does not, in either role', async () => {
  const errors: string[] = await prepare().errors
  assert.deepEqual(
    errors.filter((error) => !WRONG.includes(error.split('/')[0])),
    [],
  )
  assert.deepEqual(
    new Set(errors.map((error) => error.split('/', 2).join('/'))),
    new Set(WRONG.flatMap((name) => [`${name}/client`, `${name}/server`])),
  )
})

test('module names the package, and moves no file', () => {
  const usual = packagesOf('out', DESCRIPTION)
  const nameIn = (files, role) => JSON.parse(files[`out/${role}/package.json`]).name
  assert.deepEqual([nameIn(usual, 'client'), nameIn(usual, 'server')], ['fish_market_client', 'fish_market_server'])
  for (const module of ['harbour.market', 'harbour/market']) {
    const files = packagesOf('out', DESCRIPTION, { module })
    assert.deepEqual(Object.keys(files), Object.keys(usual))
    assert.equal(nameIn(files, 'client'), 'harbour-market')
  }
})
