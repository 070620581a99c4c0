// Reads the cases of corpus/diff/, whose README has their format.
import { readdirSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { parse, stringify } from 'yaml'
import { onlyDescription, open } from '../../converters/disk/open.ts'
import { changesBetween } from '../../converters/pipeline/compare.ts'
import { load } from '../../converters/pipeline/pipeline.ts'
import { Input } from '../../formats/input.ts'
import { bothOf } from '../../lib/compare/sides.ts'
import { pathOf, read } from './convert.ts'

export const CASES = readdirSync(pathOf('corpus/diff'))
  .filter((name) => name.endsWith('.yaml'))
  .flatMap((name) => parse(read(`corpus/diff/${name}`)))

export const PAIRS = readdirSync(pathOf('corpus/diff/pairs'))

export function documentOf(one, side) {
  const [, webhook, method, path] = /^(webhook )?(\w+) (.*)/.exec(one.operation ?? '') ?? []
  const own = method ? { [webhook ? 'webhooks' : 'paths']: { [path]: { [method.toLowerCase()]: one[side] } } } : one[side]
  return { openapi: '3.2.0', info: { title: 'Orchard', version: '1' }, ...one.both, ...own }
}

export function changesOf(old, next, print: (document) => string = stringify) {
  const documents = { old, new: next }
  return changesBetween(bothOf((side) => load(new Input(print(documents[side]), `${side}.yaml`), { otherwise: 'openapi' })))
}

export function lineOf({ level, kind, subject, message, isCodeOnly, operations }) {
  const remarks = [isCodeOnly && 'code only', operations.length > 1 && `${operations.length} operations`].filter(Boolean)
  return [`${level} ${kind}`, subject, message, ...remarks].join(' | ')
}

/** The report on a folder of pairs/, with places. */
export function linesOfPair(name) {
  const folder = pathOf(`corpus/diff/pairs/${name}`)
  const rootOf = (side) =>
    resolve(
      folder,
      readdirSync(folder).find((file) => file.startsWith(`${side}.`))!,
    )
  const placeOf = (place) => place && `${relative(folder, place.file).replaceAll(sep, '/')}:${place.line}`
  const changes = changesBetween(bothOf((side) => onlyDescription(open(rootOf(side), { otherwise: 'openapi' }, {}))))
  return changes.map((change) => `${lineOf(change)} | ${placeOf(change.old)} ${placeOf(change.new)}`)
}
