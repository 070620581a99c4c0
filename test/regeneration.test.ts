// What a second run of `generate` does to a folder.
import assert from 'node:assert/strict'
import fs, {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { checkGenerated, writeGenerated } from '../converters/generate-node.ts'
import { codesOf, failureOf } from './support/convert.ts'
import { filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const MANIFEST = '.apifold-files.json'
const code = (texts: Record<string, string>) => ({ files: Object.entries(texts).map(([path, text]) => ({ path, text })) })
const FIRST = { 'index.ts': 'one\n', 'same.ts': 'same\n', 'groups/deep/trees.ts': 'trees\n' }
const SECOND = { 'index.ts': 'two\n', 'same.ts': 'same\n', 'new/rows.ts': 'rows\n' }
const stateOf = (folder) => [filesIn(folder), readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted()]
const namesIn = (folder) => Object.keys(filesIn(folder)).filter((name) => name !== MANIFEST)

/** A folder after a first run, to which a user has added `own`. */
function generated(own = {}) {
  const folder = folderWith(own)
  writeGenerated(code(FIRST), folder)
  return folder
}

/** Asserts that a run fails and changes nothing, and gives each code with its file. */
function refusal(texts, folder) {
  const before = stateOf(folder)
  const diagnostics = failureOf(() => writeGenerated(code(texts), folder))
  assert.deepEqual(stateOf(folder), before)
  return diagnostics.map((one) => `${one.code} ${one.file?.slice(folder.length + 1) ?? ''}`.trim())
}

test('a second run replaces and removes its own files, and touches no other', () => {
  const folder = generated({ 'mine.ts': 'mine' })
  utimesSync(join(folder, 'same.ts'), 1000, 1000)
  chmodSync(join(folder, 'index.ts'), 0o600)
  const { mode } = statSync(join(folder, 'index.ts'))
  const expected = { ok: false, written: ['index.ts', 'new/rows.ts'], removed: ['groups/deep/trees.ts'] }
  const before = stateOf(folder)
  assert.deepEqual(checkGenerated(code(SECOND), folder), expected)
  assert.deepEqual(stateOf(folder), before)
  assert.deepEqual(writeGenerated(code(SECOND), folder), expected)
  const { [MANIFEST]: _, ...files } = filesIn(folder)
  assert.deepEqual(files, { ...SECOND, 'mine.ts': 'mine' })
  assert.deepEqual(readdirSync(folder).toSorted(), [MANIFEST, 'index.ts', 'mine.ts', 'new', 'same.ts'])
  assert.deepEqual([statSync(join(folder, 'same.ts')).mtimeMs, statSync(join(folder, 'index.ts')).mode], [1_000_000, mode])
  assert.deepEqual(writeGenerated(code(SECOND), folder), { ok: true, written: [], removed: [] })
})

test("a folder that holds a user's file stays", () => {
  const folder = generated({ 'groups/mine.ts': 'mine' })
  writeGenerated(code(SECOND), folder)
  assert.deepEqual(readdirSync(join(folder, 'groups')), ['mine.ts'])
})

test('a file that is not ours, or that was edited, is never replaced or removed', () => {
  const folder = generated({ 'new/rows.ts': 'mine' })
  for (const path of ['index.ts', 'groups/deep/trees.ts']) writeFileSync(join(folder, path), 'edited')
  assert.deepEqual(refusal(SECOND, folder), [
    'edited-output groups/deep/trees.ts',
    'edited-output index.ts',
    'in-the-way new/rows.ts',
  ])
  assert.deepEqual(checkGenerated(code(FIRST), folder).written, ['index.ts', 'groups/deep/trees.ts'])
})

test('a deleted file comes back, and so does a deleted list', () => {
  const folder = generated()
  const whole = stateOf(folder)
  for (const path of ['index.ts', MANIFEST]) {
    rmSync(join(folder, path))
    assert.deepEqual(writeGenerated(code(FIRST), folder).written, [path])
    assert.deepEqual(stateOf(folder), whole)
  }
})

test('a checkout with CRLF is up to date, and is no edit', () => {
  const folder = generated()
  for (const [path, text] of Object.entries(filesIn(folder))) writeFileSync(join(folder, path), text.replaceAll('\n', '\r\n'))
  assert.equal(checkGenerated(code(FIRST), folder).ok, true)
  writeGenerated(code(SECOND), folder)
  assert.deepEqual(namesIn(folder), Object.keys(SECOND).toSorted())
})

test('names that differ only in case', () => {
  const folder = generated()
  writeGenerated(code({ 'Index.ts': 'one\n', 'Groups/trees.ts': 'trees\n' }), folder)
  assert.deepEqual(namesIn(folder), ['Groups/trees.ts', 'Index.ts'])
  assert.deepEqual(refusal({ 'README.md': 'ours' }, folderWith({ 'readme.md': 'mine' })), ['in-the-way readme.md'])
  assert.deepEqual(refusal(FIRST, folderWith({ 'Groups/mine.ts': 'mine' })), ['in-the-way Groups'])
  assert.deepEqual(refusal({ 'a.ts': '', 'A.ts': '' }, folderWith()), ['cannot-write'])
})

test('a file of ours becomes a folder, and a folder a file', () => {
  const folder = generated()
  writeGenerated(code({ groups: 'file', 'index.ts/inner.ts': 'inner' }), folder)
  assert.deepEqual(namesIn(folder), ['groups', 'index.ts/inner.ts'])
  assert.deepEqual(refusal(FIRST, folderWith({ groups: 'mine', 'same.ts/a': 'mine' })), [
    'in-the-way same.ts',
    'in-the-way groups',
  ])
})

test('nothing is written or removed through a link, but the folder itself may be one', () => {
  const [folder, outside] = [generated(), folderWith({ 'deep/trees.ts': 'trees\n' })]
  rmSync(join(folder, 'groups'), { recursive: true })
  symlinkSync(outside, join(folder, 'groups'), 'junction')
  assert.deepEqual(refusal(FIRST, folder), ['in-the-way groups'])
  const link = join(folderWith(), 'link')
  symlinkSync(folder, link, 'junction')
  assert.deepEqual(writeGenerated(code(SECOND), link).removed, [])
  assert.deepEqual([filesIn(outside), filesIn(folder)['index.ts']], [{ 'deep/trees.ts': 'trees\n' }, 'two\n'])
})

test('a list that is damaged, or names a path outside the folder, is refused', () => {
  const hash = JSON.parse(filesIn(generated())[MANIFEST]).files['index.ts']
  const parent = folderWith({ 'mine.ts': FIRST['index.ts'], 'out/.git/config': FIRST['index.ts'] })
  const paths = ['../mine.ts', join(parent, 'mine.ts'), 'a/../../mine.ts', '..\\mine.ts', '.git/config', '', MANIFEST]
  const lists = paths.map((path) => JSON.stringify({ format: 1, files: { [path]: hash } }))
  for (const list of [...lists, '', '<<<<<<< HEAD', 'null', '{}', '{"format":2,"files":{}}', '{"format":1,"files":{"a":1}}']) {
    writeFileSync(join(parent, 'out', MANIFEST), list)
    assert.deepEqual(refusal(SECOND, join(parent, 'out')), [`bad-manifest ${MANIFEST}`], list)
  }
  assert.ok(existsSync(join(parent, 'mine.ts')))
  rmSync(join(parent, 'out', MANIFEST))
  mkdirSync(join(parent, 'out', MANIFEST))
  assert.deepEqual(refusal(SECOND, join(parent, 'out')), [`bad-manifest ${MANIFEST}`])
})

test('a path that leaves the folder, an input and a file for a folder are refused', () => {
  const folder = generated()
  assert.deepEqual(refusal({ '../a.ts': '' }, folder), ['cannot-write'])
  const inputs = [join(folder, 'index.ts')]
  assert.deepEqual(codesOf(failureOf(() => writeGenerated({ ...code(SECOND), inputs }, folder))), ['in-the-way'])
  assert.match(failureOf(() => writeGenerated(code(FIRST), join(folder, 'index.ts')))[0].message, /a file stands where a folder/)
})

test('a failure at any step leaves the folder as it was', () => {
  for (const name of ['writeFileSync', 'renameSync', 'mkdirSync', 'rmdirSync']) {
    const original = fs[name]
    for (let step = 1, isReached = true; isReached; step++) {
      const parent = folderWith()
      if (name !== 'mkdirSync') writeGenerated(code(FIRST), join(parent, 'a/out'))
      const before = stateOf(parent)
      let calls = 0
      fs[name] = (...args) => {
        if (++calls === step) throw Object.assign(new Error('full'), { code: 'ENOSPC' })
        return original(...args)
      }
      syncBuiltinESMExports()
      try {
        writeGenerated(code(SECOND), join(parent, 'a/out'))
        // Either no call failed, or only the last one, which clears away the old files.
        assert.ok(step > 2 && checkGenerated(code(SECOND), join(parent, 'a/out')).ok)
        isReached = false
      } catch (error: any) {
        assert.match(error.message, /Nothing was written: the disk is full/)
        assert.deepEqual(stateOf(parent), before)
      } finally {
        fs[name] = original
        syncBuiltinESMExports()
      }
    }
  }
})
