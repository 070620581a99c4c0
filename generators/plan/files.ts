// In a multipart form a binary string is a file. Anywhere else it is text, since JSON has no bytes.
import { BYTES, isFile, type Planning } from './content.ts'
import { essenceOf, isJson, isText } from '../../lib/ast/media-types.ts'
import type { Content } from './plan.ts'
import type { Shape } from './shape.ts'

const DEEPEST = 4

/** The shape of a form with bytes for its files, or undefined if it has none. From 3.1 on, a part with no type is a file. */
export function withFiles({ shape, parts }: Content, untypedIsFile: boolean, { behind }: Planning): Shape | undefined {
  const inVariants = (union: Shape & { kind: 'union' }, change: (one: Shape) => Shape | undefined): Shape | undefined => {
    const changed = union.variants.map((variant) => change(variant.shape))
    return changed.some(Boolean)
      ? { ...union, variants: union.variants.map((variant, index) => ({ ...variant, shape: changed[index] ?? variant.shape })) }
      : undefined
  }
  const asPart = (written: Shape, mediaType: string | undefined, depth: number): Shape | undefined => {
    const own = behind(written)
    if (isFile(own) || isBinaryBy(own, mediaType, untypedIsFile)) return { ...BYTES, nullable: written.nullable }
    if (depth > DEEPEST) return undefined
    const item = own.kind === 'list' ? asPart(own.item, mediaType, depth + 1) : undefined
    if (item) return { ...own, kind: 'list', item, nullable: written.nullable }
    return own.kind === 'union' ? inVariants(own, (one) => asPart(one, mediaType, depth + 1)) : undefined
  }
  const asForm = (written: Shape, depth: number): Shape | undefined => {
    const own = behind(written)
    if (own.kind === 'union') return depth > DEEPEST ? undefined : inVariants(own, (one) => asForm(one, depth + 1))
    if (own.kind !== 'object' && own.kind !== 'map') return undefined
    const rest = own.rest.kind === 'any' && !isFile(own.rest) ? undefined : asPart(own.rest, undefined, 0)
    if (own.kind === 'map') return rest && { ...own, rest }
    const files = own.fields.map((field) => asPart(field.shape, parts?.get(field.name)?.mediaType, 0))
    const fields = own.fields.map((field, index) =>
      files[index] ? { ...field, shape: files[index], default: undefined } : field,
    )
    return rest || files.some(Boolean) ? { ...own, fields, rest: rest ?? own.rest } : undefined
  }
  return asForm(shape, 0)
}

function isBinaryBy({ kind, checks, conditions }: Shape, mediaType: string | undefined, untypedIsFile: boolean): boolean {
  if (checks?.format !== undefined || (kind !== 'any' && kind !== 'str')) return false
  if (mediaType === undefined) return untypedIsFile && kind === 'any' && !checks && !conditions
  return !isJson(essenceOf(mediaType)) && !isText(essenceOf(mediaType))
}
