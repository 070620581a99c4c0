// Builds dist/ as a few bundles: Node takes three times as long to load the same code as a hundred modules.
import { execFileSync } from 'node:child_process'
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { COMPARISON, lazyComparison, ON_DEMAND } from './lazy-comparison.js'
import { sharedLayouts } from './shared-layouts.js'

rmSync('dist', { recursive: true, force: true })
const common = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' }

// Templates, runtimes and the explorer are files here, and one module of their texts in the package.
const loader = await build({
  ...common,
  entryPoints: ['generators/assets.node.ts'],
  format: 'esm',
  write: false,
  define: { 'import.meta.url': JSON.stringify(new URL('../generators/', import.meta.url)) },
})
const { loadAssets } = await import(`data:text/javascript,${encodeURIComponent(loader.outputFiles[0].text)}`)
mkdirSync('dist')
writeFileSync('dist/assets.js', `export const loadAssets = () => new Map(${JSON.stringify([...loadAssets()], null, 1)})\n`)

await build({
  ...common,
  entryPoints: {
    index: 'converters/index.ts',
    node: 'converters/node.ts',
    generate: 'converters/generate.ts',
    'generate-node': 'converters/generate-node.ts',
    ruleset: 'converters/lint/ruleset.ts',
    // The two sides of each of the `imports` in package.json.
    'comparison.node': ON_DEMAND,
    comparison: COMPARISON,
    'spectral.node': 'converters/lint/spectral.node.ts',
    'spectral.browser': 'converters/lint/spectral.browser.ts',
    'yaml-library.node': 'formats/text/yaml-library.node.ts',
    'yaml-library.browser': 'formats/text/yaml-library.browser.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
  external: ['#assets', '#spectral', '#yaml-library'],
  plugins: [await lazyComparison(common)],
})

// A run of the command loads one CommonJS bundle, which spares it the start of Node's ES module loader: a third of a small
// conversion. cli/launch.cjs chooses the bundle.
const command = {
  ...common,
  entryPoints: ['cli/main.ts'],
  format: 'cjs',
  minifyWhitespace: true,
  // A script that is compiled by hand can load modules only with `require`.
  supported: { 'dynamic-import': false },
  alias: {
    '#assets': './dist/assets.js',
    '#spectral': './converters/lint/spectral.node.ts',
    '#yaml-library': './formats/text/yaml-library.node.ts',
  },
  define: { 'import.meta.url': '__filename' },
}
const GENERATING = ['./cli/generate.ts', './cli/templates.ts']
const COMPARING = ['./cli/diff.ts']
await build({ ...command, outfile: 'dist/cli-convert.cjs', external: [...GENERATING, ...COMPARING] })
await build({ ...command, outfile: 'dist/cli-diff.cjs', external: GENERATING, plugins: [sharedLayouts] })
await build({ ...command, outfile: 'dist/cli-generate.cjs', external: COMPARING, plugins: [sharedLayouts] })
copyFileSync('cli/launch.cjs', 'dist/cli.cjs')
chmodSync('dist/cli.cjs', 0o755)

// Each run adds the functions that it has called to the bytecode.
const RUNS = [
  'from-open-api examples/orchard.yaml --no-lint',
  'to-open-api corpus/format-1/operations.yml --no-lint',
  'to-open-api examples/nursery/api.yml --no-lint',
  'diff examples/orchard.yaml examples/nursery/api.yml --fail-on never',
  'generate typescript client examples/orchard.yaml dist/scratch/client',
  'generate typescript server examples/nursery/api.yml dist/scratch/server --no-lint',
  'generate python client examples/orchard.yaml dist/scratch/python-client',
  'generate python server examples/nursery/api.yml dist/scratch/python-server --no-lint',
]
for (const run of RUNS) execFileSync(process.execPath, ['scripts/keep-bytecode.cjs', ...run.split(' ')], { stdio: 'pipe' })
rmSync('dist/scratch', { recursive: true })
