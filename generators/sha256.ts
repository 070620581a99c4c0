// SHA-256 as FIPS 180-4 defines it. The one of the platform is asynchronous, and a generator is not.

const PRIMES = Array.from({ length: 310 }, (_, index) => index + 2).filter((number, _, all) =>
  all.every((other) => other >= number || number % other !== 0),
)
const fractionOf = (root: number): number => ((root % 1) * 2 ** 32) | 0
const ROUNDS = PRIMES.map((prime) => fractionOf(Math.cbrt(prime)))
const START = PRIMES.slice(0, 8).map((prime) => fractionOf(Math.sqrt(prime)))

type State = [number, number, number, number, number, number, number, number]

const turn = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits))

/** The digest of a text in UTF-8, in base 64. */
export function sha256(text: string): string {
  const bytes = new TextEncoder().encode(text)
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / 64) * 64)
  const view = new DataView(padded.buffer)
  padded.set(bytes)
  padded[bytes.length] = 0x80
  view.setBigUint64(padded.length - 8, BigInt(bytes.length * 8))
  let state = START as State
  for (let offset = 0; offset < padded.length; offset += 64) state = compress(state, scheduleAt(view, offset))
  return btoa(String.fromCharCode(...state.flatMap((word) => [24, 16, 8, 0].map((bits) => (word >>> bits) & 0xff))))
}

function scheduleAt(view: DataView, offset: number): number[] {
  const words = Array.from({ length: 16 }, (_, index) => view.getInt32(offset + index * 4))
  while (words.length < 64) {
    const [far, near] = [words.at(-15)!, words.at(-2)!]
    const mixed = (turn(far, 7) ^ turn(far, 18) ^ (far >>> 3)) + (turn(near, 17) ^ turn(near, 19) ^ (near >>> 10))
    words.push((words.at(-16)! + words.at(-7)! + mixed) | 0)
  }
  return words
}

function compress(before: State, words: readonly number[]): State {
  const after = words.reduce<State>(([a, b, c, d, e, f, g, h], word, index) => {
    const first = h + (turn(e, 6) ^ turn(e, 11) ^ turn(e, 25)) + ((e & f) ^ (~e & g)) + ROUNDS[index]! + word
    const second = (turn(a, 2) ^ turn(a, 13) ^ turn(a, 22)) + ((a & b) ^ (a & c) ^ (b & c))
    return [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g]
  }, before)
  return after.map((word, index) => (word + before[index]!) | 0) as State
}
