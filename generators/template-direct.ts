// Most built-in templates have only text, names, conditions and loops. Handlebars takes several times as long to run those as
// a few closures do, and a large API has ten thousand models.
import { isTrue } from './template-helpers.ts'

/** `index` counts the rounds of the innermost loop. */
type Reading<T> = (context: unknown, index: number) => T

/** What a parsed template prints, or undefined if it needs more of Handlebars than that. */
export function directly(program: hbs.AST.Program | undefined, helpers: readonly string[]): Reading<string> | undefined {
  if (program?.blockParams) return undefined
  const steps = (program?.body ?? []).map((statement) => stepOf(statement, helpers))
  if (!steps.every((step) => step !== undefined)) return undefined
  return (context, index) => {
    let text = ''
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at]!
      text += typeof step === 'string' ? step : step(context, index)
    }
    return text
  }
}

function stepOf(statement: hbs.AST.Statement, helpers: readonly string[]): string | Reading<string> | undefined {
  if (statement.type === 'ContentStatement') return (statement as hbs.AST.ContentStatement).value
  if (statement.type === 'BlockStatement') return blockOf(statement as hbs.AST.BlockStatement, helpers)
  if (statement.type !== 'MustacheStatement') return undefined
  const { path, params, hash } = statement as hbs.AST.MustacheStatement
  const isCall = params.length > 0 || hash || helpers.includes((path as hbs.AST.PathExpression).original)
  const value = isCall ? undefined : valueOf(path)
  return value && ((context, index) => String((value(context, index) as string | number | undefined) ?? ''))
}

function blockOf(block: hbs.AST.BlockStatement, helpers: readonly string[]): Reading<string> | undefined {
  const value = block.params.length === 1 && !block.hash ? valueOf(block.params[0]!) : undefined
  const [body, otherwise] = [directly(block.program, helpers), directly(block.inverse, helpers)]
  if (!value || !body || !otherwise) return undefined
  switch (block.path.original) {
    case 'if':
      return (context, index) => (isTrue(value(context, index)) ? body : otherwise)(context, index)
    case 'unless':
      return (context, index) => (isTrue(value(context, index)) ? otherwise : body)(context, index)
    case 'each':
      return (context, index) => {
        const items = value(context, index) as readonly unknown[] | undefined
        return items?.length ? items.map(body).join('') : otherwise(context, index)
      }
    default:
      return undefined
  }
}

function valueOf(expression: hbs.AST.Expression): Reading<unknown> | undefined {
  if (expression.type !== 'PathExpression') return undefined
  const { original, data, depth, parts } = expression as hbs.AST.PathExpression
  if (original === '@first') return (_, index) => index === 0
  if (data || depth > 0) return undefined
  return (context) => {
    let value = context
    for (let at = 0; at < parts.length; at++) value = (value as Record<string, unknown> | undefined)?.[parts[at]!]
    return value
  }
}
