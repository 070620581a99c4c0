// The names of a server's groups and methods.
import type { Group, Operation } from '../../plan/plan.ts'
import { groupModule, LOCALS, snakeName } from '../names.ts'
import type { ServiceContext } from './contexts.ts'

/** What `create_app` takes beside the services. */
const OPTIONS = ['authenticate', 'docs', 'max_body_size', 'max_upload_size', 'on_error', 'options']
/** In a class, a method of such a name would hide it from the methods below. */
const DECORATORS = ['abstractmethod', 'deprecated']

export function namesOf({ name }: Group): Pick<ServiceContext, 'key' | 'file' | 'type' | 'router' | 'routes'> {
  const word = snakeName(name).replace(/_$/, '')
  return {
    key: snakeName(name, OPTIONS),
    file: groupModule(name),
    type: `${name}Service`,
    router: `${word}_router`,
    routes: `${word}_routes`,
  }
}

export function methodOf({ name }: Operation): string {
  return snakeName(name, [...LOCALS, ...DECORATORS])
}
