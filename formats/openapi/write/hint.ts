import type { Spelling } from '../../../lib/ast/spelling.ts'
import type { RefType, Type } from '../../../lib/ast/type.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import type { Origin } from '../../../lib/generics/expand.ts'
import { fields, type Fields, type Json } from '../../../lib/json/json.ts'
import { HINT } from '../json-types.ts'
import { finish, putKeywords, type WriteContext } from './context.ts'
import { putNested } from './nested.ts'

export function writeOrigin({ how, generic, args }: Origin, cx: WriteContext): Fields {
  return fields({ [how]: generic, args: how === 'variant' ? undefined : writeArgs(args, cx) })
}

function writeArgs(args: RefType['args'], cx: WriteContext): Json | undefined {
  return args && mapValues(args, (arg) => cx.writeSchema(arg, cx))
}

/**
 * The schema of a parameter, an application or an `ext` that is not expanded. These stand only inside hints, and have no
 * `$ref` that another tool would try to follow.
 */
export function writeHole(type: Type, cx: WriteContext): Fields | undefined {
  if (type.kind === 'obj' && type.ext) {
    const own = cx.writeSchema({ ...type, ext: undefined }, cx) as Fields
    return own.set(HINT, fields({ extends: type.ext.target.name, args: writeArgs(type.ext.args, cx) }))
  }
  if (type.kind !== 'param' && !(type.kind === 'ref' && type.args)) return undefined
  const hint = type.kind === 'param' ? { param: type.name } : { applies: type.target.name, args: writeArgs(type.args, cx) }
  const out = fields({ [HINT]: fields({ ...hint, null: type.nullable || undefined, spelling: writeSpelling(type.spelling) }) })
  putKeywords(out, type.keywords)
  putNested(out, type, cx)
  return finish(out, type, cx)
}

function writeSpelling(spelling: Spelling | undefined): Json | undefined {
  return spelling && fields(spelling)
}

/** `overrides` has the params and statuses that stand in an operation although one of its traits offers them too. */
export function writeTraitsHint(names: readonly string[], overrides: readonly string[], spelling?: Spelling): Fields {
  return fields({ traits: names, overrides: overrides.length > 0 ? overrides : undefined, spelling: writeSpelling(spelling) })
}
