// Wrong calls, signals and full disks leave nothing half done, and say what happened.
import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, openSync, readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import * as library from '../converters/index.ts'
import * as node from '../converters/node.ts'
import { codesOf, failureOf, pathOf, read, withSchemas } from './support/convert.ts'
import { apifold, CLI, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const SOURCE = read('examples/orchard.yaml')

for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  test(`${signal} while files are written leaves all of them and no other`, async () => {
    const names = Array.from({ length: 1500 }, (_, index) => `S${index}`)
    const root = withSchemas(Object.fromEntries(names.map((name) => [name, { $ref: `${name}.json` }])))
    const folder = folderWith({
      'api.json': root,
      'out/kept': '',
      ...Object.fromEntries(names.map((name) => [`${name}.json`, {}])),
    })
    const child = spawn(process.execPath, [CLI, 'from-open-api', 'api.json', 'out', '--no-lint'], {
      cwd: folder,
      stdio: 'ignore',
    })
    const watcher = watch(join(folder, 'out'), () => child.killed || child.kill(signal))
    const [, ended] = await once(child, 'exit')
    watcher.close()
    const left = readdirSync(join(folder, 'out'))
    assert.deepEqual([ended, left.filter((name) => !name.endsWith('.yml')), left.length], [signal, ['kept'], 1502])
  })
}

for (const [output, message] of [
  ['-', /standard output/],
  ['openapi.json', /"> openapi.json"/],
  ['build/api.YAML', /looks like a file/],
] as const) {
  test(`${output} is no output folder`, () => {
    const folder = folderWith({ 'a.yaml': SOURCE })
    for (const command of ['from-open-api', 'to-open-api']) {
      const { status, stderr } = apifold(folder, `${command} a.yaml ${output}`)
      assert.match(stderr, message)
      assert.deepEqual([status, readdirSync(folder)], [2, ['a.yaml']])
    }
  })
}

test('a folder may still be named like a file', () => {
  const folder = folderWith({ 'a.yaml': SOURCE })
  assert.deepEqual(
    ['v1.json/', 'v1.json'].map((output) => apifold(folder, `to-open-api a.yaml ${output}`).status),
    [0, 0],
  )
})

if (existsSync('/dev/full')) {
  test('a full disk under standard output is cannot-write', () => {
    for (const command of ['from-open-api', 'to-open-api', 'ast', 'check']) {
      const stdio: any = ['ignore', openSync('/dev/full', 'w'), 'pipe']
      const { status, stderr } = spawnSync(process.execPath, [CLI, command, pathOf('examples/orchard.yaml')], {
        stdio,
        encoding: 'utf8',
      })
      assert.match(stderr, /the disk is full. \[cannot-write\]/)
      assert.equal(status, 1)
    }
  })
}

test('what is no text and no plain object is named', () => {
  const inputs = [
    Buffer.from(SOURCE),
    new TextEncoder().encode(SOURCE).buffer,
    Promise.resolve(SOURCE),
    new URL('file:///a.yaml'),
  ]
  assert.deepEqual(
    inputs.map((input) => failureOf(() => library.fromOpenApi(input))[0].message.replace(/This is |, not.*/g, '')),
    ['bytes (Buffer)', 'bytes (ArrayBuffer)', 'a promise', 'a URL'],
  )
})

test('every function warns of an option that it does not have, and strict does not fail by that', async () => {
  const [path, trust, options]: any[] = [pathOf('examples/orchard.yaml'), library.fromOpenApi(SOURCE).text, { stirct: true }]
  const results = [
    ...[library.fromOpenApi, library.toOpenApi, library.check, library.readOpenApi, library.lint].map((call) =>
      call(SOURCE, options),
    ),
    library.readTrust(trust, options),
    library.writeOpenApi(library.readTrust(trust).api, options),
    ...[node.fromOpenApiFiles, node.toOpenApiFiles, node.checkFiles, node.readFiles, node.lintFiles].map((call) =>
      call(path, options),
    ),
  ]
  for (const result of results) assert.equal((await result).diagnostics[0].code, 'unknown-option')
  const { diagnostics } = library.toOpenApi(trust, { strict: true, fromat: 'json' } as any)
  assert.deepEqual([codesOf(diagnostics), diagnostics[0].remedy], [['unknown-option'], 'Did you mean "format"?'])
})

test('a line that a tab indents is a syntax error, and moves no key', () => {
  const [{ code, line, message }] = failureOf(() => library.fromOpenApi(read('corpus/by-hand/tab-line-in-empty-block.yaml')))
  assert.deepEqual([code, line, /tab/.test(message)], ['syntax', 11, true])
})
