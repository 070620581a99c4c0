// Values, random edits of them, and the many ways in which people and tools write them down.
import fc from 'fast-check'
import { dump } from 'js-yaml'
import { Document, isCollection, isScalar, visit } from 'yaml'
import { byName, ODD_NAMES, oddText } from './property.ts'

const PROSE = 'Each tree in the orchard has a row and a place in it, and its rings tell how many summers it has seen so far.'
// The `yaml` package writes a key `<<` without quotes, which makes it a merge.
const name = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...'abcdefg'.split(''), '200') },
  fc.constantFrom(...ODD_NAMES.filter((odd) => odd !== '<<')),
)
const scalar = fc.oneof(
  fc.constantFrom(
    'pear',
    'plum',
    'two words',
    PROSE,
    `${PROSE}\n`,
    `${PROSE}\n\n- ${PROSE}\n  in`,
    PROSE.replace('row', 'long line'),
  ),
  fc.constantFrom(0, 1, 1.5, -7, true, false, null),
  oddText,
)
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, scalar, fc.array(tie('tree'), { maxLength: 4 }), byName(name, tie('tree'), 4)),
}))

const isBranch = (value) => typeof value === 'object' && value !== null
const branchesOf = (value) => (isBranch(value) ? [value, ...Object.values(value).flatMap(branchesOf)] : [])
const put = (object, key, value) =>
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })

/** A mapping in which some values stand several times, so that a writer gives them anchors. */
export const documents = fc
  .tuple(byName(name, tree, 6), fc.array(fc.tuple(fc.nat(), fc.nat(), name), { maxLength: 4 }))
  .map(([parts, repeats]) => {
    const document = structuredClone({ title: 'Orchard', ...parts })
    for (const [from, to, key] of repeats) {
      const branches = branchesOf(document)
      const [source, target] = [branches[from % branches.length], branches[to % branches.length]]
      if (branchesOf(source).includes(target)) continue
      if (Array.isArray(target)) target.push(source)
      else put(target, key, source)
    }
    return document
  })

export const edits = fc.array(
  fc.record({
    kind: fc.constantFrom('add', 'remove', 'replace', 'move'),
    branch: fc.nat(),
    at: fc.nat(),
    key: name,
    value: tree,
  }),
  { minLength: 1, maxLength: 4 },
)

/** A copy that shares nothing, with the edits made. To move a key is to rename it. */
export function edited(document, steps) {
  const copy = JSON.parse(JSON.stringify(document))
  for (const { kind, branch, at, key, value } of JSON.parse(JSON.stringify(steps))) {
    const branches = branchesOf(copy)
    const target = branches[branch % branches.length]
    const entries = Object.entries(target)
    const index = at % (entries.length + Number(kind === 'add') || 1)
    const [old] = kind === 'add' ? [] : entries.splice(index, 1)
    if (kind === 'add' || kind === 'replace') entries.splice(index, 0, [old?.[0] ?? key, value])
    if (kind === 'move' && old) entries.splice(Array.isArray(target) ? branch % (entries.length + 1) : index, 0, [key, old[1]])
    if (Array.isArray(target)) target.splice(0, Infinity, ...entries.map(([, item]) => item))
    else {
      for (const own of Object.keys(target)) delete target[own]
      for (const [own, child] of entries) put(target, own, child)
    }
  }
  return copy
}

const byJsYaml = fc
  .record({
    indent: fc.constantFrom(2, 3, 4),
    seqNoIndent: fc.boolean(),
    flowLevel: fc.constantFrom(-1, -1, 0, 1, 2),
    lineWidth: fc.constantFrom(-1, 40, 80),
    forceQuotes: fc.boolean(),
    quoteStyle: fc.constantFrom('single' as const, 'double' as const),
  })
  .map((options) => (value) => dump(value, options))

/** With comments, empty lines and brackets strewn in by a list of dice. */
const byYaml = fc
  .tuple(
    fc.record({
      indent: fc.constantFrom(2, 4),
      indentSeq: fc.boolean(),
      lineWidth: fc.constantFrom(0, 40, 80),
      defaultStringType: fc.constantFrom('PLAIN' as const, 'QUOTE_SINGLE' as const, 'QUOTE_DOUBLE' as const),
      blockQuote: fc.constantFrom(true, false, 'literal' as const),
      flowCollectionPadding: fc.boolean(),
      nullStr: fc.constantFrom('null', '~', ''),
      directives: fc.boolean(),
    }),
    fc.array(fc.nat(11), { minLength: 7, maxLength: 13 }),
  )
  .map(([options, dice]) => (value) => {
    const document = new Document(value)
    let count = 0
    visit(document, (key, node) => {
      if (!isScalar(node) && !isCollection(node)) return
      const die = dice[count++ % dice.length]
      if (die === 0 && isCollection(node)) node.flow = true
      if (die === 1 || die === 2) node.commentBefore = ` above ${count}`
      if (die === 3 && key !== 'key') node.comment = ` beside ${count}`
      if (die === 4 && key !== 'value') node.spaceBefore = true
    })
    return document.toString(options)
  })

const byJson = fc.constantFrom('', '  ', '    ', '\t').map((indent) => (value) => `${JSON.stringify(value, null, indent)}\n`)

/** A function that writes a value as text. */
export const styles = fc
  .tuple(fc.oneof(byJsYaml, byYaml, byYaml, byJson), fc.boolean(), fc.boolean())
  .map(([write, hasCrlf, isOpen]) => (value) => {
    const text = isOpen ? write(value).replace(/\n$/, '') : write(value)
    return hasCrlf ? text.replaceAll('\n', '\r\n') : text
  })
