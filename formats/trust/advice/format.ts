// Tells a file in the short form that lacks `trust: 2` from one in format 1 that has mistakes.
import type { Api } from '../../../lib/ast/api.ts'
import { checkModel } from '../../../lib/check/check-model.ts'
import { isError } from '../../../lib/diagnostics/diagnostic.ts'
import type { Finding } from '../../../lib/diagnostics/finding.ts'
import { isList, isMap, mapAt, textOf, type Json, type JsonMap } from '../../../lib/json/json.ts'

interface Reading {
  readonly api: Api
  readonly findings: readonly Finding[]
}

const LONG_KEYS = ['path', 'opt', 'param', 'loc']

/** `long` is the file read as format 1, which has errors, and `short` the same as format 2. */
export function isMeantAsShort(source: JsonMap, long: Reading, short: Reading): boolean {
  if (/^v?2/.test(textOf(source.get('trust')))) return true
  const ops = [...(mapAt(source, 'ops') ?? [])]
  const lists = ops.filter(([, value]) => isList(value)).length
  if (ops.filter(([key, value]) => /^[A-Z]+ /.test(key) && !isList(value)).length > lists) return true
  const left = errorsIn(short)
  const mended = errorsIn(long) - left
  return mended > Math.max(1, left, lists + longKeysIn(source))
}

function errorsIn({ api, findings }: Reading): number {
  const dangling = checkModel(api).filter(({ diagnostic }) => diagnostic.code === 'dangling-path')
  return dangling.length + findings.filter(({ diagnostic }) => isError(diagnostic)).length
}

function longKeysIn(value: Json): number {
  if (!isMap(value) && !isList(value)) return 0
  let total = isMap(value) && LONG_KEYS.some((key) => value.has(key)) ? 1 : 0
  for (const inner of value.values()) total += longKeysIn(inner)
  return total
}
