// A team's own rules see what Spectral shows them: the root as it is written, or with its references resolved. Never a bundle.
import { createRequire } from 'node:module'
import type * as Refs from '@stoplight/json-ref-resolver'
import type * as Core from '@stoplight/spectral-core'
import { toPlain } from '../../../formats/text/plain.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { decodePercent } from '../../../lib/json/pointer.ts'
import { messageOf } from './message.ts'
import { asSource, core } from './rulesets.node.ts'
import type { SeenFiles, TeamFinding } from './team.ts'

type Found = Omit<TeamFinding, 'severityAt'>
type Resolver = NonNullable<Core.IConstructorOpts['resolver']>

/** Gives what runs the rules of a ruleset that have one of some names. It changes the ruleset. */
export function runnerOn(files: SeenFiles): (ruleset: Core.Ruleset, names: ReadonlySet<string>) => Promise<Found[]> {
  const [root, { value }] = [...files][0]!
  const paths = new Map([...files.keys()].map((file) => [decodePercent(asSource(file)), file]))
  const fileOf = (source: string): string | undefined => paths.get(decodePercent(source)) ?? paths.get(source)
  const resolver = resolverOver((source) => files.get(fileOf(source) ?? ''))
  let data: unknown
  const parser = {
    parse: () => ({ data: (data ??= toPlain(value)), diagnostics: [], ast: {}, lineMap: [] }),
    getLocationForJsonPath: () => undefined,
    trapAccess: <T>(same: T) => same,
  }
  const run = async (ruleset: Core.Ruleset, names: ReadonlySet<string>): Promise<Found[]> => {
    const { Document, Spectral } = core()
    // Severities are settled afterwards, when it is known in which file a finding stands.
    for (const rule of Object.values(ruleset.rules))
      Object.assign(rule, { enabled: names.has(rule.name), overrides: undefined, severity: 'warn' })
    const spectral = new Spectral({ resolver })
    spectral.setRuleset(ruleset)
    try {
      const results = await spectral.run(new Document('', parser, asSource(root)), { ignoreUnknownFormat: true })
      return results
        .filter(({ code }) => names.has(String(code)))
        .map(({ code, message, path, source = '' }) => ({
          diagnostic: { code: String(code), severity: 'warning', message, remedy: remedyOf(ruleset.rules[code]!, message) },
          seenIn: fileOf(source) ?? root,
          path,
        }))
    } catch (error) {
      if (names.size === 1)
        return [{ diagnostic: problem('rule-crashed', `the rule "${[...names][0]}"`, messageOf(error)), seenIn: root, path: [] }]
      // Spectral gives up on all rules when one throws. Run alone, only that one is lost.
      const alone: Found[][] = []
      for (const name of names) alone.push(await run(ruleset, new Set([name])))
      return alone.flat()
    }
  }
  return run
}

/** Spectral's resolver, with no way to a disk or a host: it has the files that were loaded. Our rule reports what it misses. */
function resolverOver(fileAt: (source: string) => ReturnType<SeenFiles['get']>): Resolver {
  const read = (uri: { path: () => string }): Promise<string> => {
    const file = fileAt(uri.path())
    return file ? Promise.resolve(file.text ?? JSON.stringify(toPlain(file.value))) : Promise.reject(new Error('Not in the set'))
  }
  const refs = createRequire(import.meta.url)('@stoplight/json-ref-resolver') as typeof Refs
  const resolver = new refs.Resolver({ resolvers: { file: { resolve: read } } })
  let resolved: Promise<unknown> | undefined
  const resolve = (...args: Parameters<typeof resolver.resolve>): Promise<unknown> =>
    (resolved ??= resolver.resolve(...args).then((result) => ({ ...result, errors: [] })))
  return { uriCache: resolver.uriCache, resolve } as unknown as Resolver
}

function remedyOf({ name, description, documentationUrl }: Core.Rule, message: string): string {
  const words = description?.trim() ?? ''
  const parts = [message.includes(words) ? '' : words.replace(/\s*\n\s*/g, ' '), documentationUrl && `See ${documentationUrl}`]
  const said = parts.filter(Boolean).join(/[.!?]$/.test(words) ? ' ' : '. ')
  return said || `Your ruleset asks for this, in its rule "${name}".`
}
