import type { Header, Location, Operation, Param as Declared } from '../../lib/ast/api.ts'
import { addNew } from '../../lib/collections/collections.ts'
import { problem } from '../../lib/diagnostics/catalogue.ts'
import { exampleOf, type Planning } from './content.ts'
import { docOf } from './docs.ts'
import type { Param } from './plan.ts'
import { ANY } from './shape.ts'

const STYLES: Readonly<Record<Location, readonly string[]>> = {
  path: ['simple', 'label', 'matrix'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  header: ['simple'],
  cookie: ['form', 'cookie'],
  querystring: [],
}

/** What HTTP allows as the name of a header or a cookie. */
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

/** A `+` after the name of a variable lets its value hold slashes. */
const withoutPlus = (name: string): string => name.replace(/(?<=.)\+$/, '')

/** The params that can be sent, with one for each variable of the path. */
export function planParams({ params = [], source }: Operation, path: string, cx: Planning): Param[] {
  const variables = new Set([...path.split('#', 1)[0]!.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => withoutPlus(name!)))
  const seen = new Set<string>()
  const planned = params.flatMap((param) => {
    const name = param.kind === 'reference' ? undefined : param.location === 'path' ? withoutPlus(param.name ?? '') : param.name
    const cause = param.kind === 'reference' ? 'its reference leads nowhere' : obstacleTo(param, name, variables)
    if (cause !== undefined)
      cx.warn(
        problem('left-out', 'param', name ?? (param.kind === 'reference' ? (param.target.uri ?? param.target.name) : ''), cause),
        param.source ?? source,
      )
    if (param.kind === 'reference' || cause !== undefined) return []
    return addNew(seen, `${param.location} ${param.location === 'header' ? name!.toLowerCase() : name}`)
      ? planParam(param, name!, param.location!, cx)
      : []
  })
  const undeclared = [...variables].filter((name) => !seen.has(`path ${name}`))
  for (const name of undeclared)
    cx.warn(problem('not-usable', 'path variable', name, 'it has no param, and is taken as a string'), source)
  return [
    ...undeclared.map((name): Param => ({
      name,
      location: 'path',
      required: true,
      shape: { kind: 'str' },
      style: 'simple',
      explode: false,
      doc: {},
    })),
    ...planned,
  ]
}

function obstacleTo(
  { location, ignored }: Declared,
  name: string | undefined,
  variables: ReadonlySet<string>,
): string | undefined {
  if (!name || !location) return 'it has no name or no location'
  if (ignored) return 'OpenAPI ignores a param for this header'
  if (location === 'path' && !variables.has(name)) return 'the path has no such variable'
  return location === 'header' && !TOKEN.test(name) ? 'HTTP allows no such header' : undefined
}

export function planHeaders(headers: Iterable<readonly [string, Header | { kind: 'reference' }]>, cx: Planning): Param[] {
  return [...headers].flatMap(([name, header]) =>
    header.kind === 'header' && !header.ignored && TOKEN.test(name) ? planParam(header, name, 'header', cx) : [],
  )
}

function planParam(declared: Declared | Header, name: string, location: Location, cx: Planning): Param {
  const { required, keywords, content, source } = declared
  const [mediaType, media] = declared.type ? [] : ([...(content ?? [])][0] ?? [])
  const type = declared.type ?? (media?.kind === 'media' ? media.type : undefined)
  const doc = docOf({ description: keywords.description ?? type?.keywords.description, deprecated: keywords.deprecated })
  const param = {
    name,
    location,
    required: required || location === 'path',
    type,
    shape: type ? cx.shapeOf(type) : ANY,
    example: exampleOf(keywords),
    doc,
  }
  const fallback = param.required ? undefined : cx.defaultOf(type)
  if (mediaType !== undefined || location === 'querystring')
    return { ...param, default: fallback, mediaType: mediaType ?? 'application/x-www-form-urlencoded' }
  const [usual] = STYLES[location]
  const style = declared.style ?? usual!
  if (STYLES[location].includes(style))
    return { ...param, default: fallback, style, explode: declared.explode, allowReserved: keywords.allowReserved }
  cx.warn(problem('not-usable', `style in the ${location}`, style, `it is taken as "${usual}"`), source)
  return { ...param, default: fallback, style: usual, explode: keywords.explode ?? false }
}

const PRECEDENCE: readonly Location[] = ['path', 'query', 'querystring', 'header', 'cookie']

/**
 * The name of each param among a call's arguments. `spell` gives a name in the language's case, with a suffix if it has one.
 * A name that is taken gets its location as that suffix.
 */
export function argumentNames(
  params: readonly Param[],
  reserved: readonly string[],
  spell: (name: string, suffix?: string) => string,
): Map<Param, string> {
  const taken = new Set(reserved)
  const ordered = params.toSorted((a, b) => PRECEDENCE.indexOf(a.location) - PRECEDENCE.indexOf(b.location))
  const names = new Map(
    ordered.flatMap((param) => (addNew(taken, spell(param.name)) ? [[param, spell(param.name)] as const] : [])),
  )
  for (const param of ordered.filter((one) => !names.has(one))) {
    let suffix: string = param.location
    for (let count = 2; !addNew(taken, spell(param.name, suffix)); count++) suffix = `${param.location}${count}`
    names.set(param, spell(param.name, suffix))
  }
  return names
}
