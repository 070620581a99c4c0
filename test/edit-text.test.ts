// The editing of YAML and JSON text, apart from OpenAPI.
import assert from 'node:assert/strict'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { load } from 'js-yaml'
import { isMap, isScalar, parse, parseDocument } from 'yaml'
import { editText } from '../formats/text/edit/edit-text.ts'
import { parseSource } from '../formats/text/source.ts'
import { read } from './support/convert.ts'
import { holds } from './support/property.ts'
import { test } from './support/test.ts'
import { documents, edited, edits, styles } from './support/text-styles.ts'

const source = (text) => parseSource(text, 'a.yaml', 200)
const edit = (text, wanted) => editText(source(text), source(wanted).value)

// Each case is a diff. The text before it is edited to the value after it, and must become the text after it.
for (const block of read('test/edit-cases/cases.diff').split(/^== /m).slice(1)) {
  const [title, ...lines] = block.trimEnd().split('\n')
  const side = (other) => lines.flatMap((line) => (line.startsWith(other) ? [] : `${line.slice(1)}\n`)).join('')
  test(`edit: ${title}`, () => {
    const forms = [(text) => text, (text) => text.replaceAll('\n', '\r\n'), (text) => text.slice(0, -1)]
    for (const form of forms) {
      const { text, diagnostics } = edit(form(side('+')), side('-'))
      assert.deepEqual([text, diagnostics], [form(side('-')), []])
    }
  })
}

test('edit: the order of keys and the spelling of a number are no change, and a last digit is', () => {
  const text = 'b: [1.50, 0x1F, 1e3, -0.0]\na: 9223372036854775807\n'
  assert.deepEqual(edit(text, '{"a": 9223372036854775807, "b": [1.5, 31, 1000, 0]}'), { text, changes: [], diagnostics: [] })
  assert.equal(edit(text, '{"a": 9223372036854775806, "b": [1.5, 31, 1000, 0]}').text, text.replace('807', '806'))
})

test('edit: line ends of CR alone, and mixed ones, stay', () => {
  assert.equal(edit('a: 1\rc: 3\r', '{a: 1, b: 2, c: 3}').text, 'a: 1\rb: 2\rc: 3\r')
  assert.equal(edit('a: 1\r\nc: 3\nd: 4\r\n', '{a: 1, b: 2, c: 3, d: 4}').text, 'a: 1\r\nb: 2\r\nc: 3\nd: 4\r\n')
})

test('edit: a block scalar that comes to end the file keeps its line break, and takes no line of blanks', () => {
  assert.equal(edit('a: |\n  one\nb: 1', '{"a": "one\\n"}').text, 'a: |\n  one\n')
  assert.equal(edit('a: |\n  one\nb: 1\n      \nc: 2', '{"a": "one\\n", "c": 2}').text, 'a: |\n  one\nc: 2')
})

test('edit: where a small edit would give another value, the node around it is printed anew, with a warning', () => {
  // Moved to the end, the block would take the line of blanks as text.
  const wanted = { keep: 1, list: ['b', 'c', 'one\n'], end: 2 }
  const before = 'keep: 1 # stays\nlist:\n  - |\n    one\n  - b # goes\n  - c\n        \nend: 2 # stays\n'
  const { text, diagnostics } = edit(before, JSON.stringify(wanted))
  assert.deepEqual([load(text), text.match(/#.*/g)], [wanted, ['# stays', '# stays']])
  assert.deepEqual(
    diagnostics.map(({ code, line, pointer }) => [code, line, pointer]),
    [['reprinted', 2, '/list']],
  )
})

test('edit: each change is named', () => {
  const { changes } = edit('a: [x, z]\nb: {k: 1}\nc: 1\nd: 1\n', '{a: [w, x, z], e: {k: 1}, c: 2}')
  assert.deepEqual(
    changes.map(({ kind, pointer }) => `${kind} ${pointer}`),
    ['added /a/0', 'renamed /e', 'changed /c', 'removed /d'],
  )
})

test('edit: a long list is aligned too', () => {
  const items = Array.from({ length: 3000 }, (_, id) => ({ id, size: id }))
  const print = (list) => `list:\n${list.map(({ id, size }) => `  - id: ${id} # item ${id}\n    size: ${size}\n`).join('')}`
  const wanted = items.filter(({ id }) => id % 100 !== 7).map(({ id, size }) => ({ id, size: id < 1500 ? -1 : size }))
  assert.equal(edit(print(items), JSON.stringify({ list: wanted })).text, print(wanted))
})

const READERS = [(text) => load(text), (text) => parse(text, { logLevel: 'error', maxAliasCount: -1 })]
const plain = (value) => JSON.parse(JSON.stringify(value))

function readsAs(reader, text, value) {
  try {
    return isDeepStrictEqual(plain(reader(text)), plain(value))
  } catch {
    return false
  }
}

/** The text of each entry that has the same value after the edit, with the comments inside it. */
function untouched(text, node, before, after) {
  if (!isMap(node) || typeof after !== 'object' || after === null || Array.isArray(after)) return []
  return node.items.flatMap(({ key, value }: any) => {
    const name = isScalar(key) ? key.source! : ''
    if (!value || !Object.hasOwn(after, name)) return []
    if (!isDeepStrictEqual(before[name], after[name])) return untouched(text, value, before[name], after[name])
    // The range of a block reaches over the comments after it.
    const own = text.slice(key.range[0], value.range[1]).replace(/(\n\s*#.*)*\s*$/, '')
    return /[&*]\w/.test(own) ? [] : [own.trimEnd()]
  })
}

test('edit: after random edits of a text in any style, other parsers read the right value, and the rest is untouched', () => {
  holds(fc.tuple(documents, edits, styles), 600, ([document, steps, write]) => {
    const before = write(document)
    // The writers have faults of their own, and YAML that opens like JSON is held to the rules of JSON.
    fc.pre(!/^\{\s*"/.test(before) || readsAs(JSON.parse, before, document))
    fc.pre(READERS.every((reader) => readsAs(reader, before, document)))
    assert.equal(edit(before, JSON.stringify(document)).text, before)
    const wanted = edited(document, steps)
    const { text, diagnostics } = edit(before, JSON.stringify(wanted))
    for (const reader of READERS) assert.ok(readsAs(reader, text, wanted), `${before}\nbecame\n${text}`)
    assert.deepEqual(diagnostics, [])
    for (const part of untouched(before, parseDocument(before).contents, plain(document), wanted))
      assert.ok(text.includes(part), `${part}\nof\n${before}\nis not in\n${text}`)
  })
})
