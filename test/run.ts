// Runs every `*.test.ts` below this folder, or those whose path holds an argument, and ends with a count that CI can read.
import { readdirSync } from 'node:fs'
import { suite } from 'uvu'
import { registry, Skipped } from './support/test.ts'

if (process.argv.includes('--node-only')) process.env.NODE_ONLY = '1'
const filters = process.argv.slice(2).filter((arg) => arg !== '--node-only')
const files = readdirSync(new URL('.', import.meta.url), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts') && (filters.length === 0 || filters.some((filter) => file.includes(filter))))
  .toSorted()

let total = 0
let passed = 0
const skipped: string[] = []
const tests = suite('apifold')
for (const file of files) {
  await import(new URL(file, import.meta.url).href)
  for (const { name, body } of registry.splice(0)) {
    tests(`${file}: ${name}`, async () => {
      try {
        await body()
        passed++
      } catch (error) {
        if (!(error instanceof Skipped)) throw error
        skipped.push(`Skipped ${file}: ${name}. ${error.message}`)
      }
    })
    total++
  }
}

// A test that never ran counts as failed, and so does a run with no tests: uvu would pass both.
process.on('exit', () => {
  const failed = total - passed - skipped.length
  for (const line of skipped) console.log(line)
  console.log(`${passed} passed, ${failed} failed`)
  process.exitCode = failed > 0 || passed === 0 ? 1 : 0
})
tests.run()
