// Round-trips the large corpus through Trust text. Arguments narrow it to the documents whose names hold one of them.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { corpusDocuments, type CorpusDocument } from './documents.ts'
import type { Measurement } from './measure.ts'
import { isSound, printProblems, printSummary } from './report.ts'

const filters = process.argv.slice(2)
const queue = corpusDocuments().filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)))
const total = queue.length
const results: Measurement[] = []

function showProgress(): void {
  const line = `${results.length} of ${total}`
  if (process.stderr.isTTY) process.stderr.write(results.length === total ? '\r\x1b[K' : `\r${line}`)
  else if (results.length % 250 === 0) console.error(line)
}

async function work(): Promise<void> {
  const child = fork(new URL('measure.ts', import.meta.url))
  let document: CorpusDocument | undefined
  child.on('exit', () => {
    if (!document) return
    console.error(`${document.name}: the process died`)
    process.exit(1)
  })
  while ((document = queue.shift())) {
    child.send(document)
    const [result] = (await once(child, 'message')) as [Measurement]
    results.push(result)
    printProblems(result)
    showProgress()
  }
  child.disconnect()
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work))
printSummary(results)
process.exitCode = isSound(results) ? 0 : 1
