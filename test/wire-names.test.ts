// Any name works, and any text stays text: invented descriptions go through both roles to the compiler.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { awkwardDescription } from './support/awkward-arbitrary.ts'
import { test } from './support/test.ts'
import { compile, load, packagesOf, projectWith } from './support/wire/programs.ts'

const CONFIGS = [{}, { dtoName: '{{val}}', autoImplement: true }, { dtoName: '{{val}}', int64: 'bigint' }]

/** One batch, since the compiler is slow to start. `FUZZ_SEED` and `FUZZ_TIMES` make a longer search. */
let batch
function samples() {
  const settings = { seed: Number(process.env.FUZZ_SEED ?? 2031), numRuns: 6 * Number(process.env.FUZZ_TIMES ?? 1) }
  return (batch ??= fc.sample(awkwardDescription, { ...settings, unbiased: true }).map((description, index) => {
    const config = CONFIGS[index % CONFIGS.length]
    const name = `sample${index}`
    return { name, description, config, files: packagesOf(name, JSON.stringify(description), config) }
  }))
}

test('awkward names and text compile, both roles start, and the client has each operation', async () => {
  const folder = projectWith(Object.assign({}, ...samples().map(({ files }) => files)))
  assert.deepEqual((await compile(folder)).slice(0, 20), [])
  for (const { name, description } of samples()) {
    const client = (await load(folder, `${name}/client/index.ts`)).createClient()
    const methods = Object.values<any>(client).flatMap((one) => (typeof one === 'function' ? [one] : Object.values(one)))
    assert.equal(methods.length, Object.keys(description.paths).length, name)
    assert.equal(typeof (await load(folder, `${name}/server/index.ts`)).createApp({}).fetch, 'function')
    assert.equal(client.then, undefined, 'a client with "then" cannot be returned from an async function')
  }
})

test('text from a description switches no check off, and hides no code', () => {
  for (const [path, text] of samples().flatMap(({ files }) => Object.entries<string>(files))) {
    if (!path.endsWith('.ts')) continue
    assert.doesNotMatch(text, /^\s*(\/\/+|\/?\*+)\s*@ts-/m, path)
    assert.doesNotMatch(text, /[\0\r\u2028\u2029\u202e]|\p{Surrogate}/u, path)
  }
})

test('file names are safe, and distinct on a disk that ignores case', () => {
  const tags = ['maß', 'mass', 'aı', 'ai', 'aİ', 'οσ', 'ος', 'con', 'Untagged', '木'.repeat(100), '木'.repeat(101)]
  const ops = Object.fromEntries(tags.map((tag, index) => [`GET /${index}`, { tags: [tag] }]))
  const twins = packagesOf('twins', { trust: 2, ops: { ...ops, 'GET /': {} } }, { autoImplement: true })
  const paths = [twins, ...samples().map(({ files }) => files)].flatMap(Object.keys)
  for (const part of new Set(paths.flatMap((path) => path.split('/')))) {
    assert.match(part, /^\.?[\p{L}\d_][\p{L}\d_.-]*(?<!\.)$/u)
    assert.doesNotMatch(part, /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i)
    assert.ok(Buffer.byteLength(part) <= 255, part)
  }
  const folded = paths.map((path) => path.normalize('NFD').toUpperCase().toLowerCase())
  assert.deepEqual(
    paths.filter((_, index) => folded.indexOf(folded[index]) !== index),
    [],
  )
})

/** The same description with a schema and an operation before all others. Their inline types have places like those of the rest. */
function withUnrelated({ paths, components, ...rest }) {
  const schema = { type: 'object', properties: { tree: { type: 'object', properties: { name: { enum: ['a', 'b'] } } } } }
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Aardvark' } } }
  const post = {
    operationId: 'abacus',
    tags: ['abbey'],
    requestBody: { content: { 'application/json': { schema } } },
    responses: { 200: { description: 'OK', content } },
  }
  return {
    ...rest,
    paths: { '/abacus': { post }, ...paths },
    components: { ...components, schemas: { Aardvark: schema, ...components.schemas } },
  }
}

test('an unrelated schema and operation rename nothing', () => {
  for (const { name, description, config, files } of samples().slice(0, samples().length / 2)) {
    const later = packagesOf(name, JSON.stringify(withUnrelated(description)), config)
    for (const [path, text] of Object.entries<string>(files)) {
      if (path.includes('/groups/')) assert.equal(later[path], text, path)
      if (path.endsWith('/models.ts')) for (const model of text.split('\n\n')) assert.ok(later[path].includes(model), model)
    }
  }
})
