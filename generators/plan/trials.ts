// What the generated test of an operation sends, and what it holds the answer to.
import type { Operation } from './plan.ts'
import type { Exchanges, SampleCall } from './samples.ts'
import type { Shape } from './shape.ts'

export interface Trial extends Omit<SampleCall, 'isValid'> {
  /** By the status of a success: the body in its preferred media type. Bytes have nothing to check. */
  readonly answers: readonly (readonly [status: string, shape: Shape])[]
  /** Why the test cannot run. */
  readonly skip?: string
}

export function trialOf(operation: Operation, exchanges: Exchanges): Trial {
  const { params, body, isValid } = exchanges.call(operation)
  const successes = operation.responses.filter(({ isSuccess }) => isSuccess)
  const answers = successes.flatMap(({ status, contents: [first] }) =>
    first && first.encoding !== 'bytes' ? [[status, first.shape] as const] : [],
  )
  const isOnlyFailing = successes.every(({ isImplied }) => isImplied) && operation.responses.length > successes.length
  const skip = !isValid ? 'No valid sample was found.' : isOnlyFailing ? 'The description has no success for it.' : undefined
  return { params, body, answers, skip }
}
