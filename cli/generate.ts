import { join } from 'node:path'
import type { Command } from 'commander'
import { checkGenerated, writeGenerated, type Regeneration } from '../converters/disk/generate-output.ts'
import { generateVersion } from '../converters/disk/generate-versioned.ts'
import { checkVersion } from '../converters/disk/generate-versions.ts'
import { generateOpened, orderOf } from '../converters/disk/generate.ts'
import { open } from '../converters/disk/open.ts'
import { ANY_FORMAT } from '../converters/pipeline/formats.ts'
import { count } from '../lib/naming/words.ts'
import { runPreflight, startConversion } from './conversion.ts'
import { sayWhyVersion } from './generate-versioned.ts'
import { report } from './report.ts'
import { uninterrupted } from './signals.ts'
import { targetOrExit } from './target.ts'
import { printable, printResult, say } from './terminal.ts'

interface Flags {
  readonly config?: string
  readonly templates?: string
  readonly versioned?: boolean
  readonly apiVersion?: string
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
  const { apiVersion } = flags
  if (apiVersion !== undefined) checkVersion(apiVersion)
  const stage = startConversion(input)
  stage('Reading')
  const opened = open(input, ANY_FORMAT, flags)
  const isSaid = flags.lint ? await runPreflight(opened.descriptions, flags.strict) : undefined
  stage('Generating from')
  const hasVersions = flags.versioned || apiVersion !== undefined
  const versioned = hasVersions ? generateVersion(opened, output, { ...order, version: apiVersion }) : undefined
  const result = versioned ?? generateOpened(opened, order)
  report(
    result.diagnostics.filter((diagnostic) => !isSaid?.(diagnostic)),
    WARNINGS_PER_CODE,
  )
  const outcome = flags.check ? checkGenerated(result, output) : await uninterrupted(() => writeGenerated(result, output))
  const folder = versioned ? join(output, versioned.version) : output
  if (outcome.ok) return say(`The ${role} in ${folder} is up to date.`)
  if (versioned) sayWhyVersion(versioned)
  if (flags.check) return sayWhatDiffers(outcome, `The ${role} in ${folder}`, output)
  const others = outcome.removed.length > 0 ? `, and removed ${outcome.removed.length}` : ''
  say(
    `Wrote ${count(outcome.written.length, 'file')} of the ${role} in ${folder}${others}. ${join(folder, 'README.md')} says how to install and use it.`,
  )
}

function sayWhatDiffers({ written, removed }: Regeneration, subject: string, output: string): void {
  process.exitCode = 1
  const paths = [...written, ...removed]
  printResult(paths.map((path) => `${printable(join(output, path))}\n`).join(''))
  say(`${subject} is out of date in ${count(paths.length, 'file')}. Run this again without --check.`)
}
