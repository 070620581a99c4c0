// Generates packages into a folder, has the compiler judge them, and loads them.
import { execFile } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { generate } from '../../../converters/generate.ts'
import { pathOf, read } from '../convert.ts'
import { folderWith } from '../folder.ts'

export const ROLES = ['client', 'server'] as const

/** The files of both roles, by their path: `<name>/client/index.ts`. */
export function packagesOf(name, description, config = {}): Record<string, string> {
  return Object.fromEntries(
    ROLES.flatMap((role) =>
      generate(description, { language: 'typescript', role, config }).files.map(({ path, text }) => [
        `${name}/${role}/${path}`,
        text,
      ]),
    ),
  )
}

/** A user's project with these files, and with the strict settings that the runtime is held to. */
export function projectWith(files) {
  const { compilerOptions } = JSON.parse(read('generators/typescript/runtime/tsconfig.json'))
  const folder = folderWith({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { ...compilerOptions, types: ['node'] } },
    ...files,
  })
  symlinkSync(pathOf('node_modules'), join(folder, 'node_modules'), 'junction')
  return folder
}

/** The errors of one run of `tsc`, each of which starts with the path of its file. */
export function compile(folder): Promise<string[]> {
  const args = [pathOf('node_modules/typescript/bin/tsc'), '--pretty', 'false']
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: folder, maxBuffer: 1 << 28 }, (error, output) =>
      resolve(error ? (output || error.message).trim().split(/\n(?! )/) : []),
    ),
  )
}

/** The exports of a file of a project. One bundle loads much faster than its files. */
export async function load(folder, file) {
  const outfile = join(folder, file.replace(/\.ts$/, '.bundle.mjs'))
  await build({
    entryPoints: [join(folder, file)],
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    logLevel: 'silent',
  })
  return import(pathToFileURL(outfile).href)
}
