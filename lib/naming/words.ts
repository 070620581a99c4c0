export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** `bake.loaf` becomes `BakeLoaf`, and `CREDIT_CARD` becomes `CreditCard`. */
export function pascalCase(text: string): string {
  const parts = text.split(/[^A-Za-z\d]+/)
  return parts.map((part) => capitalize(/[a-z]/.test(part) ? part : part.toLowerCase())).join('')
}

/** Splits a name at case changes and punctuation: `PageBean«HTTPLog»` has `Page`, `Bean`, `HTTP` and `Log`. */
export function wordsOf(name: string): string[] {
  return name.match(/[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g) ?? []
}

/** A name that OpenAPI allows for a component. */
export function legalName(name: string): string {
  if (/^[\w.-]+$/.test(name)) return name
  const parts = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .split(/[^\w.-]+/)
  return parts.filter(Boolean).join('_') || `Unnamed${shortHash(name)}`
}

/** Six characters that depend on the text alone (FNV-1a), to tell apart names that would be the same. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return (hash >>> 8).toString(16).padStart(6, '0')
}

/** A hash in consonants, for names in which digits would read as a counter. */
export function letterHash(text: string): string {
  return shortHash(text)
    .slice(0, 4)
    .replace(/./g, (digit) => 'bcdfghjkmnpqrstv'[parseInt(digit, 16)]!)
}

export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`
}

/** The candidate that a slip of the hand could have turned into `word`, if there is one. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 200) return undefined
  const typed = word.toLowerCase()
  let best: string | undefined
  let bestDistance = Math.min(4, Math.max(1, Math.floor((word.length + 1) / 3))) + 1
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) >= bestDistance) continue
    const distance = editDistance(typed, candidate.toLowerCase())
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance]
  }
  return best
}

/** Insertions, deletions, substitutions and swaps of neighbours each cost one. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = []
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const substituted = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1)
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, substituted, swapped ? twoBack[j - 2]! + 1 : Infinity)
    }
    twoBack = previous
    previous = row
  }
  return previous[b.length]!
}
