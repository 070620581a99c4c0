// Statuses, and the keys by which an operation declares them.

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type NumberOf<Text> = Text extends `${infer Value extends number}` ? Value : never
type Exact<Key> = Key extends number ? Key : NumberOf<Key>
type InRange<Key> = Key extends `${infer First extends number}XX` ? NumberOf<`${First}${Digit}${Digit}`> : never

export type SuccessStatus = InRange<'2XX'>
export type ErrorStatus = InRange<'3XX' | '4XX' | '5XX'>

/** The statuses that one of an operation's `Keys` stands for. `default` has those of `All` that no other key has. */
export type StatusOf<Key, Keys, All> = Key extends 'default'
  ? Exclude<All, Exact<Keys> | InRange<Keys>>
  : Exact<Key> | Exclude<InRange<Key>, Exact<Keys>>

/** An exact status wins over its range, and that over `default`. */
export function keyFor(responses: object, status: number): string | undefined {
  if (status in responses) return String(status)
  return [`${Math.floor(status / 100)}XX`, 'default'].find((key) => key in responses)
}

export function hasNoBody(status: number): boolean {
  return status === 204 || status === 205 || status === 304
}
