import type { Api, PathItem, Section } from '../ast/api.ts'
import { NO_KEYWORDS } from '../ast/keywords.ts'
import type { Part } from '../ast/rewrite-api.ts'
import type { Def } from '../ast/type.ts'
import { filterMap, groupBy } from '../collections/collections.ts'
import { referenceTo } from './file-path.ts'
import { isReservedOnWindows, Names, withSuffixes } from '../naming/names.ts'
import { changeTargets, changeTargetsIn } from '../ast/rewrite-targets.ts'

export const NAMED_SECTIONS = ['traits', 'defs', 'params', 'bodies', 'responses', 'headers'] as const

type Named = ReadonlyMap<string, Def | Part>

/**
 * One model for each first tag, with what only its operations use; one for what is shared or unused; and the root, first,
 * with all else. The keys are file names.
 */
export function splitByTag(api: Api, root: string, extension: string): Map<string, Api> {
  const names = new Names([root])
  const shared = names.take(withSuffixes('shared', root, extension))
  const items = itemsByFile(api, root, (tag) => names.take(withSuffixes(fileStem(tag), tag, extension)))
  const rest: Api = { ...api, paths: api.paths && { ...api.paths, items: items.get(root) ?? new Map() } }
  const models = new Map([[root, rest]])
  for (const [file, own] of items)
    if (file !== root) models.set(file, { ...empty(api), paths: { kind: 'paths', items: own, keywords: NO_KEYWORDS } })
  const users = usersOf(api, models)
  const homeOf = (section: Section | undefined, name: string): string => {
    const user = users.get(`${section}.${name}`)
    return user === undefined || user === SEVERAL || user === root ? shared : user
  }
  models.set(shared, empty(api))
  for (const section of NAMED_SECTIONS) {
    const entries: Named | undefined = api[section]
    if (entries?.size) models.set(root, { ...models.get(root)!, [section]: undefined })
    for (const [file, own] of groupBy(entries ?? [], ([name]) => homeOf(section, name)))
      models.set(file, { ...models.get(file)!, [section]: new Map(own) })
  }
  if (!NAMED_SECTIONS.some((section) => models.get(shared)![section])) models.delete(shared)
  for (const [file, model] of models) {
    const linked = changeTargets(model, (target, section) => {
      const home = target.name === undefined || target.src !== undefined ? file : homeOf(section, target.name)
      return home === file ? target : { name: target.name!, src: referenceTo(file, home) }
    })
    models.set(file, file === root ? withoutEmptyPaths(linked, api) : linked)
  }
  return models
}

function empty({ version }: Api): Api {
  return { kind: 'api', version, keywords: NO_KEYWORDS }
}

function withoutEmptyPaths(root: Api, { paths }: Api): Api {
  const isSpent = paths?.items.size && root.paths!.items.size === 0 && !paths.extra && Object.keys(paths.keywords).length === 0
  return isSpent ? { ...root, paths: undefined } : root
}

/** A tag is users' text: only its letters and digits reach the disk. */
function fileStem(tag: string): string {
  const words = tag
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}_]+/gu, '-')
  const stem = words.replace(/(?<=^.{50}).*/u, '').replace(/^-|-$/g, '') || 'tag'
  return isReservedOnWindows(stem) ? `${stem}-tag` : stem
}

/** What a path says for all its operations goes with the first of them. */
function itemsByFile(api: Api, root: string, nameFile: (tag: string) => string): Map<string, Map<string, PathItem>> {
  const all = [...(api.paths?.items ?? [])]
  const tags = new Set(all.flatMap(([, item]) => item.operations.flatMap((operation) => operation.keywords.tags?.[0] ?? [])))
  const files = new Map<string | undefined, string>([...tags].toSorted().map((tag) => [tag, nameFile(tag)]))
  const result = new Map<string, Map<string, PathItem>>()
  for (const [path, item] of all) {
    const groups = [...groupBy(item.operations, (operation) => files.get(operation.keywords.tags?.[0]) ?? root)]
    ;(groups.length > 0 ? groups : [[root, []] as const]).forEach(([file, operations], index) => {
      if (!result.has(file)) result.set(file, new Map())
      result.get(file)!.set(path, index === 0 ? { ...item, operations } : { kind: 'pathItem', operations, keywords: NO_KEYWORDS })
    })
  }
  return result
}

const SEVERAL = ''

/** For each named thing, the one file whose operations reach it, or `SEVERAL`. Each changes at most twice, so this is linear. */
function usersOf(api: Api, models: ReadonlyMap<string, Api>): Map<string, string> {
  const users = new Map<string, string>()
  const queue: [Section, string, string][] = []
  const collect =
    (user: string): Parameters<typeof changeTargets>[1] =>
    (target, section) => {
      if (section && target.name !== undefined && target.src === undefined) queue.push([section, target.name, user])
      return target
    }
  for (const [file, { paths, webhooks, components }] of models)
    changeTargets({ ...empty(api), paths, webhooks, components }, collect(file))
  const spread = (): void => {
    for (const [section, name, user] of queue) {
      const before = users.get(`${section}.${name}`)
      const node = section === 'ops' ? undefined : (api[section] as Named | undefined)?.get(name)
      if (!node || before === user || before === SEVERAL) continue
      users.set(`${section}.${name}`, before === undefined ? user : SEVERAL)
      changeTargetsIn(node, section, collect(before === undefined ? user : SEVERAL))
    }
    queue.length = 0
  }
  spread()
  // What no operation uses stands in the shared file, and so must all that it uses.
  for (const section of NAMED_SECTIONS) {
    for (const name of filterMap((api[section] ?? new Map()) as Named, (_, key) => !users.has(`${section}.${key}`)).keys())
      queue.push([section, name, SEVERAL])
  }
  spread()
  return users
}
