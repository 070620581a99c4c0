// https://spec.openapis.org/oas/v3.2.0#style-values
import type { Encoding, Header, Headers, Param } from '../ast/api.ts'
import type { Serialization } from '../ast/resolved.ts'
import type { Part } from '../ast/rewrite-api.ts'
import { changeMap } from '../ast/rewrite-type.ts'

const IGNORED_PARAMS = /^(accept|content-type|authorization)$/i

/** Says of a param, a header or a part of a form how it goes on the wire. */
export function withSerialization(part: Part): Part {
  switch (part.kind) {
    case 'parameter': {
      const usual = part.location === 'path' || part.location === 'header' ? 'simple' : 'form'
      const ignored = (part.location === 'header' && IGNORED_PARAMS.test(part.name ?? '')) || undefined
      return { ...part, ...(part.content ? undefined : styleOf(part, usual)), ignored }
    }
    case 'header':
      return part.content ? part : { ...part, ...styleOf(part, 'simple') }
    case 'encoding': {
      // With none of these three, a part is sent as its content type.
      const { style, explode, allowReserved } = part.keywords
      const isStyled = (style ?? explode ?? allowReserved) !== undefined
      return { ...part, ...(isStyled ? styleOf(part, 'form') : undefined), headers: withContentTypeIgnored(part.headers) }
    }
    case 'response':
      return { ...part, headers: withContentTypeIgnored(part.headers) }
    default:
      return part
  }
}

function styleOf({ keywords }: Param | Header | Encoding, usual: string): Serialization {
  const style = keywords.style ?? usual
  return { style, explode: keywords.explode ?? (style === 'form' || style === 'cookie') }
}

function withContentTypeIgnored(headers: Headers | undefined): Headers | undefined {
  return changeMap(headers, (header, name) =>
    header.kind === 'header' && /^content-type$/i.test(name) ? { ...header, ignored: true } : header,
  )
}
