import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { fromOpenApi } from '../converters/index.ts'
import { takingTree, upTo } from './support/diff.ts'
import { CLI, folderWith } from './support/folder.ts'
import { skip, test } from './support/test.ts'

// A hook that runs the tests has variables that name its own repository.
const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')))

function git(cwd, ...args) {
  const settings = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'].flatMap((one) => ['-c', one])
  const { status, stdout, stderr, error } = spawnSync('git', [...settings, ...args], { cwd, env: ENV, encoding: 'utf8' })
  if (error) skip('It needs git.')
  assert.equal(status, 0, stderr)
  return stdout
}

function commit(folder) {
  git(folder, 'add', '-A')
  git(folder, 'commit', '-qm', 'Next')
}

function repositoryWith(files) {
  const folder = folderWith(files)
  git(folder, 'init', '-qb', 'main')
  commit(folder)
  return folder
}

function diff(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, 'diff', ...args], {
    cwd,
    env: { ...ENV, ...env },
    encoding: 'utf8',
  })
  return { status, stdout, stderr, code: /error: .*\[(.*)\]/.exec(stderr)?.[1] }
}

const needsPosix = () => process.platform === 'win32' && skip('It needs links, and colons in names.')
const SET = { 'api/openapi.json': takingTree({ height: { $ref: '../shared/höhe 1.json' } }), 'shared/höhe 1.json': upTo(9) }

test('the other files of a ref come from that ref', () => {
  const folder = repositoryWith(SET)
  writeFileSync(join(folder, 'shared/höhe 1.json'), JSON.stringify(upTo(8)))
  const { status, stdout } = diff(folder, ['main:api/openapi.json', 'api/openapi.json'])
  assert.equal(status, 1)
  assert.match(stdout, /old main:shared\/höhe 1.json:1 {2}new shared.höhe 1.json:1/)
  commit(folder)
  rmSync(join(folder, 'shared'), { recursive: true })
  const [result] = JSON.parse(diff(folder, ['HEAD~1:api/openapi.json', 'HEAD:api/openapi.json', '--format', 'sarif']).stdout)
    .runs[0].results
  assert.equal(result.locations[0].physicalLocation.artifactLocation.uri, 'shared/h%C3%B6he%201.json')
})

test('a path starts at the top, or with a dot in the current folder, and --root counts as on the disk', () => {
  const below = join(repositoryWith({ ...SET, 'api/a.json': takingTree({}), 'a.json': takingTree({ age: upTo(1) }) }), 'api')
  for (const path of ['api/openapi.json', './openapi.json', '../api/openapi.json', 'openapi.json'])
    assert.equal(diff(below, [`main:${path}`, 'openapi.json', '--root', '..']).stdout, 'No changes.\n', path)
  assert.equal(diff(below, ['main:./openapi.json', 'a.json']).code, 'outside-root')
  assert.match(diff(below, ['main:a.json', 'main:./a.json']).stdout, /old main:a.json:\d+ {2}new main:api\/a.json/)
})

test('a folder of Trust is read from a ref', () => {
  const folder = repositoryWith({
    'trust/api.yml': fromOpenApi(takingTree({ age: upTo(9) })).text,
    'trust/.ci/x.yml': '[',
    'trust/notes.yml': 'a: 1',
  })
  assert.equal(diff(folder, ['main:trust/', 'trust']).stdout, 'No changes.\n')
})

test('links are followed within the ref, and a file with a colon in its name wins', () => {
  needsPosix()
  const folder = repositoryWith({ 'v1/api.json': takingTree({ age: upTo(9) }) })
  symlinkSync('v1', join(folder, 'latest'))
  symlinkSync('loop.json', join(folder, 'loop.json'))
  symlinkSync(join(folder, 'v1/api.json'), join(folder, 'disk.json'))
  commit(folder)
  assert.equal(diff(folder, ['main:latest/api.json', 'v1/api.json']).stdout, 'No changes.\n')
  for (const name of ['loop', 'disk']) assert.equal(diff(folder, [`main:${name}.json`, 'v1/api.json']).code, 'not-in-ref')
  writeFileSync(join(folder, 'main:api.json'), takingTree({ age: upTo(10) }))
  assert.equal(diff(folder, ['main:api.json', 'v1/api.json']).status, 1)
})

test('each thing that is missing has its own error, and a ref is no command or option', () => {
  const folder = repositoryWith({
    'a.json': takingTree({}),
    'empty.yml': '',
    'large.yml': 'version https://git-lfs.github.com/spec/v1\n',
  })
  const cases = {
    'other:a.json': 'unknown-ref',
    'main..main:a.json': 'unknown-ref',
    ':a.json': 'unknown-ref',
    '--output=made:a.json': 'unknown-ref',
    'main; touch made:a.json': 'unknown-ref',
    '$(touch made):a.json': 'unknown-ref',
    'main:b.json': 'not-in-ref',
    'main:../a.json': 'not-in-ref',
    'main:large.yml': 'not-in-ref',
    'main:empty.yml': 'empty-input',
  }
  for (const [input, expected] of Object.entries(cases)) {
    const { status, stdout, code } = diff(folder, ['--', input, 'a.json'])
    assert.deepEqual([status, stdout, code], [2, '', expected], input)
  }
  assert.equal(git(folder, 'status', '--short'), '')
  assert.equal(diff(folder, ['main:a.json', 'a.json'], { PATH: folderWith() }).code, 'no-git')
  const alone = folderWith({ 'a.json': takingTree({}) })
  assert.equal(diff(alone, ['main:a.json', 'a.json'], { GIT_CEILING_DIRECTORIES: join(alone, '..') }).code, 'no-repository')
})

test('git runs no filter, and fetches nothing for a partial clone', () => {
  const origin = repositoryWith({ 'a.json': takingTree({ age: upTo(9) }), '.gitattributes': '*.json filter=mark diff=mark' })
  writeFileSync(join(origin, 'a.json'), takingTree({ age: upTo(8) }))
  commit(origin)
  git(origin, 'config', 'uploadpack.allowFilter', 'true')
  const clone = folderWith()
  git(clone, 'clone', '-q', '--filter=blob:none', pathToFileURL(origin).href, '.')
  for (const key of ['filter.mark.smudge', 'filter.mark.clean', 'diff.mark.textconv']) git(clone, 'config', key, 'touch made')
  const missing = () => git(clone, 'rev-list', '--objects', '--missing=print', 'main').match(/^\?/gm)?.length
  assert.equal(diff(clone, ['main:a.json', 'a.json']).stdout, 'No changes.\n')
  assert.match(diff(clone, ['main~1:a.json', 'a.json']).stderr, /this clone does not have its content/)
  assert.deepEqual([missing(), existsSync(join(clone, 'made'))], [1, false])
})

test('a set of many files takes a few runs of git', () => {
  const numbers = Array.from({ length: 1500 }, (_, index) => index)
  const nameOf = (index) => `parts/${index % 30}/${index}.json`
  const folder = repositoryWith({
    'api.json': takingTree(Object.fromEntries(numbers.map((index) => [`p${index}`, { $ref: nameOf(index) }]))),
    ...Object.fromEntries(numbers.map((index) => [nameOf(index), upTo(index)])),
  })
  const trace = join(folderWith(), 'trace')
  assert.equal(diff(folder, ['main:api.json', 'api.json'], { GIT_TRACE: trace }).stdout, 'No changes.\n')
  assert.equal(readFileSync(trace, 'utf8').match(/built-in: git/g)!.length, 6)
})
