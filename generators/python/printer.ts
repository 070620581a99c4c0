import type { Job } from '../language.ts'
import type { Warn } from '../plan/lower.ts'
import { Naming } from './names.ts'

/** A job, with what all the parts of its output share. */
export interface Printer extends Job {
  readonly naming: Naming
  /** The name that the package is imported by, and its folder in the output. */
  readonly module: string
  readonly folder: string
  readonly warnAt: Warn
}

export type File = readonly [path: string, text: string]

export function printerFor(job: Job): Printer {
  const { module } = job.settings
  return {
    ...job,
    naming: new Naming(job.plan, job.settings, job.role),
    module: module.join('.'),
    folder: module.join('/'),
    warnAt: (diagnostic, source) => job.warn({ diagnostic, node: source ?? {} }),
  }
}
