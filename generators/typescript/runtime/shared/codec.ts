// Turns values of the program into those of the wire, and back, where the two differ.

/** A class of the user's that stands for a type of the API. */
export interface Mapping<Dto = never> {
  of(dto: Dto): { to(): unknown }
}

/** What to do to a value and its parts. Whatever a codec does not name, or does not expect, is left as it is. */
export type Codec =
  /** A `number` that must be a safe integer. */
  | 'int'
  /** A `bigint`. */
  | 'int64'
  /** A `number`, however many digits it has on the wire. */
  | 'dec'
  /** Nothing to do. */
  | 'same'
  | (() => Codec)
  | { readonly list: Codec }
  | { readonly tuple: readonly Codec[]; readonly rest?: Codec }
  | ObjectCodec
  | {
      readonly tag: string
      readonly cases: readonly (readonly [tags: readonly unknown[], codec: Codec])[]
      readonly other?: Codec
    }
  | { readonly anyOf: readonly Branch[] }
  | { readonly mapped: Mapping; readonly dto: Codec }

export interface ObjectCodec {
  /** At the top of a model: the codec of another, whose `fields` come before these. */
  readonly extends?: Codec
  /** With `rest`, it has all the fields that the object names. */
  readonly fields: Readonly<Record<string, Codec>>
  readonly rest?: Codec
  /** Fields of the other direction, which are never sent. */
  readonly omit?: readonly string[]
}

/** A variant of a union with no tag. Of those that a value fits, the one that asks most is taken. */
export interface Branch {
  /** The JSON type. Absent for a variant that may be of several. */
  readonly is?: 'object' | 'array' | 'integer' | 'number' | 'string' | 'boolean'
  /** The fields that it requires. */
  readonly has?: readonly string[]
  /** The fields that it allows only some values. */
  readonly fixes?: Readonly<Record<string, readonly unknown[]>>
  readonly codec: Codec
}
