// The names that a plan has in Python.
import { addNew } from '../../lib/collections/collections.ts'
import type { Settings } from '../language.ts'
import { ModelNames, type MappedClass } from '../model-names.ts'
import { fileStem, hashOf, lowerWords, pascalName } from '../plan/names.ts'
import { argumentNames } from '../plan/params.ts'
import type { Operation, Param, Plan, Role } from '../plan/plan.ts'
import type { Model } from '../plan/shape.ts'
import { BUILT_INS, KEYWORDS, words } from './words.ts'

/**
 * No model can be called as something that the code of models names. Nor as a built-in, which pydantic would take for a
 * model that is imported late.
 */
const RESERVED: ReadonlySet<string> = new Set([
  ...BUILT_INS,
  ...words(`
    Annotated Any Base64 Field File Generic JsonValue Literal Model Never Nullable Tagged TypeAlias TypeAliasType TypeVar
    TYPE_CHECKING Union Unpack Upload UUID annotations builtins deprecated dt loader m mapped wire_default`),
])

/** The aliases of modules in generated files, and the first argument of a method. */
export const LOCALS: readonly string[] = ['builtins', 'dt', 'm', 'self']

/** `X-Request-Id` becomes `x_request_id`. A keyword, and a name among `taken`, gets an underscore after it. */
export function snakeName(text: string, taken: readonly string[] = []): string {
  const plain = /^[a-z][a-z\d]*(_[a-z\d]+)*$/.test(text) ? text : lowerWords(pascalName(text)).join('_').normalize('NFKC')
  const name = plain === '' ? `n_${hashOf(text).toLowerCase()}` : /^\d/.test(plain) ? `n_${plain}` : plain
  return KEYWORDS.has(name) || taken.includes(name) ? `${name}_` : name
}

/** The module of a group. Linters want its name in ASCII. */
export function groupModule(name: string): string {
  const stem = fileStem(name, '_')
  if (/^\w+$/.test(stem)) return KEYWORDS.has(stem) ? `${stem}_` : stem
  return `${stem.normalize('NFKD').replace(/\W/g, '')}__${hashOf(name).toLowerCase()}`.replace(/^[\d_]+/, 'group__')
}

/** The keyword of each param in a call. `reserved` are those that the role has beside them. */
export function keywordsOf({ params, body }: Operation, reserved: readonly string[] = []): Map<Param, string> {
  const own = !body ? [] : body.contents.length > 1 ? ['body', 'content_type'] : ['body']
  return argumentNames(params, [...own, ...reserved], (name, suffix) =>
    suffix === undefined ? snakeName(name, LOCALS) : `${snakeName(name).replace(/_$/, '')}_${suffix}`,
  )
}

export class Naming extends ModelNames {
  readonly role: Role
  private readonly standIns = new Map<string, string>()

  constructor(plan: Plan, settings: Settings, role: Role) {
    const legal = (name: string): string => name.replace(/^(?=[\d_]|$)/, 'Model')
    super(plan, settings, { reserved: [...KEYWORDS, ...RESERVED], legal, splitClass })
    this.role = role
    const used = new Set<MappedClass>()
    for (const model of plan.models.values()) {
      const own = this.classOf(model)
      if (own) this.standIns.set(model.name, addNew(used, own) ? own.local : this.take(model.name, 'Class'))
    }
  }

  /** The name of the user's class in `models/`. It has one for each model that it stands for, since each is read in its own way. */
  standIn({ name }: Model): string | undefined {
    return this.standIns.get(name)
  }

  /** Whether a model, a class or a type parameter is called so. */
  isType(name: string): boolean {
    return this.taken.has(name) && !RESERVED.has(name)
  }
}

/** `their.package.Money`. */
export function splitClass(text: string): Omit<MappedClass, 'local'> | undefined {
  const parts = text.split('.')
  const isPlain = parts.length > 1 && parts.every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.has(part))
  return isPlain ? { module: parts.slice(0, -1).join('.'), exported: parts.at(-1)! } : undefined
}
