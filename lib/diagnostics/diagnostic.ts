/** An error stops a conversion, a warning does not, and a note only informs. */
export type Severity = 'error' | 'warning' | 'note'

/** Something that apifold has to say about its input. */
export interface Diagnostic {
  /** A stable name for the kind of problem, such as `unknown-type`. */
  readonly code: string
  readonly severity: Severity
  /** The cause. */
  readonly message: string
  /** What to do about it. */
  readonly remedy: string
  readonly file?: string
  /** Counted from 1, as is `column`. */
  readonly line?: number
  readonly column?: number
  /** The place as a JSON pointer. */
  readonly pointer?: string
  /** The text of the line. Of a very long line, it is the part from `excerptColumn` on. */
  readonly excerpt?: string
  readonly excerptColumn?: number
  /** A second place that the message is about. */
  readonly related?: Pick<Diagnostic, 'file' | 'line' | 'column' | 'pointer'>
}

/** Thrown for input that cannot be converted. */
export class ApifoldError extends Error {
  /** Everything that was found, with at least one error among it. */
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[]) {
    super(summarize(diagnostics))
    this.name = 'ApifoldError'
    this.diagnostics = diagnostics
  }
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error'
}

export function failOnError(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(isError)) throw new ApifoldError(diagnostics)
}

/** `file:line:column`, or as much of it as is known. */
export function placeOf({ file, line, column }: Pick<Diagnostic, 'file' | 'line' | 'column'>): string {
  return [file, line, column].filter((part) => part !== undefined).join(':')
}

function summarize(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError)
  const lines = errors.slice(0, 10).map((error) => {
    const place = placeOf(error)
    return `${place && `${place}: `}${error.message} ${error.remedy} [${error.code}]`
  })
  return [...lines, ...(errors.length > 10 ? [`and ${errors.length - 10} more`] : [])].join('\n')
}
