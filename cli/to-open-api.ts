import { printFiles, writeEachAsOpenApi, type ToOpenApiFilesOptions } from '../converters/disk/convert.ts'
import { open } from '../converters/disk/open.ts'
import { ANY_OR_TRUST } from '../converters/pipeline/formats.ts'
import { deliver, runPreflight, startConversion } from './conversion.ts'
import { say } from './terminal.ts'

export async function run(
  input: string,
  outputDir: string | undefined,
  flags: ToOpenApiFilesOptions & { readonly lint: boolean; readonly update?: string },
): Promise<void> {
  const stage = startConversion(input)
  stage('Reading')
  const opened = open(input, ANY_OR_TRUST, flags)
  stage('Converting')
  if (flags.update !== undefined) return (await import('./update.ts')).update(opened, flags.update, flags)
  const options = { ...flags, bundle: outputDir === undefined, trace: flags.lint }
  const outputs = writeEachAsOpenApi(opened, options)
  const isSaid = flags.lint ? await runPreflight(opened.descriptions, flags.strict, flags.target ? [] : outputs) : undefined
  const done = await deliver(printFiles(opened, outputs, options), outputDir, isSaid)
  if (outputDir !== undefined) say(`${done}.`)
}
