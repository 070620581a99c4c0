// Operations are grouped by their first tag, and named by their operationId or else by their method and path.
import type { Api, Operation as Declared } from '../../lib/ast/api.ts'
import { groupBy } from '../../lib/collections/collections.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { isMap, isString } from '../../lib/json/json.ts'
import { Names } from '../../lib/naming/names.ts'
import type { Planning } from './content.ts'
import { identifier, pascalName, settleClaims, type Claim } from './names.ts'
import { planOperation } from './operation.ts'
import type { Group, Operation, Role } from './plan.ts'

interface Found extends Claim {
  readonly group: string
  readonly tag: string | undefined
  readonly operation: Omit<Operation, 'name' | 'fullName'>
}

export function planGroups(api: Api, role: Role, cx: Planning): Group[] {
  const found = findOperations(api, role, cx)
  // Tags that differ only in case or punctuation make one group. To a file system, `ß` and `ss` are such a pair too.
  const groups = [...groupBy(found, ({ group }) => group.toLowerCase().toUpperCase()).values()].map((members) => ({
    members,
    name: members.map(({ group }) => group).toSorted()[0]!,
  }))
  // An operation with no tag stands beside the groups.
  const named = groups.flatMap(({ name, members }) => [
    ...settleClaims(members, new Names(name === '' ? groups.map((group) => group.name) : [])),
  ])
  const names = new Map(named)
  const claims = named.map(([one, name]) => ({ ...one, of: one, wanted: name, otherwise: one.group + name }))
  const fullNames = new Map([...settleClaims(claims, new Names())].map(([claim, name]) => [claim.of, name]))
  return groups.map(({ name, members }) => ({
    name,
    doc: { text: descriptionOf(members[0]!.tag, api) },
    operations: members.map((one) => ({ ...one.operation, name: names.get(one)!, fullName: fullNames.get(one)! })),
  }))
}

function findOperations(api: Api, role: Role, cx: Planning): Found[] {
  const leaveOut = (what: string, name: string, declared: { readonly source?: Declared['source'] }, cause: string): void =>
    cx.warn(problem('operation-left-out', what, name, cause), declared.source)
  const backwards = 'it is a call from the server to the client'
  for (const [name, item] of api.webhooks ?? [])
    for (const operation of item.operations) leaveOut('webhook', name, operation, backwards)
  return [...(api.paths?.items ?? [])].flatMap(([path, item]) => {
    if (item.target) leaveOut('path', path, item, 'its reference leads nowhere')
    return item.operations.map((declared): Found => {
      for (const name of declared.callbacks?.keys() ?? []) leaveOut('callback', name, declared, backwards)
      const tag = declared.keywords.tags?.[0]
      const written = declared.name && pascalName(declared.name) ? declared.name : undefined
      return {
        tag,
        group: tag?.trim() ? identifier(tag, 'Tag') : role === 'server' ? 'Api' : '',
        wanted: identifier(written ?? wordsFor(declared.method, path), 'Call'),
        written: written ?? '',
        identity: `${path} ${declared.method}`,
        otherwise: written === undefined ? undefined : identifier(`${written} ${declared.method.toLowerCase()}`, 'Call'),
        operation: planOperation(declared, { path, item, role, servers: api.keywords.servers }, cx),
      }
    })
  })
}

/** `GET /trees/{id}` is `get trees by id`. */
function wordsFor(method: string, path: string): string {
  return `${method.toLowerCase()} ${path.replaceAll('{', ' by ')}`
}

function descriptionOf(tag: string | undefined, { keywords }: Api): string | undefined {
  const description = keywords.tags
    ?.filter(isMap)
    .find((one) => one.get('name') === tag)
    ?.get('description')
  return isString(description) ? description : undefined
}
