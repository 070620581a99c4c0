import { isAbsolute, join, relative } from 'node:path'
import type { ToOpenApiFilesOptions } from '../converters/disk/convert.ts'
import type { Opened } from '../converters/disk/open.ts'
import { planUpdate, type UpdatedFile } from '../converters/disk/update.ts'
import { writeFiles } from '../converters/disk/write.ts'
import { enforceStrict } from '../converters/options.ts'
import { groupBy } from '../lib/collections/collections.ts'
import { count } from '../lib/naming/words.ts'
import { runPreflight } from './conversion.ts'
import { report } from './report.ts'
import { uninterrupted } from './signals.ts'
import { say } from './terminal.ts'

const MOST_FILES = 20
const MOST_CHANGES = 10

/** `to-open-api --update`. */
export async function update(
  opened: Opened,
  target: string,
  flags: ToOpenApiFilesOptions & { readonly lint: boolean },
): Promise<void> {
  const { result, output } = planUpdate(opened, target, { ...flags, trace: flags.lint })
  const isSaid = flags.lint ? await runPreflight(opened.descriptions, flags.strict, flags.target ? [] : [output]) : undefined
  enforceStrict(result.diagnostics, flags)
  report(result.diagnostics.filter((diagnostic) => !isSaid?.(diagnostic)))
  const { files, folder } = result
  if (files.length === 0) return say(`${target} is up to date.`)
  await uninterrupted(() => writeFiles(result, folder))
  const nameOf = ({ path }: UpdatedFile): string => (isAbsolute(target) ? join(folder, path) : relative('.', join(folder, path)))
  const shown = Math.max(1, Math.floor(MOST_CHANGES / files.length))
  for (const file of files.slice(0, MOST_FILES)) say(...summaryOf(nameOf(file), file, shown))
  if (files.length > MOST_FILES) say(`... and ${count(files.length - MOST_FILES, 'more file')}.`)
}

function summaryOf(name: string, { changes }: UpdatedFile, shown: number): string[] {
  if (!changes) return [`Wrote ${name}, which is new.`]
  const totals = [...groupBy(changes, ({ kind }) => kind)].map(
    ([kind, { length }]) => `${length.toLocaleString('en-US')} ${kind}`,
  )
  return [
    `Updated ${name}: ${totals.join(', ')}.`,
    ...changes.slice(0, shown).map(({ kind, pointer }) => `  ${kind} ${pointer}`),
    ...(changes.length > shown ? [`  and ${(changes.length - shown).toLocaleString('en-US')} more`] : []),
  ]
}
