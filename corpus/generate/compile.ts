// Runs in a child process: gets some documents, and answers with what a language's tools say of their code.
import { readFileSync, rmSync } from 'node:fs'
import { generate } from 'apifold/generate'
import type { CorpusDocument } from '../documents.ts'
import { newProject, writeInto } from './project.ts'
import { python } from './python.ts'
import { typescript } from './typescript.ts'

const TOOLCHAINS = { typescript, python }

export interface Batch {
  language: keyof typeof TOOLCHAINS
  documents: (CorpusDocument & { isTyped: boolean })[]
}

export interface Compiled {
  name: string
  failures: string[]
  /** By code. One that both roles draw at one place counts once. */
  warnings: Record<string, number>
  /** Those under `paths`, and the methods of the client. */
  operations: number
  methods: number
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

type PathItem = { $ref?: string }
type Document = { paths?: Record<string, PathItem> }

/** A path item may continue another one. */
function operationsIn({ paths = {} }: Document): number {
  const targetOf = ({ $ref = '' }: PathItem): PathItem | undefined =>
    paths[decodeURIComponent($ref.replace('#/paths/', '')).replaceAll('~1', '/').replaceAll('~0', '~')]
  const items = Object.entries(paths).flatMap(([key, item]) => (key.startsWith('x-') ? [] : [{ ...targetOf(item), ...item }]))
  return items.flatMap((item) => METHODS.filter((method) => method in item)).length
}

function generateBoth({ name, path }: CorpusDocument, language: Batch['language'], project: string, folder: string): Compiled {
  const { methodsIn, loopholesIn } = TOOLCHAINS[language]
  const result: Compiled = { name, failures: [], warnings: {}, operations: 0, methods: 0 }
  const seen = new Set<string>()
  try {
    const source = readFileSync(path, 'utf8')
    result.operations = operationsIn(JSON.parse(source) as Document)
    for (const role of ['client', 'server'] as const) {
      const { files, diagnostics } = generate(source, { language, role, config: { module: `${folder}_${role}` } })
      writeInto(project, `${folder}/${role}`, files)
      result.failures.push(...files.flatMap(loopholesIn))
      if (role === 'client') result.methods = files.reduce((sum, file) => sum + methodsIn(file), 0)
      for (const { code, severity, pointer, message } of diagnostics)
        if (severity === 'warning' && seen.size < seen.add(`${pointer} ${message}`).size)
          result.warnings[code] = (result.warnings[code] ?? 0) + 1
    }
  } catch (error) {
    result.failures.push(String((error as Error).stack).slice(0, 600))
  }
  return result
}

process.on('message', ({ language, documents }: Batch) => {
  const project = newProject()
  const folders = documents.map((_, index) => `api${index}`)
  const results = documents.map((document, index) => generateBoth(document, language, project, folders[index]))
  const typed = folders.filter((_, index) => documents[index].isTyped)
  for (const error of TOOLCHAINS[language].errorsIn(project, folders, typed)) {
    const index = /^api(\d+)\//.exec(error)?.[1]
    for (const result of index === undefined ? results : [results[Number(index)]]) result.failures.push(error.slice(0, 300))
  }
  rmSync(project, { recursive: true })
  process.send!(results)
})
