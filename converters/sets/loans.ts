// A file that applies another file's generic or trait gets a copy in its hints. A list of these lets the import give them back.
import { writeDocument } from '../../formats/openapi/write/document.ts'
import type { Api } from '../../lib/ast/api.ts'
import { withoutKeywords } from '../../lib/ast/keywords.ts'
import { checkModel } from '../../lib/check/check-model.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import { equal, mismatches } from '../../lib/json/equal.ts'
import { isRelative, referenceTo, resolveFile } from '../../lib/model-set/file-path.ts'
import { fields, isString, mapAt, valueAt, type Json, type JsonMap } from '../../lib/json/json.ts'
import { borrow, giveBack, type Loans } from '../../lib/model-set/borrow.ts'

/** It stands beside `x-trust`, so that in a file that is read alone it is an extension like any other. */
export const LOANS = 'x-trust-borrowed'

/** The other side's name for a file of the set; undefined for one that has no hints, and so no generics to give. */
type NameOf = (file: string) => string | undefined

export function writeLoans(loans: Loans, file: string, nameOf: NameOf): JsonMap | undefined {
  const listed = new Map<string, Json>()
  for (const [path, { home, name }] of loans) {
    const other = nameOf(home)
    if (other !== undefined) listed.set(path, fields({ file: referenceTo(file, other), name }))
  }
  return listed.size > 0 ? listed : undefined
}

/** The loans of a list, with the files as the list names them. */
export function readLoans(listed: Json | undefined, file: string): Loans {
  const entries = [...(mapAt(listed) ?? [])].flatMap(([path, loan]) => {
    const [written, name] = [valueAt(loan, ['file']), valueAt(loan, ['name'])]
    return isString(written) && isRelative(written) && isString(name)
      ? [[path, { home: resolveFile(file, written), name }] as const]
      : []
  })
  return new Map(entries)
}

/**
 * Replaces each listed copy with a reference to its home, if the set then writes the very same OpenAPI. Otherwise the copies
 * stay. `names` gives the Trust file for each OpenAPI file, and `nameOf` the reverse.
 */
export function settleLoans(models: Map<string, Api>, names: ReadonlyMap<string, string>, nameOf: NameOf): Map<string, Api> {
  const debtors = [...models].filter(([, api]) => api.keywords[LOANS] !== undefined)
  if (debtors.length === 0) return models
  const settled = new Map(models)
  for (const [file, api] of debtors) {
    const loans = mapValues(readLoans(api.keywords[LOANS], file), ({ home, name }) => ({ home: names.get(home) ?? home, name }))
    settled.set(file, giveBack({ ...api, keywords: withoutKeywords(api.keywords, LOANS) }, file, loans))
  }
  const holds = ([file, before]: [string, Api]): boolean => {
    const { api, loans } = borrow(file, settled)
    const again = { ...api, keywords: { ...api.keywords, [LOANS]: before.keywords[LOANS]! } }
    return (
      equal(writeLoans(loans, file, nameOf), before.keywords[LOANS]) &&
      checkModel(again).length === 0 &&
      mismatches(writeDocument(before).document, writeDocument(again).document).length === 0
    )
  }
  return debtors.every(holds) ? settled : models
}
