// Where the short form has text in place of a mapping.
import type { Section } from '../../../lib/ast/api.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import type { Container } from '../../../lib/diagnostics/finding.ts'
import { StandIn } from '../../../lib/diagnostics/trace.ts'
import { isString, type Fields, type Json } from '../../../lib/json/json.ts'
import { isTypeWord, pathOf } from '../short/names.ts'
import { parseType, TypeSyntaxError } from '../short/parse-type.ts'
import type { ReadContext } from './context.ts'
import type { Entries } from './entries.ts'

/** The node of a type, or of something that has the keys of one. In the short form, text stands for its `type`. */
export function typedNode(value: Json, owner: Entries, within: Container, key: string | number, cx: ReadContext): Entries {
  return owner.node(cx.isShort && isString(value) ? new StandIn(within, key).set('type', value) : value, within, key, 'defs')
}

/** The same where the short form also takes no value at all for an empty mapping, as in `204:`. */
export function typedOrEmpty(value: Json, owner: Entries, within: Container, key: string | number, cx: ReadContext): Entries {
  return typedNode(cx.isShort && value === null ? new StandIn(within, key) : value, owner, within, key, cx)
}

/** The node of a reference that is written as `Paged` or `common.yml#Paged`, or in the long form. */
export function referenceNode(
  value: Json,
  owner: Entries,
  within: Container,
  key: string | number,
  section: Section,
  cx: ReadContext,
): Entries {
  if (!cx.isShort || !isString(value)) return owner.node(value, within, key, section)
  const hash = value.indexOf('#')
  const node = new StandIn(within, key).set('path', pathOf(value.slice(hash + 1), section))
  return owner.node(hash > 0 ? node.set('src', value.slice(0, hash)) : node, within, key)
}

/** The node with the keys of the long form in place of a `type` that is more than one of its words. */
export function withTypeText(entries: Entries, cx: ReadContext): Entries {
  const text = cx.isShort ? entries.get('type') : undefined
  if (!isString(text) || isTypeWord(text)) return entries
  const keys = parsed(text, entries, cx)
  if (!keys) return entries.part(new Map())
  for (const [key, value] of entries.map) {
    if (key !== 'type' && keys.has(key)) entries.report(problem('conflicting-keys', `type: ${text}`, key), key)
    else if (key !== 'type') keys.set(key, value)
  }
  return entries.part(keys)
}

function parsed(text: string, entries: Entries, cx: ReadContext): Fields | undefined {
  try {
    return parseType({ text, params: cx.family?.declared ?? [], within: entries.site, key: 'type' })
  } catch (error) {
    if (!(error instanceof TypeSyntaxError)) throw error
    entries.reportValue(
      problem('bad-type', text, error.message, 'Write a type such as "str", "seq<Tree>" or "Tree | null".'),
      'type',
    )
    return undefined
  }
}
