// Runs every `*.test.ts` below this folder, or those whose path holds an argument, and ends with a count that CI can read.
import { readdirSync } from 'node:fs'
import { suite } from 'uvu'
import { registry } from './support/test.ts'

const filters = process.argv.slice(2)
const files = readdirSync(new URL('.', import.meta.url), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts') && (filters.length === 0 || filters.some((filter) => file.includes(filter))))
  .toSorted()

let total = 0
let passed = 0
const tests = suite('apifold')
for (const file of files) {
  await import(new URL(file, import.meta.url).href)
  for (const { name, body } of registry.splice(0)) {
    tests(`${file}: ${name}`, async () => {
      await body()
      passed++
    })
    total++
  }
}

// A test that never ran counts as failed, and so does a run with no tests: uvu would pass both.
process.on('exit', () => {
  const failed = total - passed
  console.log(`${passed} passed, ${failed} failed`)
  process.exitCode = failed > 0 || passed === 0 ? 1 : 0
})
tests.run()
