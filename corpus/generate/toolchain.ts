import type { GeneratedFile } from 'apifold/generate'

/** The tools that judge the code of one language. */
export interface Toolchain {
  /** How many operations a file of a client has. */
  readonly methodsIn: (file: GeneratedFile) => number
  /** What would let faults past a type checker. */
  readonly loopholesIn: (file: GeneratedFile) => string[]
  /** Each folder has a `client` and a `server`. `typed` are those for a slow type checker. An error starts with its path. */
  readonly errorsIn: (project: string, folders: readonly string[], typed: readonly string[]) => string[]
}
