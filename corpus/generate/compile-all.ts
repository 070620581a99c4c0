// Generates a client and a server for one API of each provider, and has the language's tools judge them.
import { statSync } from 'node:fs'
import { pythonProgram } from '../../test/support/python.ts'
import type { CorpusDocument } from '../documents.ts'
import { inWorkers } from '../workers.ts'
import type { Batch, Compiled } from './compile.ts'

const ALSO = ['github', 'stripe.com', 'atlassian.com/jira']

/** One run of the compiler takes several APIs, since it spends as long on its libraries as on a small one. */
const BATCH = { documents: 25, bytes: 8_000_000 }

/** Python's type checker is too slow for all, and takes one of so many. */
const TYPED_EVERY = { typescript: 1, python: 10 }

export async function runCompilations(all: readonly CorpusDocument[], language: Batch['language']): Promise<boolean> {
  const documents = all
    .filter(({ name, represents }) => represents || ALSO.includes(name))
    .map((document, index) => ({ ...document, isTyped: index % TYPED_EVERY[language] === 0 || ALSO.includes(document.name) }))
  const batches = batchesOf(documents).map((some): Batch => ({ language, documents: some }))
  // The workers must not make the environment at the same time.
  if (language === 'python') pythonProgram('python')
  const results: Compiled[] = []
  console.log(
    `${language}: ${documents.length} APIs, of which the type checker takes ${documents.filter(({ isTyped }) => isTyped).length}`,
  )
  await inWorkers(new URL('compile.ts', import.meta.url), batches, (batch: Compiled[]) => {
    results.push(...batch)
    for (const { name, failures } of batch) for (const failure of failures.slice(0, 5)) console.log(`${name}: ${failure}`)
  })
  printSummary(results)
  return results.every(({ failures }) => failures.length === 0)
}

function batchesOf<T extends CorpusDocument>(documents: readonly T[]): T[][] {
  const batches: T[][] = []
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
