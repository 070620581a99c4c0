import { loadYaml } from '#yaml-library'
import type { CST } from 'yaml'
import { firstComment, type Parsed, type Parsing } from './parsing.ts'
import { YamlBuilder } from './yaml-builder.ts'

/** The `yaml` package needs about a hundred times a text's size in memory. */
const LARGEST_TEXT = 8_000_000

/**
 * Reads, with the slower `yaml` package, ordinary files that js-yaml refuses: a flow mapping closed under its key.
 * Gives undefined if that refuses the text too.
 */
export function parseLeniently(parsing: Parsing): Parsed | undefined {
  if (parsing.text.length > LARGEST_TEXT) return undefined
  const yaml = loadYaml()
  const document = yaml.parseDocument(parsing.text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    keepSourceTokens: true,
  })
  if (document.errors.length > 0 || !isAligned(document.contents?.srcToken, parsing.text)) return undefined
  const builder = new YamlBuilder(parsing)
  const feed = (node: unknown): void => {
    if (!yaml.isNode(node)) return builder.scalar('', true, -1)
    const offset = node.range?.[0] ?? 0
    if (yaml.isAlias(node)) return builder.alias(node.source, offset)
    if (yaml.isScalar(node)) return builder.scalar(node.source ?? '', node.type === 'PLAIN', offset, node.anchor, node.tag)
    builder.open(yaml.isMap(node) ? new Map() : [], offset, node.anchor, node.tag)
    for (const item of node.items) for (const part of yaml.isPair(item) ? [item.key, item.value] : [item]) feed(part)
    builder.close()
  }
  feed(document.contents)
  return { value: builder.root, comment: firstComment(commentsIn(parsing.text), parsing) }
}

function* commentsIn(text: string): Generator<number> {
  const { CST: tokens, Lexer } = loadYaml()
  let offset = 0
  let isScalar = false
  for (const token of new Lexer().lex(text)) {
    if (!isScalar && token.startsWith('#')) yield offset
    // The lexer's own marks are no part of the text.
    if (isScalar || ![tokens.DOCUMENT, tokens.FLOW_END, tokens.SCALAR].includes(token)) offset += token.length
    isScalar = !isScalar && token === tokens.SCALAR
  }
}

const FILLERS = ['space', 'newline', 'comment']

/** Whether the entries of each block start in one column. After some mistakes, the package hands an entry to another block. */
function isAligned(token: CST.Token | null | undefined, text: string): boolean {
  if (token?.type !== 'block-map' && token?.type !== 'block-seq') return true
  const items: readonly CST.CollectionItem[] = token.items
  const columns = items.flatMap(({ start, key }) => {
    const offset = (start.find(({ type }) => !FILLERS.includes(type)) ?? key)?.offset
    return offset === undefined ? [] : offset - text.lastIndexOf('\n', offset)
  })
  return new Set(columns).size <= 1 && items.every(({ value }) => isAligned(value, text))
}
