import fc from 'fast-check'

/** Runs a property from a fixed seed. `FUZZ_SEED` and `FUZZ_TIMES` (a factor on the runs) make a longer search. */
export function holds(arbitrary, runs, predicate) {
  const numRuns = runs * Number(process.env.FUZZ_TIMES ?? 1)
  fc.assert(
    fc.property(arbitrary, (value) => void predicate(value)),
    { seed: Number(process.env.FUZZ_SEED ?? 2031), numRuns, includeErrorInReport: true },
  )
}

/** An object with about `count` of these keys. */
export function someOf(model: Record<string, fc.Arbitrary<unknown>>, count) {
  const entry = fc.oneof(...Object.entries(model).map(([key, value]) => fc.tuple(fc.constant(key), value)))
  return fc.array(entry, { maxLength: count * 2, size: 'max' }).map(Object.fromEntries)
}

/** An object with keys from `names`. Unlike `fc.dictionary`, it can hold `__proto__`. */
export function byName(names, value, maxLength = 3) {
  return fc.array(fc.tuple(names, value), { maxLength, size: 'max' }).map(Object.fromEntries)
}

export const merged = (...parts) =>
  fc.tuple(...parts).map((objects: object[]) => Object.fromEntries(objects.flatMap(Object.entries)))

/** Names that a careless reader takes for something else. */
export const ODD_NAMES = [
  'type',
  '$ref',
  'properties',
  'required',
  'path',
  'extra',
  'spelling',
  'null',
  'opt',
  'vars',
  'name',
  'x-a',
  '',
  'a.b',
  '10',
  '2',
  '1.10',
  '__proto__',
  'constructor',
  'on',
  '<<',
  'a/b~c',
  'é «x»',
  '100%',
  'a: b',
  '#',
  // These look like the syntax of the short form.
  ...String.raw`str T nick? ? a\ a\? Page<Pet> < A|B str(uuid) defs.A params.A o.yml#A`.split(' '),
  'header a',
  'GET /a',
]

export const oddText = fc.oneof(
  fc.constantFrom(
    '',
    'OK',
    'No Content',
    'NO',
    '12:30',
    '1_000',
    '2031-04-09',
    '~',
    'a, b',
    'a\nb',
    'a\n\n',
    ' a\n b',
    "it's",
    '\u001b[31m',
  ),
  fc.string({
    unit: fc.constantFrom(...'a1 \n\t\r:#-?\'"\\{}[],&*!|>%@`.e_é\u0085\u2028\ufeff'.split(''), '😀', '\ud800'),
    maxLength: 8,
  }),
)
