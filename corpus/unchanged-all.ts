// Compares each document with itself, with its short Trust form and with what `--target 3.1` makes of it.
import type { CorpusDocument } from './documents.ts'
import type { Comparisons } from './unchanged.ts'
import { inWorkers } from './workers.ts'

export async function runDiffs(documents: readonly CorpusDocument[]): Promise<boolean> {
  const results: Comparisons[] = []
  await inWorkers(new URL('unchanged.ts', import.meta.url), documents, (result: Comparisons) => {
    results.push(result)
    for (const failure of result.failures.slice(0, 5)) console.log(`${result.name}: ${failure}`)
  })
  const sound = results.filter(({ failures }) => failures.length === 0)
  const warned = results.filter((result) => result.warned > 0)
  const changes = warned.reduce((sum, result) => sum + result.warned, 0)
  console.log(`unchanged  ${sound.length} of ${results.length} APIs, against themselves, their short form and --target 3.1`)
  console.log(`warned     ${changes} changes in ${warned.length} APIs are where --target 3.1 has warned`)
  return results.length > 0 && sound.length === results.length
}
