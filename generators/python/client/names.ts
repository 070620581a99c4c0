// The names of a client's groups, methods and arguments.
import type { Group, Operation, Param } from '../../plan/plan.ts'
import { groupModule, keywordsOf, LOCALS, snakeName } from '../names.ts'

/** What the class of a group names while it is defined, which a method would hide. */
const IN_GROUP = [...LOCALS, 'operation', 'deprecated']
/** What a client has of its own, and what its class names. */
const IN_CLIENT = ['raw', 'close', 'aclose', 'cached_property']
const CLASSES = ['AsyncClient', 'BaseClient', 'BaseAsyncClient', 'UntaggedClient']

export function keyOf({ name }: Group): string {
  return name === '' ? '' : snakeName(name, IN_CLIENT)
}

export function classOf({ name }: Group): string {
  return name === '' ? 'UntaggedClient' : CLASSES.includes(`${name}Client`) ? `${name}Operations` : `${name}Client`
}

export function fileOf({ name }: Group): string {
  return name === '' ? '_untagged' : groupModule(name)
}

export function methodOf({ name }: Operation, group: Group): string {
  return snakeName(name, group.name === '' ? [...IN_GROUP, ...IN_CLIENT] : IN_GROUP)
}

export function keysOf(operation: Operation): Map<Param, string> {
  return keywordsOf(operation, ['call_options'])
}
