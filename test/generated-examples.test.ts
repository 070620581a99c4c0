// The code for the examples, judged by the compiler, Ajv, Schemathesis and Chromium.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { generate } from '../converters/generate.ts'
import { toOpenApiFiles } from '../converters/node.ts'
import { tryOut, withMockServer } from '../corpus/generate/mock.ts'
import { compile, newProject, writeInto } from '../corpus/generate/project.ts'
import { judgeTraffic } from '../corpus/generate/traffic.ts'
import { withBrowser } from './support/browser.ts'
import { pathOf } from './support/convert.ts'
import { pythonProgram } from './support/python.ts'
import { test } from './support/test.ts'

const EXAMPLES = { nursery: 'examples/nursery/api.yml', orchard: 'examples/orchard.yaml' }

const openApiOf = (path, plain = true) => toOpenApiFiles(pathOf(path), { bundle: true, format: 'json', plain }).files[0].text
const codeOf = (path, role, language = 'typescript') =>
  generate(openApiOf(path, false), { language, role, config: { autoImplement: true } }).files

async function inProject(use) {
  const project = newProject()
  try {
    await use(project)
  } finally {
    rmSync(project, { recursive: true })
  }
}

test("the examples' clients pass their tests against the mock servers, and compile for Node and for a bundler", () =>
  inProject(async (project) => {
    for (const [name, path] of Object.entries(EXAMPLES)) {
      const code = { client: codeOf(path, 'client'), server: codeOf(path, 'server') }
      const { passed, skipped, judged, failures } = await tryOut(JSON.parse(openApiOf(path)), code, project, name)
      assert.deepEqual([failures, skipped, passed, judged], name === 'nursery' ? [[], 0, 7, 7] : [[], 0, 3, 3])
    }
    assert.deepEqual([...compile(project), ...compile(project, 'bundler')], [])
  }))

for (const [client, server] of [
  ['python', 'python'],
  ['python', 'typescript'],
  ['typescript', 'python'],
]) {
  test(`the examples' ${client} clients pass their tests against the ${server} mock servers`, () =>
    inProject(async (project) => {
      for (const [name, path] of Object.entries(EXAMPLES)) {
        const code = { client: codeOf(path, 'client', client), server: codeOf(path, 'server', server) }
        const { passed, skipped, judged, failures } = await tryOut(JSON.parse(openApiOf(path)), code, project, name)
        assert.deepEqual([failures, skipped, passed, judged], name === 'nursery' ? [[], 0, 7, 7] : [[], 0, 3, 3])
      }
    }))
}

test("a Python mock server serves the description itself, and nothing of FastAPI's", () =>
  inProject((project) => {
    writeInto(project, 'server', codeOf(EXAMPLES.nursery, 'server', 'python'))
    return withMockServer(project, 'server', async (url) => {
      const served: any = await (await fetch(`${url}/openapi.json`)).json()
      assert.deepEqual(served, JSON.parse(openApiOf(EXAMPLES.nursery)))
      assert.equal((await fetch(`${url}/redoc`)).status, 404)
    })
  }))

test('the compiler finds a fault in any file of a project', () =>
  inProject((project) => {
    writeInto(project, 'api0/client', [{ path: 'groups/a.ts', text: 'export const a: string = 1' }])
    assert.match(compile(project).join(), /^api0\/client\/groups\/a\.ts\(1,14\): error TS2322/)
  }))

test('the judge of the traffic refuses a wrong body', () => {
  const [request, response] = ['', '{"id": 1}'].map((text) => ({ type: 'application/json', body: Buffer.from(text) }))
  const { failures } = judgeTraffic(JSON.parse(openApiOf(EXAMPLES.nursery)), [
    { method: 'GET', url: '/trees/1', status: 200, request, response },
  ])
  assert.deepEqual(failures, ['Ajv refuses the response of GET /trees/1: {"id": 1}'])
})

/** A refusal is a problem of the server's own, which the description does not list, so only a success is held to its schema. */
const SCHEMATHESIS = {
  checks:
    'not_a_server_error,positive_data_acceptance,negative_data_rejection,response_schema_conformance,response_headers_conformance,missing_required_header,unsupported_method',
  phases: 'examples,coverage,fuzzing',
  mode: 'all',
  seed: '2031',
  'max-examples': '25',
  'generation-database': 'none',
  header: 'Authorization: Bearer sample',
}

for (const language of ['typescript', 'python'])
  test(`Schemathesis finds no fault in the ${language} server of the tutorial`, () => {
    const program = pythonProgram('schemathesis')
    return inProject(async (project) => {
      writeInto(project, 'server', codeOf(EXAMPLES.nursery, 'server', language))
      // With no servers in it, nothing but the mock can be called.
      writeFileSync(join(project, 'api.json'), JSON.stringify({ ...JSON.parse(openApiOf(EXAMPLES.nursery)), servers: undefined }))
      await withMockServer(project, 'server', async (url) => {
        const options = Object.entries({ ...SCHEMATHESIS, url }).flatMap(([name, value]) => [`--${name}`, value])
        const { status, stdout, stderr } = spawnSync(program, ['run', 'api.json', ...options], { cwd: project, encoding: 'utf8' })
        assert.equal(status, 0, stdout + stderr)
        assert.match(stdout, /Tested: 7\b/)
      })
    })
  })

test('the client of the tutorial runs in Chromium', () =>
  withBrowser((browser) =>
    inProject(async (project) => {
      for (const role of ['client', 'server']) writeInto(project, role, codeOf(EXAMPLES.nursery, role))
      const outfile = join(project, 'client.js')
      buildSync({ entryPoints: [join(project, 'client/index.ts')], bundle: true, globalName: 'nursery', outfile })
      await withMockServer(project, 'server', async (url) => {
        const page = await browser.newPage()
        await page.goto(`${url}/openapi.json`)
        const seen = await page.evaluate(`(async () => {
          ${readFileSync(outfile, 'utf8')}
          const { trees } = nursery.createClient({ baseUrl: location.origin, auth: { token: 'sample' } })
          const { headers, data } = await trees.listTrees.raw({ limit: 1 })
          const upload = await trees.setPhoto.raw({ id: data.items[0].id, body: { file: new File(['x'], 'a.png') } })
          const refusal = await trees.listTrees({ limit: 0 }).catch((error) => error)
          return [headers.has('X-Total-Count'), upload.status, refusal instanceof nursery.ApiError, refusal.status]
        })()`)
        assert.deepEqual(seen, [true, 204, true, 400])
      })
    }),
  ))
