/** Hands out names that differ from each other and from the given ones, in more than their case. */
export class Names {
  private readonly taken = new Set<string>()

  constructor(taken: Iterable<string> = []) {
    for (const name of taken) this.taken.add(fold(name))
  }

  /** Takes the first of the candidates that is free. They must not run out. */
  take(candidates: Iterable<string>): string {
    for (const name of candidates) if (this.taken.size < this.taken.add(fold(name)).size) return name
    throw new Error('No name is free.')
  }
}

function fold(name: string): string {
  return name.normalize('NFC').toLowerCase()
}
