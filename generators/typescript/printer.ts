import type { Job } from '../language.ts'
import type { Warn } from '../plan/lower.ts'
import { Codecs } from './codecs.ts'
import type { Uses } from './contexts.ts'
import { Naming } from './names.ts'
import { Schemas } from './schemas/schemas.ts'
import { Types } from './types.ts'

/** A job, with what all the parts of its output share. */
export interface Printer extends Job {
  readonly naming: Naming
  /** For any file but models.ts. */
  readonly types: Types
  readonly codecs: Codecs
  readonly schemas: Schemas
  readonly warnAt: Warn
}

export function printerFor(job: Job): Printer {
  const naming = new Naming(job.plan, job.settings)
  const warnAt: Warn = (diagnostic, source) => job.warn({ diagnostic, node: source ?? {} })
  return {
    ...job,
    naming,
    types: new Types(naming, 'm.'),
    codecs: new Codecs(naming, job.role),
    schemas: new Schemas(naming, job.warn),
    warnAt,
  }
}

/** Literals are skipped, since they may hold any text. */
const QUALIFIER = /'(?:[^'\\\n]|\\.)*'|\(\/(?:[^\\\n/]|\\.)*\/|(?<![\p{L}\d_$.])(m|c|s|z|check)\./gu

/** The imports that some code needs. It must have no comments. */
export function usesOf(code: readonly string[]): Uses {
  const found = new Set<string | undefined>()
  for (const text of code) for (const match of text.replaceAll('...', ' ').matchAll(QUALIFIER)) found.add(match[1])
  return {
    models: found.has('m'),
    codecs: found.has('c'),
    schemas: found.has('s'),
    zod: found.has('z'),
    checks: found.has('check'),
  }
}
