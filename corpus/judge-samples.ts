// Judges the samples for the params, bodies and responses of real descriptions, each the first of its provider:
//   tsx --conditions=apifold-source corpus/judge-samples.ts [the most documents] [the most types of each]
import { readFileSync } from 'node:fs'
import { readOpenApi, resolve } from '../converters/index.ts'
import { toPlain } from '../formats/text/plain.ts'
import type { Api, Content } from '../lib/ast/api.ts'
import type { Type } from '../lib/ast/type.ts'
import { Samples, type Direction } from '../lib/samples/samples.ts'
import { corpusDocuments } from './documents.ts'
import { reaching, schemasOf, type Plain } from './judge/judge.ts'
import { isDeparture } from './judge/resolved.ts'
import { travellingJudge } from './judge/travelling.ts'

interface Use {
  type: Type
  direction: Direction
  asText: boolean
}

function* usesIn(api: Api): Generator<Use> {
  const inContent = (content: Content | undefined, direction: Direction): Use[] =>
    [...(content?.values() ?? [])].flatMap((media) =>
      'type' in media && media.type ? [{ type: media.type, direction, asText: false }] : [],
    )
  for (const { params = [], body, responses } of [...(api.paths?.items.values() ?? [])].flatMap((item) => item.operations)) {
    for (const param of params) if ('type' in param && param.type) yield { type: param.type, direction: 'request', asText: true }
    if (body?.kind === 'body') yield* inContent(body.content, 'request')
    for (const response of responses?.values() ?? [])
      if (response.kind === 'response') yield* inContent(response.content, 'response')
  }
}

const [mostDocuments = 300, mostTypes = 60] = process.argv.slice(2).map(Number)
const counts = { documents: 0, types: 0, valid: 0, invalid: 0, wronglyValid: 0, wronglyInvalid: 0, departing: 0, unjudged: 0 }
const all = corpusDocuments().filter(({ represents }) => represents)

for (const { name, path } of all.filter((_, index) => index % Math.ceil(all.length / mostDocuments) === 0)) {
  const source = JSON.parse(readFileSync(path, 'utf8'))
  const { api, diagnostics } = resolve(readOpenApi(source).api)
  const distinct = [...new Map([...usesIn(api)].map((use) => [use.type.source?.pointer, use]))].filter(([pointer]) => pointer)
  const uses = distinct.filter((_, index) => index % Math.ceil(distinct.length / mostTypes) === 0)
  const roots = uses.map(([pointer], index) => [`use ${index}`, { $ref: `#${pointer!.replaceAll('%', '%25')}` }])
  const document: Plain = {
    ...source,
    components: { ...source.components, schemas: { ...source.components?.schemas, ...Object.fromEntries(roots) } },
  }
  const judges = { request: travellingJudge(document, 'request'), response: travellingJudge(document, 'response') }
  const schemas = schemasOf(document)
  const warned = diagnostics.filter(isDeparture).flatMap(({ pointer = '' }) => schemas.keysAround(pointer))
  const departing = reaching(schemas, warned)
  const samples = new Samples(api)
  counts.documents++
  for (const [index, [pointer, { type, direction, asText }]] of uses.entries()) {
    const { value, isValid } = samples.of(type, direction, { asText })
    const verdict = judges[direction](`use ${index}`, toPlain(value))
    const wrongly = isValid ? (departing.has(schemas.keyOf(`use ${index}`)) ? 'departing' : 'wronglyValid') : 'wronglyInvalid'
    const outcome = verdict === undefined ? 'unjudged' : verdict !== isValid ? wrongly : isValid ? 'valid' : 'invalid'
    counts.types++
    counts[outcome]++
    if (outcome !== 'valid') console.log(outcome, name, pointer, JSON.stringify(toPlain(value)).slice(0, 120))
  }
}
console.log(counts)
process.exitCode = counts.wronglyValid > 0 ? 1 : 0
