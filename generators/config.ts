import { problem, quote } from '../lib/diagnostics/catalogue.ts'
import { suggest } from '../lib/diagnostics/codes/entry.ts'
import { ApifoldError } from '../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../lib/diagnostics/finding.ts'
import { isMap, isString, kindOf, type Json, type Path } from '../lib/json/json.ts'
import { nearest } from '../lib/naming/words.ts'
import type { Language, Settings } from './language.ts'
import type { Plan, Role } from './plan/plan.ts'
import { Engine } from './template-engine.ts'
import { snakeCase } from './template-helpers.ts'

const KEYS = ['module', 'dtoName', 'typeMapping', 'autoImplement', 'int64']
const INT64 = ['number', 'bigint'] as const
const LONGEST_NAME = 60

export const QUOTE_DTO_NAME = 'Write it in quotes, as in dtoName: "{{val}}Dto".'

/** The defs that a config has classes for. The plan needs them, and the config can only be checked against the plan. */
export function mappedDefs(config: Json): Set<string> {
  const mapping = isMap(config) ? config.get('typeMapping') : undefined
  return new Set(isMap(mapping) ? mapping.keys() : [])
}

/** What a config is checked against. */
export interface Subject {
  readonly language: Language
  readonly role: Role
  readonly plan: Plan
}

/** The settings of a parsed config. Each mistake goes to `findings`, and the settings are then of no use. */
export function settingsOf(config: Json, subject: Subject, findings: Finding[]): Settings {
  return new ConfigReader(config, subject, findings).read()
}

class ConfigReader {
  private readonly config: Json
  private readonly subject: Subject
  private readonly findings: Finding[]

  constructor(config: Json, subject: Subject, findings: Finding[]) {
    this.config = config
    this.subject = subject
    this.findings = findings
  }

  read(): Settings {
    const { config } = this
    if (config !== null && !isMap(config))
      this.refuse([], `is ${kindOf(config)}, and must be a mapping`, `Its keys are ${KEYS.map(quote).join(', ')}.`)
    for (const key of isMap(config) ? config.keys() : []) {
      if (!KEYS.includes(key))
        this.findings.push({ diagnostic: problem('unknown-config-key', key, nearest(key, KEYS), KEYS), path: [key] })
    }
    return {
      module: this.module() ?? [defaultModule(this.subject)],
      dtoName: this.dtoName() ?? ((name) => `${name}Dto`),
      typeMapping: this.typeMapping(),
      autoImplement: this.take('autoImplement', isBoolean, 'true or false', 'Write one of the two, without quotes.') ?? false,
      int64: this.int64() ?? 'number',
    }
  }

  private module(): string[] | undefined {
    const example = `Write names with "." or "/" between them, as in "acme.${defaultModule(this.subject)}".`
    const text = this.take('module', isString, 'text', example)
    if (text === undefined) return undefined
    if (/^([\\/~]|[A-Za-z]:)|(^|[\\/])\.\.([\\/]|$)/.test(text))
      return this.refuse(['module'], 'leads out of the output folder', example)
    const parts = text.replace(/^\.\/|\/$/g, '').split(/[./]/)
    // An npm package is the only one whose name is no identifier.
    const plain = this.subject.language.name === 'typescript' ? /^[A-Za-z_][\w-]*$/ : /^[A-Za-z_]\w*$/
    const odd = parts.find((part) => !plain.test(part) || part.length > LONGEST_NAME)
    if (odd === undefined) {
      const fault = this.subject.language.faultOfModule?.(parts)
      const remedy = `Choose another name, such as "${defaultModule(this.subject)}".`
      return fault === undefined ? parts : this.refuse(['module'], fault, remedy)
    }
    return this.refuse(
      ['module'],
      odd === '' ? 'has an empty part' : `has the part ${quote(odd)}, which is no plain name`,
      example,
    )
  }

  private dtoName(): Settings['dtoName'] | undefined {
    const text = this.take('dtoName', isString, 'text', QUOTE_DTO_NAME)
    if (text === undefined) return undefined
    const engine = new Engine(new Map([['dtoName', { text, file: 'dtoName' }]]))
    const apply = (val: string): string => engine.render('dtoName', { val }).trim()
    const remedy = 'Write a template such as "{{val}}Dto", where "val" is the name of a model.'
    try {
      // A model whose own name starts with a digit is the language's to mend.
      const odd = ['FruitTree', ...this.subject.plan.models.keys()].find(
        (name) => !(/^\d/.test(name) ? /^[\p{L}\d_]+$/u : /^[\p{L}_][\p{L}\d_]*$/u).test(apply(name)),
      )
      if (odd !== undefined)
        return this.refuse(['dtoName'], `makes ${quote(apply(odd))} of ${quote(odd)}, which is no identifier`, remedy)
      return apply('Tree') === apply('Row') ? this.refuse(['dtoName'], 'gives every model the same name', remedy) : apply
    } catch (error) {
      if (!(error instanceof ApifoldError)) throw error
      for (const diagnostic of error.diagnostics) {
        const { code, severity, message } = diagnostic
        this.findings.push({
          diagnostic: { code, severity, message, remedy: diagnostic.remedy },
          path: ['dtoName'],
          onValue: true,
        })
      }
      return undefined
    }
  }

  private typeMapping(): Map<string, string> {
    const { plan, language } = this.subject
    const example = 'Name a class for each def, as in "Money: their.module.Money".'
    const mapping = new Map<string, string>()
    const given = this.take('typeMapping', isMap, 'a mapping', example)
    if (!given) return mapping
    const models = new Map([...plan.models.values()].flatMap((model) => (model.def === undefined ? [] : [[model.def, model]])))
    for (const [def, text] of given) {
      const path = ['typeMapping', def]
      const model = models.get(def)
      const fault = isString(text) ? language.faultOfClass(text) : undefined
      if (!model) this.findings.push({ diagnostic: problem('unknown-def', def, nearestDef(def, plan, [...models.keys()])), path })
      else if (model.params.length > 0)
        this.refuse(path, 'is for a generic def, which cannot be mapped', 'Map the defs that it is applied to.', false)
      else if (!isString(text)) this.refuse(path, `is ${kindOf(text)}, and must be the name of a class`, example)
      else if (fault !== undefined) this.refuse(path, 'is no class that can be imported', fault)
      else mapping.set(def, text)
    }
    return mapping
  }

  private int64(): Settings['int64'] | undefined {
    const choose = 'Write "number" or "bigint".'
    const text = this.take('int64', isString, 'text', choose)
    if (text === undefined) return undefined
    const { name } = this.subject.language
    if (name !== 'typescript')
      return this.refuse(['int64'], `is only for TypeScript, and ${name} keeps every digit anyway`, 'Remove it.', false)
    return (
      INT64.find((choice) => choice === text) ??
      this.refuse(['int64'], `cannot be ${quote(text)}`, suggest(nearest(text, INT64), choose))
    )
  }

  /** A key with no value counts as absent. */
  private take<T extends Json>(key: string, fits: (value: Json) => value is T, wanted: string, remedy: string): T | undefined {
    const value = (isMap(this.config) ? this.config.get(key) : undefined) ?? undefined
    return value === undefined || fits(value) ? value : this.refuse([key], `is ${kindOf(value)}, and must be ${wanted}`, remedy)
  }

  private refuse(path: Path, cause: string, remedy: string, onValue = true): undefined {
    const [key, def] = path.map((step) => quote(String(step)))
    const subject = def ? `The ${key} of ${def}` : (key ?? 'The config')
    this.findings.push({ diagnostic: problem('bad-config', subject, cause, remedy), path, onValue })
    return undefined
  }
}

function isBoolean(value: Json): value is boolean {
  return typeof value === 'boolean'
}

/** The title and the role, as one name that every language allows. */
function defaultModule({ plan, role }: Subject): string {
  const title = snakeCase(plan.title)
  const room = LONGEST_NAME - 'api__client'.length
  const short = title.length > room ? title.slice(0, room).replace(/_[^_]*$/, '') : title
  return [...(/^[a-z]/.test(short) ? [] : ['api']), short, role].filter(Boolean).join('_')
}

/** A user may well write the name that the def has in the generated code. */
function nearestDef(name: string, { models }: Plan, defs: readonly string[]): string | undefined {
  return (models.get(name) ?? models.get(name.replace(/Dto$/, '')))?.def ?? nearest(name, defs)
}
