// For browsers, which cannot load a module on demand in a synchronous call. package.json picks between this and Node's.
import * as jsYaml from 'js-yaml'
import * as yaml from 'yaml'

export const loadJsYaml = (): typeof jsYaml => jsYaml

export const loadYaml = (): typeof yaml => yaml
