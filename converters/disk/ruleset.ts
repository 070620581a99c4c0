import * as fs from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { isRemote } from '../../lib/json/pointer.ts'
import ownRuleset from '../lint/ruleset.ts'
import { messageOf } from '../lint/team/message.ts'

const NAMES = ['.spectral.yaml', '.spectral.yml', '.spectral.json', '.spectral.js', '.spectral.mjs']

/** The user's ruleset: the one in the current folder, as for Spectral itself, or else the one beside the input. */
export function findRuleset(inputFolder: string): string | undefined {
  return ['.', inputFolder].flatMap((folder) => NAMES.map((name) => join(folder, name))).find((path) => fs.existsSync(path))
}

function refuse(url: unknown): never {
  throw new Error(`it refers to ${String(url)}, and apifold never fetches anything`)
}

/**
 * Loads a ruleset with Spectral's own tools, but not through its loader: that gives the migrator no `fetch`, which then
 * takes the real one.
 */
export async function loadRuleset(file: string): Promise<object> {
  const source = resolve(file)
  const [{ migrateRuleset }, { bundleRuleset }] = await Promise.all([
    import('@stoplight/spectral-ruleset-migrator'),
    import('@stoplight/spectral-ruleset-bundler'),
  ])
  try {
    if (isUrl(file)) refuse(file)
    if (!fs.existsSync(source)) throw new Error('it does not exist')
    const script = /\.[cm]?js$/i.test(source)
      ? undefined
      : await migrateRuleset(source, { format: 'esm', fs, fetch: refuse as never })
    const entry = script === undefined ? source : join(dirname(source), '.spectral.migrated.js')
    const plugin = {
      name: 'apifold',
      resolveId: (id: string) =>
        isUrl(id)
          ? refuse(id)
          : id === entry
            ? id
            : /[\\/]apifold[\\/]dist[\\/]ruleset\.js$/.test(id)
              ? { id: OWN, external: true }
              : null,
      load: (id: string) => (id === entry ? (script ?? null) : null),
    }
    return { ...evaluate(await bundleRuleset(entry, { target: 'node', format: 'commonjs', plugins: [plugin] }), source), source }
  } catch (error) {
    return fail(problem('bad-ruleset', messageOf(error)), file)
  }
}

const OWN = 'apifold/ruleset'

function isUrl(text: string): boolean {
  return isRemote(text) && !/^[a-z]:[\\/]|^node:/i.test(text)
}

/** A ruleset is code, as it is for Spectral. Spectral's packages come from us, so that there is one copy of each. */
function evaluate(code: string, source: string): object {
  const [own, users] = [
    createRequire(createRequire(import.meta.url).resolve('@stoplight/spectral-rulesets')),
    createRequire(source),
  ]
  const load = (id: string): unknown =>
    id === OWN
      ? { __esModule: true, default: ownRuleset }
      : (id.startsWith('@stoplight/spectral-') && resolves(own, id) ? own : users)(id)
  const module: { exports?: unknown } = { exports: {} }
  compileFunction(code, ['module', 'exports', 'require'], { filename: source })(module, module.exports, load)
  if (typeof module.exports !== 'object' || module.exports === null) throw new Error('it exports no ruleset')
  return module.exports
}

function resolves(require: NodeJS.Require, id: string): boolean {
  try {
    return require.resolve(id) !== ''
  } catch {
    return false
  }
}
