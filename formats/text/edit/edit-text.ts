import { fail, problem } from '../../../lib/diagnostics/catalogue.ts'
import { ApifoldError, isError, type Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { mismatches } from '../../../lib/json/equal.ts'
import { isString, type Json, type Path } from '../../../lib/json/json.ts'
import { pointerTo } from '../../../lib/json/pointer.ts'
import { Lines } from '../positions.ts'
import { isJsonText, parseSource, type Source } from '../source.ts'
import { Editor, type Change, type Edit } from './editor.ts'
import { withLineEnds, type LineEnds } from './line-ends.ts'
import { Printer } from './printer.ts'
import { readJsonTree, readYamlTree } from './read-tree.ts'
import { same } from './same.ts'
import { isBlockScalar, lastIn, type Node } from './tree.ts'

export interface EditedText {
  readonly text: string
  readonly changes: readonly Change[]
  /** A warning for each collection that had to be printed anew. */
  readonly diagnostics: readonly Diagnostic[]
}

/** Each round reads the whole text, so after this many the root is printed anew. */
const MOST_ROUNDS = 12

/**
 * Changes a YAML or JSON text as little as it can, so that it has the wanted value. `source` is the text as it was parsed, and
 * the result has no byte-order mark, as that has none. What does not read back as the wanted value is never returned.
 */
export function editText({ text: original = '', value, file }: Source, wanted: Json): EditedText {
  if (same(value, wanted)) return { text: original, changes: [], diagnostics: [] }
  const { text, finish, toFile } = withLineEnds(original)
  const isJson = isJsonText(text)
  const root = isJson ? readJsonTree(text, value) : readYamlTree(text)
  let printer: Printer | undefined
  const canvas = { text, endsInBreak: /[\r\n]$/.test(original), printer: () => (printer ??= new Printer(text, root, isJson)) }
  const reprinted = new Set<Node>()
  for (let round = 1; ; round++) {
    const editor = new Editor(canvas, reprinted)
    editor.edit(root, wanted)
    const edits = editor.edits.toSorted(({ splice: a }, { splice: b }) => a.start - b.start || a.end - b.end)
    const { result, starts } = apply(text, edits, toFile)
    const hasNewEnd = !isJson && !canvas.endsInBreak && edits.some(({ splice }) => splice.end >= text.length)
    // YAML that has come to open with `{"` would be held to the rules of JSON.
    const finished = finish(!isJson && isJsonText(result) ? toFile('---\n') + result : result, hasNewEnd && endsInText(result))
    const suspects = suspectsIn(finished, wanted, edits, starts)
    if (!suspects) return { text: finished, changes: editor.changes, diagnostics: warnings(text, edits, reprinted, file) }
    if (reprinted.has(root)) fail(problem('internal', 'the updated text does not read back, so nothing was changed.'), file)
    const wider = suspects.map((node) => (reprinted.has(node) ? node.parent! : node))
    for (const node of round < MOST_ROUNDS && wider.length > 0 ? wider : [root]) reprinted.add(node)
  }
}

/** Whether the last line break of a YAML text is part of a block scalar's value. */
function endsInText(text: string): boolean {
  if ('errors' in readBack(text)) return false
  const last = lastIn(readYamlTree(text))
  return isBlockScalar(last) && isString(last.value) && last.value.endsWith('\n') && text.length - last.end <= 2
}

/** `starts` has the offset of each edit in the result. */
function apply(text: string, edits: readonly Edit[], toFile: LineEnds['toFile']): { result: string; starts: number[] } {
  const starts: number[] = []
  let [result, at] = ['', 0]
  for (const { splice } of edits) {
    result += text.slice(at, splice.start)
    starts.push(result.length)
    result += toFile(splice.text)
    at = Math.max(at, splice.end)
  }
  return { result: result + text.slice(at), starts }
}

/** Undefined if a text has the wanted value, and otherwise the nodes whose edits are nearest to what is wrong. */
function suspectsIn(text: string, wanted: Json, edits: readonly Edit[], starts: readonly number[]): Node[] | undefined {
  const read = readBack(text)
  if ('errors' in read) {
    const lines = new Lines(text)
    const editLines = starts.map((start) => lines.placeOf(start).line!)
    const indexes = read.errors.map(({ line = 1 }) => editLines.findLastIndex((editLine) => editLine <= line))
    return indexes.flatMap((index) => edits[Math.max(0, index)]?.node ?? [])
  }
  if (same(read.value, wanted)) return undefined
  const byPointer = new Map(edits.map(({ path, node }) => [pointerTo(path), node]))
  const around = (path: Path): Node | undefined =>
    byPointer.get(pointerTo(path)) ?? (path.length > 0 ? around(path.slice(0, -1)) : undefined)
  const below = (path: Path): Node | undefined =>
    edits.find((edit) => path.every((key, index) => key === edit.path[index]))?.node ??
    (path.length > 0 ? below(path.slice(0, -1)) : undefined)
  const wrong = mismatches(read.value, wanted).filter(({ before, after }) => !same(before, after))
  return wrong.slice(0, 1000).flatMap(({ path }) => around(path) ?? below(path) ?? [])
}

function readBack(text: string): { value: Json } | { errors: readonly Diagnostic[] } {
  try {
    const { value, diagnostics } = parseSource(text, undefined, LIMITS.trustNesting)
    return diagnostics.some(isError) ? { errors: diagnostics.filter(isError) } : { value }
  } catch (error) {
    if (!(error instanceof ApifoldError) || error.diagnostics.some(({ code }) => code === 'limit')) throw error
    return { errors: error.diagnostics }
  }
}

function warnings(text: string, edits: readonly Edit[], reprinted: ReadonlySet<Node>, file: string | undefined): Diagnostic[] {
  const whole = edits.filter(({ node }) => reprinted.has(node) && node.children.length > 0)
  const lines = whole.length > 0 ? new Lines(text) : undefined
  return whole.map(({ node, path }) => ({
    ...problem('reprinted'),
    ...(file !== undefined && { file }),
    ...lines!.placeOf(node.lead),
    pointer: pointerTo(path),
  }))
}
