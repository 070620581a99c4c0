// The names of models, of their type parameters and of the user's classes. They share one space in every language.
import { addNew } from '../lib/collections/collections.ts'
import { withLetters } from '../lib/naming/names.ts'
import type { Settings } from './language.ts'
import { inlineModels } from './plan/inline.ts'
import type { Plan } from './plan/plan.ts'
import type { Model } from './plan/shape.ts'

/** A class of `typeMapping`, as generated files import it. */
export interface MappedClass {
  readonly module: string
  readonly exported: string
  /** The name that it is imported under. */
  readonly local: string
}

/** What a language says about names. */
export interface NamingRules {
  readonly reserved: Iterable<string>
  /** Mends the start of what `dtoName` gave. */
  readonly legal: (name: string) => string
  readonly splitClass: (text: string) => Omit<MappedClass, 'local'> | undefined
}

export class ModelNames {
  readonly models: Plan['models']
  protected readonly taken: Set<string>
  private readonly inline: ReadonlySet<string>
  private readonly types = new Map<string, string>()
  private readonly params = new Map<string, string>()
  private readonly classes = new Map<string, MappedClass>()

  constructor({ models }: Plan, { dtoName, typeMapping }: Settings, { reserved, legal, splitClass }: NamingRules) {
    this.models = models
    this.taken = new Set(reserved)
    this.inline = inlineModels(models)
    for (const { name } of models.values()) this.types.set(name, this.take(legal(dtoName(name)), 'Model'))
    for (const [def, text] of typeMapping) {
      const { module, exported } = splitClass(text)!
      const known = [...this.classes.values()].find((one) => one.module === module && one.exported === exported)
      this.classes.set(def, known ?? { module, exported, local: this.take(exported, 'Class') })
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

  /** Whether a model is written out where it is used, and so has no name in the code. */
  isWrittenInline({ name }: Model): boolean {
    return this.inline.has(name)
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
