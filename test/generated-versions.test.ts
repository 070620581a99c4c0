// Two versions of a server in one program.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { generateVersioned, writeGenerated } from '../converters/generate-node.ts'
import { pathOf } from './support/convert.ts'
import { filesIn, folderWith } from './support/folder.ts'
import { run } from './support/python.ts'
import { test } from './support/test.ts'

const described = (type) => `
openapi: 3.1.0
info: {title: Mill, version: 1.0.0}
paths:
  /weight:
    get:
      tags: [sacks]
      operationId: weigh
      responses: {200: {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Weight'}}}}}
components: {schemas: {Weight: {type: ${type}}}}`

function project(language, files, config = {}) {
  const folder = folderWith({ ...files, 'old.yaml': described('integer'), 'new.yaml': described('string') })
  const out = join(folder, 'server')
  for (const input of ['old.yaml', 'new.yaml'])
    writeGenerated(generateVersioned(join(folder, input), out, { language, role: 'server', config }), out)
  return folder
}

function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
  assert.equal(status, 0, stdout + stderr)
  return stdout
}

const serving = (old, now) => `
  import { Hono } from 'hono'
  const app = new Hono()
    .route('/v1', v1.createApp({ sacks: { weigh: async () => ${old} } }))
    .route('/v2', v2.createApp({ sacks: { weigh: async () => ${now} } }))
  for (const path of ['/v1/weight', '/v2/weight']) console.log(await (await app.request(path)).text())`

test('a TypeScript program imports two versions by their names', () => {
  const imports = "import * as v1 from 'mill_server_v1'\nimport * as v2 from 'mill_server_v2'"
  const folder = project('typescript', { 'app/main.mjs': imports + serving('5', "'5 kg'") })
  symlinkSync(pathOf('node_modules'), join(folder, 'node_modules'), 'junction')
  mkdirSync(join(folder, 'app/node_modules'))
  for (const version of ['v1', 'v2']) {
    const home = join(folder, 'server', version)
    symlinkSync(home, join(folder, 'app/node_modules', JSON.parse(filesIn(home)['package.json']).name), 'junction')
    node(home, 'build.js')
  }
  assert.equal(node(folder, 'app/main.mjs'), '5\n"5 kg"\n')
})

test('a path in typeMapping starts at the output folder', () => {
  const imports = "import * as v1 from './server/v1/index.js'\nimport * as v2 from './server/v2/index.js'"
  for (const [path, file] of Object.entries({ '../mass.js': 'mass.ts', './mass.js': 'server/mass.ts' })) {
    const files = {
      'package.json': { type: 'module' },
      'main.ts': imports + serving('({ to: () => 5 })', "({ to: () => '5 kg' })"),
      [file]: 'export class Mass { static of = () => new Mass() }',
    }
    const folder = project('typescript', files, { typeMapping: { Weight: `${path}#Mass` } })
    symlinkSync(pathOf('node_modules'), join(folder, 'node_modules'), 'junction')
    assert.equal(node(folder, '--import', 'tsx', 'main.ts'), '5\n"5 kg"\n')
  }
})

test('a Python program imports two versions by their names', async () => {
  const main = `
import acme.mill_v1 as v1
import acme.mill_v2 as v2
from fastapi import FastAPI
from fastapi.testclient import TestClient

class Old(v1.SacksService):
    def weigh(self): return 5

class New(v2.SacksService):
    def weigh(self): return "5 kg"

app = FastAPI()
app.mount("/v1", v1.create_app(sacks=Old()))
app.mount("/v2", v2.create_app(sacks=New()))
assert [TestClient(app).get(f"/{name}/weight").json() for name in ("v1", "v2")] == [5, "5 kg"]
`
  const folder = project('python', { 'main.py': main }, { module: 'acme.mill' })
  assert.match(filesIn(folder)['server/v2/pyproject.toml'], /^name = "acme-mill-v2"$/m)
  const { passed, output } = await run(folder, 'python main.py', { PYTHONPATH: ['server/v1', 'server/v2'].join(delimiter) })
  assert.ok(passed, output)
})
