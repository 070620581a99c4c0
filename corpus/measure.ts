// Runs in a child process: gets a document, and answers with its measurement.
import { readFileSync } from 'node:fs'
import { fromOpenApi, readOpenApi, toOpenApi } from 'apifold'
import { dump } from 'js-yaml'
import { countProperties, takeCensus, type Census } from './census.ts'
import { countFound, type Found } from './found.ts'
import { compareJson, type Difference } from './compare.ts'
import { examine, type Examination } from './examine.ts'
import { judgeMeaning, type Meaning } from './judge-meaning.ts'
import type { CorpusDocument } from './documents.ts'

export interface Measurement extends Examination {
  name: string
  differences: Difference[]
  /** The same for the short form. */
  shortDifferences?: Difference[]
  properties?: number
  census?: Census
  /** For GitHub, and for a document that represents its provider. */
  meaning?: Meaning
  /** Of the Trust text: its generics and traits, its nodes, and those among them with a `spelling`. */
  found?: Found
  /** Trust against block YAML, for a document that represents its provider. */
  ratios?: { long: Ratio; short: Ratio }
}

export interface Ratio {
  lines: number
  bytes: number
}

const lines = (text: string): number => text.split('\n').length - 1

const ratioOf = (trust: string, yaml: string): Ratio => ({
  lines: lines(trust) / lines(yaml),
  bytes: Buffer.byteLength(trust) / Buffer.byteLength(yaml),
})

async function measure({ name, path, represents }: CorpusDocument): Promise<Measurement> {
  const source = readFileSync(path, 'utf8')
  const trust = fromOpenApi(source)
  const back = toOpenApi(trust.text, { format: 'json' })
  const short = fromOpenApi(source, { short: true }).text
  const plain = JSON.parse(source) as Record<string, unknown>
  const yaml = represents ? dump(plain, { lineWidth: -1 }) : undefined
  const examination = await examine(plain, trust.text, short)
  const meaning = represents || name === 'github' ? judgeMeaning(plain) : undefined
  return {
    name,
    ...examination,
    failures: [...examination.failures, ...(meaning?.failures ?? [])],
    meaning,
    differences: compareJson(source, back.text),
    shortDifferences: compareJson(source, toOpenApi(short, { format: 'json' }).text),
    properties: countProperties(plain),
    found: countFound(trust.text),
    census: takeCensus(readOpenApi(source).api),
    ratios: yaml === undefined ? undefined : { long: ratioOf(trust.text, yaml), short: ratioOf(short, yaml) },
  }
}

process.on('message', (document: CorpusDocument) => {
  const failed = (error: unknown): Measurement => ({ name: document.name, failures: [String(error)], differences: [] })
  void measure(document)
    .catch(failed)
    .then((result) => process.send!(result))
})
