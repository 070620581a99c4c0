// `generate` and `templates` as a user calls them: the built command, and the functions of the library.
import assert from 'node:assert/strict'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generateFiles } from '../converters/generate-node.ts'
import { builtInTemplates, generate } from '../converters/generate.ts'
import { fromOpenApi, readOpenApi, readTrust } from '../converters/index.ts'
import { TEXT_HELPERS, VALUE_HELPERS } from '../generators/template-helpers.ts'
import { codesOf, failureOf, openApi, pathOf, read, yaml } from './support/convert.ts'
import { apifold, filesIn, folderWith } from './support/folder.ts'
import { test } from './support/test.ts'

const ORCHARD = read('examples/orchard.yaml')
const CLIENT = { language: 'typescript', role: 'client' } as const
const CALL = 'generate typescript client api.yaml out --no-lint'
const textsOf = ({ files }) => Object.fromEntries(files.map(({ path, text }) => [path, text]))

function outputIn(folder) {
  const { '.apifold-files.json': list, ...files } = filesIn(join(folder, 'out'))
  assert.deepEqual(Object.keys(JSON.parse(list).files), Object.keys(files))
  return files
}

test('the command writes what the library gives, from a file and from standard input', () => {
  for (const line of ['generate typescript client api.yaml out', 'generate type-script client - out --no-lint']) {
    const folder = folderWith({ 'api.yaml': ORCHARD })
    const { status, stdout, stderr } = apifold(folder, line, ORCHARD)
    assert.deepEqual([status, stdout], [0, ''], stderr)
    assert.match(stderr, /Wrote \d+ files of the client in out\. out.README\.md says how to install and use it\.\n$/)
    assert.deepEqual(outputIn(folder), textsOf(generate(ORCHARD, CLIENT)))
  }
})

test('text, an object, Trust and a model give the same code', () => {
  const trust = fromOpenApi(ORCHARD).text
  const expected = textsOf(generate(ORCHARD, CLIENT))
  for (const input of [yaml(ORCHARD), trust, readOpenApi(ORCHARD).api, readTrust(trust)])
    assert.deepEqual(textsOf(generate(input, CLIENT)), expected)
})

test('a server from a model has its description', () => {
  const server = { ...CLIENT, role: 'server' } as const
  assert.deepEqual(generate(readOpenApi(ORCHARD).api, server).files, generate(ORCHARD, server).files)
})

test('a set of files is read from its root or from its folder', () => {
  const [fromRoot, fromFolder] = ['/api.yml', ''].map((root) => generateFiles(pathOf(`examples/nursery${root}`), CLIENT))
  assert.deepEqual([fromRoot.files, fromRoot.inputs.length], [fromFolder.files, 2])
})

test('--check names what is out of date, and a second run removes what is no longer wanted', () => {
  const folder = folderWith({ 'api.yaml': ORCHARD, 'tests.json': { autoImplement: true } })
  assert.deepEqual([apifold(folder, `${CALL} --check`).status, existsSync(join(folder, 'out'))], [1, false])
  apifold(folder, `${CALL} -c tests.json`)
  assert.equal(apifold(folder, `${CALL} -c tests.json --check`).status, 0)
  const before = filesIn(folder)
  const { status, stdout } = apifold(folder, `${CALL} --check`)
  assert.deepEqual([status, filesIn(folder)], [1, before])
  assert.match(stdout, /^out.runtime.client.trial\.ts$[^]*^out.test.\w+\.test\.ts$/m)
  assert.match(apifold(folder, CALL).stderr, /and removed \d/)
  assert.deepEqual([outputIn(folder), existsSync(join(folder, 'out/test'))], [textsOf(generate(ORCHARD, CLIENT)), false])
})

const BAD_CALLS: [line: string, status: number, says: RegExp][] = [
  ['generate typscript client api.yaml out', 2, /Did you mean "typescript"/],
  ['generate kotlin client api.yaml out', 2, /does not generate kotlin yet/],
  ['templates scala server out', 2, /does not generate scala yet/],
  ['generate typescript both api.yaml out', 2, /client, server/],
  ['generate typescript client api.yaml -', 2, /needs the name of a folder/],
  [`${CALL} -c key.yml`, 1, /^key\.yml:2:1: error: .*\[unknown-config-key\]/],
  [`${CALL} -c def.yml`, 1, /^def\.yml:2:3: error: .*\[unknown-def\]/],
  [`${CALL} -c class.yml`, 1, /^class\.yml:1:\d+: error: .*no class that can be imported/],
  [`${CALL} -c module.yml`, 1, /^module\.yml:1:9: error: .*leads out of the output folder/],
  [`${CALL} -c missing.yml`, 1, /^missing\.yml: error: .*does not exist/],
  [`${CALL} -t broken`, 1, /^broken.readme\.md:3:\d+: error: .*\[bad-template\]/],
  [`${CALL} -t missing`, 1, /^missing: error: .*does not exist/],
  [`${CALL} -t stray --strict`, 1, /^stray.redme\.hbs: error: .*\n.*Did you mean "readme"/],
  ['generate typescript client faulty.json out --strict', 1, /\[lint-failed\]/],
  ['generate typescript client api.yaml .', 1, /^README\.md: error: .*\[in-the-way\]/m],
]

for (const [line, expected, says] of BAD_CALLS) {
  test(`a clear error, with nothing written: ${line}`, () => {
    const folder = folderWith({
      'api.yaml': ORCHARD,
      'faulty.json': openApi({ paths: { '/a/{id}': { get: { responses: 1 } } } }),
      'key.yml': 'module: a\nautoImplemnt: true',
      'def.yml': 'typeMapping:\n  Nothing: a.B',
      'class.yml': 'typeMapping: {Tree: "a b"}',
      'module.yml': 'module: ../a',
      'broken/readme.md': '\n\n{{#if}',
      'stray/redme.hbs': '',
      'README.md': 'mine',
    })
    const before = filesIn(folder)
    const { status, stderr } = apifold(folder, line)
    assert.match(stderr, says)
    assert.deepEqual([status, filesIn(folder), existsSync(join(folder, 'out'))], [expected, before, false])
  })
}

test('--root lets a reference be read', () => {
  const api = openApi({ components: { schemas: { A: { $ref: '../shared/a.json' } } } })
  const folder = join(folderWith({ 'own/api.yaml': api, 'shared/a.json': { type: 'string' } }), 'own')
  assert.match(apifold(folder, CALL).stderr, /outside-root/)
  assert.equal(apifold(folder, `${CALL} --root ..`).status, 0)
})

test('of many warnings of one kind, ten are printed', () => {
  const schemas = Object.fromEntries(Array.from({ length: 25 }, (_, index) => [`A${index}`, { $ref: `gone${index}.json` }]))
  const { status, stderr } = apifold(folderWith({ 'api.yaml': openApi({ components: { schemas } }) }), CALL)
  assert.deepEqual([status, stderr.match(/warning: .*\[dangling-reference\]/g)?.length], [0, 10])
  assert.match(stderr, /\.\.\. and \d+ more \[dangling-reference\]/)
})

for (const role of ['client', 'server'] as const) {
  test(`the copied templates of a ${role} give the same code, and an edited one is used and kept`, () => {
    const folder = folderWith({ 'api.yaml': ORCHARD })
    const target = { ...CLIENT, role }
    const copy = () => apifold(folder, `templates typescript ${role} own`)
    assert.equal(copy().status, 0)
    const copies = filesIn(join(folder, 'own'))
    assert.deepEqual(
      copies,
      Object.fromEntries(Object.entries(builtInTemplates(target)).map(([stem, text]) => [`${stem}.hbs`, text])),
    )
    for (const name of ['readme.hbs', 'tsconfig.hbs']) rmSync(join(folder, 'own', name))
    writeFileSync(join(folder, 'own/readme.md'), 'Mine\n')
    assert.match(copy().stderr, /own.readme\.md: warning: .*\[template-kept\][^]*Wrote 1 template /)
    assert.equal(apifold(folder, `generate typescript ${role} api.yaml out -t own --strict`).status, 0)
    assert.deepEqual(outputIn(folder), { ...textsOf(generate(ORCHARD, target)), 'README.md': 'Mine\n' })
  })

  test(`the templates of a ${role} print only what their contexts have, and are documented`, () => {
    const builtIn = Object.entries(builtInTemplates({ ...CLIENT, role }))
    const templates = Object.fromEntries(builtIn.map(([stem, text]) => [stem, `${text}{{! edited }}`]))
    for (const config of [{}, { autoImplement: true }])
      assert.deepEqual(generate(ORCHARD, { ...CLIENT, role, templates, config }).diagnostics, [])
    for (const name of Object.keys({ ...templates, ...TEXT_HELPERS, ...VALUE_HELPERS }))
      assert.match(read('docs/generate.md'), new RegExp(`\`${name}[\` ]`), name)
  })
}

test('wrong options of the library', () => {
  const codeFor = (options) => codesOf(failureOf(() => generate(ORCHARD, options))).join()
  const wrong = [undefined, { language: 'typescript' }, { ...CLIENT, templates: 'own/' }, { ...CLIENT, config: 'config.yml' }]
  assert.deepEqual(wrong.map(codeFor), ['unknown-language', 'bad-option', 'bad-template', 'bad-config'])
  assert.deepEqual(codesOf(generate(ORCHARD, { ...CLIENT, confg: {} } as any).diagnostics), ['unknown-option'])
})
