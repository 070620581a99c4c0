// The servers of an API or an operation, which the AST keeps as they are written.
import { mapValues } from '../collections/collections.ts'
import { isMap, isString, listAt, mapAt, textOf, type Json, type JsonMap } from '../json/json.ts'

export interface Server {
  readonly url: string
  readonly variables: ReadonlyMap<string, { readonly default: string; readonly values?: readonly string[] }>
  readonly description?: string
  /** The mapping that it is written as. */
  readonly written?: JsonMap
}

export function serversOf(servers: readonly Json[] = []): Server[] {
  return servers.filter(isMap).flatMap((server) => {
    const [url, description] = [server.get('url'), server.get('description')]
    const variables = mapValues(mapAt(server, 'variables') ?? new Map<string, Json>(), (variable) => {
      const values = isMap(variable) ? listAt(variable, 'enum').map(textOf) : []
      return {
        default: textOf((isMap(variable) && variable.get('default')) || ''),
        values: values.length > 0 ? values : undefined,
      }
    })
    return isString(url)
      ? [{ url, variables, description: isString(description) ? description : undefined, written: server }]
      : []
  })
}
