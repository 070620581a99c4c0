// A schema that accepts more makes a `not` around it accept less, and may make a value match a `oneOf` twice.
import { NESTED } from '../../../lib/ast/type.ts'
import { append } from '../../../lib/collections/collections.ts'
import { fields, isMap, listAt, mapAt, type Json, type JsonMap } from '../../../lib/json/json.ts'
import { Disjointness } from './disjoint.ts'
import { shelve, take, warnOfChange, type Follow, type Step } from './step.ts'

/** These hold schemas, and judge no value by them. */
const IDLE = new Set(['$defs', 'definitions', 'contentSchema'])
const APPLICATORS = Object.entries(NESTED).filter(([key]) => !IDLE.has(key))

/** Gives up each `not`, condition and exclusive choice that a wider schema would turn against a value. */
export function keepWider(schemas: readonly Step[], widened: ReadonlySet<JsonMap>, follow: Follow): void {
  if (widened.size === 0) return
  const wider = withUsers(widened, schemas, follow)
  const isWider = (schema: Json | undefined): boolean => isMap(schema) && wider.has(schema)
  const affected = schemas.filter(({ node }) => wider.has(node))
  // Nothing that this reads changes below: it takes a `oneOf` as an `anyOf`, and skips the rest.
  const disjointness = new Disjointness(follow)
  const overlapping = affected.filter(({ node }) => mayOverlap(listAt(node, 'oneOf'), isWider, disjointness))
  for (const step of overlapping) loosenChoice(step)
  for (const step of affected) {
    if (isWider(step.node.get('not'))) giveUp(step, 'not')
    if (isWider(step.node.get('if'))) giveUp(step, 'if', 'then', 'else')
  }
}

/** The schemas that may accept more: the given ones, and all that hold one or refer to one. */
function withUsers(widened: ReadonlySet<JsonMap>, schemas: readonly Step[], follow: Follow): Set<JsonMap> {
  const users = new Map<Json | undefined, JsonMap[]>()
  for (const { node } of schemas) for (const part of [follow(node), ...partsOf(node)]) if (isMap(part)) append(users, part, node)
  const found = new Set(widened)
  for (const schema of found) for (const user of users.get(schema) ?? []) found.add(user)
  return found
}

function partsOf(node: JsonMap): readonly Json[] {
  return APPLICATORS.flatMap(([key, shape]) => {
    if (!node.has(key)) return []
    if (shape === 'one') return [node.get(key)!]
    return shape === 'list' ? listAt(node, key) : [...(mapAt(node, key)?.values() ?? [])]
  })
}

function mayOverlap(members: readonly Json[], isWider: (schema: Json) => boolean, disjointness: Disjointness): boolean {
  return members.some((a, index) => members.slice(0, index).some((b) => (isWider(a) || isWider(b)) && !disjointness.holds(a, b)))
}

function loosenChoice(step: Step): void {
  const { node } = step
  const members = take(node, 'oneOf')!
  // A discriminator belongs to the `oneOf`, so it is the other choice that makes room.
  if (node.has('anyOf')) node.set('allOf', [...listAt(node, 'allOf'), fields({ anyOf: take(node, 'anyOf') })])
  node.set('anyOf', members)
  warnOfChange(
    step,
    `A member of this "oneOf" accepts more in OpenAPI ${step.move.to}, so a value that matched one member might match two.`,
    'It becomes "anyOf". It stays "oneOf" where the members differ in their type or in the values of a required property.',
    'oneOf',
  )
}

function giveUp(step: Step, key: string, ...partners: readonly string[]): void {
  const { node, move } = step
  const change = `The schema under "${key}" accepts more in OpenAPI ${move.to}, so values would be refused that were not.`
  warnOfChange(step, change, `It ceases to apply, and stays as "${shelve(node, key)}".`, key)
  for (const partner of partners) if (node.has(partner)) shelve(node, partner)
}
