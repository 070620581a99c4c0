// Generates a client and a server for one API of each provider, and has the compiler judge them.
import { statSync } from 'node:fs'
import type { CorpusDocument } from '../documents.ts'
import { inWorkers } from '../workers.ts'
import type { Compiled } from './compile.ts'

const ALSO = ['github', 'stripe.com', 'atlassian.com/jira']

/** One run of the compiler takes several APIs, since it spends as long on its libraries as on a small one. */
const BATCH = { documents: 25, bytes: 8_000_000 }

export async function runCompilations(all: readonly CorpusDocument[]): Promise<boolean> {
  const documents = all.filter(({ name, represents }) => represents || ALSO.includes(name))
  const results: Compiled[] = []
  await inWorkers(new URL('compile.ts', import.meta.url), batchesOf(documents), (batch: Compiled[]) => {
    results.push(...batch)
    for (const { name, failures } of batch) for (const failure of failures.slice(0, 5)) console.log(`${name}: ${failure}`)
  })
  printSummary(results)
  return results.every(({ failures }) => failures.length === 0)
}

function batchesOf(documents: readonly CorpusDocument[]): CorpusDocument[][] {
  const batches: CorpusDocument[][] = []
  let bytes = Infinity
  for (const document of documents) {
    const { size } = statSync(document.path)
    const isFull = bytes + size > BATCH.bytes || batches.at(-1)!.length === BATCH.documents
    if (isFull) batches.push([])
    bytes = (isFull ? 0 : bytes) + size
    batches.at(-1)!.push(document)
  }
  return batches
}

function printSummary(results: readonly Compiled[]): void {
  const total = (pick: (result: Compiled) => number | undefined): string =>
    results.reduce((sum, result) => sum + (pick(result) ?? 0), 0).toLocaleString('en-US')
  const codes = [...new Set(results.flatMap(({ warnings }) => Object.keys(warnings)))].toSorted()
  console.log(
    `compiled   ${total(({ failures }) => Number(failures.length === 0))} of ${results.length} APIs, as a client and as a server`,
  )
  console.log(`operations ${total(({ methods }) => methods)} of ${total(({ operations }) => operations)} have a method`)
  for (const code of codes)
    console.log(
      `warning    ${code}: ${total(({ warnings }) => warnings[code])} in ${total(({ warnings }) => Number(code in warnings))} APIs`,
    )
}
