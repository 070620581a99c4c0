// Reads the files of corpus/wire, whose README has the format, and fills in what they may leave out.
import { readdirSync, readFileSync } from 'node:fs'
import { Document, parseDocument } from 'yaml'
import { pathOf } from '../convert.ts'

export class Bytes {
  constructor(
    readonly data: Buffer,
    readonly name?: string,
    readonly type?: string,
  ) {}
}

export class Stream {
  constructor(readonly items: unknown[]) {}
}

export class Callback {
  constructor(readonly value: string) {}
}

const TAGS: any[] = [
  { tag: '!int64', resolve: (text) => BigInt(text) },
  { tag: '!bytes', resolve: (hex) => new Bytes(Buffer.from(hex, 'hex')) },
  { tag: '!letters', resolve: (count) => 'a'.repeat(Number(count)) },
  { tag: '!matches', resolve: (source) => new RegExp(source) },
  { tag: '!callback', resolve: (value) => new Callback(value) },
  { tag: '!stream', collection: 'seq', resolve: (seq) => new Stream(seq.toJS(new Document())) },
  {
    tag: '!file',
    collection: 'map',
    resolve: (map) => new Bytes(Buffer.from(map.get('bytes', true).source, 'hex'), map.get('name'), map.get('type')),
  },
]

const CASE_KEYS = 'languages description config options scopes serveDescription calls client server'.split(' ')
const STEP_KEYS = `about languages call args untyped options callOptions before request received reply response result echo
  raises refused faults begun mentions omits takes`.split(/\s+/)

/** All cases of a folder. `origin` and `other` are those of the two recording servers. */
export function readCases({ origin, other }, folder = pathOf('corpus/wire')) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.yaml'))
  return files.toSorted().map((file) => {
    const text = readFileSync(`${folder}/${file}`, 'utf8').replaceAll('$ORIGIN', origin).replaceAll('$OTHER', other)
    const document = parseDocument(text, { customTags: TAGS, merge: true })
    const [fault] = [...document.errors, ...document.warnings]
    if (fault) throw new Error(`${file}: ${fault.message}`)
    const data = withKeys(document.toJS({ maxAliasCount: -1 }), CASE_KEYS, file)
    const steps = (section) => (data[section] ?? []).map((step, index) => stepOf(step, `${file} ${section}[${index}]`))
    return {
      ...data,
      name: file.slice(0, -'.yaml'.length),
      description: new Document(data.description, { aliasDuplicateObjects: false }).toString(),
      calls: steps('calls'),
      client: steps('client'),
      server: steps('server'),
    }
  })
}

/** Whether a case or a step is meant for a language. */
export const isFor = ({ languages }, language): boolean => languages?.includes(language) ?? true

function withKeys(object, known, place) {
  const unknown = Object.keys(object).find((key) => !known.includes(key))
  if (unknown !== undefined) throw new Error(`${place}: unknown key ${unknown}`)
  return object
}

function stepOf(written, place) {
  const step = { ...withKeys(written, STEP_KEYS, place) }
  if (typeof step.request === 'string') step.request = { line: step.request }
  if ('echo' in step) {
    step.args = { body: step.echo }
    step.request = { ...step.request, json: step.echo }
    step.response = { status: 200, json: step.echo }
  }
  step.args ??= {}
  step.response ??= step.refused ? {} : { status: 204 }
  const { json, text, bytes } = step.response
  const result = 'result' in step ? step.result : json === undefined ? (text ?? bytes) : json
  return {
    ...step,
    label: [place, step.call, step.about ?? step.request?.line].filter(Boolean).join(', '),
    before: step.before ?? [],
    received: step.received ?? step.args,
    reply: { data: result, ...step.reply },
    result,
  }
}
