import type { DiffChange, DiffResult } from '../../converters/diff-result.ts'
import { inRef } from '../../converters/disk/git-open.ts'
import type { Position } from '../../lib/ast/resolved.ts'
import { bothOf, type Both, type Side } from '../../lib/compare/sides.ts'
import { locationsOf, sarifLog } from '../sarif.ts'
import { printable } from '../terminal.ts'
import { excerptOf, lineOf, operationsOf } from './parts.ts'

const LEVELS = { breaking: 'error', risky: 'warning', safe: 'note' }

/** Each change is a result at its place in the new description, with the kind as its rule. */
export function sarifOfChanges({ changes, ignored, unmatched }: DiffResult, inputs: Both<string>): object {
  const refs = bothOf((side) => inRef(inputs[side]))
  const locationOf = (side: Side, place: Partial<Position> = {}): object => {
    const { file = inputs[side] } = place
    return locationsOf({ ...place, file: refs[side] ? file.slice(refs[side].ref.length + 1) : file })[0]!
  }
  const resultOf = (change: DiffChange): { ruleId: string } & Record<string, unknown> => ({
    ruleId: change.kind,
    level: LEVELS[change.level],
    message: messageOf(sentencesOf(change)),
    locations: [locationOf('new', change.new)],
    relatedLocations: change.old && [{ ...locationOf('old', change.old), message: messageOf(`Before: ${lineOf(change.old)}`) }],
    fingerprints: { 'apifoldChangeId/v1': change.id },
    partialFingerprints: { 'apifoldChangeId/v1': change.id },
    properties: { level: change.level, isCodeOnly: change.isCodeOnly, example: change.example?.text },
  })
  const results = [
    ...changes.map(resultOf),
    // Not every reader knows suppressions, and an accepted change must not fail a check there.
    ...ignored.map((change) => ({
      ...resultOf(change),
      level: 'note',
      suppressions: [{ kind: 'external', status: 'accepted' }],
    })),
    ...unmatched.map(({ id, ...place }) => ({
      ruleId: 'stale-ignore',
      level: 'warning',
      message: messageOf(`No change has the id ${id} any more.`),
      locations: locationsOf(place),
    })),
  ]
  const kinds = [...new Set(results.map(({ ruleId }) => ruleId))]
  const rules = kinds.map((id) => ({ id, shortDescription: { text: id[0]!.toUpperCase() + id.slice(1).replaceAll('-', ' ') } }))
  return sarifLog(
    rules,
    results.map((result) => ({ ...result, ruleIndex: kinds.indexOf(result.ruleId) })),
  )
}

function sentencesOf(change: DiffChange): string {
  const { subject, message, id, example } = change
  const operations = operationsOf(change)
  const excerpt = example && excerptOf(example)
  return [
    `${subject}: ${message}`,
    operations && `It affects ${operations}.`,
    excerpt && `This ${excerpt.verdict} (${example.of}${excerpt.pointer ? `, at ${excerpt.pointer}` : ''}): ${excerpt.text}`,
    `(${id})`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** In a SARIF message, `[text](target)` is a link and `{0}` a placeholder, so brackets are escaped and braces doubled. */
function messageOf(text: string): object {
  return {
    text: printable(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  }
}
