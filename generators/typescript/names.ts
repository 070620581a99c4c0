import type { Settings } from '../language.ts'
import { ModelNames, type MappedClass } from '../model-names.ts'
import type { Plan } from '../plan/plan.ts'
import type { Shape } from '../plan/shape.ts'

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

/** A model's type, its schema and its codec have the same name, in files of their own. */
export class Naming extends ModelNames {
  readonly isBigint: boolean

  constructor(plan: Plan, settings: Settings) {
    super(plan, settings, { reserved: RESERVED, legal: (name) => name.replace(/^(?=\d|$)/, '_'), splitClass })
    this.isBigint = settings.int64 === 'bigint'
  }

  isInt64({ kind, checks }: Shape): boolean {
    return this.isBigint && kind === 'int' && (checks?.format === 'int64' || checks?.format === 'uint64')
  }
}

/** `./money.js#Money`, or as the other languages have it, `../money.Money` and `their.pkg.Money`. */
export function splitClass(text: string): Omit<MappedClass, 'local'> | undefined {
  const [, module, mark, exported] = /^([\w@./#~-]+)([#.])([A-Za-z_$][\w$]*)$/.exec(text) ?? []
  if (module === undefined || exported === undefined) return undefined
  if (mark === '#') return { module, exported }
  const isPath = module.includes('/')
  return {
    module: isPath
      ? module.startsWith('.') && !/\.[cm]?js$/.test(module)
        ? `${module}.js`
        : module
      : module.replaceAll('.', '/'),
    exported,
  }
}
