import { loadJsYaml } from '#yaml-library'
import type * as JsYaml from 'js-yaml'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import type { Json } from '../../lib/json/json.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { parseLeniently } from './parse-yaml-lenient.ts'
import { parsePlainYaml } from './parse-yaml-plain.ts'
import { firstComment, ParseFailure, tooDeep, type Parsed, type Parsing } from './parsing.ts'
import { endOfLine } from './positions.ts'
import { YamlBuilder } from './yaml-builder.ts'
import { slipIn } from './yaml-slips.ts'

type Event = JsYaml.Event

export function parseYaml(parsing: Parsing): Parsed {
  return parsePlainYaml(parsing) ?? parseAnyYaml(parsing)
}

export function parseAnyYaml(parsing: Parsing): Parsed {
  checkMarks(parsing.text)
  const { parseEvents, YAMLException } = loadJsYaml()
  let events: Event[]
  try {
    // The builder enforces the exact limit; this one keeps js-yaml's recursion off the end of the stack.
    events = parseEvents(parsing.text, { maxDepth: parsing.maxDepth + 10 })
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    const lenient = /indentation/.test(error.reason) ? parseLeniently(parsing) : undefined
    if (lenient) return lenient
    throw failureFor(error, parsing)
  }
  return { value: build(events, parsing), comment: firstComment(commentsIn(events, parsing.text), parsing) }
}

function checkMarks(text: string): void {
  const mark = /[-:?]\s|[,[{]/g
  for (let marks = 0; text.length > LIMITS.yamlMarks && mark.test(text); marks++) {
    if (marks < LIMITS.yamlMarks) continue
    const remedy = 'Replace repeated parts with references, or give it as JSON.'
    throw new ParseFailure(problem('limit', 'The YAML is larger than', LIMITS.yamlMarks, 'mark', remedy), mark.lastIndex - 1)
  }
}

function failureFor({ reason, mark }: JsYaml.YAMLException, { text, maxDepth }: Parsing): ParseFailure {
  const offset = Math.min(mark?.position ?? 0, text.length)
  if (reason.includes('maxDepth')) return new ParseFailure(tooDeep(maxDepth), offset)
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1
  const line = text.slice(lineStart, lineStart + 400).split('\n', 1)[0]!
  const space = text.slice(0, lineStart + line.length).search(/(?<=^ *|:)\u00a0/m)
  if (space >= 0)
    return new ParseFailure(problem('syntax', 'YAML', 'it has a no-break space', 'Type a plain space in its place.'), space)
  const known = COMMON_SLIPS.find(({ pattern }) => pattern.test(line)) ?? slipIn(line, offset - lineStart, text)
  return new ParseFailure(problem('syntax', 'YAML', known?.cause ?? reason, known?.remedy), offset)
}

/** What a parser's own words would not help with. */
const COMMON_SLIPS = [
  { pattern: /^ *\t/, cause: 'a line is indented with a tab', remedy: 'Indent with spaces.' },
  { pattern: /^```/, cause: 'it has a Markdown fence', remedy: 'Remove the lines that start with "```".' },
  { pattern: /^(<{7}|={7}|>{7})/, cause: 'it has the marks of a merge conflict', remedy: 'Settle the conflict.' },
]

function build(events: readonly Event[], parsing: Parsing): Json | undefined {
  const { text } = parsing
  const library = loadJsYaml()
  const { EVENT_ID, SCALAR_STYLE, getScalarValue } = library
  const builder = new YamlBuilder(parsing)
  const slice = (start: number, end: number): string | undefined => (start < 0 ? undefined : text.slice(start, end))
  let depth = 0
  for (const event of events) {
    if (event.type === EVENT_ID.DOCUMENT) continue
    if (event.type === EVENT_ID.POP) {
      if (depth === 0) continue
      depth--
      builder.close()
      continue
    }
    const offset = startOf(event, library)
    // An empty document, as after a closing `---`, holds nothing that could be lost.
    if (depth === 0 && offset < 0) continue
    if (depth === 0 && builder.root !== undefined) throw new ParseFailure(problem('several-documents'), offset)
    const anchor = slice(event.anchorStart, event.anchorEnd)
    if (event.type === EVENT_ID.ALIAS) builder.alias(anchor!, offset)
    else if (event.type === EVENT_ID.SCALAR) {
      const plain = event.style === SCALAR_STYLE.PLAIN
      builder.scalar(getScalarValue(text, event), plain, offset, anchor, slice(event.tagStart, event.tagEnd))
    } else {
      depth++
      builder.open(event.type === EVENT_ID.MAPPING ? new Map() : [], offset, anchor, slice(event.tagStart, event.tagEnd))
    }
  }
  return builder.root
}

function startOf(
  event: Extract<Event, { anchorStart: number }>,
  { EVENT_ID, SCALAR_STYLE }: Pick<typeof JsYaml, 'EVENT_ID' | 'SCALAR_STYLE'>,
): number {
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1
  if (event.type !== EVENT_ID.SCALAR) return event.start
  const quoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED
  return quoted ? event.valueStart - 1 : event.valueStart
}

/** A `#` that is in no scalar, anchor or tag starts a comment. */
function* commentsIn(events: readonly Event[], text: string): Generator<number> {
  const { EVENT_ID } = loadJsYaml()
  let hash = text.indexOf('#')
  function* before(end: number): Generator<number> {
    while (hash >= 0 && hash < end) {
      const isComment = hash === 0 || /[\s"',[\]{}]/.test(text[hash - 1]!)
      if (isComment) yield hash
      hash = text.indexOf('#', isComment ? endOfLine(text, hash) : hash + 1)
    }
  }
  for (const event of events) {
    if (hash < 0) return
    if (event.type !== EVENT_ID.SCALAR || event.valueEnd <= hash) continue
    if (hash < event.valueStart) yield* before(event.valueStart)
    if (hash >= 0 && hash < event.valueEnd) hash = text.indexOf('#', event.valueEnd)
  }
  yield* before(text.length)
}
