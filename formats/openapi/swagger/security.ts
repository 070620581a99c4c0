import { isExtension } from '../../../lib/ast/keywords.ts'
import { filterMap } from '../../../lib/collections/collections.ts'
import { fields, isString, mapAt, type Fields, type Json } from '../../../lib/json/json.ts'
import { take } from '../target/step.ts'

const FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
])

export function upgradeScheme(node: Fields): Json {
  if (node.get('type') === 'basic') return node.set('type', 'http').set('scheme', 'basic')
  const name = node.get('flow')
  if (node.get('type') !== 'oauth2' || !isString(name)) return node
  const flow = fields({ authorizationUrl: take(node, 'authorizationUrl'), tokenUrl: take(node, 'tokenUrl') })
  const scopes = take(node, 'scopes') ?? new Map()
  // Only Swagger has extensions among the scopes. One whose value is text may as well be a scope.
  const extensions = filterMap(mapAt(scopes) ?? new Map<string, Json>(), (value, key) => isExtension(key) && !isString(value))
  for (const key of extensions.keys()) flow.set(key, take(scopes as Fields, key)!)
  node.delete('flow')
  return node.set('flows', new Map([[FLOWS.get(name) ?? name, flow.set('scopes', scopes)]]))
}
