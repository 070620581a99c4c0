// The types of generated TypeScript: what is right compiles, and each line that ends in `// wrong` does not.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathOf, read } from './support/convert.ts'
import { apifold, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const TIDES = `
trust: 2
openapi: 3.2.0
servers: [{url: 'https://{region}.harbour.example', variables: {region: {default: north, enum: [north, south]}}}]
ops:
  GET /tides:
    name: listTides
    res: seq<str>
    responses:
      202: {vars: {wait: int}}
      204: {}
      404: {type: int}
      4XX: {type: str}
      default: {type: bool}
  GET /wind: {name: getWind, res: {vars: {'status?': int, 'data?': str}}}
`

const HELPERS = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
export declare function handler<T>(value: T): void
export declare function typeOf<Actual>(value: Actual): { is<Wanted>(...same: Same<Actual, Wanted> extends true ? [] : [never]): void }
`

const CALLS = `
import { createClient, type PageDto, type ProblemDto, type TreeDto } from './client/index.js'
import { createClient as createTides } from './tides-client/index.js'
import { createApp, type Services } from './server/index.js'
import { typeOf } from './helpers.js'
declare const error: unknown
declare const services: Services

const { trees, orders } = createClient({ auth: { token: async () => 'a' }, fetch })
createClient({ fetch: createApp(services).fetch, baseUrl: new URL('http://127.0.0.1') })
createClient({ auth: { tokn: 'a' } }) // wrong
createClient({ auth: { token: { username: 'a', password: 'b' } } }) // wrong
typeOf(await trees.listTrees()).is<PageDto<TreeDto>>()
typeOf(await trees.listTrees()).is<TreeDto>() // wrong
typeOf(await trees.removeTree({ id: 'a' }, { signal: AbortSignal.abort() })).is<void>()
await trees.setPhoto({ id: 'a', body: { file: new File([], 'a.png') } })
await trees.getTree() // wrong
await trees.getTree.raw() // wrong
await trees.getTree({ id: 1 }) // wrong
await trees.listTrees({ limt: 1 }) // wrong
await trees.listTrees({ species: 'oak' }) // wrong
await trees.addTree({ body: { species: 'pear' } }) // wrong
await trees.setPhoto({ id: 'a', body: { file: 'a' } }) // wrong
await orders.placeOrder({ 'Idempotency-Key': 'a', body: { trees: [], delivery: { method: 'courier', address: 'a' } } })
await orders.placeOrder({ body: { trees: [], delivery: { method: 'courier' } } }) // wrong
if (trees.addTree.isError(error)) typeOf(error.status).is<401 | 422>()
if (trees.addTree.isError(error)) typeOf(error.data).is<ProblemDto>()

const tides = createTides({ variables: { region: 'south' } })
createTides({ variables: { region: 'west' } }) // wrong
await tides.listTides({ limit: 1 }) // wrong
const found = await tides.listTides()
if (found && !Array.isArray(found)) typeOf(found.wait).is<number>()
const answer = await tides.listTides.raw({}, { timeout: 1 })
if (answer.status === 200) typeOf(answer.data).is<string[]>()
if (answer.status === 202) typeOf(answer.data.wait).is<number>()
if (answer.status === 404) throw answer // wrong
if (tides.listTides.isError(error)) {
  if (error.status === 404) typeOf(error.data).is<number>()
  if (error.status === 409) typeOf(error.data).is<string>()
  if (error.status === 500) typeOf(error.data).is<boolean>()
}
`

const SERVICES = `
import { createApp, reply, type Context, type OrdersService, type TreeDto, type TreesService } from './server/index.js'
import { reply as answer, type ApiService } from './tides-server/index.js'
import { handler, typeOf } from './helpers.js'
declare const tree: TreeDto
declare const trees: TreesService
declare const isFound: boolean

class Orders implements OrdersService {
  async placeOrder() {
    return reply(422, { title: 'Sold out.' })
  }
  listOrders(_: unknown, { auth }: Context) {
    return { items: [], next: String(auth['token']) }
  }
}
const orders = new Orders()
createApp({ trees, orders }, { authenticate: ({ token, scopes }) => token === 'a' && scopes.length === 0 })
createApp({ trees }) // wrong
createApp({ trees, orders: { placeOrder: orders.placeOrder } }) // wrong

const getTree = handler<TreesService['getTree']>
getTree(() => tree)
getTree(async () => (isFound ? tree : reply(404, { title: 'Gone.' })))
getTree(async ({ id }) => reply(200, { id, species: 'pear', height: 1, photo: null, labels: ['a'] }, { headers: { ETag: 'a' } }))
getTree(async ({ id }) => ({ id, species: 'pear', height: 1, photo: null }))
getTree(() => undefined) // wrong
getTree(async () => ({ ...tree, height: '1' })) // wrong
getTree(() => reply(404)) // wrong
getTree(() => reply(404, tree)) // wrong
getTree(() => reply(200, { title: 'Gone.' })) // wrong
getTree(() => reply(418, { title: 'Gone.' })) // wrong
getTree(() => ({ status: 404, data: { title: 'Gone.' }, options: {} })) // wrong
getTree(({ name }) => ({ ...tree, id: name })) // wrong
const removeTree = handler<TreesService['removeTree']>
removeTree(() => {})
removeTree(async () => {})
removeTree(async () => { if (!isFound) return reply(404, { title: 'Gone.' }) })
removeTree(() => reply(204))
removeTree(() => tree) // wrong
removeTree(async () => reply(200)) // wrong
export const listTrees: TreesService['listTrees'] = ({ limit, after }) => {
  typeOf(limit).is<number>()
  typeOf(after).is<string | undefined>()
  return { items: [], next: null }
}
const listTides = handler<ApiService['listTides']>
listTides(() => answer(202, { wait: 1 }))
listTides(() => answer(404, 1))
listTides(() => answer(409, 'a'))
listTides(() => answer(503, true))
listTides(() => answer(404, 'a')) // wrong
listTides(() => answer(409, true)) // wrong
listTides(() => ({ wait: 1 })) // wrong
const getWind = handler<ApiService['getWind']>
getWind(() => ({ status: 1 }))
getWind(() => answer(404, 'a')) // wrong
`

const OPTIONS = { target: 'es2022', module: 'nodenext', types: ['node'], strict: true, skipLibCheck: true, noEmit: true }

test('right calls, replies and services compile, as do the examples of the manual, and wrong ones do not', () => {
  const examples = [...read('docs/typescript.md').matchAll(/^```ts\n([^]*?)^```$/gm)].map(([, code], index) => [
    `manual-${index}.ts`,
    code,
  ])
  const sources: Record<string, string> = {
    'helpers.ts': HELPERS,
    'calls.ts': CALLS,
    'services.ts': SERVICES,
    ...Object.fromEntries(examples),
  }
  const folder = folderWith({
    ...sources,
    'tides.yml': TIDES,
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: OPTIONS, files: Object.keys(sources) },
  })
  symlinkSync(pathOf('node_modules'), join(folder, 'node_modules'), 'junction')
  for (const role of ['client', 'server']) {
    for (const rest of [`${pathOf('examples/nursery/api.yml')} ${role}`, `tides.yml tides-${role}`]) {
      const { status, stderr } = apifold(folder, `generate typescript ${role} ${rest} --no-lint`)
      assert.equal(status, 0, stderr)
    }
  }
  const wrong = Object.entries(sources).flatMap(([name, code]) =>
    code.split('\n').flatMap((line, index) => (line.endsWith('// wrong') ? [`${name}(${index + 1}`] : [])),
  )
  for (const lib of ['es2022', 'es2022,dom']) {
    const tsc = [pathOf('node_modules/typescript/bin/tsc'), '--pretty', 'false', '--lib', lib]
    const { stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' })
    const failed = new Set(stdout.match(/^\S+\(\d+/gm))
    const surprises = [...wrong.filter((place) => !failed.has(place)), ...[...failed].filter((place) => !wrong.includes(place))]
    assert.deepEqual(surprises, [], `With ${lib}: ${surprises.join(' ')}\n${stdout}`)
  }
})
