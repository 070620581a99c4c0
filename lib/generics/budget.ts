import { changeParts } from '../ast/rewrite-type.ts'
import type { Type } from '../ast/type.ts'
import { problem } from '../diagnostics/catalogue.ts'
import type { Diagnostic } from '../diagnostics/diagnostic.ts'
import { LIMITS } from '../diagnostics/limits.ts'

export class OverBudget extends Error {
  readonly diagnostic: Diagnostic

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message)
    this.diagnostic = diagnostic
  }
}

/** Counts what expansion adds. Generics that end may still double at each of thirty steps. */
export class Budget {
  private spent = 0

  spend(amount: number): void {
    this.spent += amount
    if (this.spent <= LIMITS.expansion) return
    throw new OverBudget(
      problem('limit', 'Generics and traits expand past', LIMITS.expansion, 'node', 'Apply fewer or smaller ones.'),
    )
  }

  checkDepth(depth: number): void {
    if (depth <= LIMITS.trustNesting) return
    throw new OverBudget(
      problem('limit', 'Generics nest deeper than', LIMITS.trustNesting, 'level', 'Give the inner types names.'),
    )
  }

  readonly weigh = (root: Type): void => {
    let depth = 0
    const step = (type: Type): Type => {
      this.spend(1)
      this.checkDepth(++depth)
      changeParts(type, step)
      depth--
      return type
    }
    step(root)
  }
}
