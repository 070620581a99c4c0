import type { Settings } from './language.ts'

/**
 * The settings for the package in `<output>/<version>/`. Its name has the version, so that a program can install several.
 * A relative path of `typeMapping` starts at the output folder, which is now one step up.
 */
export function inVersion(settings: Settings, version: string): Settings {
  const { module, typeMapping } = settings
  return {
    ...settings,
    module: [...module.slice(0, -1), `${module.at(-1)}_${version}`],
    typeMapping: new Map([...typeMapping].map(([def, text]) => [def, text.replace(/^\.\/|^(?=\.\.\/)/, '../')])),
  }
}
