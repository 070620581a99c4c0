// Puts comments into YAML and finds them again, with the `yaml` package and none of our code.
import assert from 'node:assert/strict'
import { load } from 'js-yaml'
import { isMap, isScalar, isSeq, Lexer, LineCounter, parse, parseDocument, CST } from 'yaml'

/** The path of the outermost entry that starts on each line, by the line's index. */
export function entriesByLine(text) {
  const lineCounter = new LineCounter()
  const found = new Map<number, { path: (string | number)[]; isOneLine: boolean }>()
  const lineOf = (offset) => lineCounter.linePos(offset).line - 1
  const visit = (node, path) => {
    if (!isMap(node) && !isSeq(node)) return
    node.items.forEach((item: any, index) => {
      const [start, value] = isMap(node) ? [item.key, item.value] : [item, item]
      const own = [...path, isMap(node) ? String(item.key.source) : index]
      const line = lineOf(start.range[0])
      const isBlock = isScalar(value) ? value.type!.startsWith('BLOCK') : !value.flow
      const isOneLine = isBlock || lineOf(value.range[1]) === line
      found.set(line, { path: found.get(line)?.path ?? own, isOneLine: isOneLine && (found.get(line)?.isOneLine ?? true) })
      visit(value, own)
    })
  }
  visit(parseDocument(text, { lineCounter, uniqueKeys: false }).contents, [])
  return found
}

/** Adds comments that each have their own number. `choices` are taken in turn. Gives the path of each that is on an entry. */
export function sprinkle(text, choices, prefix = 'c') {
  const entries = entriesByLine(text)
  const paths = new Map<string, (string | number)[] | undefined>()
  const comment = (path?) => {
    const made = `# ${prefix}${paths.size}!`
    paths.set(made, path)
    return made
  }
  const top = comment()
  const lines = text.split('\n').map((line, index) => {
    const { path, isOneLine } = entries.get(index) ?? {}
    const choice = choices[index % choices.length]
    const indent = /^ */.exec(line)![0]
    if (!path || index === 0) return line
    if (choice === 0) return `${indent}${comment(path)}\n${line}`
    if (choice === 1 && isOneLine) return `${line} ${comment(path)}`
    if (choice === 2) return `${indent}${comment()}\n\n${comment()}\n${line}`
    return line
  })
  return { text: `${top}\n${lines.join('\n')}${comment()}\n`, paths }
}

export function commentsOf(text) {
  const tokens = [...new Lexer().lex(text)]
  return tokens.filter((token, index) => token.startsWith('#') && tokens[index - 1] !== CST.SCALAR)
}

/** The path of the entry that each comment stands above or beside. */
export function placesOfComments(text) {
  const entries = entriesByLine(text)
  const places = new Map<string, (string | number)[] | undefined>()
  let next
  for (const [index, line] of [...text.split('\n').entries()].toReversed()) {
    next = entries.get(index)?.path ?? next
    const comment = /# \w+!$/.exec(line)?.[0]
    if (comment) places.set(comment, next)
  }
  return places
}

export function hasEachOnce(text, comments) {
  assert.deepEqual(commentsOf(text).toSorted(), [...(comments as Iterable<string>)].toSorted(), text)
}

export function hasSameValue(text, plain) {
  assert.equal(JSON.stringify(load(text)), JSON.stringify(load(plain)), text)
  assert.equal(JSON.stringify(parse(text)), JSON.stringify(parse(plain)), text)
}
