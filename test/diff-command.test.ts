import assert from 'node:assert/strict'
import { diff, readOpenApi, fromOpenApi, ApifoldError } from '../converters/index.ts'
import { takingTree, upTo } from './support/diff.ts'
import { apifold, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const OLD = takingTree({ height: upTo(9), note: { type: 'string' } })
const BREAKS = takingTree({ height: upTo(8), age: upTo(9) })
const RISKS = takingTree({ height: upTo(9) })
const FILES = { 'old.json': OLD, 'breaks.json': BREAKS, 'risks.json': RISKS }
const lineOf = (text, part) => text.split('\n').findIndex((line) => line.includes(part)) + 1
const between = (old, next, flags = '') =>
  apifold(folderWith({ 'old.json': old, 'new.json': next }), `diff old.json new.json ${flags}`)

test('diff takes text in any format, an object or a model, and gives plain data', () => {
  const result = diff(OLD, BREAKS, { oldFile: 'a.json', newFile: 'b.json' })
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result)
  assert.deepEqual([result.ok, result.counts], [false, { breaking: 1, risky: 1, safe: 1 }])
  const [{ subject, old, new: next, operations, example }] = result.changes
  assert.deepEqual([subject, old!.file, old!.line, next!.file], ['Tree.height', 'a.json', lineOf(OLD, '"height"'), 'b.json'])
  assert.deepEqual([operations, example!.value, example!.text], [['POST /trees'], { height: 9 }, '{"height": 9}'])
  for (const input of [JSON.parse(OLD), readOpenApi(OLD), readOpenApi(OLD).api, fromOpenApi(OLD, { short: true }).text])
    assert.deepEqual(
      diff(input, BREAKS).changes.map(({ id }) => id),
      result.changes.map(({ id }) => id),
    )
})

test("an example's text has every digit", () => {
  const [old, next] = ['0.12345678901234567890123', '2'].map((value) =>
    takingTree({ id: { enum: [1, 'ID'] } }).replace('"ID"', value),
  )
  assert.equal(diff(old, next).changes[0].example!.text, '{"id": 0.12345678901234567890123}')
})

test('diff checks its options, and reports the mistakes of both sides', () => {
  const codesOf = (call) => {
    try {
      return call().diagnostics.map(({ code }) => code)
    } catch (error) {
      return error instanceof ApifoldError && error.diagnostics.map(({ code }) => `throws ${code}`)
    }
  }
  assert.deepEqual(
    codesOf(() => diff('', 'a: 1')),
    ['throws empty-input', 'throws wrong-kind'],
  )
  assert.deepEqual(
    codesOf(() => diff(OLD, OLD, { failOn: 'safe' })),
    ['throws bad-option'],
  )
  assert.deepEqual(
    codesOf(() => diff(OLD, OLD, { failon: 'risky' })),
    ['unknown-option'],
  )
  assert.deepEqual(
    codesOf(() => diff(OLD, OLD, { ignore: ['gone-123456'] })),
    ['stale-ignore'],
  )
  assert.deepEqual(
    codesOf(() => diff('defs: {A: {type: str}}', 'defs: {A: {type: int}}')),
    ['no-operations'],
  )
})

test('diff warns of each reference that leads out of a document, in either format', () => {
  const api = takingTree({ a: { $ref: '../a.yml' }, b: { $ref: 'urn:example:b' }, c: { $ref: '#/components/schemas/Tree' } })
  const { diagnostics } = diff(api, api, { oldFile: 'a.json', newFile: 'a.json' })
  assert.deepEqual(
    diagnostics.map(({ code, line }) => [code, line]),
    ['a.yml', 'urn:'].map((part) => ['not-compared', lineOf(api, part)]),
  )
  const trust = fromOpenApi(api).text
  assert.ok(diff(trust, trust).diagnostics.some(({ code }) => code === 'not-compared'))
})

test('--fail-on sets the level from which the exit code is 1', () => {
  const folder = folderWith(FILES)
  const codes = (flag) => ['old', 'risks', 'breaks'].map((name) => apifold(folder, `diff old.json ${name}.json ${flag}`).status)
  assert.deepEqual(['', '--fail-on risky', '--fail-on never'].map(codes), [
    [0, 0, 1],
    [0, 1, 1],
    [0, 0, 0],
  ])
})

test('what cannot be read has exit code 2 and no report, whatever --fail-on says', () => {
  const part = JSON.stringify({ ...JSON.parse(OLD), paths: { '/trees': { $ref: 'paths/trees.yml' } } })
  const folder = folderWith({
    ...FILES,
    'empty.yml': '',
    'other.yml': 'name: x',
    'cut.json': OLD.slice(0, 99),
    'part.json': part,
    'words.txt': '# Why\nall of them',
  })
  const cases = {
    'missing.yml old.json': 'cannot-read',
    'empty.yml empty.yml': 'empty-input',
    'other.yml other.yml': 'wrong-kind',
    'old.json cut.json': 'syntax',
    'part.json old.json': 'lost-file',
    'old.json part.json': 'lost-file',
    '- -': 'bad-input',
    'C:\\api.yml old.json': 'cannot-read',
    'old.json old.json --ignore missing.txt': 'cannot-read',
    'old.json old.json --ignore words.txt': 'bad-ignore',
  }
  for (const [inputs, code] of Object.entries(cases)) {
    const { status, stdout, stderr } = apifold(folder, `diff ${inputs} --fail-on never`)
    assert.deepEqual([status, stdout, /error: .*\[(.*)\]/.exec(stderr)?.[1]], [2, '', code], inputs)
  }
  assert.match(apifold(folder, 'diff part.json part.json').stdout, /Not compared: what is behind 1 reference/)
})

test('either side may be standard input or a folder of Trust', () => {
  const folder = folderWith({ 'trust/api.yml': fromOpenApi(OLD).text })
  assert.equal(apifold(folder, 'diff trust -', OLD).stdout, 'No changes.\n')
  assert.match(apifold(folder, 'diff - trust', RISKS).stdout, /old <stdin>:\d+ {2}new trust.api.yml:\d+/)
})

test('the text has the worst first, with both places, the operations and the example', () => {
  const { stdout, stderr } = between(OLD, BREAKS)
  assert.deepEqual(stdout.match(/^\S.*/gm), ['Breaking (1)', 'Risky (1)', 'Safe (1)', '3 changes: 1 breaking, 1 risky, 1 safe.'])
  assert.deepEqual(stdout.split('\n').slice(3, 7), [
    `    old old.json:${lineOf(OLD, '"height"')}  new new.json:${lineOf(BREAKS, '"height"')}`,
    '    affects POST /trees',
    '    this was valid, and is now refused (POST /trees, request body):',
    '      {"height": 9}',
  ])
  assert.equal(stderr, '')
  assert.match(between(OLD, OLD.replaceAll('Tree', 'Plant')).stdout, /^Only generated code changes \(1\)/)
})

test('a long example is cut to the part that shows the change, and many operations are counted', () => {
  const [old, next] = [9, 8].map((most) => {
    const api = JSON.parse(takingTree({ height: upTo(most), story: { type: 'string', minLength: 300 } }))
    api.components.schemas.Tree.required = ['story']
    for (const name of 'abcd') api.paths[`/${name}`] = api.paths['/trees']
    return api
  })
  assert.match(between(old, next).stdout, /affects POST \/a, POST \/b, POST \/c and 2 more\n.*, at \/height\):\n {6}9\n/)
})

test('a kind of warning takes one line', () => {
  const nullable = { nullable: true, oneOf: [{ type: 'string' }, { type: 'integer' }] }
  const api = takingTree({ a: nullable, b: nullable, c: nullable }, { openapi: '3.0.3' })
  assert.match(between(api, api).stderr, /^old.json:.*\[null-added\] \(and 5 more.*\)\n$/)
})

test('--ignore takes changes out of the verdict, and names the lines that match nothing', () => {
  const [{ id }] = diff(OLD, BREAKS).changes
  const folder = folderWith({
    ...FILES,
    'ok.txt': `\uFEFF# Agreed\r\n  [${id}] # with all clients\r\n\r\nstatus-removed-0a0a0a\r\n`,
  })
  const run = (format) => apifold(folder, `diff old.json breaks.json --ignore ok.txt --format ${format}`)
  const { status, stdout } = run('text')
  assert.equal(status, 0)
  assert.match(stdout, /ok.txt:4: status-removed-0a0a0a\n\n2 changes: 0 breaking, 1 risky, 1 safe. 1 change ignored.\n$/)
  assert.match(run('markdown').stdout, /`status-removed-0a0a0a` at `ok.txt:4`/)
  const { ok, ignored, unmatched } = JSON.parse(run('json').stdout)
  assert.deepEqual([ok, ignored[0].id, unmatched], [true, id, [{ id: 'status-removed-0a0a0a', file: 'ok.txt', line: 4 }]])
  const { results } = JSON.parse(run('sarif').stdout).runs[0]
  assert.deepEqual(
    results.filter((one) => one.suppressions).map((one) => one.fingerprints['apifoldChangeId/v1']),
    [id],
  )
})

test('SARIF has a result for each change, at its line in the new file', () => {
  const [{ tool, results }] = JSON.parse(between(OLD, BREAKS, '--format sarif').stdout).runs
  assert.deepEqual(
    results.map(({ level }) => level),
    ['error', 'warning', 'note'],
  )
  assert.deepEqual(
    results.map((one) => [tool.driver.rules[one.ruleIndex].id, one.partialFingerprints['apifoldChangeId/v1']]),
    diff(OLD, BREAKS).changes.map(({ kind, id }) => [kind, id]),
  )
  assert.ok(results[0].message.text.includes('{{"height": 9}}'))
  const { artifactLocation, region } = results[0].locations[0].physicalLocation
  assert.deepEqual([artifactLocation.uri, region.startLine], ['new.json', lineOf(BREAKS, '"height"')])
})

test("a description's text stays text in every format", () => {
  const text = '\u001b[2J\u009b\u202e\n# <b>`` @all #1 [a](b) ` *x* www.example.test :tada:'
  const [old, next] = [[text, 'a'], ['a']].map((values) => takingTree({ [text]: { enum: values } }))
  const reports = ['text', 'json', 'markdown', 'sarif'].map((format) => between(old, next, `--format ${format}`).stdout)
  for (const report of reports) assert.doesNotMatch(report.replaceAll('\n', ''), /[\p{Cc}\u202e]/u)
  assert.deepEqual(JSON.parse(reports[1]).changes[0].example.value, { [text]: text })
  const outsideCode = reports[2].replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '').replace(/^#+ /gm, '')
  assert.ok(reports[2].includes('@all'))
  assert.doesNotMatch(outsideCode, /[<>@#[\]*`]|www|tada/)
  assert.ok(JSON.parse(reports[3]).runs[0].results[0].message.text.includes('\\[a\\](b)'))
})

test('Markdown fits into a comment on GitHub, and counts what it leaves out', () => {
  const many = (prefix, most) => Object.fromEntries(Array.from({ length: 1200 }, (_, index) => [`${prefix}${index}`, upTo(most)]))
  const { stdout } = between(
    takingTree(many('höhe', 9)),
    takingTree({ ...many('höhe', 8), ...many('age', 9) }),
    '--format markdown',
  )
  assert.ok(Buffer.byteLength(stdout) < 65_536)
  const lists = stdout.split('\n### ').slice(1)
  const totals = lists.map(
    (list) => list.match(/^- /gm)!.length + Number(/([\d,]+) more did not fit/.exec(list)![1].replace(',', '')),
  )
  assert.deepEqual(totals, [1200, 1200])
})
