import { loadJsYaml, loadYaml } from '#yaml-library'
import type { Event } from 'js-yaml'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { isList, isMap, isString, type Json } from '../../../lib/json/json.ts'
import { TreeBuilder } from './tree-builder.ts'
import type { Node } from './tree.ts'

/** The tree of a sound JSON text whose value is known. */
export function readJsonTree(text: string, root: Json): Node {
  const builder = new TreeBuilder(text)
  const endOf = (start: number): number => {
    let at = start + 1
    if (text[start] !== '"') while (!',]} \t\r\n'.includes(text[at]!)) at++
    else while (text[at++] !== '"') if (text[at - 1] === '\\') at++
    return at
  }
  const feed = (value: Json): void => {
    if (!isMap(value) && !isList(value)) return builder.scalar(isString(value) ? value : '', endOf, {}, value)
    builder.open(isMap(value) ? 'map' : 'list', true, {})
    value.forEach((child: Json, key: string | number) => {
      if (isString(key)) feed(key)
      feed(child)
    })
    builder.close()
  }
  feed(root)
  return builder.root!
}

/** The tree of a sound YAML text. As in `parseYaml`, the slower `yaml` package gets only what js-yaml refuses. */
export function readYamlTree(text: string): Node {
  const { parseEvents, YAMLException } = loadJsYaml()
  try {
    return fromEvents(parseEvents(text, { maxDepth: LIMITS.trustNesting }), text)
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    return fromDocument(text)
  }
}

function fromEvents(events: readonly Event[], text: string): Node {
  const { EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, getScalarValue } = loadJsYaml()
  const builder = new TreeBuilder(text)
  const slice = (start: number, end: number): string | undefined => (start < 0 ? undefined : text.slice(start, end))
  // Empty documents may stand before and after the one that counts.
  const first = events.findIndex(({ type }) => type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE)
  for (let index = first; !builder.root; index++) {
    const event = events[index]!
    if (event.type === EVENT_ID.POP) builder.close()
    else if (event.type === EVENT_ID.ALIAS) builder.alias(text.slice(event.anchorStart, event.anchorEnd))
    else if (event.type !== EVENT_ID.DOCUMENT) {
      const properties = { anchor: slice(event.anchorStart, event.anchorEnd), tag: slice(event.tagStart, event.tagEnd) }
      if (event.type === EVENT_ID.SCALAR) {
        const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED
        const end = event.valueEnd + Number(isQuoted)
        builder.scalar(getScalarValue(text, event), event.valueStart < 0 ? undefined : () => end, properties)
      } else builder.open(event.type === EVENT_ID.MAPPING ? 'map' : 'list', event.style === COLLECTION_STYLE.FLOW, properties)
    }
  }
  return builder.root
}

function fromDocument(text: string): Node {
  const yaml = loadYaml()
  const builder = new TreeBuilder(text)
  const feed = (node: unknown): void => {
    if (!yaml.isNode(node)) return builder.scalar('', undefined, {})
    if (yaml.isAlias(node)) return builder.alias(node.source)
    if (yaml.isScalar(node)) {
      const [start, end] = node.range!
      return builder.scalar(node.source ?? '', start === end ? undefined : () => end, node)
    }
    builder.open(yaml.isMap(node) ? 'map' : 'list', node.flow === true, node)
    for (const item of node.items) for (const part of yaml.isPair(item) ? [item.key, item.value] : [item]) feed(part)
    builder.close()
  }
  feed(yaml.parseDocument(text, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false }).contents)
  return builder.root!
}
