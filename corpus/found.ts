import { readTrust } from 'apifold'

export interface Found {
  generics: number
  applications: number
  traits: number
  nodes: number
  spelled: number
}

/** Counts in a Trust file what the import found, and how quiet it is. A node is a type, a param, a response and so on. */
export function countFound(trust: string): Found {
  const { api } = readTrust(trust)
  const defs = [...(api.defs?.values() ?? [])]
  let nodes = 0
  const visit = (value: unknown): void => {
    if (value instanceof Map || Array.isArray(value)) return value.forEach(visit)
    if (typeof value !== 'object' || value === null) return
    // A media type has no node of its own in most responses.
    if ('kind' in value && value.kind !== 'media') nodes++
    for (const [key, child] of Object.entries(value)) if (key !== 'keywords' && key !== 'extra') visit(child)
  }
  visit(api)
  return {
    generics: defs.filter((def) => def.params).length,
    applications: defs.filter(({ type }) => (type.kind === 'obj' ? type.ext : type.kind === 'ref' && type.args)).length,
    traits: api.traits?.size ?? 0,
    nodes,
    spelled: trust.match(/[ {]spelling:(?: \{|\n)/g)?.length ?? 0,
  }
}
