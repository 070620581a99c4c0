import type { GenerateVersionedResult } from '../converters/disk/generate-versioned.ts'
import { count } from '../lib/naming/words.ts'
import { number } from './diff-reports/parts.ts'
import { linesOf } from './diff-reports/text.ts'
import { say } from './terminal.ts'

const MOST_CHANGES = 10

/** Names the changes that start a version, or the risky ones that a version takes in. */
export function sayWhyVersion({ version, comparedWith, changes }: GenerateVersionedResult): void {
  const isNext = comparedWith !== version
  const level = isNext ? 'breaking' : 'risky'
  const reasons = changes.filter((change) => change.level === level)
  if (reasons.length === 0) return
  const amount = count(reasons.length, `${level} change`)
  say(
    isNext
      ? `The description has ${amount} since ${comparedWith}, so ${comparedWith} stays as it is and this is ${version}:`
      : `The description has no breaking change, so this is still ${version}. It has ${amount}:`,
    '',
    ...reasons.slice(0, MOST_CHANGES).flatMap(linesOf),
    ...(reasons.length > MOST_CHANGES ? [`  ... and ${number(reasons.length - MOST_CHANGES)} more`, ''] : []),
  )
}
