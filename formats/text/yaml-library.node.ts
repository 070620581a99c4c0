// Most files need neither parser, and loading both would double the start-up time.
import { createRequire } from 'node:module'
import type * as jsYaml from 'js-yaml'
import type * as yaml from 'yaml'

export const loadJsYaml = (): typeof jsYaml => createRequire(import.meta.url)('js-yaml') as typeof jsYaml

export const loadYaml = (): typeof yaml => createRequire(import.meta.url)('yaml') as typeof yaml
