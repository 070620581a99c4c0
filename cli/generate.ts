import { join } from 'node:path'
import type { Command } from 'commander'
import { checkGenerated, writeGenerated, type Regeneration } from '../converters/disk/generate-output.ts'
import { generateOpened, orderOf } from '../converters/disk/generate.ts'
import { open } from '../converters/disk/open.ts'
import { ANY_FORMAT } from '../converters/pipeline/formats.ts'
import { count } from '../lib/naming/words.ts'
import { runPreflight, startConversion } from './conversion.ts'
import { report } from './report.ts'
import { uninterrupted } from './signals.ts'
import { targetOrExit } from './target.ts'
import { printable, printResult, say } from './terminal.ts'

interface Flags {
  readonly config?: string
  readonly templates?: string
  readonly check?: boolean
  readonly lint: boolean
  readonly strict?: boolean
  readonly root?: string
}

/** A real API draws the same few warnings thousands of times, and draws them again at each run. */
const WARNINGS_PER_CODE = 10

export async function run(
  lang: string,
  role: string,
  input: string,
  output: string,
  flags: Flags,
  command: Command,
): Promise<void> {
  const order = orderOf(targetOrExit(lang, role, command), flags)
  const stage = startConversion(input)
  stage('Reading')
  const opened = open(input, ANY_FORMAT, flags)
  const isSaid = flags.lint ? await runPreflight(opened.descriptions, flags.strict) : undefined
  stage('Generating from')
  const result = generateOpened(opened, order)
  report(
    result.diagnostics.filter((diagnostic) => !isSaid?.(diagnostic)),
    WARNINGS_PER_CODE,
  )
  if (flags.check) return sayWhatDiffers(checkGenerated(result, output), role, output)
  const { ok, written, removed } = await uninterrupted(() => writeGenerated(result, output))
  if (ok) return say(`The ${role} in ${output} is up to date.`)
  const others = removed.length > 0 ? `, and removed ${removed.length}` : ''
  say(
    `Wrote ${count(written.length, 'file')} of the ${role} in ${output}${others}. ${join(output, 'README.md')} says how to install and use it.`,
  )
}

function sayWhatDiffers({ ok, written, removed }: Regeneration, role: string, output: string): void {
  if (ok) return say(`The ${role} in ${output} is up to date.`)
  process.exitCode = 1
  const paths = [...written, ...removed]
  printResult(paths.map((path) => `${printable(join(output, path))}\n`).join(''))
  say(`The ${role} in ${output} is out of date in ${count(paths.length, 'file')}. Run this again without --check.`)
}
