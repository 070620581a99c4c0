// The built package, as others get it.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { diff } from '../converters/diff.ts'
import { generate } from '../converters/generate.ts'
import { pathOf, read, yaml } from './support/convert.ts'
import { test } from './support/test.ts'

// All of these are kept for good: a name may be added here, and never taken away.
const EXPORTS = {
  index: {
    values:
      'ApifoldError ExactNumber check diff formatTrust fromOpenApi lint readOpenApi readTrust resolve toOpenApi writeAst writeOpenApi writeTrust',
    types: `Adt Api Body Case Cases CheckResult Components ConstType Content Def Diagnostic Encoding EnumType FromOpenApiOptions Header
      InputOptions Json JsonMap LintOptions LintResult MapType Media Model Numeric ObjType OpenApiDocument OpenApiResult Operation Param
      ParamType PathItem Paths RefType Reference Response SeqType Severity SimpleType Size Target ToOpenApiOptions Trait TrustResult
      Type UnionType Var WriteOptions GenericOrigin OAuthFlow Position SecurityRequirement SecurityScheme Tuple VariantOf
      Change UpdateOptions UpdateResult FormatTrustOptions DiffChange DiffExample DiffOptions DiffResult FailOn IgnoredId Level`,
  },
  node: {
    values: 'checkFiles diffFiles formatFiles fromOpenApiFiles lintFiles readFiles toOpenApiFiles writeFiles',
    types: `FilesResult FromOpenApiFilesOptions LintFilesOptions OutputFile ToOpenApiFilesOptions TrustFilesResult
      UpdatedFile UpdateFilesOptions UpdateFilesResult FormatFilesOptions FormatResult DiffFilesOptions`,
  },
  generate: {
    values: 'ApifoldError builtInTemplates generate',
    types: 'Diagnostic GenerateConfig GeneratedFile GenerateOptions GenerateResult GenerateTarget',
  },
  'generate-node': {
    values: 'checkGenerated generateFiles generateVersioned writeGenerated',
    types: 'GenerateFilesOptions GenerateFilesResult GenerateVersionedOptions GenerateVersionedResult Regeneration',
  },
}

/** Two descriptions that differ in a number which needs the one class of exact numbers. */
const NARROWED = ['9007199254740995', '9007199254740993'].map((most) =>
  read('examples/orchard.yaml').replace('maximum: 100', `maximum: ${most}`),
) as [string, string]

for (const [entry, { values, types }] of Object.entries(EXPORTS)) {
  test(`the exports of ${entry} are pinned, and each has a doc comment`, async () => {
    assert.deepEqual(Object.keys(await import(pathOf(`dist/${entry}.js`))), values.split(' '))
    const statements = [...read(`dist/types/converters/${entry}.d.ts`).matchAll(/export (?:type )?\{([^}]*)\} from '(.*)\.ts'/g)]
    const declared = statements.flatMap(([, names, file]) => names.match(/\b(?!type\b)\w+/g)!.map((name) => [name, file]))
    assert.deepEqual(declared.map(([name]) => name).toSorted(), `${values} ${types}`.split(/\s+/).toSorted())
    for (const [name, file] of declared) {
      assert.match(read(`dist/types/converters/${file}.d.ts`), new RegExp(`\\*/\\nexport (declare )?\\w+ ${name}\\b`), name)
    }
  })
}

test('the main entry bundles for a browser with no shims, and makes a round trip there', async () => {
  const { outputFiles } = await build({
    entryPoints: [pathOf('dist/index.js')],
    bundle: true,
    platform: 'browser',
    globalName: 'apifold',
    logLevel: 'error',
    write: false,
  })
  // The anchor is beyond our own parser of YAML, so the bundled one has to run too.
  const source = read('examples/orchard.yaml').replace('info:', 'info: &info')
  const run =
    'Promise.all([apifold.toOpenApi(apifold.fromOpenApi(source).text).text, apifold.check(source).ok, apifold.lint(source)])'
  const [text, ok, linted] = await runInNewContext(`${outputFiles[0].text}; ${run}`, { source, TextEncoder })
  assert.deepEqual([yaml(text), ok, linted.diagnostics[0].code], [yaml(source), true, 'no-spectral'])
})

test('apifold/generate bundles for a browser, and gives there what it gives from source', async () => {
  const entryPoints = [pathOf('dist/generate.js')]
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    platform: 'browser',
    globalName: 'apifold',
    logLevel: 'error',
    write: false,
  })
  const source = read('examples/orchard.yaml')
  const options = { language: 'typescript', role: 'server', config: { autoImplement: true } } as const
  const run = 'JSON.stringify(apifold.generate(source, options).files)'
  const files = runInNewContext(`${outputFiles[0].text}; ${run}`, { source, options, TextEncoder, URL, btoa })
  assert.deepEqual(JSON.parse(files), generate(source, options).files)
})

test("the types of the generator's entry points pass a strict compiler that checks libraries too", () => {
  const files = ['generate', 'generate-node'].map((entry) => `dist/types/converters/${entry}.d.ts`).join(' ')
  const line = `npx --no -- tsc --ignoreConfig --noEmit --strict --module nodenext --target es2023 ${files}`
  const { status, stdout } = spawnSync(line, { cwd: pathOf('.'), shell: true, encoding: 'utf8' })
  assert.deepEqual([status, stdout], [0, ''])
})

test('all entry points throw one class', async () => {
  const entries = ['index', 'generate', 'generate-node'].map((entry) => import(pathOf(`dist/${entry}.js`)))
  const [main, generating, onDisk] = await Promise.all(entries)
  assert.equal(generating.ApifoldError, main.ApifoldError)
  assert.throws(() => onDisk.generateFiles('missing.yml', { language: 'typescript', role: 'client' }), main.ApifoldError)
})

test('a conversion loads nothing of the generators', async () => {
  const entryPoints = ['index', 'node'].map((entry) => pathOf(`dist/${entry}.js`))
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    treeShaking: false,
    ignoreAnnotations: true,
    format: 'esm',
    packages: 'external',
    platform: 'node',
    outdir: 'unused',
    write: false,
  })
  const ofGenerators = /handlebars\.min|loadAssets|function planOf/
  assert.match(read('dist/cli-generate.cjs'), ofGenerators)
  for (const text of [read('dist/cli-convert.cjs'), ...outputFiles.map((file) => file.text)]) assert.ok(!ofGenerators.test(text))
})

test('a conversion loads nothing of the comparison, and in Node the first diff loads it', () => {
  const ofComparison = /variants-overlap/
  assert.match(read('dist/cli-diff.cjs'), ofComparison)
  assert.doesNotMatch(read('dist/cli-convert.cjs'), ofComparison)
  const loaded = new Set(['dist/index.js', 'dist/node.js', 'dist/comparison.node.js'])
  for (const file of loaded) {
    assert.ok(!ofComparison.test(read(file)) && !read(file).includes('regexpp'), file)
    for (const [, path] of read(file).matchAll(/^(?:import|import .* from|\} from) "(\..*)";$/gm))
      loaded.add(join(dirname(file), path))
  }
  assert.ok(loaded.size > 3)
  const program = `
    import { createRequire } from 'node:module'
    import { diff } from 'apifold'
    const isLoaded = () => Object.keys(createRequire(process.cwd() + '/').cache).some((path) => path.endsWith('comparison.cjs'))
    console.log(JSON.stringify([isLoaded(), diff(...${JSON.stringify(NARROWED)}), isLoaded()]))`
  const { stdout } = spawnSync(process.execPath, ['--input-type=module'], { cwd: pathOf('.'), input: program, encoding: 'utf8' })
  assert.deepEqual(JSON.parse(stdout), [false, diff(...NARROWED), true])
})

test('diff works in a bundle, for a browser or for Node', async () => {
  for (const platform of ['browser', 'node'] as const) {
    const entryPoints = [pathOf('dist/index.js')]
    const { outputFiles } = await build({
      entryPoints,
      bundle: true,
      platform,
      format: 'iife',
      globalName: 'apifold',
      external: platform === 'node' ? ['#spectral', '#yaml-library'] : [],
      logLevel: 'error',
      write: false,
    })
    const run = `${outputFiles[0].text}; JSON.stringify(apifold.diff(...inputs))`
    const context = { inputs: NARROWED, TextEncoder, URL, ...(platform === 'node' && { require: () => ({}) }) }
    assert.deepEqual(JSON.parse(runInNewContext(run, context)), diff(...NARROWED))
  }
})

test('the lock files name no registry host, and reporting is off', () => {
  for (const folder of ['.', 'corpus/large', 'bench/peers'])
    assert.doesNotMatch(read(`${folder}/package-lock.json`), /"resolved":/)
  assert.equal(JSON.parse(read('package.json')).scarfSettings.enabled, false)
})
