// Runs the tests of a generated client against the mock server of the same API, for some real APIs.
import { readFileSync, rmSync } from 'node:fs'
import { generate } from 'apifold/generate'
import type { CorpusDocument } from '../documents.ts'
import type { Plain } from '../judge/judge.ts'
import { tryOut, type Trial } from './mock.ts'
import { compile, newProject } from './project.ts'

/** Taken at even steps through the providers, so that nobody has chosen them. */
const AMOUNT = Number(process.env.MOCK_APIS ?? 20)

export async function runMocks(all: readonly CorpusDocument[]): Promise<boolean> {
  const providers = all.filter(({ represents, path }) => represents && hasOperations(path))
  const step = Math.max(1, providers.length / AMOUNT)
  const documents = Array.from({ length: Math.min(AMOUNT, providers.length) }, (_, index) => providers[Math.floor(index * step)])
  const project = newProject()
  const trials: Trial[] = []
  for (const [index, { name, path }] of documents.entries()) {
    const text = readFileSync(path, 'utf8')
    const [client, server] = (['client', 'server'] as const).map(
      (role) => generate(text, { language: 'typescript', role, config: { autoImplement: true } }).files,
    )
    trials.push(await tryOut(JSON.parse(text) as Plain, { client, server }, project, `api${index}`))
    for (const failure of trials[index].failures.slice(0, 5)) console.log(`${name}: ${failure}`)
  }
  const errors = trials.length > 0 ? compile(project) : []
  for (const error of errors.slice(0, 20)) console.log(error)
  rmSync(project, { recursive: true })
  const total = (pick: (trial: Trial) => number): number => trials.reduce((sum, trial) => sum + pick(trial), 0)
  const failures = total((trial) => trial.failures.length) + errors.length
  console.log(
    `mocks      ${trials.length} APIs: ${total((trial) => trial.passed)} tests pass, ${total((trial) => trial.skipped)} are skipped`,
  )
  console.log(`mocks      Ajv judged ${total((trial) => trial.judged)} bodies; ${failures} failures in all`)
  return failures === 0
}

function hasOperations(path: string): boolean {
  return readFileSync(path, 'utf8').includes('"responses":')
}
