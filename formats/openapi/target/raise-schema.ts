import { equal } from '../../../lib/json/equal.ts'
import { fields, type Json } from '../../../lib/json/json.ts'
import { BINARY, BOUNDS, LATER_CONSTRAINTS } from './keywords.ts'
import { take, warnOfChange, type Step } from './step.ts'

/** Says the keywords of a 3.0 schema as JSON Schema 2020-12 does. */
export function raiseSchema(step: Step): void {
  const { node, move } = step
  for (const { plain, exclusive } of BOUNDS) {
    if (typeof node.get(exclusive) !== 'boolean') continue
    if (take(node, exclusive) === true && node.has(plain)) node.set(exclusive, take(node, plain)!)
  }
  if (node.has('example') && !node.has('examples') && !move.exampleOwners.has(node))
    node.set('examples', [take(node, 'example')!])
  // The format stays too: it is still allowed, and many tools look only there.
  if (node.get('format') === 'binary' && !node.has('contentMediaType')) node.set('contentMediaType', BINARY)
  if (node.get('format') === 'byte' && !node.has('contentEncoding')) node.set('contentEncoding', 'base64')
  for (const key of LATER_CONSTRAINTS.filter((one) => node.has(one) && !isAnyKey(one, node.get(one))))
    warnOfChange(step, `"${key}", which OpenAPI 3.0 does not have, applies from now on.`, 'Remove it if it is not meant.', key)
}

function isAnyKey(keyword: string, schema: Json | undefined): boolean {
  return keyword === 'propertyNames' && equal(schema, fields({ type: 'string' }))
}
