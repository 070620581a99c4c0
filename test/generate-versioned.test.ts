// `generate --versioned` and `--api-version`: which folder a run writes, and what it says.
import assert from 'node:assert/strict'
import { appendFileSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkGenerated, generateVersioned, writeGenerated } from '../converters/generate-node.ts'
import { fromOpenApi } from '../converters/index.ts'
import { read, yaml } from './support/convert.ts'
import { apifold, filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const KEPT = 'apifold-description.yaml'
const CALL = 'generate typescript client api.json out --no-lint'
const CLIENT = { language: 'typescript', role: 'client' } as const

const get = (more = {}) => ({ get: { responses: { 204: { description: 'Done' } }, ...more } })
const limit = (value) => ({ parameters: [{ name: 'limit', in: 'query', schema: { type: 'integer', default: value } }] })
const api = (paths) => ({ openapi: '3.1.0', info: { title: 'Mill', version: '1.0.0' }, paths })
const FIRST = { '/sacks': get(limit(10)), '/stones': get({ 'x-internal': true }) }
const BROKEN = { '/sacks': FIRST['/sacks'] }

/** A project that has v1. */
function project(paths: object = FIRST, flags = '--versioned') {
  const folder = folderWith()
  const out = join(folder, 'out')
  const run = (now, more = '--versioned') => {
    writeFileSync(join(folder, 'api.json'), JSON.stringify(api(now), null, 2))
    return apifold(folder, `${CALL} ${more}`)
  }
  const refuses = (pattern, now, more?) => {
    const before = filesIn(out)
    const { status, stderr } = run(now, more)
    assert.match(stderr, pattern)
    assert.deepEqual([status, filesIn(out)], [1, before])
  }
  assert.equal(run(paths, flags).status, 0)
  return { folder, out, run, refuses, versions: () => readdirSync(out).toSorted() }
}

test('a safe or a risky change rewrites the newest version, and a risky one is named', () => {
  const { out, run, versions } = project()
  assert.match(run(FIRST).stderr, /^The client in out.v1 is up to date\.\n$/)
  assert.match(run({ ...FIRST, '/wheels': get() }).stderr, /^Wrote \d+ files of the client in out.v1\./)
  assert.deepEqual(Object.keys(yaml(filesIn(out)[`v1/${KEPT}`]).paths), ['/sacks', '/stones', '/wheels'])
  assert.match(run({ ...FIRST, '/wheels': get(), '/sacks': get(limit(5)) }).stderr, /still v1\. It has 1 risky change:[^]*limit/)
  assert.deepEqual(versions(), ['v1'])
})

test('a break starts the next version, also in an internal operation, and --check foresees it', () => {
  const { out, run, versions } = project()
  const before = filesIn(join(out, 'v1'))
  const checked = run(BROKEN, '--versioned --check')
  assert.deepEqual([checked.status, versions()], [1, ['v1']])
  assert.match(checked.stdout, /^(out.v2.*\n)+$/)
  for (const { stderr } of [checked, run(BROKEN)]) assert.match(stderr, /1 breaking change since v1, .* v2:[^]*GET \/stones/)
  assert.deepEqual([versions(), filesIn(join(out, 'v1'))], [['v1', 'v2'], before])
  assert.equal(run(BROKEN, '--versioned --check').status, 0)
})

test('only the first breaking changes are named, and their text stays text', () => {
  const { run } = project(Object.fromEntries(Array.from({ length: 13 }, (_, index) => [`/\u001b[2J${index}`, get()])))
  const { stderr } = run(FIRST)
  assert.match(stderr, /13 breaking changes[^]*and 3 more/)
  assert.ok(!stderr.includes('\u001b'))
})

test('--api-version writes its folder whatever has changed, and v10 is newer than v9', () => {
  const { out, run, versions } = project(FIRST, '--api-version v9')
  writeFileSync(join(out, 'v11.txt'), 'Mine')
  mkdirSync(join(out, 'v12'))
  assert.equal(run(BROKEN, '--api-version v9 --check').status, 1)
  assert.match(run(BROKEN, '--api-version v9').stderr, /^Wrote .* out.v9\./)
  assert.equal(run(BROKEN, '--api-version v9 --versioned --check').status, 0)
  assert.match(run({ '/wheels': get() }).stderr, /this is v10:/)
  assert.match(run(FIRST).stderr, /since v10, .* this is v11:/)
  assert.deepEqual(versions(), ['v10', 'v11', 'v11.txt', 'v12', 'v9'])
})

test('a bad name of a version is refused', () => {
  const { refuses, folder, out } = project()
  for (const name of ['', '2', 'V2', 'v', 'v02', 'v1.1', 'v-1', '../v1', `v${'9'.repeat(300)}`])
    refuses(/\[bad-api-version\]/, FIRST, `--api-version=${name}`)
  const options: any = { ...CLIENT, apiVersion: 2 }
  assert.throws(() => generateVersioned(join(folder, 'api.json'), out, options), /2 is not the name of a version/)
})

test('a description that is edited or missing is never taken for no change', () => {
  const { out, run, refuses } = project()
  const kept = join(out, 'v1', KEPT)
  writeFileSync(kept, filesIn(out)[`v1/${KEPT}`].replaceAll('\n', '\r\n'))
  assert.match(run(FIRST).stderr, /up to date/)
  appendFileSync(kept, '{')
  for (const flags of ['--versioned', '--versioned --check']) refuses(/has been edited\. \[cannot-compare\]/, FIRST, flags)
  refuses(/\[edited-output\]/, FIRST, '--api-version v1')
  rmSync(kept)
  refuses(/is missing\. \[cannot-compare\]/, FIRST)
  assert.deepEqual([run(FIRST, '--api-version v1').status, run(FIRST, '--versioned --check').status], [0, 0])
  writeFileSync(join(out, 'v1/.apifold-files.json'), '<<<<<<<')
  refuses(/\[bad-manifest\]/, FIRST)
})

test('a newest version that is not ours stops the run, and an older one does not', () => {
  const { folder, out, run, refuses } = project()
  assert.equal(apifold(folder, CALL.replace(' out ', ' out/v2 ')).status, 0)
  refuses(/generated without "--versioned"/, FIRST)
  rmSync(join(out, 'v2/.apifold-files.json'))
  refuses(/has no \.apifold-files\.json/, FIRST)
  assert.deepEqual([run(FIRST, '--api-version v3').status, run(FIRST).status], [0, 0])
  symlinkSync(join(out, 'v3'), join(out, 'v4'), 'junction')
  refuses(/a file or a link\. \[cannot-compare\]/, BROKEN)
  refuses(/\[in-the-way\]/, BROKEN, '--api-version v4')
  renameSync(join(out, 'v4'), join(out, 'V4'))
  refuses(/differs only in case/, BROKEN)
})

test('a folder holds a package or versions, and a run that fails starts no version', () => {
  project(FIRST, '').refuses(/holds a generated package.*\[mixed-output\]/, FIRST)
  const { folder, refuses, versions } = project()
  refuses(/holds versions.*\[mixed-output\]/, FIRST, '')
  writeFileSync(join(folder, 'config.yml'), 'typeMapping: {Flour: ./flour.js#Flour}')
  refuses(/\[unknown-def\]/, BROKEN, '--versioned -c config.yml')
  assert.deepEqual(versions(), ['v1'])
})

const ORCHARD = read('examples/orchard.yaml')
const INPUTS = {
  'YAML that JSON cannot hold': { 'api.yml': `${ORCHARD}\nx-most: .inf\n` },
  OpenAPI: { 'api.yml': ORCHARD },
  Swagger: { 'api.yml': { swagger: '2.0', info: api({}).info, paths: { '/sacks': get() } } },
  Trust: { 'api.yml': fromOpenApi(ORCHARD).text },
  'a set of Trust files': { 'api.yml': read('examples/nursery/api.yml'), 'common.yml': read('examples/nursery/common.yml') },
  'a set of OpenAPI files': {
    'api.yml': api({ '/sacks': { $ref: 'sacks.yml' } }),
    'sacks.yml': get({ parameters: [{ name: 'kind', in: 'query', schema: { $ref: 'kind.yml' } }] }),
    'kind.yml': { enum: ['rye', 'oat'] },
  },
}

for (const [name, files] of Object.entries(INPUTS)) {
  test(`${name}: a version is the same anywhere, stays as it is, and can be made from its own description`, () => {
    const [out, other] = [folderWith(), folderWith()]
    const from = (input, options = {}) => generateVersioned(input, out, { ...CLIENT, ...options })
    const input = join(folderWith(files), 'api.yml')
    assert.ok(writeGenerated(from(input), out).written.includes(`v1/${KEPT}`))
    writeGenerated(generateVersioned(join(folderWith(files), 'api.yml'), other, CLIENT), other)
    assert.deepEqual(filesIn(other), filesIn(out))
    for (const result of [from(input), from(join(out, 'v1', KEPT), { apiVersion: 'v1' })])
      assert.deepEqual(checkGenerated(result, out), { ok: true, written: [], removed: [] })
    // With other text in the description, the comparison has to run.
    const retitled = JSON.stringify(files).replace(/(title\W+)(Mill|Orchard|Tree)/, '$1Other')
    assert.notEqual(retitled, JSON.stringify(files))
    const { version, comparedWith, changes } = from(join(folderWith(JSON.parse(retitled)), 'api.yml'))
    assert.deepEqual([version, comparedWith, changes], ['v1', 'v1', []])
  })
}
