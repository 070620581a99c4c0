import * as yaml from 'yaml'

/** For browsers, which cannot load a module on demand in a synchronous call. package.json picks between the two. */
export function loadYamlLibrary(): typeof yaml {
  return yaml
}
