// The road of `generate`: a description becomes a plan, and a language prints that.
import type { Description } from '../../formats/format.ts'
import { writeInVersion } from '../../formats/openapi/target/write-in-version.ts'
import { withoutInternal } from '../../formats/openapi/without-internal.ts'
import { diagnose, parseSource, type Source } from '../../formats/text/source.ts'
import { assetsIn } from '../../generators/assets.ts'
import { mappedDefs, QUOTE_DTO_NAME, settingsOf, type Subject } from '../../generators/config.ts'
import type { Language, Settings } from '../../generators/language.ts'
import { languageNamed } from '../../generators/languages.ts'
import { ROLES, type Role } from '../../generators/plan/plan.ts'
import type { Template } from '../../generators/template-syntax.ts'
import { rendererOf, templatesOf } from '../../generators/templates.ts'
import { inVersion } from '../../generators/versioned.ts'
import type { Api } from '../../lib/ast/api.ts'
import { addNew, byText } from '../../lib/collections/collections.ts'
import { ApifoldError, failOnError, isError, type Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { findingOf, type Finding } from '../../lib/diagnostics/finding.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { asWritable } from '../../lib/resolve/write-back.ts'
import { checkChoice, enforceStrict, type StrictOption } from '../options.ts'
import { diagnosticsOf, writeAsOpenApi } from './pipeline.ts'
import { planOf } from './plan.ts'

/** A file of generated code. */
export interface GeneratedFile {
  /** Relative to the output folder, with `/` between its steps. */
  readonly path: string
  readonly text: string
}

/** A client or a server, as files in the order of their paths. */
export interface GenerateResult {
  readonly files: readonly GeneratedFile[]
  readonly diagnostics: readonly Diagnostic[]
}

/** What is to be generated. */
export interface Target {
  readonly language: Language
  readonly role: Role
}

export interface Order extends Target, StrictOption {
  readonly config: Source
  readonly templates: readonly Template[]
  /** Such as `v2`, for a package that is one of several versions. */
  readonly version?: string
}

/** Throws `ApifoldError` for a language or a role that there is not. */
export function targetOf({ language = '', role = '' }: { readonly language?: string; readonly role?: string } = {}): Target {
  const found = languageNamed(language)
  checkChoice('role', role, ROLES)
  return { language: found, role: role as Role }
}

/** Takes a config as YAML or JSON text, or as an object. One that holds nothing is no mistake. */
export function parseConfig(config: string | object | undefined, file?: string): Source {
  try {
    return parseSource(config ?? {}, file, LIMITS.nesting)
  } catch (error) {
    if (!(error instanceof ApifoldError)) throw error
    if (error.diagnostics.every(({ code }) => code === 'empty-input')) return { value: null, file, diagnostics: [] }
    // YAML takes a template with no quotes for a mapping.
    const isUnquoted = ({ excerpt = '' }: Diagnostic): boolean => /dtoName:\s*\{\{/.test(excerpt)
    throw new ApifoldError(error.diagnostics.map((one) => (isUnquoted(one) ? { ...one, remedy: QUOTE_DTO_NAME } : one)))
  }
}

export function generateFrom(input: Description | Api, order: Order): GenerateResult {
  const { language, role } = order
  const findings: Finding[] = []
  const ofTemplates = new Distinct()
  const render = rendererOf(templatesOf(language, role), order.templates, (warning) => ofTemplates.add(warning))
  const found = (): Diagnostic[] =>
    'sources' in input ? diagnosticsOf(input, findings) : findings.map(({ diagnostic }) => diagnostic)
  const plan = planOf(input, { role, mapped: mappedDefs(order.config.value) }, findings)
  if (findings.some(({ diagnostic }) => isError(diagnostic))) failOnError(found())
  const settings = checkedSettings(order.config, { language, role, plan })
  let document: JsonMap | undefined
  const texts = language.print({
    plan,
    role,
    settings: order.version === undefined ? settings : inVersion(settings, order.version),
    description: () => (document ??= withoutInternal(documentOf(input))),
    render,
    assets: assetsIn,
    warn: (fault) => findings.push(findingOf(fault)),
  })
  const all = new Distinct()
  // Comments are lost only to a conversion.
  for (const diagnostic of [...ofTemplates.list, ...found()]) if (diagnostic.code !== 'comments-dropped') all.add(diagnostic)
  failOnError(all.list)
  enforceStrict(all.list, order)
  return { files: [...texts.keys()].toSorted(byText).map((path) => ({ path, text: texts.get(path)! })), diagnostics: all.list }
}

function checkedSettings(config: Source, subject: Subject): Settings {
  const findings: Finding[] = []
  const settings = settingsOf(config.value, subject, findings)
  failOnError(diagnose([config], findings).filter(isError))
  return settings
}

function documentOf(input: Description | Api): JsonMap {
  if (!('sources' in input)) return writeInVersion(asWritable(input), { plain: true }, [])
  return [...writeAsOpenApi(input, { bundle: true, plain: true }).documents.values()][0]!.value
}

/** Diagnostics, of which none says the same as another at the same place. */
class Distinct {
  readonly list: Diagnostic[] = []
  private readonly seen = new Set<string>()

  add(diagnostic: Diagnostic): void {
    const { code, message, file, line, column, pointer } = diagnostic
    if (addNew(this.seen, JSON.stringify([code, message, file, line, column, pointer]))) this.list.push(diagnostic)
  }
}
