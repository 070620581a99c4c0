// The Python client, where the wire cases do not reach: its types, its options in Python's terms, and its generated tests.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { generate } from '../converters/generate.ts'
import { openApi, read } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { passes, run } from './support/python.ts'
import { test } from './support/test.ts'

const own = (name) => read(`test/python/client/${name}`)

function clientFor(description, more = {}) {
  const config = { module: 'harbour', autoImplement: true }
  const { files } = generate(description, { language: 'python', role: 'client', config })
  return folderWith({ ...Object.fromEntries(files.map(({ path, text }) => [path, text])), ...more })
}

test('a Python client has middleware, streams and errors as a Python program expects them', () =>
  passes(clientFor(own('api.yaml'), { 'test_client.py': own('test_client.py') }), 'pytest -q --tb=short test_client.py'))

test('a Python client passes mypy with any names, and wrong calls do not', async () => {
  const source = own('check_types.py')
  const folder = clientFor(own('api.yaml'), { 'check_types.py': source })
  await passes(folder, 'ruff check harbour tests')
  await passes(folder, 'mypy --strict harbour tests')
  const { output } = await run(folder, 'mypy --strict --enable-error-code=deprecated check_types.py')
  const wrong = source.split('\n').flatMap((line, index) => (line.endsWith('  # wrong') ? `check_types.py:${index + 1}` : []))
  assert.deepEqual([...new Set(output.match(/^.*(?=: error:)/gm))], wrong, output)
})

test('a Python client with no operations can be made', async () => {
  const folder = clientFor(JSON.stringify(openApi({})), { 'use.py': 'import harbour\n\nharbour.Client().close()\n' })
  await passes(folder, 'ruff check')
  await passes(folder, 'python use.py')
})

test("a Python client's tests call SERVER_BASE_URL, and fail where the answer is not as described", async () => {
  const server = createServer((request, response) => {
    const answers = { 'GET /boats': ['application/json', '[{"name":"T"}]'], 'GET /log': ['application/jsonl', '{"name":"Tern"}'] }
    const [type, body] = { ...answers, 'POST /names/1': ['text/plain', 'a'] }[`${request.method} ${request.url}`] ?? []
    request.resume().on('end', () => response.writeHead(type ? 200 : 204, type && { 'Content-Type': type }).end(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const folder = clientFor(own('api.yaml'))
  try {
    const { output } = await run(folder, 'pytest -q', {
      SERVER_BASE_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    })
    assert.deepEqual(output.match(/(?<=^FAILED \S+::)\w+/gm), ['test_list'], output)
    assert.match(output, /\/0\/name: .*1 failed, 16 passed, 1 skipped in/s)
  } finally {
    server.close()
  }
  assert.match((await run(folder, 'pytest -qx')).output, /Set SERVER_BASE_URL/)
})
