import { bothOf, otherOf, SIDES } from '../sides.ts'
import { changeOf, listed, shown, verbOf } from '../words.ts'
import { compareSizes } from './bounds.ts'
import { isOnlyPattern } from './constraints.ts'
import { compareFormats } from './formats.ts'
import { stringHints } from './hints.ts'
import type { Claim, Opening } from './pair.ts'

export function compareStringForms(opening: Opening): void {
  compareSizes('Length', opening)
  comparePatterns(opening)
  compareFormats(opening)
  compareContents(opening)
}

function comparePatterns({ types, differences }: Opening): void {
  const patterns = bothOf((side) =>
    [types[side], ...(types[side].nested?.allOf ?? []).filter(isOnlyPattern)]
      .flatMap(({ keywords }) => keywords.pattern ?? [])
      .toSorted(),
  )
  const claims = bothOf((side): Claim | undefined =>
    patterns[otherOf(side)].every((pattern) => patterns[side].includes(pattern))
      ? undefined
      : { level: 'breaking', hints: () => stringHints(types[side]) },
  )
  if (!claims.old && !claims.new) return
  const [before, after] = SIDES.map((side) => listed(patterns[side].map(shown)) || undefined)
  const detail = JSON.stringify(patterns)
  differences.push({ kind: `pattern-${verbOf(before, after)}`, message: changeOf('pattern', before, after), detail, claims })
}

function compareContents({ types, differences }: Opening): void {
  const media = bothOf((side) => types[side].keywords.contentMediaType?.replace('application/octet-stream', '') || undefined)
  if (media.old === media.new) return
  const message = changeOf('contentMediaType', media.old && shown(media.old), media.new && shown(media.new))
  const claims = bothOf((side): Claim | undefined => (media[otherOf(side)] === undefined ? undefined : { level: 'risky' }))
  differences.push({ kind: 'content-media-type-changed', message, detail: message, claims })
}
