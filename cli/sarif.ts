import { isAbsolute, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { packageVersion } from './version.ts'

/** https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html */
export function sarifOf(diagnostics: readonly Diagnostic[]): object {
  const rules = [...new Map(diagnostics.map(({ code, remedy }) => [code, { id: code, help: { text: remedy } }])).values()]
  const indexes = new Map(rules.map(({ id }, index) => [id, index]))
  const results = diagnostics.map((diagnostic) => ({
    ruleId: diagnostic.code,
    ruleIndex: indexes.get(diagnostic.code),
    level: diagnostic.severity,
    message: { text: diagnostic.message },
    locations: locationsOf(diagnostic),
    relatedLocations: diagnostic.related && locationsOf(diagnostic.related),
  }))
  return sarifLog(rules, results)
}

export function sarifLog(rules: readonly object[], results: readonly object[]): object {
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'apifold', version: packageVersion(), rules } }, columnKind: 'utf16CodeUnits', results }],
  }
}

export function locationsOf({ file, line, column }: Pick<Diagnostic, 'file' | 'line' | 'column'>): object[] {
  if (file === undefined) return []
  const uri = isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join('/')
  return [
    {
      physicalLocation: {
        artifactLocation: { uri },
        region: line === undefined ? undefined : { startLine: line, startColumn: column },
      },
    },
  ]
}
