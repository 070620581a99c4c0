// Runs in a child process: gets a document, and answers with the changes that `diff` finds against its other forms.
import { readFileSync } from 'node:fs'
import { diff, fromOpenApi, toOpenApi, type DiffChange } from 'apifold'
import type { CorpusDocument } from './documents.ts'

export interface Comparisons {
  name: string
  failures: string[]
  /** How many changes are at a place that the conversion has warned of. */
  warned: number
}

function compare({ name, path }: CorpusDocument): Comparisons {
  const source = readFileSync(path, 'utf8')
  const upgraded = toOpenApi(source, { target: '3.1', format: 'json' })
  const warnings = upgraded.diagnostics.flatMap(({ severity, pointer }) => (severity === 'warning' && pointer ? [pointer] : []))
  const isWarned = ({ old }: DiffChange): boolean => warnings.some((pointer) => areNested(pointer, old?.pointer))
  const changes = diff(source, upgraded.text).changes
  const failures = [
    ...diff(source, source).changes.map((change) => show('itself', change)),
    ...diff(source, fromOpenApi(source, { short: true }).text).changes.map((change) => show('its short form', change)),
    ...changes.filter((change) => !isWarned(change)).map((change) => show('--target 3.1', change)),
  ]
  return { name, failures, warned: changes.filter(isWarned).length }
}

function areNested(a: string, b: string | undefined): boolean {
  return Boolean(b) && (`${a}/`.startsWith(`${b}/`) || `${b}/`.startsWith(`${a}/`))
}

function show(form: string, { level, kind, subject, message }: DiffChange): string {
  return `against ${form}, ${level} ${kind} of ${subject}: ${message}`
}

process.on('message', (document: CorpusDocument) => {
  try {
    process.send!(compare(document))
  } catch (error) {
    process.send!({ name: document.name, failures: [String(error)], warned: 0 })
  }
})
