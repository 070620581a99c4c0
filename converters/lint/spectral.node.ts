import { createRequire } from 'node:module'
import type * as Refs from '@stoplight/json-ref-resolver'
import type * as Core from '@stoplight/spectral-core'
import { References } from '../../formats/openapi/references/references.ts'
import { isRuleCode } from '../../formats/openapi/rules/catalogue.ts'
import { linksIn } from '../../formats/openapi/walk.ts'
import { toPlain } from '../../formats/text/plain.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import type { Severity } from '../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../lib/diagnostics/finding.ts'
import type { JsonMap, Path } from '../../lib/json/json.ts'
import { fragmentTo, splitUri } from '../../lib/json/pointer.ts'
import type { Engine, Run } from './engine.ts'
import { messageOf } from './team/message.ts'
import ownRuleset from './ruleset.ts'
import { isFalseAlarm, isPlainlySound, STRUCTURAL } from './structure.node.ts'

export { openTeam } from './team/open.node.ts'

// Spectral is CommonJS, and `require` loads it in half the time that `import` takes to look for its exports.
const require = createRequire(import.meta.url)
const core = (): typeof Core => require('@stoplight/spectral-core') as typeof Core
const oas = (): { rules: object } =>
  (require('@stoplight/spectral-rulesets/dist/oas/index.js') as { default: { rules: object } }).default

type Resolver = NonNullable<Core.IConstructorOpts['resolver']>

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note', 'note']

export const runSpectral: Engine = async (document, run) => {
  if (run.isPreflight && isPlainlySound(document)) return { findings: [], severityOf: (_code, _path, usual) => usual }
  const data = toPlain(document)
  const { Document, Spectral } = core()
  const source = run.path ?? '/api'
  const ruleset = rulesetFor(run).fromSource(source)
  const resolver = run.isPreflight ? resolvesNothing() : resolvesLocally(document, data)
  const lint = (): Promise<Core.ISpectralDiagnostic[]> => {
    const spectral = new Spectral({ resolver })
    spectral.setRuleset(Object.assign(Object.create(ruleset) as Core.Ruleset, { fromSource: () => ruleset }))
    return spectral.run(new Document('', parserOf(data), source), { ignoreUnknownFormat: true })
  }
  const severityOf = (code: string, path: Path, usual: Severity): Severity | undefined => {
    const rule = ruleset.rules[code]
    return rule ? (rule.enabled ? SEVERITIES[rule.getSeverityForSource(source, [...path])] : undefined) : usual
  }
  const findings = await lint().then(
    (results) => results.map(findingOf),
    () => oneByOne(ruleset, lint),
  )
  return { findings: findings.filter((one) => !isRuleCode(one.diagnostic.code) && !isFalseAlarm(one, document)), severityOf }
}

function rulesetFor({ isPreflight, ruleset = { extends: [oas()] } }: Run): Core.Ruleset {
  const { Ruleset } = core()
  if (isPreflight)
    return new Ruleset({
      ...oas(),
      rules: Object.fromEntries(Object.entries(oas().rules).filter(([code]) => STRUCTURAL.includes(code))),
    })
  // Our rules run outside Spectral, on our own parse. They stand here so that a ruleset can name them.
  const rules = Object.entries(ownRuleset.rules).map(([code, rule]) => [code, { ...rule, ...DO_NOTHING }])
  const own = ruleset as { extends?: unknown; source?: string }
  const { source, extends: parents = [], ...definition } = own
  try {
    return new Ruleset(
      { ...definition, extends: [{ rules: Object.fromEntries(rules) as object }, ...[parents].flat()] },
      { severity: 'recommended', source },
    )
  } catch (error) {
    return fail(problem('bad-ruleset', messageOf(error)), source)
  }
}

// oxlint-disable-next-line unicorn/no-thenable -- Spectral's key, and not a function
const DO_NOTHING = { then: { function: () => undefined } }

/** Hands Spectral our value. Lines are found afterwards, and only for what is shown. */
function parserOf(data: unknown): ConstructorParameters<typeof Core.Document>[1] {
  return {
    parse: () => ({ data, diagnostics: [], ast: {}, lineMap: [] }),
    getLocationForJsonPath: () => undefined,
    trapAccess: (value) => value,
  }
}

function resolvesNothing(): Resolver {
  return {
    uriCache: {},
    resolve: (result: unknown) => Promise.resolve({ result, errors: [], graph: null }),
  } as unknown as Resolver
}

/**
 * Has no way to read a file or a URL, and follows `$ref` only where OpenAPI has a reference: not in an example.
 * References that lead nowhere have a rule of ours.
 */
function resolvesLocally(document: JsonMap, data: unknown): Resolver {
  const references = References.within(document)
  const pointers = new Map<unknown, string>()
  for (const { path, uri, key } of linksIn(document, { kind: 'anyDocument' })) {
    const found = key === '$ref' ? references.find(uri, { file: '', path }) : undefined
    const holder = found && path.reduce((node, step) => (node as Record<string, unknown>)[step], data)
    // Spectral's resolver knows only pointers from the root.
    if (found)
      pointers.set(holder, found.anchor || found.resource.path.length > 0 ? fragmentTo(found.path) : splitUri(uri)[1] || '#')
  }
  const getRef = (_: string, value: unknown): string | undefined => pointers.get(value)
  const resolver = new (require('@stoplight/json-ref-resolver') as typeof Refs).Resolver({ dereferenceRemote: false, getRef })
  let resolved: Promise<unknown> | undefined
  const resolve: Resolver['resolve'] = (value, options) =>
    resolver.resolve(value, options).then((result) => ({ ...result, errors: [] }))
  return {
    uriCache: {},
    resolve: (...args: Parameters<typeof resolve>) => (resolved ??= resolve(...args)),
  } as unknown as Resolver
}

function findingOf({ code, message, path, severity }: Core.ISpectralDiagnostic): Finding {
  const remedy = `See the rule "${code}" in Spectral's documentation or in your ruleset, where you can also turn it off.`
  return { diagnostic: { code: String(code), severity: SEVERITIES[severity] ?? 'warning', message, remedy }, path }
}

/** Spectral gives up on all rules when one throws. Run alone, only that one is lost. */
async function oneByOne(ruleset: Core.Ruleset, lint: () => Promise<Core.ISpectralDiagnostic[]>): Promise<Finding[]> {
  const rules = Object.values(ruleset.rules).filter((rule) => rule.enabled)
  const findings: Finding[] = []
  for (const rule of rules) {
    for (const other of rules) other.enabled = other === rule
    findings.push(
      ...(await lint().then(
        (results) => results.map(findingOf),
        (error: unknown) => [{ diagnostic: problem('rule-crashed', `the rule "${rule.name}"`, messageOf(error)), path: [] }],
      )),
    )
  }
  for (const rule of rules) rule.enabled = true
  return findings
}
