// Runs in a child process: gets some documents, and answers with what the compiler says of their code.
import { readFileSync, rmSync } from 'node:fs'
import { generate, type GeneratedFile } from 'apifold/generate'
import type { CorpusDocument } from '../documents.ts'
import { compile, newProject, writeInto } from './project.ts'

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

function generateBoth({ name, path }: CorpusDocument, project: string, folder: string): Compiled {
  const result: Compiled = { name, failures: [], warnings: {}, operations: 0, methods: 0 }
  const seen = new Set<string>()
  try {
    const source = readFileSync(path, 'utf8')
    const { paths = {} } = JSON.parse(source) as { paths?: Record<string, object> }
    result.operations = Object.entries(paths).flatMap(([key, item]) =>
      key.startsWith('x-') ? [] : METHODS.filter((method) => method in item),
    ).length
    for (const role of ['client', 'server'] as const) {
      const { files, diagnostics } = generate(source, { language: 'typescript', role })
      writeInto(project, `${folder}/${role}`, files)
      result.failures.push(...files.flatMap(loopholesIn))
      if (role === 'client')
        result.methods = files.reduce((sum, { text }) => sum + (text.match(/^ {4}\S+: method\(connection/gm)?.length ?? 0), 0)
      for (const { code, severity, pointer, message } of diagnostics)
        if (severity === 'warning' && seen.size < seen.add(`${pointer} ${message}`).size)
          result.warnings[code] = (result.warnings[code] ?? 0) + 1
    }
  } catch (error) {
    result.failures.push(String((error as Error).stack).slice(0, 600))
  }
  return result
}

/** The type `any`, and comments that switch a check off. */
function loopholesIn({ path, text }: GeneratedFile): string[] {
  if (!path.endsWith('.ts') || path === 'description.ts' || path === 'explorer.ts') return []
  const code = text.replace(/\/\*[^]*?\*\/|'(?:[^'\\\n]|\\.)*'|\/\/.*|(?<=[([]|: )\/(?:[^\\\n/]|\\.)+\//g, '')
  const found =
    /(?:[:<|,=]|\bas) ?any\b(?![?:(])/.exec(code) ?? /(?:\/\/|\/\*+|^ *\*) *@ts-(?:ignore|nocheck|expect-error)/m.exec(text)
  return found ? [`${path} has "${found[0]}"`] : []
}

process.on('message', (documents: CorpusDocument[]) => {
  const project = newProject()
  const results = documents.map((document, index) => generateBoth(document, project, `api${index}`))
  for (const error of compile(project)) {
    const index = /^api(\d+)\//.exec(error)?.[1]
    for (const result of index === undefined ? results : [results[Number(index)]]) result.failures.push(error.slice(0, 300))
  }
  rmSync(project, { recursive: true })
  process.send!(results)
})
