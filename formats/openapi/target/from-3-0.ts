// What later versions refuse or read otherwise, of what 3.0 allows.
import { isString, listAt, mapAt } from '../../../lib/json/json.ts'
import { warnOfBodies, warnOfMultipartStyles } from './bodies.ts'
import { raiseSchema } from './raise-schema.ts'
import { legalizeSchemes } from './security.ts'
import { inside, shelve, warnOfLoss, type Changes, type Step } from './step.ts'
import { ensureResponse } from './to-3-0.ts'

export const FROM_3_0: Changes = {
  schema: raiseSchema,
  document: legalizeSchemes,
  trait: legalizeSchemes,
  pathItem: warnOfBodies,
  requestBody: warnOfMultipartStyles,
  header: shelveIdle,
  operation(step) {
    legalizeSchemes(step)
    if (mapAt(step.node, 'responses')?.size) ensureResponse(step)
  },
  parameter(step) {
    if (step.node.has('in') && step.node.get('in') !== 'query') shelveIdle(step)
  },
  server(step) {
    for (const name of mapAt(step.node, 'variables')?.keys() ?? []) raiseVariable(inside(step, 'variables', name))
  },
}

/** Outside the query, 3.0 allows these and ignores them. */
function shelveIdle({ node }: Step): void {
  for (const key of ['allowEmptyValue', 'allowReserved']) if (node.has(key)) shelve(node, key)
}

/** What 3.0 only advises for the `enum` of a server variable, later versions demand. */
function raiseVariable(step: Step): void {
  const [values, usual] = [listAt(step.node, 'enum'), step.node.get('default')]
  if (values.length === 0) step.node.delete('enum')
  else if (isString(usual) && !values.includes(usual)) {
    warnOfLoss(step, 'a default that is not in its "enum"', 'It is added there.', 'default')
    step.node.set('enum', [...values, usual])
  }
}
