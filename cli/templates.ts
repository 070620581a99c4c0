import type { Command } from 'commander'
import { missingTemplates } from '../converters/disk/generate.ts'
import { writeFiles } from '../converters/disk/write.ts'
import { count } from '../lib/naming/words.ts'
import { report } from './report.ts'
import { uninterrupted } from './signals.ts'
import { targetOrExit } from './target.ts'
import { say } from './terminal.ts'

export async function run(lang: string, role: string, output: string, _flags: object, command: Command): Promise<void> {
  const result = missingTemplates(targetOrExit(lang, role, command), output)
  report(result.diagnostics)
  const { length } = await uninterrupted(() => writeFiles(result, output))
  const done = length === 0 ? `${output} has all the templates` : `Wrote ${count(length, 'template')} to ${output}`
  say(`${done}. Keep those that you edit, and add "-t ${output}" to "apifold generate".`)
}
