// Our rules and Spectral's run on one joined document. This takes what they find back to the files of a set.
import type { Description } from '../../formats/format.ts'
import { isRuleCode } from '../../formats/openapi/rules/catalogue.ts'
import { linksIn } from '../../formats/openapi/walk.ts'
import { groupBy } from '../../lib/collections/collections.ts'
import { pathsTo, traceBack, type Container, type Finding } from '../../lib/diagnostics/finding.ts'
import { originalOf, placeOfStandIn, sourceOf, StandIn } from '../../lib/diagnostics/trace.ts'
import { isList, isMap, isString, valueAt, type Json, type JsonMap, type Path } from '../../lib/json/json.ts'
import { pathOfFragment, pointerTo, splitUri } from '../../lib/json/pointer.ts'
import { resolveFile } from '../../lib/model-set/file-path.ts'
import { writeAsOpenApi } from '../pipeline/pipeline.ts'
import type { SeenFiles, Spot } from './team/team.ts'

/** A description as OpenAPI files: its own or, for Trust, those that `to-open-api --plain` writes into a folder. */
export function openApiFiles(description: Description, joined: JsonMap): SeenFiles {
  if (description.asOneDocument) return description.sources
  if (description.sources.size === 1) return new Map([[description.root, { value: joined }]])
  return writeAsOpenApi(description, { plain: true, trace: true }).documents
}

const MAPPINGS = new WeakMap<Description, Set<unknown>>()

/** Takes a finding in OpenAPI that was made of a description to the mapping of a file that it comes from. */
export function traceTo(description: Description, finding: Finding, document: Json): Finding {
  if (description.asOneDocument || description.sources.size === 1) return traceBack(finding, document)
  const mappings = MAPPINGS.get(description) ?? MAPPINGS.set(description, mappingsOf(description)).get(description)!
  return traceBack(finding, document, (source) => source instanceof StandIn || mappings.has(source))
}

function mappingsOf({ sources }: Description): Set<unknown> {
  const mappings = new Set<unknown>()
  const note = (value: Json): void => {
    if (isMap(value)) mappings.add(value)
    if (isMap(value) || isList(value)) value.forEach(note)
  }
  for (const { value } of sources.values()) note(value)
  return mappings
}

/** Findings in the joined document, at the mappings of the files. In a set of OpenAPI, each gets the pointer into its file. */
export function inOwnFiles(description: Description, joined: JsonMap, findings: readonly Finding[]): Finding[] {
  const { sources, asOneDocument } = description
  if (!asOneDocument || sources.size === 1) return findings.map((finding) => traceTo(description, finding, joined))
  const all = findings.flatMap((finding) => (finding.related ? [finding, finding.related] : [finding]))
  const spots = new Map(spotsInOpenApi(sources, joined, all).map((spot, index) => [all[index]!, spot]))
  const move = (finding: Finding): Finding => {
    const { file, path } = spots.get(finding)!
    const { diagnostic, related } = finding
    // A message about two places names both by their pointers.
    const named = (related ? [finding, related] : []).map((one) => [pointerTo(one.path), nameOf(spots.get(one)!)] as const)
    const message = named.reduce(
      (text, [had, own]) => text.replace(new RegExp(` ${escaped(had)}(?=:? )`), () => ` ${own}`),
      diagnostic.message,
    )
    return {
      ...finding,
      diagnostic: { ...diagnostic, message },
      within: sources.get(file)!.value,
      path,
      related: related && move(related),
    }
  }
  const nameOf = ({ file, path }: Spot): string => `${sources.get(file)!.file}#${pointerTo(path)}`
  return findings.map(move)
}

function escaped(text: string): string {
  return text.replace(/[^\w/]/g, '\\$&')
}

/** The first of some files that holds each container, or with `identify` a copy of it. */
function homesOf(files: SeenFiles, wanted: readonly (Container | undefined)[], identify?: typeof originalOf): Map<unknown, Spot> {
  const left = new Set(wanted.filter((one) => one !== undefined))
  const homes = new Map<unknown, Spot>()
  for (const [file, { value }] of files) {
    for (const [container, path] of pathsTo(value, left, identify)) {
      homes.set(container, { file, path })
      left.delete(container)
    }
  }
  return homes
}

/** Where findings stand in the files of an OpenAPI description. */
export function spotsInOpenApi(sources: SeenFiles, joined: JsonMap, findings: readonly Finding[]): Spot[] {
  const traced = findings.map((finding) => traceBack(finding, joined))
  const homes = homesOf(
    sources,
    traced.map(({ within }) => within),
  )
  const root: Spot = { file: sources.keys().next().value!, path: [] }
  return traced
    .map(({ within, path }) => throughReferences(homes.get(within) ?? root, path, sources))
    .map(({ file, path }) => ({ file, path, isBeyondRoot: file !== root.file }))
}

const MOST_HOPS = 32

/** A path item of another file is joined into the mapping that refers to it. A key which that lacks is the other file's. */
function throughReferences(start: Spot, rest: Path, sources: SeenFiles, hops = 0): Spot {
  const holder = valueAt(sources.get(start.file)!.value, start.path)
  const uri = valueAt(holder, ['$ref'])
  if (isString(uri) && rest.length > 0 && valueAt(holder, rest.slice(0, 1)) === undefined && hops < MOST_HOPS) {
    const [written, fragment] = splitUri(uri)
    const [file, path] = [resolveFile(start.file, written), pathOfFragment(fragment)]
    if (file !== start.file && path && sources.has(file)) return throughReferences({ file, path }, rest, sources, hops + 1)
  }
  return { file: start.file, path: [...start.path, ...rest] }
}

/** For findings that were traced back: the Trust file that has each. */
export function trustFilesOf({ sources, root }: Description, traced: readonly Finding[]): string[] {
  const holders = traced.map(({ within }) => (within instanceof StandIn ? placeOfStandIn(within).within : within))
  const homes = homesOf(sources, holders)
  return holders.map((holder) => homes.get(holder)?.file ?? root)
}

/** Where findings in the joined document stand: in which Trust file, and where in the OpenAPI of that file. */
export function spotsInTrust(description: Description, joined: JsonMap, seen: SeenFiles, findings: readonly Finding[]): Spot[] {
  const traced = findings.map((finding) => traceTo(description, finding, joined))
  const files = trustFilesOf(description, traced)
  const moved = traced.map(({ within }, index) => (seen.size > 1 && files[index] !== description.root ? within : undefined))
  const homes = homesOf(seen, moved, originalOf)
  return findings.map(({ path }, index) => {
    const home = homes.get(moved[index])
    if (!home) return { file: files[index]!, path }
    const rest = path.slice(path.length - traced[index]!.path.length)
    return { file: files[index]!, path: [...home.path, ...rest], isBeyondRoot: home.file !== seen.keys().next().value }
  })
}

/** A conversion takes every component of a part along, so these hold for all of them. */
function isAboutValidity(code: string): boolean {
  return isRuleCode(code) || /^oas[23]-schema$/.test(code)
}

const UNUSED = ['oas2-unused-definition', 'oas3-unused-component']

/**
 * Drops what Spectral's rules say only because a set was joined: that a component of another file is unused, and all about one
 * that the root does not lead to. `root` is the root file as OpenAPI.
 */
export function withoutJoined(findings: readonly Finding[], joined: JsonMap, root: JsonMap): Finding[] {
  let isReached: ((path: Path) => boolean) | undefined
  return findings.flatMap((finding) => {
    const { diagnostic, path } = finding
    const component = componentOf(path)
    if (!component || isAboutValidity(diagnostic.code)) return [finding]
    const isInRoot = valueAt(root, component) !== undefined
    // The root's entry may be a reference, and it is the entry that is unused.
    if (UNUSED.includes(diagnostic.code)) return isInRoot ? [sourceOf(root) ? finding : { ...finding, within: root }] : []
    return isInRoot || (isReached ??= reachOf(root, joined))(path) ? [finding] : []
  })
}

function componentOf(path: Path): Path | undefined {
  const length =
    path[0] === 'components' ? 3 : ['definitions', 'parameters', 'responses'].includes(String(path[0])) ? 2 : Infinity
  return path.length >= length ? path.slice(0, length) : undefined
}

/** Gives a test for whether the root has a place of the joined document, or leads to it. */
function reachOf(root: JsonMap, joined: JsonMap): (path: Path) => boolean {
  // A whole section of the root may be a reference, as in `schemas: {$ref: index.yaml}`.
  const isRoots = (component: Path): boolean =>
    valueAt(root, component) !== undefined ||
    component.some((_, length) => length > 0 && valueAt(root, [...component.slice(0, length), '$ref']) !== undefined)
  const ownerOf = (path: Path): string => {
    const component = componentOf(path)
    return component && !isRoots(component) ? pointerTo(component) : ''
  }
  const links = groupBy(linksIn(joined, { kind: 'anyDocument' }), ({ path }) => ownerOf(path))
  const reached = new Set([''])
  for (const owner of reached)
    for (const { uri } of links.get(owner) ?? []) reached.add(ownerOf(pathOfFragment(splitUri(uri)[1]) ?? []))
  return (path) => reached.has(ownerOf(path))
}
