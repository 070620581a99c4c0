// Any name works, and any text stays text: invented descriptions go through both roles to Python, ruff and mypy.
import assert from 'node:assert/strict'
import fc from 'fast-check'
import { generate } from '../converters/generate.ts'
import { writeInto } from '../corpus/generate/project.ts'
import { python } from '../corpus/generate/python.ts'
import { awkwardDescription } from './support/awkward-arbitrary.ts'
import { folderWith } from './support/folder.ts'
import { passes } from './support/python.ts'
import { test } from './support/test.ts'

const CONFIGS = [{ dtoName: '{{val}}', autoImplement: true }, { dtoName: '{{val}}' }, {}]

/** One batch, since mypy is slow to start. `FUZZ_SEED` and `FUZZ_TIMES` make a longer search. */
test('awkward names and text give Python that imports and passes ruff and mypy, with each operation in the client', () => {
  const settings = { seed: Number(process.env.FUZZ_SEED ?? 2031), numRuns: 3 * Number(process.env.FUZZ_TIMES ?? 1) }
  const project = folderWith()
  const names = fc.sample(awkwardDescription, { ...settings, unbiased: true }).map((description, index) => {
    const name = `sample${index}`
    for (const role of ['client', 'server'] as const) {
      const config = { ...CONFIGS[index % CONFIGS.length], module: `${name}_${role}` }
      const { files } = generate(JSON.stringify(description), { language: 'python', role, config })
      const methods = files.reduce((sum, file) => sum + python.methodsIn(file), 0)
      if (role === 'client') assert.equal(methods, Object.keys(description.paths).length, name)
      assert.deepEqual(files.flatMap(python.loopholesIn), [])
      // mypy takes only one package of each name.
      const apart = files.map(({ path, text }) => ({ path: path.replace(/^tests\//, `${name}_tests/`), text }))
      writeInto(project, `${name}/${role}`, apart)
    }
    return name
  })
  assert.deepEqual(python.errorsIn(project, names, names).slice(0, 20), [])
})

test('a module that Python could not import is refused, and one that only looks like it is not', () => {
  const generateAs = (module) => generate('defs: {}', { language: 'python', role: 'client', config: { module } })
  for (const [module, cause] of [
    ['class', /"class", which Python keeps/],
    ['acme.import.orchard', /"import", which Python keeps/],
    ['acme.__init__', /"__init__", which Python keeps/],
    ['json', /"json" of Python's standard library/],
    ['email/client', /"email" of Python's standard library/],
    ['HTTPX', /"httpx", which the package may need/],
  ] as const) {
    assert.throws(
      () => generateAs(module),
      ({ diagnostics: [{ code, message }] }) => code === 'bad-config' && cause.test(message),
      module,
    )
  }
  assert.ok(generateAs('acme.json').files.some(({ path }) => path === 'acme/json/__init__.py'))
})

test("half a surrogate pair in a field's name draws a warning", () => {
  const description = { trust: 2, defs: { Tree: { vars: { 'a\ud800': 'str', '🌳': 'str' } } } }
  const { diagnostics } = generate(description, { language: 'python', role: 'client' })
  assert.deepEqual(
    diagnostics.map(({ code }) => code),
    ['not-usable'],
  )
})

test('a model with the name of a built-in is not taken for that, also in a circle', () => {
  const defs = { Warning: { vars: { 'tree?': 'Tree' } }, Tree: { vars: { warning: 'Warning' } } }
  const config = { module: 'orchard', dtoName: '{{val}}' }
  const project = folderWith({
    'read.py': `from orchard.models import Tree, WarningModel\nassert Tree.model_validate({"warning": {}}).warning == WarningModel()`,
  })
  writeInto(project, '.', generate({ trust: 2, defs }, { language: 'python', role: 'client', config }).files)
  return passes(project, 'python read.py')
})
