import { importFiles, type FromOpenApiFilesOptions } from '../converters/disk/convert.ts'
import { openOpenApi } from '../converters/disk/open.ts'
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
  const opened = openOpenApi(input, flags)
  if (flags.lint) stage('Linting')
  const subjects = flags.lint ? opened.sets.map((await import('../converters/lint/lint.ts')).subjectOfOpenApi) : undefined
  const isSaid = subjects && (await runPreflight(subjects, flags.strict))
  stage('Converting')
  const result = importFiles(opened, { ...flags, bundle: outputDir === undefined })
  const done = deliver(result, outputDir, isSaid)
  say(`${done}: ${showSizes(result.sizes)}; ${count(result.generics, 'generic')}, ${count(result.traits, 'trait')}.`)
}
