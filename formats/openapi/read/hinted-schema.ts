import { paramNamed } from '../../../lib/ast/queries.ts'
import type { ObjType, Type } from '../../../lib/ast/type.ts'
import { isEmpty } from '../../../lib/collections/collections.ts'
import { isString, type JsonMap } from '../../../lib/json/json.ts'
import { readApplication } from './application.ts'
import type { ReadContext } from './context.ts'
import type { RawSchema } from './raw-schema.ts'
import { foldType } from './fold.ts'
import { spellingIn } from './hints.ts'

/** Reads a schema as its hint says. Whether the hint is true shows later, when the whole document is written back. */
export function readHinted(raw: RawSchema, hint: JsonMap, cx: ReadContext, def: string | undefined): Type {
  const hole = cx.within && readHole(hint, cx)
  if (hole) {
    raw.nullable = hint.get('null') === true
    raw.spelling = spellingIn(hint)
    return raw.finish(hole)
  }
  const content = foldType(raw, cx, def)
  const ext = readApplication(hint, 'extends', cx)
  const object = ext && asObject(content)
  if (object) return { ...object, ext }
  const applied = def !== undefined && !cx.within ? readApplication(hint, 'applies', cx) : undefined
  if (!applied?.args) return content
  const { nullable, keywords, nested, spelling, extra } = content
  return { ...applied, nullable, keywords, nested, spelling, extra }
}

/** A generic may mix an inline argument. Its `allOf` then has several inline members, and the last is the object's own. */
function asObject(content: Type): ObjType | undefined {
  if (content.kind === 'obj') return content
  const { allOf, ...nested } = content.nested ?? {}
  const own = allOf?.at(-1)
  if (content.kind !== 'any' || own?.kind !== 'obj') return undefined
  const others = { ...own.nested, ...nested }
  return {
    ...own,
    mix: allOf!.slice(0, -1),
    keywords: { ...own.keywords, ...content.keywords },
    nested: isEmpty(others) ? undefined : others,
  }
}

function readHole(hint: JsonMap, cx: ReadContext): Type | undefined {
  const param = hint.get('param')
  if (isString(param)) return cx.within === 'generic' ? paramNamed(param) : undefined
  return readApplication(hint, 'applies', cx)
}
