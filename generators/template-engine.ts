// Handlebars, set up for code: nothing is escaped, prototypes are out of reach, and a mistake has its line.
import Handlebars from 'handlebars/dist/handlebars.min.js'
import { fail, problem, quote } from '../lib/diagnostics/catalogue.ts'
import { ApifoldError, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { suggest } from '../lib/diagnostics/codes/entry.ts'
import { count, nearest } from '../lib/naming/words.ts'
import { directly } from './template-direct.ts'
import { TEXT_HELPERS, VALUE_HELPERS } from './template-helpers.ts'
import { faultOf, nodesIn, syntaxFault, type Node, type Place, type Template } from './template-syntax.ts'

/** What Handlebars gives a helper after its arguments. */
interface Call {
  readonly name: string
  readonly loc: { readonly source: string; readonly start: Place }
}

type Helper = (this: unknown, ...args: unknown[]) => unknown

const BUILT_IN_HELPERS = ['if', 'unless', 'each', 'with', 'lookup']
const HELPER_NAMES = [...BUILT_IN_HELPERS, ...Object.keys(TEXT_HELPERS), ...Object.keys(VALUE_HELPERS)]
/** Saying so outright also keeps Handlebars from logging each refusal. */
const NO_PROTOTYPES = { allowProtoPropertiesByDefault: false, allowProtoMethodsByDefault: false }

/** Some templates by stem, each of which is also a partial of the others. One is compiled when it is first needed. */
export class Engine {
  /** The stems that the templates read so far use as partials. */
  readonly partials = new Set<string>()
  private readonly handlebars = Handlebars.create()
  private readonly compiled = new Map<string, Handlebars.TemplateDelegate>()
  private readonly templates: ReadonlyMap<string, Template>

  /** `onMissing` is told of a `{{name}}` that the context does not have. */
  constructor(templates: ReadonlyMap<string, Template>, onMissing?: (stem: string, warning: Diagnostic) => void) {
    this.templates = templates
    const { handlebars } = this
    for (const name of BUILT_IN_HELPERS) this.register(name, handlebars.helpers[name] as Helper)
    for (const [name, helper] of Object.entries(TEXT_HELPERS)) this.register(name, withArguments(helper, asText))
    for (const [name, helper] of Object.entries(VALUE_HELPERS))
      this.register(
        name,
        withArguments(helper, (value) => value),
      )
    handlebars.unregisterHelper('log')
    const missing = (context: unknown, { name, loc }: Call): void => {
      const keys = typeof context === 'object' && context !== null ? Object.keys(context) : []
      if (!keys.includes(name))
        onMissing?.(loc.source, this.at(loc.source, loc.start, problem('unknown-variable', name, nearest(name, keys), keys)))
    }
    handlebars.registerHelper('helperMissing', function (this: unknown, ...args: unknown[]) {
      missing(this, args.at(-1) as Call)
    })
    for (const stem of templates.keys())
      handlebars.registerPartial(stem, (context: unknown, options) => this.compile(stem)(context, options))
  }

  render(stem: string, context: object): string {
    try {
      return this.compile(stem)(context, NO_PROTOTYPES)
    } catch (error) {
      throw this.failure(stem, undefined, error)
    }
  }

  /** The quickest way to render a template that is known to be sound, and whose loops are over lists. */
  builtIn(stem: string): (context: object) => string {
    const template = this.templates.get(stem)
    const direct = template && directly(this.handlebars.parse(template.text), HELPER_NAMES)
    return direct ? (context) => direct(context, -1) : (context) => this.render(stem, context)
  }

  /** Throws `ApifoldError` if the template does not parse, or names a helper or a partial that there is not. */
  compile(stem: string): Handlebars.TemplateDelegate {
    let template = this.compiled.get(stem)
    if (!template) this.compiled.set(stem, (template = this.handlebars.compile(this.parse(stem), { noEscape: true })))
    return template
  }

  private parse(stem: string): hbs.AST.Program {
    const { text } = this.templates.get(stem) ?? fail(problem('internal', `there is no template ${quote(stem)}`))
    let program: hbs.AST.Program
    try {
      // Whitespace control is left to `compile`, which would apply it a second time.
      program = this.handlebars.parseWithoutProcessing(text, { srcName: stem })
    } catch (error) {
      const [cause, place] = syntaxFault(error as Error, text)
      throw new ApifoldError([this.at(stem, place, problem('bad-template', cause, 'Correct it at or just before this place.'))])
    }
    const faults = this.unknownNames(stem, program)
    if (faults.length > 0) throw new ApifoldError(faults)
    return program
  }

  /** Also those in a branch that this description never takes. */
  private unknownNames(stem: string, program: hbs.AST.Program): Diagnostic[] {
    const faults: Diagnostic[] = []
    const nodes = [...nodesIn(program)]
    const inline = nodes.filter(({ type }) => type === 'DecoratorBlock').map(({ params }) => String(params?.[0]?.original))
    const expect = (kind: string, { loc }: Node, name: string, known: readonly string[]): void => {
      if (known.includes(name)) return
      const remedy = suggest(nearest(name, known), `The ${kind}s are ${known.join(', ')}.`)
      faults.push(this.at(stem, loc.start, problem('bad-template', `there is no ${kind} ${quote(name)}`, remedy)))
    }
    for (const node of nodes) {
      const { type, path, name, params = [], hash } = node
      if (type.startsWith('Partial') && name?.original !== undefined) {
        this.partials.add(String(name.original))
        if (type === 'PartialStatement' && name.original !== '@partial-block')
          expect('template', node, String(name.original), [...this.templates.keys(), ...inline])
      } else if (type.startsWith('Decorator')) expect('decorator', node, String(path?.original), ['inline'])
      else if (path && (type === 'SubExpression' || params.length > 0 || hash))
        expect('helper', node, String(path.original), HELPER_NAMES)
    }
    return faults
  }

  private register(name: string, helper: Helper): void {
    const failure = ({ loc }: Call, error: unknown): ApifoldError => this.failure(loc.source, loc.start, error)
    this.handlebars.registerHelper(name, function (this: unknown, ...args: unknown[]) {
      try {
        return helper.apply(this, args)
      } catch (error) {
        throw failure(args.at(-1) as Call, error)
      }
    })
  }

  private failure(stem: string, place: Place | undefined, error: unknown): ApifoldError {
    if (error instanceof ApifoldError) return error
    const [cause, own = place] = error instanceof RangeError ? ['it includes itself without end'] : faultOf(error as Error)
    return new ApifoldError([this.at(stem, own, problem('bad-template', cause, 'Correct the template.'))])
  }

  private at(stem: string, place: Place | undefined, diagnostic: Diagnostic): Diagnostic {
    const { file, text } = this.templates.get(stem)!
    if (!place) return { ...diagnostic, file }
    const { line, column = 0 } = place
    const start = Math.max(0, column - 80)
    const excerpt = text.split('\n')[line - 1]?.slice(start, start + 160)
    return { ...diagnostic, file, line, column: column + 1, excerpt, ...(start > 0 && { excerptColumn: start + 1 }) }
  }
}

function withArguments<T>(helper: (...args: T[]) => unknown, take: (value: unknown, name: string) => T): Helper {
  return (...args) => {
    const { name } = args.pop() as Call
    if (args.length !== helper.length) throw new Error(`${quote(name)} takes ${count(helper.length, 'argument')}`)
    return helper(...args.map((value) => take(value, name)))
  }
}

function asText(value: unknown, helper: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value)
  throw new Error(`${quote(helper)} takes text, and gets ${value === undefined || value === null ? 'nothing' : 'something else'}`)
}
