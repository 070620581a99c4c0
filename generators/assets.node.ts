// The Node side of `#assets`, for a run from source. The build writes what this gives into the package.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const HOME = fileURLToPath(new URL('.', import.meta.url))

/** The text of the explorer, and of each language's runtime and templates, by the path from `generators/`. */
export function loadAssets(): ReadonlyMap<string, string> {
  const folders = ['explorer', ...readdirSync(HOME).flatMap((language) => [`${language}/runtime`, `${language}/templates`])]
  const paths = folders
    .filter((folder) => existsSync(join(HOME, folder)))
    .flatMap((folder) => namesBelow(join(HOME, folder)).map((name) => `${folder}/${name}`))
    .filter(isAsset)
  // A checkout may have other line ends, and the output must not depend on that.
  return new Map(paths.toSorted().map((path) => [path, readFileSync(join(HOME, path), 'utf8').replaceAll('\r\n', '\n')]))
}

function namesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => name.replaceAll(sep, '/'))
}

/** Hidden files, caches and the settings that check a runtime in this repository are no part of it. */
function isAsset(path: string): boolean {
  return !/\/\.|\/__pycache__\/|\/tsconfig\.json$|~$/.test(path) && statSync(join(HOME, path)).isFile()
}
