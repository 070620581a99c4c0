// The Python server, where the wire cases do not reach: its types, and its place in a FastAPI app.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { generate } from '../converters/generate.ts'
import { openApi, read } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { passes, pythonProgram, run } from './support/python.ts'
import { test } from './support/test.ts'

const own = (name) => read(`test/python/server/${name}`)
const MAPPED = { typeMapping: { Price: 'money.Money' } }

function serverFor(description, config, ...names) {
  const { files } = generate(description, { language: 'python', role: 'server', config: { module: 'mill', ...config } })
  return folderWith(
    Object.fromEntries([...files.map(({ path, text }) => [path, text]), ...names.map((name) => [name, own(name)])]),
  )
}

test('a Python server works with routers, dependencies and streams as a FastAPI program expects', () =>
  passes(serverFor(own('api.yaml'), MAPPED, 'money.py', 'test_server.py'), 'pytest -q --tb=short test_server.py'))

test('a Python server passes mypy with any names, and wrong services do not', async () => {
  const folder = serverFor(own('api.yaml'), MAPPED, 'money.py', 'check_types.py')
  await passes(folder, 'ruff check mill')
  const { output } = await run(folder, 'mypy --strict mill check_types.py')
  const lines = own('check_types.py').split('\n')
  const wrong = lines.flatMap((line, index) => (line.endsWith('  # wrong') ? `check_types.py:${index + 1}` : []))
  assert.deepEqual([...new Set(output.match(/^.*(?=: error:)/gm))], wrong, output)
})

test('a Python server with no operations can be made', async () => {
  const folder = serverFor(JSON.stringify(openApi({})), {})
  await passes(folder, 'ruff check')
  await passes(folder, "python -c __import__('mill').create_app()")
})

test('a mock server in Python starts by its name, and answers with samples', async () => {
  const cwd = serverFor(own('api.yaml'), { autoImplement: true })
  await passes(cwd, 'ruff check')
  const env = { ...process.env, PORT: '0' }
  const server = spawn(pythonProgram('python'), ['-m', 'mill'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
    const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line))!
    const sack = await (await fetch(`${url}/sacks/a`)).text()
    const headers = { 'Content-Type': 'application/json', Authorization: 'Bearer any' }
    assert.equal((await fetch(`${url}/sacks/a`, { method: 'PUT', headers, body: sack })).status, 204)
    assert.equal((await fetch(`${url}/`, { method: 'POST', headers: { Target: 'first' } })).status, 201)
    assert.match(await (await fetch(`${url}/turns`)).text(), /^data: \d+\n\n$/)
    assert.equal((await fetch(`${url}/docs`)).headers.get('Content-Type'), 'text/html; charset=utf-8')
    assert.match((await run(cwd, 'python -m mill', { PORT: new URL(url).port })).output, /could not start.*Set PORT/)
  } finally {
    server.kill()
  }
})
