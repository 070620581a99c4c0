import { join, relative } from 'node:path'
import { checkWritable } from '../converters/disk/encode.ts'
import { formatFiles } from '../converters/disk/format.ts'
import { Disk, STDIN } from '../converters/disk/read.ts'
import { writeFiles } from '../converters/disk/write.ts'
import { formatTrust } from '../converters/format-trust.ts'
import { count } from '../lib/naming/words.ts'
import { report } from './report.ts'
import { uninterrupted } from './signals.ts'
import { printable, printResult, say } from './terminal.ts'

interface Flags {
  readonly short?: boolean
  readonly long?: boolean
  readonly check?: boolean
  readonly root?: string
}

export async function run(inputs: readonly string[], { short, long, check, root }: Flags): Promise<void> {
  const format = long ? false : short
  if (inputs[0] === STDIN) return formatStandardInput(format, check)
  const result = formatFiles(inputs, { short: format, root })
  report(result.diagnostics)
  const names = result.files.map(({ path }) => relative('.', join(result.folder, path)))
  if (!check) {
    for (const name of names) checkWritable(name, name)
    await uninterrupted(() => writeFiles(result, result.folder))
  }
  for (const name of names) printResult(`${printable(name)}\n`)
  const amount = count(result.files.length, 'file')
  say(result.files.length === 0 ? 'Nothing to change.' : check ? `Formatting would change ${amount}.` : `Formatted ${amount}.`)
  if (check && result.files.length > 0) process.exitCode = 1
}

function formatStandardInput(short: boolean | undefined, check: boolean | undefined): void {
  const input = new Disk(STDIN, undefined).readInput(STDIN)
  const { text, diagnostics } = formatTrust(input.text, { short, file: input.name })
  report(diagnostics)
  if (!check) printResult(text)
  else if (text !== input.text) process.exitCode = 1
}
