// A file that applies another file's generic or trait gets a copy in its hints. A list of these lets the import give them back.
import { writeDocument } from '../write/document.ts'
import type { Api } from '../../../lib/ast/api.ts'
import { withoutKeywords } from '../../../lib/ast/keywords.ts'
import { checkModel } from '../../../lib/check/check-model.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { equal, mismatches } from '../../../lib/json/equal.ts'
import { isRelative, referenceTo, resolveFile } from '../../../lib/model-set/file-path.ts'
import { fields, isString, mapAt, valueAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { borrow, giveBack, type Borrowed } from '../../../lib/model-set/borrow.ts'

/** It stands beside `x-trust`, so that in a file that is read alone it is an extension like any other. */
export const BORROWED = 'x-trust-borrowed'

/** The other side's name for a file of the set; undefined for one that has no hints, and so no generics to give. */
type NameOf = (file: string) => string | undefined

export function writeBorrowed(borrowed: Borrowed, file: string, nameOf: NameOf): JsonMap | undefined {
  const listed = new Map<string, Json>()
  for (const [path, { home, name }] of borrowed) {
    const other = nameOf(home)
    if (other !== undefined) listed.set(path, fields({ file: referenceTo(file, other), name }))
  }
  return listed.size > 0 ? listed : undefined
}

/** The entries of a list, with the files as the list names them. */
export function readBorrowed(listed: Json | undefined, file: string): Borrowed {
  const entries = [...(mapAt(listed) ?? [])].flatMap(([path, copy]) => {
    const [written, name] = [valueAt(copy, ['file']), valueAt(copy, ['name'])]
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
export function returnBorrowed(
  models: ReadonlyMap<string, Api>,
  names: ReadonlyMap<string, string>,
  nameOf: NameOf,
): ReadonlyMap<string, Api> {
  const borrowers = [...models].filter(([, api]) => api.keywords[BORROWED] !== undefined)
  if (borrowers.length === 0) return models
  const settled = new Map(models)
  for (const [file, api] of borrowers) {
    const borrowed = mapValues(readBorrowed(api.keywords[BORROWED], file), ({ home, name }) => ({
      home: names.get(home) ?? home,
      name,
    }))
    settled.set(file, giveBack({ ...api, keywords: withoutKeywords(api.keywords, BORROWED) }, file, borrowed))
  }
  const holds = ([file, before]: [string, Api]): boolean => {
    const { api, borrowed } = borrow(file, settled)
    const again = { ...api, keywords: { ...api.keywords, [BORROWED]: before.keywords[BORROWED]! } }
    return (
      equal(writeBorrowed(borrowed, file, nameOf), before.keywords[BORROWED]) &&
      checkModel(again).length === 0 &&
      mismatches(writeDocument(before).document, writeDocument(again).document).length === 0
    )
  }
  return borrowers.every(holds) ? settled : models
}
