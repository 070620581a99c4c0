import { withLetters } from '../../lib/naming/names.ts'
import type { Settings } from '../language.ts'
import { inlineModels } from '../plan/inline.ts'
import type { Plan } from '../plan/plan.ts'
import type { Model, Shape } from '../plan/shape.ts'

/** Words that cannot name a type, and the globals and exports that generated code has beside its models. */
const RESERVED = `
  any arguments as asserts await bigint boolean break case catch class const continue debugger declare default delete do else
  enum eval export extends false finally for function if implements import in infer instanceof interface intrinsic is keyof let
  never new null number object of package private protected public readonly return static string super switch symbol this throw
  true try type typeof undefined unique unknown var void while with yield z check
  Array AsyncIterable Blob Error Function Infinity Iterable NaN Object Promise Record
  Answer Api ApiError App AppOptions Auth Authenticate Awaitable CallOptions Client ClientOptions Codec Context Credential
  Method Middleware Reply ResponseError Route Services API BasicAuth Handler Hono NoArgs Partial SAMPLES Secret Variables
  connect createApp createClient method reply`
  .trim()
  .split(/\s+/)

/** A class of `typeMapping`, as generated files import it. */
export interface MappedClass {
  /** The module, as the files at the top of the output folder name it. */
  readonly from: string
  readonly exported: string
  /** The name that it is imported under. */
  readonly local: string
}

/** The names that the models of a plan have in TypeScript. */
export class Naming {
  readonly models: Plan['models']
  readonly isBigint: boolean
  private readonly inline: ReadonlySet<string>
  private readonly taken = new Set(RESERVED)
  private readonly types = new Map<string, string>()
  private readonly params = new Map<string, string>()
  private readonly classes = new Map<string, MappedClass>()

  constructor({ models }: Plan, { dtoName, typeMapping, int64 }: Settings) {
    this.models = models
    this.inline = inlineModels(models)
    this.isBigint = int64 === 'bigint'
    for (const { name } of models.values()) this.types.set(name, this.take(dtoName(name).replace(/^(?=\d|$)/, '_'), 'Model'))
    for (const [def, text] of typeMapping) {
      const { from, exported } = splitClass(text)!
      const known = [...this.classes.values()].find((one) => one.from === from && one.exported === exported)
      this.classes.set(def, known ?? { from, exported, local: this.take(exported, 'Class') })
    }
    // No program writes the name of a parameter, so that gives way to a model's.
    for (const param of new Set([...models.values()].flatMap((model) => model.params)))
      this.params.set(param, this.take(param, 'Type'))
  }

  /** The name of a model's type. Its schema and its codec have the same name, in files of their own. */
  type(model: string): string {
    return this.types.get(model)!
  }

  param(name: string): string {
    return this.params.get(name)!
  }

  /** The user's class that stands for a model wherever that is used. */
  classOf({ def }: Model): MappedClass | undefined {
    return def === undefined ? undefined : this.classes.get(def)
  }

  /** Whether a model is written out where it is used. TypeScript needs no name for an enum or for a union with no tag. */
  isWrittenInline({ name }: Model): boolean {
    return this.inline.has(name)
  }

  isInt64({ kind, checks }: Shape): boolean {
    return this.isBigint && kind === 'int' && (checks?.format === 'int64' || checks?.format === 'uint64')
  }

  /** A name for something else that is exported beside the models. `suffix` is added if it is taken. */
  take(wanted: string, suffix: string): string {
    const candidates = withLetters([wanted, wanted + suffix], wanted)
    let name: string
    do name = candidates.next().value as string
    while (this.taken.has(name))
    this.taken.add(name)
    return name
  }
}

/** `./money.js#Money`, or as the other languages have it, `../money.Money` and `their.pkg.Money`. */
export function splitClass(text: string): { from: string; exported: string } | undefined {
  const [, module, mark, exported] = /^([\w@./#~-]+)([#.])([A-Za-z_$][\w$]*)$/.exec(text) ?? []
  if (module === undefined || exported === undefined) return undefined
  if (mark === '#') return { from: module, exported }
  const isPath = module.includes('/')
  return {
    from: isPath ? (module.startsWith('.') && !/\.[cm]?js$/.test(module) ? `${module}.js` : module) : module.replaceAll('.', '/'),
    exported,
  }
}
