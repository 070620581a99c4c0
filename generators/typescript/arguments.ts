// An operation takes one object, with its params and its body.
import { groupBy } from '../../lib/collections/collections.ts'
import { capitalize } from '../../lib/naming/words.ts'
import { argumentNames } from '../plan/params.ts'
import type { Body, Operation, Param } from '../plan/plan.ts'
import type { FieldContext, ModelContext } from './contexts.ts'
import { fieldContext } from './models.ts'
import type { Printer } from './printer.ts'
import { docComment, indent, stringLiteral, unionCode } from './text.ts'
import { spaced } from './types.ts'

export function keysOf({ params, body }: Operation): Map<Param, string> {
  const reserved = !body ? [] : body.contents.length > 1 ? ['body', 'contentType'] : ['body']
  return argumentNames(params, reserved, (name, suffix = '') => name + capitalize(suffix))
}

export interface Arguments {
  readonly type: string
  readonly declaration: string
  /** The types in it, without its comments. */
  readonly code: readonly string[]
}

export function argumentsOf(operation: Operation, keys: ReadonlyMap<Param, string>, printer: Printer): Arguments | undefined {
  const { params, body, fullName } = operation
  if (params.length === 0 && !body) return undefined
  const { naming, types, role, render } = printer
  const name = naming.take(`${fullName}Args`, 'Type')
  // A server has applied the default by the time that a service is called.
  const isOptional = (param: Param): boolean => !param.required && (role === 'client' || param.default === undefined)
  const own = params.map((param) => fieldContext({ ...param, name: keys.get(param)!, optional: isOptional(param) }, types))
  const choices = body ? bodyChoices(body, printer) : [[]]
  const declare = (context: Pick<ModelContext, 'name' | 'fields' | 'type'>): string =>
    render('model', { params: '', doc: '', rest: undefined, ...context } satisfies ModelContext).trimEnd()
  const code = [...own, ...choices.flat()].map(({ type }) => type)
  if (choices.length === 1)
    return { type: name, code, declaration: declare({ name, fields: [...own, ...choices[0]!], type: undefined }) }
  const bodies = choices.map((fields) => `\n  | ${indent(indent(literalType(fields)))}`).join('')
  return {
    type: name,
    code,
    declaration: declare({ name, fields: undefined, type: own.length > 0 ? ` ${literalType(own)} & (${bodies}\n)` : bodies }),
  }
}

function literalType(fields: readonly FieldContext[]): string {
  return `{\n${fields.map(({ doc, name, optional, type }) => `  ${doc}${name}${optional ? '?' : ''}:${type}\n`).join('')}}`
}

/** The fields for each type that the body may have. With several media types, `contentType` says which. */
function bodyChoices({ contents, required, doc }: Body, { types, role }: Printer): FieldContext[][] {
  const comment = docComment(doc)
  const byType = [...groupBy(contents, (content) => unionCode(types.ofContent(content)))]
  return byType.map(([type, same], index) => {
    const body = {
      name: 'body',
      doc: comment && `${indent(comment)}  `,
      optional: !required && index === 0,
      type: indent(spaced(type)),
    }
    const names = indent(spaced(unionCode(same.map(({ mediaType }) => stringLiteral(mediaType)))))
    const optional = index === 0 && (role === 'client' || !required)
    return contents.length > 1 ? [body, { name: 'contentType', doc: '', optional, type: names }] : [body]
  })
}
