// Takes each document to Trust text and back.
import type { CorpusDocument } from './documents.ts'
import type { Measurement } from './measure.ts'
import { isSound, printProblems, printSummary } from './report.ts'
import { inWorkers } from './workers.ts'

export async function runConversions(documents: readonly CorpusDocument[]): Promise<boolean> {
  const results: Measurement[] = []
  await inWorkers(new URL('measure.ts', import.meta.url), documents, (result: Measurement) => {
    results.push(result)
    printProblems(result)
  })
  printSummary(results)
  return isSound(results)
}
