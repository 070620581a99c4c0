import { trustFilesOf, type FromOpenApiFilesOptions } from '../converters/disk/convert.ts'
import { open } from '../converters/disk/open.ts'
import { count } from '../lib/naming/words.ts'
import { deliver, runPreflight, startConversion } from './conversion.ts'
import { showSizes } from './report.ts'
import { say } from './terminal.ts'

export async function run(
  input: string,
  outputDir: string | undefined,
  flags: FromOpenApiFilesOptions & { readonly lint: boolean },
): Promise<void> {
  const stage = startConversion(input)
  stage('Reading')
  const opened = open(input, { only: 'openapi' }, flags)
  if (flags.lint) stage('Linting')
  const isSaid = flags.lint ? await runPreflight(opened.descriptions, flags.strict) : undefined
  stage('Converting')
  const result = trustFilesOf(opened, { ...flags, bundle: outputDir === undefined })
  const done = await deliver(result, outputDir, isSaid)
  say(`${done}: ${showSizes(result.sizes)}; ${count(result.generics, 'generic')}, ${count(result.traits, 'trait')}.`)
}
