interface Visit<T> {
  readonly node: T
  readonly index: number
  readonly edges: readonly T[]
  next: number
  low: number
  open: boolean
}

/**
 * The strongly connected groups of a graph, each after all that it reaches (Tarjan).
 * It keeps its own stack, because a chain of references may be thousands long.
 */
export function connectedGroups<T>(nodes: Iterable<T>, edgesOf: (node: T) => readonly T[]): T[][] {
  const visits = new Map<T, Visit<T>>()
  const groups: T[][] = []
  const pending: Visit<T>[] = []
  const trail: Visit<T>[] = []
  const enter = (node: T): void => {
    const visit = { node, index: visits.size, low: visits.size, edges: edgesOf(node), next: 0, open: true }
    visits.set(node, visit)
    pending.push(visit)
    trail.push(visit)
  }
  const leave = (visit: Visit<T>): void => {
    trail.pop()
    const caller = trail.at(-1)
    if (caller) caller.low = Math.min(caller.low, visit.low)
    if (visit.low !== visit.index) return
    const group = pending.splice(pending.lastIndexOf(visit))
    for (const member of group) member.open = false
    groups.push(group.map((member) => member.node))
  }
  for (const root of nodes) {
    if (!visits.has(root)) enter(root)
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      if (visit.next === visit.edges.length) {
        leave(visit)
        continue
      }
      const target = visit.edges[visit.next++]!
      const seen = visits.get(target)
      if (!seen) enter(target)
      else if (seen.open) visit.low = Math.min(visit.low, seen.index)
    }
  }
  return groups
}

export function isCycle<T>(group: readonly T[], edgesOf: (node: T) => readonly T[]): boolean {
  return group.length > 1 || edgesOf(group[0]!).includes(group[0]!)
}

/** The groups of nodes that lead back to themselves. */
export function cycles<T>(nodes: Iterable<T>, edgesOf: (node: T) => readonly T[]): T[][] {
  return connectedGroups(nodes, edgesOf).filter((group) => isCycle(group, edgesOf))
}

export function isOnCycle(start: string, next: (name: string) => Iterable<string>): boolean {
  const reached = new Set(next(start))
  for (const name of reached) for (const other of next(name)) reached.add(other)
  return reached.has(start)
}
