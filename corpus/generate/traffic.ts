// Judges the JSON bodies of some exchanges against the description. Nothing here shares code with the product.
import { isPlain, type Plain } from '../judge/judge.ts'
import { travellingJudge } from '../judge/travelling.ts'

export interface Message {
  type: string | undefined
  body: Buffer
}

export interface Exchange {
  method: string
  url: string
  status: number
  request: Message
  response: Message
}

/** A node of the description, with the pointer to it. */
interface Place {
  pointer: string
  node: Plain
}

const essenceOf = (type = ''): string => type.split(';')[0].trim().toLowerCase()

/** Goes down by some keys, and follows each `$ref` on the way. */
function below(document: Plain, start: Place | undefined, ...keys: string[]): Place | undefined {
  let place = start
  for (const key of keys) {
    const node = place?.node[key]
    if (!isPlain(node)) return undefined
    const steps = typeof node.$ref === 'string' ? node.$ref.split('/').slice(1) : undefined
    place = steps
      ? below(
          document,
          { pointer: '#', node: document },
          ...steps.map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~')),
        )
      : { pointer: `${place!.pointer}/${encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`, node }
  }
  return place
}

/** Those whose path fits with the most literal text. Several may differ only after a `#`. */
function operationsFor(document: Plain, { method, url }: Exchange): Place[] {
  const fitting = Object.keys(document.paths as Plain).flatMap((path) => {
    const literals = path.split(/[?#]/)[0].split(/\{[^}]*\}/)
    const pattern = literals.map((text) => text.replace(/\W/g, '\\$&')).join('[^/]+')
    const operation =
      new RegExp(`^${pattern}$`).test(decodeURI(url.split('?')[0])) &&
      below(document, { pointer: '#', node: document }, 'paths', path, method.toLowerCase())
    return operation ? [{ operation, length: literals.join('').length }] : []
  })
  const longest = Math.max(...fitting.map(({ length }) => length))
  return fitting.filter(({ length }) => length === longest).map(({ operation }) => operation)
}

function schemaFor(document: Plain, holder: Place | undefined, { type }: Message): string | undefined {
  const content = below(document, holder, 'content')
  const key = Object.keys(content?.node ?? {}).find((one) => essenceOf(one) === essenceOf(type)) ?? '*/*'
  const media = below(document, content, key)
  return media?.node.schema === undefined ? undefined : `${media.pointer}/schema`
}

function isJsonText(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

export function judgeTraffic(document: Plain, exchanges: readonly Exchange[]): { judged: number; failures: string[] } {
  const bodies = exchanges.flatMap((exchange) => {
    const operations = operationsFor(document, exchange)
    const statuses = [String(exchange.status), `${String(exchange.status)[0]}XX`, 'default']
    const holders = {
      request: operations.map((one) => below(document, one, 'requestBody')),
      response: operations.map((one) => statuses.map((status) => below(document, one, 'responses', status)).find(Boolean)),
    }
    return (['request', 'response'] as const)
      .filter((direction) => essenceOf(exchange[direction].type).match(/[/+]json$/) && exchange[direction].body.length > 0)
      .map((direction) => ({
        exchange,
        direction,
        schemas: holders[direction].flatMap((one) => schemaFor(document, one, exchange[direction]) ?? []),
      }))
  })
  const components = (document.components ?? {}) as Plain
  const roots = Object.fromEntries(bodies.flatMap(({ schemas }) => schemas).map(($ref) => [$ref, { $ref }]))
  const whole = { ...document, components: { ...components, schemas: { ...(components.schemas as Plain), ...roots } } }
  const judges = { request: travellingJudge(whole, 'request'), response: travellingJudge(whole, 'response') }
  const result = { judged: 0, failures: [] as string[] }
  for (const { exchange, direction, schemas } of bodies) {
    const text = exchange[direction].body.toString()
    const verdicts = schemas.map((name) => isJsonText(text) && judges[direction](name, JSON.parse(text)))
    if (verdicts.length === 0 || verdicts.includes(undefined)) continue
    result.judged++
    if (!verdicts.includes(true))
      result.failures.push(`Ajv refuses the ${direction} of ${exchange.method} ${exchange.url}: ${text.slice(0, 200)}`)
  }
  return result
}
