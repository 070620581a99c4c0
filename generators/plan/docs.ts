import type { Doc } from './shape.ts'

const NO_DOC: Doc = {}

interface Prose {
  readonly summary?: string
  readonly description?: string
  readonly deprecated?: boolean
}

export function docOf({ summary, description, deprecated }: Prose): Doc {
  const repeats = summary === undefined || description?.trim().startsWith(summary.trim())
  const text = repeats ? description : description ? `${summary.trim()}\n\n${description}` : summary
  return text === undefined && !deprecated ? NO_DOC : { text, deprecated }
}
