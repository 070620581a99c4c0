import { filterMap } from '../../lib/collections/collections.ts'
import { cycles } from '../../lib/collections/graph.ts'
import { withLetters } from '../../lib/naming/names.ts'
import type { Settings } from '../language.ts'
import type { Plan } from '../plan/plan.ts'
import type { Model, Shape } from '../plan/shape.ts'
import { namesIn } from '../plan/walk.ts'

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

const MOST_INLINE = 12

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
  /** The shapes of the models with no def that hold themselves. */
  private readonly recursive: ReadonlySet<Shape>
  private readonly taken = new Set(RESERVED)
  private readonly types = new Map<string, string>()
  private readonly params = new Map<string, string>()
  private readonly classes = new Map<string, MappedClass>()

  constructor({ models }: Plan, { dtoName, typeMapping, int64 }: Settings) {
    this.models = models
    this.recursive = recursiveUnions(models)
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
  isWrittenInline({ def, params, shape }: Model): boolean {
    const isPlain =
      shape.kind === 'enum' ||
      (shape.kind === 'union' && shape.tag === undefined && !shape.conditions && !this.recursive.has(shape))
    return def === undefined && params.length === 0 && isPlain && this.isSmall(shape)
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

  private isSmall(shape: Shape): boolean {
    return (shape.kind === 'union' ? shape.variants : shape.kind === 'enum' ? shape.values : []).length <= MOST_INLINE
  }
}

function recursiveUnions(models: Plan['models']): Set<Shape> {
  const unions = filterMap(models, ({ def, shape }) => def === undefined && shape.kind === 'union')
  const inside = (name: string): string[] => [...namesIn(unions.get(name)!.shape)].filter((other) => unions.has(other))
  return new Set(cycles(unions.keys(), inside).flatMap((group) => group.map((name) => unions.get(name)!.shape)))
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
