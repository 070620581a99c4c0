import type { Size } from '../converters/size.ts'
import { placeOf, type Diagnostic } from '../lib/diagnostics/diagnostic.ts'
import { count } from '../lib/naming/words.ts'
import { printable, say } from './terminal.ts'

export function headline(diagnostic: Diagnostic): string {
  const place = placeOf(diagnostic)
  return `${place ? `${place}: ` : ''}${diagnostic.severity}: ${diagnostic.message} [${diagnostic.code}]`
}

const ABOUT_THE_OPEN_API = ['target-lacks', 'meaning-changes', 'difference']

/** The cause, the line with a mark under the place, and the remedy. A note is one line. */
export function linesOf(diagnostic: Diagnostic): string[] {
  const { severity, message, remedy } = diagnostic
  if (severity === 'note') return [headline({ ...diagnostic, message: `${message} ${remedy}` })]
  return [headline(diagnostic), ...placeLines(diagnostic), `  ${remedy}`]
}

/** What shows the place, between the cause and the remedy. */
export function placeLines({ line, column = 1, excerpt, excerptColumn = 1, related, pointer, code }: Diagnostic): string[] {
  const lines: string[] = []
  if (excerpt) {
    const gutter = ` ${line} | `
    lines.push(
      gutter + excerpt,
      `${'| '.padStart(gutter.length)}${' '.repeat(printable(excerpt.slice(0, column - excerptColumn)).length)}^`,
    )
  }
  // These are about a place in the OpenAPI, which is not the file shown or not to be found in a line of it.
  if (pointer && (ABOUT_THE_OPEN_API.includes(code) || line === undefined)) lines.push(`  at ${pointer}`)
  if (related?.line !== undefined) lines.push(`  see also ${placeOf(related)}`)
  return lines
}

const WARNINGS_PER_CODE = 50

/** Prints every error. A real description can have thousands of one warning, and the rest of those are counted. */
export function report(diagnostics: readonly Diagnostic[], most = WARNINGS_PER_CODE): void {
  const seen = new Map<string, number>()
  for (const diagnostic of diagnostics) {
    const { code, severity } = diagnostic
    if (severity !== 'error') seen.set(code, (seen.get(code) ?? 0) + 1)
    if (severity === 'error' || seen.get(code)! <= most) say(...linesOf(diagnostic))
  }
  for (const [code, total] of seen) if (total > most) say(`... and ${total - most} more [${code}]`)
}

function showSize({ lines, bytes }: Size): string {
  const amount = bytes < 1000 ? `${bytes} B` : bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`
  return `${count(lines, 'line')}, ${amount}`
}

export function showSizes({ openApi, trust }: { readonly openApi: Size; readonly trust: Size }): string {
  return `OpenAPI ${showSize(openApi)}; Trust ${showSize(trust)} (${Math.round((100 * trust.bytes) / openApi.bytes)}% of the bytes)`
}
