// https://spec.openapis.org/oas/v3.2.0#style-values
import type { Content, Dialect, Encoding, Header, Headers, Param } from '../ast/api.ts'
import type { Serialization } from '../ast/resolved.ts'
import type { Part } from '../ast/rewrite-api.ts'
import { changeMap } from '../ast/rewrite-type.ts'

const IGNORED_PARAMS = /^(accept|content-type|authorization)$/i
const URLENCODED = /^application\/x-www-form-urlencoded/i
const FORMS = /^(application\/x-www-form-urlencoded|multipart\/form-data)/i

/** Says of a param, a header or a part of a form how it goes on the wire. */
export function withSerialization(part: Part, dialect: Dialect): Part {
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
    case 'body':
      return { ...part, content: withStylesOnlyIn(dialect === '3.0' ? URLENCODED : FORMS, part.content) }
    case 'response': {
      const content = withStylesOnlyIn(dialect === '3.2' ? FORMS : undefined, part.content)
      return { ...part, content, headers: withContentTypeIgnored(part.headers) }
    }
    default:
      return part
  }
}

function styleOf({ keywords }: Param | Header | Encoding, usual: string): Serialization {
  const style = keywords.style ?? usual
  return { style, explode: keywords.explode ?? (style === 'form' || style === 'cookie') }
}

/** In any other media type, OpenAPI ignores the style of a field, which is then sent as its content type. */
function withStylesOnlyIn(mediaTypes: RegExp | undefined, content: Content | undefined): Content | undefined {
  return changeMap(content, (media, name) =>
    media.kind === 'media' && media.encoding && !mediaTypes?.test(name)
      ? {
          ...media,
          encoding: changeMap(media.encoding, (field: Encoding) => ({ ...field, style: undefined, explode: undefined })),
        }
      : media,
  )
}

function withContentTypeIgnored(headers: Headers | undefined): Headers | undefined {
  return changeMap(headers, (header, name) =>
    header.kind === 'header' && /^content-type$/i.test(name) ? { ...header, ignored: true } : header,
  )
}
