import type { Api } from '../ast/api.ts'
import type { Change } from './change.ts'
import { Log } from './log.ts'
import { Operations } from './operations/operations.ts'
import { Sharing } from './operations/sharing.ts'
import type { Both } from './sides.ts'
import { Graph } from './types/graph.ts'
import { Report } from './types/report.ts'

/**
 * What has changed between two resolved models for the clients of the old one, the worst first. A place in a change is the
 * `source` of a node. `written` has the models from before resolving, which tell what a trait or a path item shares.
 */
export function compareApis(old: Api, next: Api, written: Both<Api> = { old, new: next }): Change[] {
  const apis = { old, new: next }
  const log = new Log()
  const types = new Operations(apis, new Sharing(apis, written), log).compare()
  for (const direction of ['request', 'response'] as const) {
    const graph = new Graph(apis, direction)
    const payloads = types.flatMap((one) => {
      const pair = one.direction === direction ? graph.pairOf(one.types, one.medium) : undefined
      return pair ? [{ ...one, pair }] : []
    })
    new Report(graph).write(payloads, log)
  }
  return log.changes()
}
