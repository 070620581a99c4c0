// What is needed of Handlebars' parser: its nodes, and its complaints in plain words.
import { quote } from '../lib/diagnostics/catalogue.ts'

export interface Template {
  readonly text: string
  /** What diagnostics call it. */
  readonly file: string
}

/** Lines count from 1 and columns from 0. */
export interface Place {
  readonly line: number
  readonly column?: number
}

/** As much of a node of Handlebars' AST as the check of names needs. */
export interface Node {
  readonly type: string
  readonly loc: { readonly start: Place }
  readonly original?: string | number
  readonly path?: Node
  readonly name?: Node
  readonly params?: readonly Node[]
  readonly hash?: Node
}

export function* nodesIn(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || value === null) return
  if ('type' in value) yield value as Node
  for (const [key, child] of Object.entries(value)) if (key !== 'loc') yield* nodesIn(child)
}

/** What Handlebars complains of, and where if it says so. */
export function faultOf(
  error: Error & { readonly lineNumber?: number; readonly column?: number },
): [cause: string, place?: Place] {
  const cause = error.message.replace(/ - \d+:\d+$/, '')
  return cause === error.message ? [cause] : [cause, { line: error.lineNumber!, column: error.column }]
}

/** The parser's own message quotes the text and lists its tokens. */
export function syntaxFault(error: Error, text: string): [cause: string, place?: Place] {
  const { message } = error
  const stated = /^(?:Parse|Lexical) error on line (\d+)/.exec(message)?.[1]
  if (stated === undefined) return faultOf(error)
  const open = message.endsWith("got 'EOF'") ? unclosedBlock(text) : undefined
  return open ? [`the block ${quote(open.name)} is not closed`, open] : ['it is not valid Handlebars', { line: Number(stated) }]
}

/** The parser notices only at the end of the text, and the place to show is where the block opens. */
function unclosedBlock(text: string): (Place & { readonly name: string }) | undefined {
  const open: RegExpExecArray[] = []
  for (const tag of text.matchAll(/\{\{!--[^]*?--~?\}\}|\{\{~?([#/])[>*]?\s*([^\s}~]+)/g)) {
    if (tag[1] === '#') open.push(tag)
    else if (tag[1] === '/') open.pop()
  }
  const tag = open.at(-1)
  const lines = text.slice(0, tag?.index).split('\n')
  return tag && { name: tag[2]!, line: lines.length, column: lines.at(-1)!.length }
}
