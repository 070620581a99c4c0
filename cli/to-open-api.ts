import { exportAll, printFiles, type ToOpenApiFilesOptions } from '../converters/disk/convert.ts'
import { openTrust } from '../converters/disk/open.ts'
import type { Exported } from '../converters/sets/export.ts'
import type { TrustSet } from '../converters/sets/load-trust.ts'
import { deliver, runPreflight, startConversion } from './conversion.ts'
import { say } from './terminal.ts'

export async function run(
  input: string,
  outputDir: string | undefined,
  flags: ToOpenApiFilesOptions & { readonly lint: boolean },
): Promise<void> {
  const stage = startConversion(input)
  stage('Reading')
  const opened = openTrust(input, flags)
  stage('Converting')
  const options = { ...flags, bundle: outputDir === undefined, trace: flags.lint }
  const exported = exportAll(opened, options)
  const isSaid = flags.lint ? await lintFirst(opened.sets, flags.target ? [] : exported, flags.strict) : undefined
  const done = deliver(printFiles(opened, exported, options), outputDir, isSaid)
  if (outputDir !== undefined) say(`${done}.`)
}

async function lintFirst(
  sets: readonly TrustSet[],
  exported: readonly Exported[],
  strict: boolean | undefined,
): ReturnType<typeof runPreflight> {
  const { subjectOfTrust } = await import('../converters/lint/lint.ts')
  return runPreflight(
    sets.map((set, index) => subjectOfTrust(set, exported[index])),
    strict,
  )
}
