import { loadAssets } from '#assets'

let all: ReadonlyMap<string, string> | undefined

/** The files below `generators/<folder>/` that the package holds as text, by their path from there. */
export function assetsIn(folder: string): ReadonlyMap<string, string> {
  const start = folder.replace(/\/?$/, '/')
  const found = new Map<string, string>()
  for (const [path, text] of (all ??= loadAssets())) if (path.startsWith(start)) found.set(path.slice(start.length), text)
  return found
}
