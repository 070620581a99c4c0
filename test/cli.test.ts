// The built command, as a user runs it.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { codesOf, openApi, read, withSchemas, yaml } from './support/convert.ts'
import { apifold, CLI, filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const ORCHARD = read('examples/orchard.yaml')
const FAULTY = withSchemas(Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`A${index}`, { $ref: '#/gone' }])))

test('there and back through folders, with one line on what was done', () => {
  const folder = folderWith({ 'orchard.yaml': ORCHARD })
  const { status, stdout, stderr } = apifold(folder, 'from-open-api orchard.yaml trust')
  assert.deepEqual([status, stdout], [0, ''])
  assert.match(stderr, /^Wrote trust.orchard\.yml: OpenAPI 140 lines, [\d.]+ kB; Trust \d+ lines, .*; 1 generic, 1 trait\.\n$/)
  assert.equal(apifold(folder, 'to-open-api trust/orchard.yml back --format json').status, 0)
  assert.deepEqual(JSON.parse(filesIn(folder)['back/orchard.json']), yaml(ORCHARD))
})

test('there and back through pipes', () => {
  const trust = apifold('.', 'from-open-api - --no-lint --no-infer', ORCHARD).stdout
  const { stdout, stderr } = apifold('.', 'to-open-api - --no-lint', trust)
  assert.deepEqual([trust.includes('traits'), yaml(stdout), stderr], [false, yaml(ORCHARD), ''])
})

test('a mistake shows its place, its line and the remedy, and nothing is written', () => {
  const folder = folderWith({ 'api.yml': 'defs:\n  A: {type: strr}\n' })
  const { status, stderr } = apifold(folder, 'to-open-api api.yml out')
  assert.equal(
    stderr,
    'api.yml:2:13: error: "strr" is not a type. [unknown-type]\n 2 |   A: {type: strr}\n   |             ^\n  Did you mean "str"?\n',
  )
  assert.deepEqual([status, Object.keys(filesIn(folder))], [1, ['api.yml']])
})

test('a wrong call exits with 2, a missing file with 1, and help with 0', () => {
  const wrong = ['', 'fold', 'from-open-api', 'from-open-api a --wrong', 'to-open-api a --target 2.0', 'from-open-api a -l tag']
  assert.deepEqual(
    [...wrong, 'from-open-api gone.yaml', '--version'].map((line) => apifold('.', line).status),
    [2, 2, 2, 2, 2, 2, 1, 0],
  )
  for (const command of ['from-open-api', 'to-open-api', 'check', 'lint', 'ast'])
    assert.match(apifold('.', `${command} --help`).stdout, new RegExp(`Example:\n  apifold ${command} `))
})

test('the preflight is short and lets the conversion go on; with --strict it does not', () => {
  const folder = folderWith({ 'api.json': FAULTY })
  assert.deepEqual(
    [apifold(folder, 'from-open-api api.json out --strict').status, Object.keys(filesIn(folder))],
    [1, ['api.json']],
  )
  const { status, stderr } = apifold(folder, 'from-open-api api.json out')
  assert.deepEqual([status, stderr.trimEnd().split('\n').length], [0, 6])
  assert.match(stderr, /dangling-reference \(40 errors\)\n {4}api\.json:1:\d+: /)
  assert.match(apifold(folder, 'to-open-api out/api.yml').stderr, /out.api\.yml:\d+:\d+: The reference/)
  assert.doesNotMatch(apifold(folder, 'to-open-api out/api.yml --no-lint').stderr, /lint/)
})

test('check goes on after a file that fails', () => {
  const { status, stdout, stderr } = apifold(folderWith({ 'a.yaml': '', 'b.yaml': ORCHARD }), 'check a.yaml b.yaml')
  assert.equal(status, 1)
  assert.match(stderr, /^a\.yaml: error: .*\[empty-input\]/)
  assert.match(stdout, /^b\.yaml: comes back identical\. OpenAPI 140 lines/)
})

test('lint prints text, JSON and SARIF, and exits by the worst finding', () => {
  const folder = folderWith({ 'my api.json': '', 'bad.json': FAULTY, 'fine.json': openApi({}) })
  const [text, json, sarif] = ['text', 'json', 'sarif'].map((format) => apifold(folder, `lint bad.json --format ${format}`))
  assert.match(text.stdout, /\n40 errors, \d+ warnings\.\n$/)
  assert.equal(codesOf(JSON.parse(json.stdout)).filter((code) => code === 'dangling-reference').length, 40)
  const { version, runs } = JSON.parse(sarif.stdout)
  const { ruleIndex, locations } = runs[0].results.find(({ level }) => level === 'error')
  assert.deepEqual(
    [version, runs[0].tool.driver.rules[ruleIndex].id, locations[0].physicalLocation.artifactLocation.uri],
    ['2.1.0', 'dangling-reference', 'bad.json'],
  )
  assert.deepEqual(
    [text, apifold(folder, 'lint fine.json'), apifold(folder, 'lint fine.json --strict')].map(({ status }) => status),
    [1, 0, 1],
  )
})

test('ast prints the model, resolved on request', () => {
  const [plain, resolved] = ['', '--resolved'].map((flag) =>
    JSON.parse(apifold('.', `ast - ${flag}`, read('corpus/format-1/generics.yml')).stdout),
  )
  assert.deepEqual(
    [plain, resolved].map((ast) => [ast.resolved, ast.defs.some(({ name }) => name === 'Page')]),
    [
      [false, true],
      [true, false],
    ],
  )
})

test("users' text does not steer the terminal", () => {
  const title = '\u001b]0;x\u0007\u009b\u202e'
  const folder = folderWith({
    'a.json': withSchemas({ [title]: { $ref: `#/${title}` } }),
    'b.yml': 'defs: {A: {type: "\\e[2J"}}',
  })
  for (const line of ['from-open-api a.json --no-lint', 'lint a.json', 'to-open-api b.yml']) {
    const { stdout, stderr } = apifold(folder, line)
    assert.doesNotMatch((stdout + stderr).replaceAll('\n', ''), /\p{Cc}/u)
    assert.doesNotMatch(stderr, /\u202e/)
  }
})

test('a closed pipe ends quietly', async () => {
  const folder = folderWith({ 'api.json': openApi({ 'x-long': Array(50_000).fill('some text') }) })
  const child = spawn(process.execPath, [CLI, 'from-open-api', 'api.json', '--no-lint'], { cwd: folder })
  let stderr = ''
  child.stderr.on('data', (chunk) => (stderr += chunk))
  child.stdout.once('data', () => child.stdout.destroy())
  assert.deepEqual([(await once(child, 'close'))[0], stderr], [0, ''])
})

test('with the preflight too, a bundle keeps its generics and a finding its line', () => {
  const page = (src) => `{path: defs.Page, args: {T: {src: ${src}, path: defs.User}}}`
  const folder = folderWith({
    'api.yml': `defs:
  Page: {type: obj, vars: {item: {param: T}}}
  Both: {type: obj, vars: {a: ${page('a.yml')}, b: ${page('b.yml')}}, required: [c]}`,
    'a.yml': 'defs: {User: {type: str}}',
    'b.yml': 'defs: {User: {type: int}}',
  })
  const { stdout, stderr } = apifold(folder, 'to-open-api api.yml')
  assert.match(stderr, /api\.yml:3:\d+: "c" is required/)
  assert.match(
    apifold(folder, 'from-open-api - --no-lint --strict', stdout).stdout,
    /\{path: defs\.Page, args: \{T: \{path: defs\.b_User/,
  )
})
