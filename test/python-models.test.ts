// Python's models, judged by pydantic, mypy and ruff. The cases are in test/python/models/.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { generate } from '../converters/generate.ts'
import { pathOf, read } from './support/convert.ts'
import { folderWith } from './support/folder.ts'
import { pythonProgram } from './support/python.ts'
import { test } from './support/test.ts'

const SHAPES = read('test/python/models/shapes.yml')
const GENERICS = read('test/python/models/generics.yml')
const LENGTH = 300

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const withNext = (name) => ({ type: 'object', properties: { next: ref(name) } })

/** Each is too long for Python to import or for pydantic to build in one go. */
function chains() {
  const schemas = { RingHeir: { allOf: [ref('Ring7'), { properties: { own: {} } }] } }
  for (let at = 0; at < LENGTH; at++) {
    const isLast = at === LENGTH - 1
    schemas[`Link${at}`] = withNext(`Link${isLast ? at : at + 1}`)
    schemas[`Ring${at}`] = withNext(`Ring${(at + 1) % LENGTH}`)
    schemas[`Alias${at}`] = ref(isLast ? 'Link0' : `Alias${at + 1}`)
    if (at < 40)
      schemas[`Heir${at}`] = at === 0 ? withNext('Heir0') : { allOf: [ref(`Heir${at - 1}`), { properties: { [`f${at}`]: {} } }] }
  }
  return JSON.stringify({ openapi: '3.1.0', info: { title: 'Chains', version: '1' }, components: { schemas } })
}

function filesOf(text, module, role, config = {}) {
  const { files } = generate(text, { language: 'python', role, config: { module, ...config }, file: 'api.yml' })
  return files.filter(({ path }) => path.startsWith(`${module}/`))
}

const PACKAGES = () => [
  ...filesOf(SHAPES, 'shapes', 'client', { typeMapping: { Money: 'own_classes.Money', Owner: 'own_classes.Owner' } }),
  ...filesOf(SHAPES, 'served', 'server'),
  ...filesOf(GENERICS, 'generics', 'client', { typeMapping: { Box: 'own_classes.Box' } }),
]

/** Gives `use` a function that runs a program beside these files and those of test/python/models/. */
function withFiles(files, use) {
  const own = ['own_classes.py', 'test_models.py', 'typed.py'].map((name) => [name, read(`test/python/models/${name}`)])
  const cwd = folderWith(Object.fromEntries([...own, ...files.map(({ path, text }) => [path, text])]))
  use((program, ...args) => spawnSync(pythonProgram(program), args, { cwd, encoding: 'utf8', timeout: 180_000 }))
}

const passes = ({ status, stdout, stderr }) => assert.equal(status, 0, stdout + stderr)

test('models read and write what is on the wire', () =>
  withFiles([...PACKAGES(), ...filesOf(chains(), 'chains', 'client')], (run) =>
    passes(run('python', '-m', 'pytest', '-q', '-W', 'error', '--tb=short', 'test_models.py')),
  ))

test('models pass ruff and mypy, and a class that does not fit its def fails', () => {
  const wrong = filesOf(SHAPES, 'wrong', 'client', { typeMapping: { Money: 'own_classes.Wrong' } })
  const bare = filesOf(SHAPES, 'bare', 'server', { dtoName: '{{to_snake_case val}}' })
  withFiles([...PACKAGES(), ...wrong, ...bare], (run) => {
    const folders = ['shapes', 'served', 'generics', 'bare', 'wrong'].map((name) => `${name}/models`)
    passes(run('ruff', 'check', '--no-cache', '--target-version=py310', ...folders.filter((one) => one !== 'bare/models')))
    const { stdout } = run('mypy', '--strict', `--cache-dir=${pathOf('.mypy_cache/models')}`, 'typed.py', ...folders)
    const errors = stdout.split('\n').filter((line) => line.includes(': error: '))
    assert.deepEqual(
      errors.map((line) => line.replaceAll('\\', '/').replace(/:.* \[/, ' [')),
      ['wrong/models/_money__class.py [arg-type]', 'wrong/models/_money__class.py [return-value]'],
      stdout,
    )
  })
})

test('a small enum or union with no name is written where it is used', () => {
  const files = filesOf(SHAPES, 'shapes', 'client')
  const textOf = (name) => files.find(({ path }) => path === `shapes/models/_${name}.py`)!.text
  assert.match(textOf('tree'), /^ {4}kind: Literal\["oak", "elm"\] \| None = None$/m)
  assert.match(textOf('bill'), /^ {4}tip: MoneyDto \| str \| None = None$/m)
})
