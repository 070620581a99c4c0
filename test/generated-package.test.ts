// The output as a package: its scripts run through npm, with this repository's modules in the place of an install.
import assert from 'node:assert/strict'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generateFiles, writeGenerated } from '../converters/generate-node.ts'
import { generate } from '../converters/generate.ts'
import { openApi, pathOf } from './support/convert.ts'
import { filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const ROLES = ['client', 'server'] as const

/** A user's project with a client and a server for the tutorial's API. */
function project(config, files = {}) {
  const folder = folderWith({ 'package.json': { type: 'module' }, ...files })
  symlinkSync(pathOf('node_modules'), join(folder, 'node_modules'), 'junction')
  for (const role of ROLES)
    writeGenerated(generateFiles(pathOf('examples/nursery'), { language: 'typescript', role, config }), join(folder, role))
  return folder
}

function succeeds(cwd, line, env = {}) {
  const { status, stdout, stderr } = spawnSync(line, { cwd, shell: true, encoding: 'utf8', env: { ...process.env, ...env } })
  assert.equal(status, 0, `${line}\n${stdout}${stderr}`)
  return stdout
}

test('both packages build, and a program with plain Node uses them by name', () => {
  const use = `
    import { createClient } from 'tree_nursery_client'
    import { createApp } from 'tree_nursery_server'
    const client = createClient({ baseUrl: 'http://127.0.0.1', fetch: createApp().fetch })
    console.log((await client.trees.listTrees.raw()).status, 'TreeDto' in (await import('tree_nursery_client/schemas')))`
  const folder = project({ autoImplement: true }, { 'app/use.js': use, 'client/dist/stale.js': '' })
  mkdirSync(join(folder, 'app/node_modules'))
  for (const role of ROLES) {
    succeeds(join(folder, role), 'npm run prepare --offline')
    symlinkSync(join(folder, role), join(folder, `app/node_modules/tree_nursery_${role}`), 'junction')
  }
  assert.equal(succeeds(join(folder, 'app'), 'node use.js'), '200 true\n')
  assert.deepEqual(
    ['stale.js', 'index.d.ts'].map((name) => existsSync(join(folder, 'client/dist', name))),
    [false, true],
  )
})

test("the mock server starts and says where its explorer is, and the client's tests pass against it", async () => {
  const folder = project({ autoImplement: true })
  assert.equal(JSON.parse(filesIn(join(folder, 'server'))['package.json']).scripts.start, 'tsx main.ts')
  // As one process, which can then be stopped.
  const server = spawn(process.execPath, ['--import', 'tsx', 'main.ts'], {
    cwd: join(folder, 'server'),
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    const [said] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])
    const [explorer, origin] = /(http:\/\/127\.0\.0\.1:\d+)\/docs/.exec(String(said))!
    assert.match(await (await fetch(explorer)).text(), /<!doctype html>/i)
    assert.match(succeeds(join(folder, 'client'), 'npm test', { SERVER_BASE_URL: origin }), /pass [1-9]/)
  } finally {
    server.kill()
  }
})

test('a package that imports a class from outside is compiled with its project', () => {
  const tree = `export class Tree {
    static of(_: unknown): Tree { return new Tree() }
    to(): never { throw new Error() }
  }`
  const folder = project({ typeMapping: { Tree: '../tree.js#Tree' } })
  writeFileSync(join(folder, 'tree.ts'), tree)
  for (const role of ROLES) succeeds(join(folder, role), 'npm run check')
})

test('a client has no dependency, and any title gives a manifest that npm takes', () => {
  const input = openApi({ info: { title: '"\n{{x}} \\ `rm`', version: 'v"1' } })
  for (const role of ROLES) {
    for (const config of [{}, { autoImplement: true }]) {
      const { files } = generate(input, { language: 'typescript', role, config })
      const { name, version, dependencies } = JSON.parse(files.find(({ path }) => path === 'package.json')!.text)
      assert.deepEqual(
        [name, version, Object.keys(dependencies ?? {})],
        [`x_rm_${role}`, '0.0.0', role === 'client' ? [] : ['hono', 'zod']],
      )
    }
  }
})
