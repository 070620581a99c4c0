// The names that a plan has in Python.
import { addNew } from '../../lib/collections/collections.ts'
import { withLetters } from '../../lib/naming/names.ts'
import type { Settings } from '../language.ts'
import { inlineModels } from '../plan/inline.ts'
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

/** A class of `typeMapping`, as generated files import it. */
export interface MappedClass {
  readonly module: string
  readonly exported: string
  /** The name that it is imported under. */
  readonly local: string
}

export class Naming {
  readonly models: Plan['models']
  readonly role: Role
  private readonly inline: ReadonlySet<string>
  private readonly standIns = new Map<string, string>()
  private readonly taken = new Set([...KEYWORDS, ...RESERVED])
  private readonly types = new Map<string, string>()
  private readonly params = new Map<string, string>()
  private readonly classes = new Map<string, MappedClass>()

  constructor({ models }: Plan, { dtoName, typeMapping }: Settings, role: Role) {
    this.models = models
    this.role = role
    this.inline = inlineModels(models)
    for (const { name } of models.values())
      this.types.set(name, this.take(dtoName(name).replace(/^(?=[\d_]|$)/, 'Model'), 'Model'))
    for (const [def, text] of typeMapping) {
      const { module, exported } = splitClass(text)!
      const known = [...this.classes.values()].find((one) => one.module === module && one.exported === exported)
      this.classes.set(def, known ?? { module, exported, local: this.take(exported, 'Class') })
    }
    const used = new Set<MappedClass>()
    for (const model of models.values()) {
      const own = this.classOf(model)
      if (own) this.standIns.set(model.name, addNew(used, own) ? own.local : this.take(model.name, 'Class'))
    }
    // No program writes the name of a parameter, so that gives way to a model's.
    for (const param of new Set([...models.values()].flatMap((model) => model.params)))
      this.params.set(param, this.take(param, 'Type'))
  }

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

  /** The name of that class in `models/`. It has one for each model that it stands for, since each is read in its own way. */
  standIn({ name }: Model): string | undefined {
    return this.standIns.get(name)
  }

  /** Whether a model is written out where it is used, and so has no name in `models/`. */
  isWrittenInline({ name }: Model): boolean {
    return this.inline.has(name)
  }

  /** Whether a model, a class or a type parameter is called so. */
  isType(name: string): boolean {
    return this.taken.has(name) && !RESERVED.has(name)
  }

  /** A name for something else that stands beside the models. `suffix` is added if it is taken. */
  take(wanted: string, suffix: string): string {
    if (addNew(this.taken, wanted)) return wanted
    const candidates = withLetters([wanted, wanted + suffix], wanted)
    let name: string
    do name = candidates.next().value as string
    while (this.taken.has(name))
    this.taken.add(name)
    return name
  }
}

/** `their.package.Money`. */
export function splitClass(text: string): Omit<MappedClass, 'local'> | undefined {
  const parts = text.split('.')
  const isPlain = parts.length > 1 && parts.every((part) => /^[A-Za-z_]\w*$/.test(part) && !KEYWORDS.has(part))
  return isPlain ? { module: parts.slice(0, -1).join('.'), exported: parts.at(-1)! } : undefined
}
