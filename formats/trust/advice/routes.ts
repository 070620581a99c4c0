// Advice for an operation under a key that its format does not have.
import { fixedMethods } from '../../../lib/ast/api.ts'
import { quote } from '../../../lib/diagnostics/catalogue.ts'
import { fields, isMap, isString, textOf } from '../../../lib/json/json.ts'
import { inline, show } from './show.ts'
import type { Advice, Spot } from './spot.ts'
import { keysOfType } from './type-keys.ts'

const METHODS: readonly string[] = [...fixedMethods('3.2'), 'ALL']
const ROUTE = new RegExp(`^(${METHODS.join('|')})[\\s:]*(/.*)$|^(/\\S*)\\s+(${METHODS.join('|')})$`, 'i')

export function adviseRoute(spot: Spot): Advice | undefined {
  const advice = forKey(spot)
  return advice && { ...advice, isAboutKey: true }
}

function forKey(spot: Spot): Advice | undefined {
  const { code, path, key, value, isShort } = spot
  const isRoute = path.length === 1 && (path[0] === 'ops' || path[0] === 'webhooks') && isString(key)
  if (!isRoute || (code !== 'bad-value' && code !== 'unknown-word')) return undefined
  const [, before, after, first, last] = ROUTE.exec(key) ?? []
  const [method, route] = [(before ?? last)?.toUpperCase(), after ?? first ?? key]
  const inner = [...(isMap(value) ? value.keys() : []), textOf(isMap(value) ? value.get('type') : '')]
  const methods = inner.map((word) => word.toUpperCase()).filter((word) => METHODS.includes(word))
  if (!isShort) {
    const hint = method === undefined ? '' : ` A file with "trust: 2" has keys such as ${quote(`${method} ${route}`)}.`
    return {
      remedy: `Write a list of operations under ${quote(route)}, each with its method: "- type: ${method ?? methods[0] ?? 'GET'}".${hint}`,
    }
  }
  if (`${method} ${route}` === key)
    return keysOfType(value, spot) && { remedy: `For what it answers, write ${show(inline(fields({ res: value })))}.` }
  const several = /^([A-Z]+(?: *[,|/] *[A-Z]+)+) (\/.*)$/.exec(key)
  if (several) return { message: `${quote(key)} has several methods.`, remedy: eachAlone(several[1]!.split(/\W+/), several[2]!) }
  if (method !== undefined)
    return { message: `${quote(key)} is not a method and a path.`, remedy: `Did you mean ${show(`${method} ${route}`)}?` }
  if (code !== 'bad-value' || key.includes(' ')) return undefined
  return { message: `${quote(key)} has no method.`, remedy: eachAlone(methods.length > 0 ? methods : ['GET'], key) }
}

function eachAlone(methods: readonly string[], route: string): string {
  return `Give each operation a key of its own: ${[...new Set(methods)].map((word) => show(`${word} ${route}`)).join(' and ')}.`
}
