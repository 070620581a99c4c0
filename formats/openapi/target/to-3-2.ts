// What 3.2 refuses or reads otherwise, of what earlier versions allow.
import { isString, valueAt, type Json } from '../../../lib/json/json.ts'
import { warnOfResponseEncodings } from './bodies.ts'
import { shelveEntries, shelveParams } from './shelves.ts'
import { shelve, type Changes, type Step } from './step.ts'

/** https://www.rfc-editor.org/rfc/rfc9110#name-tokens */
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const BAD_NAME = 'a header whose name HTTP does not allow'

function hasBadName(param: Json | undefined): boolean {
  const name = valueAt(param, ['name'])
  return valueAt(param, ['in']) === 'header' && isString(name) && !TOKEN.test(name)
}

function shelveHeaders(step: Step): void {
  shelveEntries(step, 'headers', BAD_NAME, (_, name) => !TOKEN.test(name))
}

function shelveHeaderParams(step: Step): void {
  shelveParams(step, 'parameters', BAD_NAME, hasBadName)
}

export const TO_3_2: Changes = {
  components: (step) => shelveEntries(step, 'parameters', BAD_NAME, hasBadName),
  parameter(step) {
    // Only 3.2 follows it outside the query.
    if (step.node.get('in') !== 'query' && step.node.has('allowReserved')) shelve(step.node, 'allowReserved')
  },
  pathItem: shelveHeaderParams,
  operation: shelveHeaderParams,
  trait(step) {
    shelveHeaderParams(step)
    shelveHeaders(step)
  },
  encoding: shelveHeaders,
  response(step) {
    shelveHeaders(step)
    warnOfResponseEncodings(step)
  },
}
