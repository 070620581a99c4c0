import type { Type } from '../../ast/type.ts'
import { FORMATS } from '../../samples/formats.ts'
import { bothOf, otherOf } from '../sides.ts'
import { changeOf, shown, verbOf } from '../words.ts'
import { boundOf, INT32 } from './bounds.ts'
import { among, having, stringHints } from './hints.ts'
import type { Claim, Opening } from './pair.ts'

/** Formats that only advise a program. */
const ADVICE = new Set(['password', 'double', 'int64', 'binary'])
/** Each format, and one that has all its values. */
const WIDER = new Map([
  ['uri', 'uri-reference'],
  ['iri', 'iri-reference'],
  ['email', 'idn-email'],
  ['hostname', 'idn-hostname'],
])

/** In the words of 3.0, whichever version says it. */
function formatOf({ keywords: { format, contentEncoding, contentMediaType } }: Type): string | undefined {
  if (contentEncoding !== undefined) return contentEncoding === 'base64' ? 'byte' : contentEncoding
  return format === 'base64' ? 'byte' : (format ?? (contentMediaType === undefined ? undefined : 'binary'))
}

export function compareFormats({ types, differences }: Opening): void {
  const formats = bothOf((side) => formatOf(types[side]))
  if (formats.old === formats.new) return
  const claims = bothOf((side) => beyondFormat(types[side], formats[otherOf(side)]))
  const message = changeOf('format', formats.old && shown(formats.old), formats.new && shown(formats.new))
  differences.push({ kind: `format-${verbOf(formats.old, formats.new)}`, message, detail: message, claims })
}

/** That a type has values which lack a format. */
function beyondFormat(type: Type, format: string | undefined): Claim | undefined {
  if (format === undefined || ADVICE.has(format) || WIDER.get(formatOf(type) ?? '') === format) return undefined
  if (format !== 'int32') return { level: 'breaking', hints: FORMATS.has(format) ? () => stringHints(type) : undefined }
  const [low, high] = (['min', 'max'] as const).map((end) => Number(boundOf(type, end, true)?.value))
  const fits = type.kind === 'int' && low! >= -INT32 && high! < INT32
  return fits ? undefined : { level: 'breaking', hints: () => [among([INT32, -INT32 - 1]), having({}, 'dec')] }
}
