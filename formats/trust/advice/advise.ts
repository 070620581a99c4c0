// The reader says what is wrong. This guesses what was meant, and runs only where something is wrong.
import type { Api } from '../../../lib/ast/api.ts'
import { append } from '../../../lib/collections/collections.ts'
import { isError } from '../../../lib/diagnostics/diagnostic.ts'
import { pathsTo, type Container, type Finding } from '../../../lib/diagnostics/finding.ts'
import { placeOfStandIn, StandIn } from '../../../lib/diagnostics/trace.ts'
import { childAt, isList, isMap, isString, mapAt, type JsonMap, type Path } from '../../../lib/json/json.ts'
import type { Mistake } from '../read/entries.ts'
import { readDefKey } from '../short/names.ts'
import { adviseKey } from './keys.ts'
import { adviseMissingKey } from './missing-key.ts'
import type { Advice, Adviser, Spot } from './spot.ts'
import { adviseColon, adviseTornText, adviseTornType } from './torn.ts'
import { defKeyAt } from './type-keys.ts'
import { adviseArgs } from './args.ts'
import { adviseBareWord, adviseType } from './types.ts'
import { adviseVarsNamedLikeKeys } from './loose-vars.ts'
import { adviseName } from './names.ts'
import { adviseRoute } from './routes.ts'
import { adviseValue } from './values.ts'

/** A file that has been read. */
export interface Advised {
  readonly root: JsonMap
  readonly isShort: boolean
  /** With the parts that it lists, or that are listed with it. */
  readonly api: Api
}

/** The catalogue says these with the keys of format 1. */
const SHORT_REMEDIES = new Map([
  ['not-an-object', 'Write it as the "type", in place of "ext".'],
  ['endless-generic', 'Let it refer to itself only inside a var or an item, and hand its parameters on unchanged.'],
  ['free-param', 'Move this type into a def with a key such as "Page<T>", and write "Page<Tree>" here.'],
])

function inShortWords({ code, isShort }: Spot): Advice | undefined {
  const remedy = isShort ? SHORT_REMEDIES.get(code) : undefined
  return remedy === undefined ? undefined : { remedy }
}

/** The first that has something to say is heard. */
const ADVISERS: readonly Adviser[] = [
  adviseColon,
  adviseTornType,
  adviseTornText,
  adviseRoute,
  adviseArgs,
  adviseVarsNamedLikeKeys,
  adviseType,
  adviseBareWord,
  adviseKey,
  adviseMissingKey,
  adviseValue,
  adviseName,
  inShortWords,
]

const CODES = new Set(
  `unknown-key unknown-type unknown-word bad-type bad-value missing-key said-by-key torn-text dangling-path dangling-reference
  missing-arg surplus-arg not-an-object endless-generic free-param`.split(/\s+/),
)

/** Each suggestion compares a name with all others, and past this many nobody reads them. */
const MOST_SUGGESTIONS = 200

/** Gives each mistake a remedy in the format of its file, and leaves out those that only follow from another. */
export function advise(mistakes: readonly Mistake[], files: readonly Advised[]): Finding[] {
  const open = mistakes.filter(({ diagnostic, within }) => within && CODES.has(diagnostic.code))
  const groups = open.length > 0 ? spotsOf(open, files) : []
  const broken = new Set(groups.flat().flatMap((spot) => (spot.mistake.generic ? [] : (brokenDef(spot) ?? []))))
  const replaced = new Map<Mistake, Finding | undefined>()
  for (const spots of groups) adviseTogether(spots, replaced)
  // A def with a mistake may have lost a parameter by it.
  const follows = ({ generic, diagnostic }: Mistake): boolean =>
    diagnostic.code === 'surplus-arg' && broken.has(generic?.name ?? '')
  return mistakes.flatMap((mistake) => (follows(mistake) ? [] : replaced.has(mistake) ? (replaced.get(mistake) ?? []) : mistake))
}

function brokenDef(spot: Spot): string | undefined {
  const key = isError(spot.mistake.diagnostic) ? defKeyAt(spot) : undefined
  return key !== undefined && spot.isShort ? readDefKey(key).name : key
}

function adviseTogether(spots: readonly Spot[], replaced: Map<Mistake, Finding | undefined>): void {
  const byKey = new Map<Spot['key'], Spot[]>()
  for (const spot of spots) append(byKey, spot.key, spot)
  for (const spot of spots) {
    const advice = replaced.has(spot.mistake) ? undefined : firstAdvice(spot)
    if (!advice) continue
    const { covers = [], isAboutKey, ...words } = advice
    const covered = [...new Set([spot.key, ...covers])].flatMap((key) => byKey.get(key) ?? [])
    const severity = covered.some(({ mistake }) => isError((replaced.get(mistake) ?? mistake).diagnostic))
      ? 'error'
      : spot.mistake.diagnostic.severity
    for (const { mistake } of covered) replaced.set(mistake, undefined)
    const place = spot.key === undefined ? {} : { within: spot.holder, path: [spot.key] }
    const onValue =
      !isAboutKey &&
      (spot.mistake.onValue === true ||
        spot.mistake.within instanceof StandIn ||
        (spot.key === 'type' && spot.code.endsWith('-arg')))
    replaced.set(spot.mistake, {
      ...spot.mistake,
      ...place,
      onValue,
      diagnostic: { ...spot.mistake.diagnostic, ...words, severity },
    })
  }
}

function firstAdvice(spot: Spot): Advice | undefined {
  for (const adviser of ADVISERS) {
    const advice = adviser(spot)
    if (advice) return advice
  }
  return undefined
}

/** The spots of each mapping or list, in the order of its keys. */
function spotsOf(mistakes: readonly Mistake[], files: readonly Advised[]): Spot[][] {
  const places = mistakes.map(placeOf)
  const holders = new Set(places.map(({ holder }) => holder))
  const homes = new Map<Container, Advised & { path: Path }>()
  for (const file of files) for (const [holder, path] of pathsTo(file.root, holders)) homes.set(holder, { ...file, path })
  const groups = new Map<Container, Spot[]>()
  places.forEach(({ holder, key }, index) => {
    const [home, mistake] = [homes.get(holder), mistakes[index]!]
    if (!home) return
    const neighbours = groups.get(holder) ?? []
    const value = key === undefined ? undefined : childAt(holder, key)
    const suggests = index < MOST_SUGGESTIONS
    neighbours.push({ ...home, mistake, code: mistake.diagnostic.code, holder, key, value, neighbours, suggests })
    groups.set(holder, neighbours)
  })
  return [...groups].map(([holder, spots]) => {
    const order = new Map<Spot['key'], number>([...holder.keys()].map((key, index) => [key, index]))
    return spots.toSorted((a, b) => (order.get(a.key) ?? -1) - (order.get(b.key) ?? -1))
  })
}

/** Where a mistake stands in the file. The reader may have seen keys that stand under `schema`, or that text stands for. */
function placeOf({ within, path }: Mistake): Pick<Spot, 'holder' | 'key'> {
  const standIn = within instanceof StandIn ? placeOfStandIn(within) : undefined
  let holder = standIn?.within ?? within!
  const steps = standIn ? [standIn.key] : [...path]
  while (steps.length > 0) {
    const [key] = steps as [string | number]
    const schema = mapAt(holder, 'schema')
    const value = childAt(holder, key)
    if (value === undefined && schema) holder = schema
    else if (value === undefined) return { holder, key: isString(childAt(holder, 'type')) ? 'type' : undefined }
    else if (steps.length === 1 || !(isMap(value) || isList(value))) return { holder, key }
    else {
      holder = value
      steps.shift()
    }
  }
  return { holder, key: undefined }
}
