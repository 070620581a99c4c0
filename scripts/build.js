// Builds dist/ as a few bundles: Node takes three times as long to load the same code as a hundred modules.
import { rmSync } from 'node:fs'
import { build } from 'esbuild'

rmSync('dist', { recursive: true, force: true })
const common = { bundle: true, platform: 'node', target: 'node20', packages: 'external', logLevel: 'warning' }

await build({
  ...common,
  entryPoints: {
    index: 'converters/index.ts',
    node: 'converters/node.ts',
    ruleset: 'converters/lint/ruleset.ts',
    // The two sides of each of the `imports` in package.json.
    'spectral.node': 'converters/lint/spectral.node.ts',
    'spectral.browser': 'converters/lint/spectral.browser.ts',
    'yaml-library.node': 'formats/text/yaml-library.node.ts',
    'yaml-library.browser': 'formats/text/yaml-library.browser.ts',
  },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
  external: ['#spectral', '#yaml-library'],
})

// The command is one CommonJS file, which spares it the start of Node's ES module loader: a third of a small conversion.
await build({
  ...common,
  entryPoints: ['cli/main.ts'],
  outfile: 'dist/cli.cjs',
  format: 'cjs',
  minifyWhitespace: true,
  alias: { '#spectral': './converters/lint/spectral.node.ts', '#yaml-library': './formats/text/yaml-library.node.ts' },
  define: { 'import.meta.url': '__filename' },
})
