import { createRequire } from 'node:module'
import type * as yaml from 'yaml'

/** Few files need the `yaml` package, and loading it would add a third to the start-up time. */
export function loadYamlLibrary(): typeof yaml {
  return createRequire(import.meta.url)('yaml') as typeof yaml
}
