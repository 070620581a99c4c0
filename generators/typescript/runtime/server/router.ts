// Finds the routes for a path. Hono's own patterns cannot say all that a template can, and give `:` and `*` a meaning.
import { formDecode, percentDecode } from '../shared/escape.js'
import { splitPairs } from '../shared/read-styles.js'
import { paramFor, splitTemplate } from '../shared/template.js'
import type { Incoming } from './incoming.js'
import type { Route } from './route.js'
import { matchSegment, rankOf, segmentOf, variablesOf, type Segment } from './segment.js'

export interface Match<Target> {
  readonly target: Target
  /** By the name of its param, each value in the path, still encoded. */
  readonly values: ReadonlyMap<string, string>
}

interface Entry<Target> {
  readonly target: Target
  readonly method: string
  /** The params of the variables, in the order of the template. */
  readonly names: readonly string[]
  /** What the template has after a `?`. */
  readonly query: readonly (readonly [name: string, value: Segment | string])[]
}

class Node<Target> {
  readonly literals = new Map<string, Node<Target>>()
  readonly patterns: { readonly key: string; readonly segment: Segment; readonly node: Node<Target> }[] = []
  readonly entries: Entry<Target>[] = []
}

/** It returns true to end the search. */
type Visit<Target> = (entries: readonly Entry<Target>[], values: readonly string[]) => boolean

export class Router<Target> {
  readonly #root = new Node<Target>()

  add({ method, path: template, params }: Route, target: Target): void {
    const { path, query } = splitTemplate(template)
    const parse = (text: string, decode: typeof formDecode): Segment | string =>
      variablesOf(text).length > 0 ? segmentOf(text, params) : decode(text)
    let node = this.#root
    for (const text of path.split('/').slice(1)) node = childOf(node, parse(text, percentDecode))
    const pairs = [...splitPairs(query, '&', formDecode)].map(([name, [value = '']]) => [name, parse(value, formDecode)] as const)
    const names = variablesOf(path + query).map((variable) => paramFor(params, variable)?.name ?? variable)
    node.entries.push({ target, method, names, query: pairs })
    node.entries.sort((a, b) => b.query.length - a.query.length)
  }

  /** The routes of the most concrete path that has this method. There are several where they differ only after a `#`. */
  find(method: string, segments: readonly string[], incoming: Incoming): Match<Target>[] {
    const matches: Match<Target>[] = []
    walk(this.#root, segments, 0, [], (entries, inPath) => {
      const wanted = method === 'HEAD' && !entries.some((entry) => entry.method === 'HEAD') ? 'GET' : method
      let most = 0
      for (const { target, names, query, method: declared } of entries) {
        const inQuery = declared === wanted && query.length >= most ? matchQuery(query, incoming) : undefined
        if (!inQuery) continue
        most = query.length
        const values = new Map<string, string>()
        names.forEach((name, index) => values.set(name, inPath[index] ?? inQuery[index - inPath.length] ?? ''))
        matches.push({ target, values })
      }
      return matches.length > 0
    })
    return matches
  }

  methodsAt(segments: readonly string[], incoming: Incoming): string[] {
    const methods = new Set<string>()
    walk(this.#root, segments, 0, [], (entries) => {
      for (const { method, query } of entries) if (matchQuery(query, incoming)) methods.add(method)
      return false
    })
    if (methods.has('GET')) methods.add('HEAD')
    return [...methods]
  }
}

function childOf<Target>(parent: Node<Target>, segment: Segment | string): Node<Target> {
  if (typeof segment === 'string') {
    const node = parent.literals.get(segment) ?? new Node<Target>()
    parent.literals.set(segment, node)
    return node
  }
  const key = JSON.stringify(segment)
  const known = parent.patterns.find((pattern) => pattern.key === key)
  if (known) return known.node
  const node = new Node<Target>()
  parent.patterns.push({ key, segment, node })
  parent.patterns.sort((a, b) => rankOf(b.segment) - rankOf(a.segment))
  return node
}

/** Visits each template that fits the path, the most concrete first. */
function walk<Target>(
  node: Node<Target>,
  segments: readonly string[],
  at: number,
  values: readonly string[],
  visit: Visit<Target>,
): boolean {
  const text = segments[at]
  if (text === undefined) return visit(node.entries, values)
  const literal = node.literals.get(percentDecode(text))
  if (literal && walk(literal, segments, at + 1, values, visit)) return true
  for (const { segment, node: child } of node.patterns) {
    const last = segment.isGreedy ? segments.length : at + 1
    const isLeaf = child.literals.size === 0 && child.patterns.length === 0
    for (let end = isLeaf ? last : at + 1; end <= last; end++) {
      const found = matchSegment(segment, end === at + 1 ? text : segments.slice(at, end).join('/'))
      if (found && walk(child, segments, end, [...values, ...found], visit)) return true
    }
  }
  return false
}

/** The values of the variables in a template's query, if the request has all that it spells out. */
function matchQuery(query: Entry<unknown>['query'], incoming: Incoming): string[] | undefined {
  const values: string[] = []
  for (const [name, wanted] of query) {
    const text = incoming.query.get(name)?.[0]
    if (text === undefined) return undefined
    if (typeof wanted === 'string') {
      if (wanted !== '' && wanted !== formDecode(text)) return undefined
      continue
    }
    const found = matchSegment(wanted, text.replaceAll('+', '%20'))
    if (!found) return undefined
    values.push(...found)
  }
  return values
}
