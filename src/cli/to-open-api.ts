import { exportAll, printFiles, type ToOpenApiFilesOptions } from '../converters/disk/convert.ts'
import { openTrust } from '../converters/disk/open.ts'
import { deliver, runPreflight, stagesFor } from './conversion.ts'
import { say } from './terminal.ts'

export async function run(input: string, outputDir: string | undefined, flags: ToOpenApiFilesOptions & { readonly lint: boolean }): Promise<void> {
  const stage = stagesFor(input)
  stage('Reading')
  const opened = openTrust(input, flags)
  if (flags.lint) stage('Linting')
  const subjects = flags.lint ? opened.sets.map((await import('../converters/lint/lint.ts')).subjectOfTrust) : undefined
  const isSaid = subjects && (await runPreflight(subjects, flags.strict))
  stage('Converting')
  const options = { ...flags, bundle: outputDir === undefined }
  const done = deliver(printFiles(opened, exportAll(opened, options), options), outputDir, isSaid)
  if (outputDir !== undefined) say(`${done}.`)
}
