// `diff` is a plain function of the main entry, and yet a program that only converts must not load the comparison, which would
// double the time of its import. Node 20 can load only CommonJS on demand without a promise. So Node gets the comparison as a
// CommonJS file, and hands it the rest of lib/: with copies of those modules it would have classes and tables of its own.
import { join, relative, resolve, sep } from 'node:path'
import { build } from 'esbuild'

export const COMPARISON = 'lib/compare/compare.ts'
export const ON_DEMAND = 'comparison-on-demand'

const OWN = /^lib\/(compare|samples)\//

const pathOf = ({ resolveDir, path }) => relative('.', join(resolveDir, path)).replaceAll(sep, '/')

/** Writes dist/comparison.cjs. Gives an esbuild plugin for the library, which has the entry point `ON_DEMAND` to load that. */
export async function lazyComparison(options) {
  const shared = new Set()
  const leaveShared = (args) => {
    if (args.kind === 'entry-point' || OWN.test(pathOf(args))) return undefined
    shared.add(pathOf(args))
    return { path: pathOf(args), external: true }
  }
  await build({
    ...options,
    entryPoints: [COMPARISON],
    outfile: 'dist/comparison.cjs',
    format: 'cjs',
    banner: { js: '"use strict";\nconst define = (require, module) => {' },
    footer: { js: 'return module.exports\n}\nmodule.exports = (shared) => define((path) => shared[path] ?? require(path), {})' },
    plugins: [{ name: 'shared', setup: (own) => own.onResolve({ filter: /^\./ }, leaveShared) }],
  })
  const contents = loaderOf([...shared].toSorted((a, b) => (a < b ? -1 : 1)))
  return {
    name: 'lazy-comparison',
    setup(own) {
      own.onResolve({ filter: new RegExp(`${ON_DEMAND}$`) }, () => ({ path: ON_DEMAND, namespace: ON_DEMAND }))
      own.onLoad({ filter: /./, namespace: ON_DEMAND }, () => ({ contents, resolveDir: resolve('.') }))
      own.onResolve({ filter: /compare\.ts$/ }, (args) =>
        args.kind !== 'entry-point' && pathOf(args) === COMPARISON ? { path: '#comparison', external: true } : undefined,
      )
    },
  }
}

function loaderOf(paths) {
  return `
    import { createRequire } from 'node:module'
    ${paths.map((path, index) => `import * as shared${index} from './${path}'`).join('\n')}
    let comparison
    export function compareApis(...args) {
      comparison ??= createRequire(import.meta.url)('./comparison.cjs')({
        ${paths.map((path, index) => `'${path}': { ...shared${index} }`).join(',\n')}
      })
      return comparison.compareApis(...args)
    }`
}
