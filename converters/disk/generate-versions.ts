// The versions in an output folder. Nothing here writes.
import { existsSync, lstatSync, readdirSync, readFileSync, type Dirent } from 'node:fs'
import { join } from 'node:path'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { hashOf, MANIFEST, readManifest } from './generate-manifest.ts'
import { isFolder } from './read.ts'

/** The file in a version's folder that later runs compare with. */
export const KEPT = 'apifold-description.yaml'

const VERSION = /^v(0|[1-9]\d*)$/
const MOST_DIGITS = 14

export function checkVersion(version: unknown): void {
  if (typeof version === 'string' && VERSION.test(version) && version.length <= MOST_DIGITS + 1) return
  fail(problem('bad-api-version', JSON.stringify(version), MOST_DIGITS))
}

export function versionAfter(version: string): string {
  return `v${BigInt(version.slice(1)) + 1n}`
}

/** The one with the highest number, whoever made it. An empty folder is what is left of a version that was deleted. */
export function newestVersion(output: string): string | undefined {
  return entriesOf(output)
    .filter(({ name }) => VERSION.test(name))
    .toSorted((a, b) => b.name.length - a.name.length || (a.name < b.name ? 1 : -1))
    .find((entry) => !entry.isDirectory() || readdirSync(join(output, entry.name)).length > 0)?.name
}

/** The description that a version was generated from. Throws `ApifoldError` unless it is as that run left it. */
export function readKept(output: string, version: string): { readonly file: string; readonly text: string } {
  const folder = join(output, version)
  const file = join(folder, KEPT)
  const refuse = (cause: string, remedy: string, path: string): never =>
    fail(problem('cannot-compare', version, cause, remedy), path)
  const rewrite = `rewrite it with "--api-version ${version}"`
  if (!lstatSync(folder).isDirectory()) refuse('it is a file or a link', 'Move it away, or choose another output folder.', folder)
  const hash = readManifest(folder).get(KEPT)
  if (hash === undefined) {
    const cause = existsSync(join(folder, MANIFEST)) ? 'it was generated without "--versioned"' : `it has no ${MANIFEST}`
    refuse(cause, `Move the folder away, or ${rewrite}.`, folder)
  }
  const stats = lstatSync(file, { throwIfNoEntry: false })
  if (!stats) refuse('its description is missing', `Restore this file from version control, or ${rewrite}.`, file)
  const bytes = stats?.isFile() ? readFileSync(file) : undefined
  if (bytes && hashOf(bytes) === hash) return { file, text: bytes.toString().replaceAll('\r\n', '\n') }
  return refuse('its description has been edited', `Restore this file from version control, or delete it and ${rewrite}.`, file)
}

/**
 * Where a package goes. An output folder has one package or versions: with both, a program could go on importing the one that is
 * no longer generated.
 */
export function folderFor(output: string, version: string | undefined): string {
  const entries = entriesOf(output)
  const hasPackage = entries.some(({ name }) => name === MANIFEST)
  if (version === undefined) {
    const hasVersions = entries.some(({ name }) => VERSION.test(name) && existsSync(join(output, name, KEPT)))
    return hasVersions && !hasPackage ? fail(problem('mixed-output', 'versions'), output) : output
  }
  checkVersion(version)
  if (hasPackage) fail(problem('mixed-output', 'package'), output)
  const obstacle = entries.find(
    (entry) => entry.name.toLowerCase() === version && !(entry.name === version && entry.isDirectory()),
  )
  if (!obstacle) return join(output, version)
  const what = obstacle.name === version ? 'A file or a link' : 'A name that differs only in case'
  return fail(problem('in-the-way', what, `${version}/${KEPT}`), join(output, obstacle.name))
}

function entriesOf(output: string): Dirent[] {
  return isFolder(output) ? readdirSync(output, { withFileTypes: true }) : []
}
