import { asTraced, nameMovedTargets } from '../../formats/openapi/references/name-moved.ts'
import type { Api } from '../../lib/ast/api.ts'
import { mapValues } from '../../lib/collections/collections.ts'
import type { Diagnostic } from '../../lib/diagnostics/diagnostic.ts'
import { findingOf, type Finding } from '../../lib/diagnostics/finding.ts'
import { inferGenerics } from '../../lib/generics/infer.ts'
import type { JsonMap } from '../../lib/json/json.ts'
import { Tidier } from '../../lib/spelling/tidy.ts'
import { inferTraits } from '../../lib/traits/infer.ts'

/** How an imported model is folded. */
export interface FoldOptions {
  /** Drops all `spelling`. The OpenAPI then means the same, but may be spelled otherwise. */
  readonly tidy?: boolean
  /** Looks for no generics and traits beyond those that hints name. */
  readonly noInfer?: boolean
  /** `false` is the same as `noInfer: true`. */
  readonly infer?: boolean
  /** Writes the short form, which is format 2 of the notation. */
  readonly short?: boolean
}

/** Makes the models of one description shorter, on their way to Trust. */
export class Folding {
  private readonly tidier: Tidier | undefined
  private readonly infers: boolean
  private readonly isShort: boolean

  constructor({ tidy, noInfer, infer, short = false }: FoldOptions) {
    this.tidier = tidy ? new Tidier() : undefined
    this.isShort = short
    this.infers = !noInfer && infer !== false
  }

  readonly fold = (models: ReadonlyMap<string, Api>): ReadonlyMap<string, Api> => {
    const { tidier, infers, isShort } = this
    // Hints would change the OpenAPI, which only `tidy` allows.
    const hints = tidier !== undefined
    return mapValues(tidier ? nameMovedTargets(models, shapeOnceTidy) : models, (read) => {
      const api = tidier?.tidy(read) ?? read
      return infers ? inferTraits(inferGenerics(api, { hints, extending: !isShort }), hints) : api
    })
  }

  /** What was done to the description as a whole. */
  notes(): Diagnostic[] {
    return this.tidier ? [this.tidier.summary()] : []
  }

  /** The places whose meaning changed. They have lines if the models were read with `trace`. */
  findings(): Finding[] {
    return this.tidier?.faults.map(findingOf) ?? []
  }
}

function shapeOnceTidy(api: Api): () => JsonMap {
  const document = asTraced(new Tidier().tidy(api))
  return () => document
}
