import { addNew } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { ApifoldError, failOnError, type Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { traceBack, type Finding } from '../../../lib/diagnostics/finding.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { isMap, isString, valueAt, type JsonMap } from '../../../lib/json/json.ts'
import { pathOfFragment, splitUri, startsWithPath } from '../../../lib/json/pointer.ts'
import { isRelative, mayName, referenceTo, resolveFile } from '../../../lib/model-set/file-path.ts'
import type { Placement } from '../../../lib/model-set/model-set.ts'
import { normalUri, resolveUri } from '../../../lib/model-set/uri.ts'
import { checkFileCount, type Files } from '../../files.ts'
import { diagnose, parseSource, type Document } from '../../text/source.ts'
import { namesItself } from '../references/own-name.ts'
import { References } from '../references/references.ts'
import { requirementUris } from '../references/requirements.ts'
import { linksIn, type Link } from '../walk.ts'
import { BORROWED, readBorrowed } from './borrowed.ts'
import { filesFor, pathWanted } from './guess-file.ts'
import { planPlacements, toUsualPlaces, type Wanted } from './placement.ts'
import { unfollowedIn } from './unfollowed.ts'

export interface LoadedFile {
  readonly source: Document
  readonly placements: readonly Placement[]
}

/** An OpenAPI document with the files that it refers to. */
export interface OpenApiSet {
  readonly root: string
  /** The root is first. */
  readonly files: ReadonlyMap<string, LoadedFile>
  readonly diagnostics: readonly Diagnostic[]
  /** It is one file, with references that have that file's name. */
  readonly namesItself?: boolean
}

export function sourcesOf(set: Pick<OpenApiSet, 'files'>): Document[] {
  return [...set.files.values()].map((file) => file.source)
}

/** Follows the relative references of a document. Without `files` it is a set of one, and its references are not looked at. */
export function loadOpenApi(source: Document, root: string, files?: Files): OpenApiSet {
  if (!files) return { root, files: new Map([[root, { source, placements: [] }]]), diagnostics: source.diagnostics }
  const loader = new Loader(files)
  const loaded = loader.load(source, root)
  const diagnostics = diagnose(sourcesOf({ files: loaded }), loader.findings())
  failOnError(diagnostics)
  const isAlone = loaded.size === 1 && mayName(source.text, root)
  return { root, files: loaded, diagnostics, namesItself: isAlone && namesItself(source.value, root) }
}

interface Entry {
  readonly source: Document
  readonly wanted: Wanted[]
  placements: readonly Placement[]
  /** With its content at the usual places. This and what follows are made anew when more of the file is wanted. */
  document: JsonMap
  /** Its references, without the local ones that are plainly sound. */
  links: readonly Link[]
  unfollowed: readonly Finding[]
}

type Refusal = 'missing' | 'outside' | 'other'

class Loader {
  private readonly files: Files
  private readonly entries = new Map<string, Entry>()
  private readonly refused = new Map<string, Refusal>()
  private readonly asked = new Set<string>()
  private stale = new Set<string>()
  /** The references that lead nowhere in what has been loaded. */
  private lost: { readonly file: string; readonly link: Link }[] = []
  private references!: References

  constructor(files: Files) {
    this.files = files
  }

  load(source: Document, root: string): Map<string, Entry> {
    this.add(root, source)
    while (this.stale.size > 0) {
      while (this.stale.size > 0) {
        const round = this.stale
        this.stale = new Set()
        for (const file of round) this.visit(file, root)
      }
      // What an `$id` or `$self` names is known only when all that paths name has been read.
      this.references = new References(this.entries)
      this.lost = [...this.entries].flatMap(([file, { links }]) =>
        links.filter(({ uri, path }) => !this.references.find(uri, { file, path })).map((link) => ({ file, link })),
      )
      for (const { file, link } of this.lost) this.followUri(link, file)
    }
    return this.entries
  }

  findings(): Finding[] {
    const lost = this.lost.flatMap(({ file, link }) => {
      const diagnostic = this.whyLost(link, file)
      const place = { within: link.holder, path: [link.key], onValue: link.key !== link.uri }
      return diagnostic ? [traceBack({ diagnostic, ...place }, this.entries.get(file)!.document)] : []
    })
    return [...[...this.entries.values()].flatMap(({ unfollowed }) => unfollowed), ...lost]
  }

  private visit(file: string, root: string): void {
    const entry = this.entries.get(file)!
    const { value, text } = entry.source
    entry.placements = planPlacements(file, value, file === root ? [] : entry.wanted)
    const document = (entry.document = entry.placements.length > 0 ? toUsualPlaces(value, entry.placements) : value)
    const withRoot = new References(new Map([root, file].map((one) => [one, this.entries.get(one)!])))
    const alone = new References(new Map([[file, entry]]), withRoot.resourcesOf(file).dialect)
    const skips = file === root || value.has('openapi') ? soundLocalReferences(value) : undefined
    entry.links = [...linksIn(document, { skips }), ...requirementUris(withRoot, file)]
    // In a file of several things, only those that something refers to are known to be OpenAPI.
    const isKnown = file === root || entry.placements[0]?.at.length === 0
    entry.unfollowed = isKnown ? unfollowedIn(document, text).map((finding) => traceBack(finding, document)) : []
    for (const link of entry.links) this.followPath(link, file, alone)
    for (const { home } of readBorrowed(value.get(BORROWED), file).values()) if (!this.entries.has(home)) this.open(home)
  }

  /** Reads the file that a reference names as a path, unless its own file has that URI as an `$id` or as `$self`. */
  private followPath(link: Link, from: string, references: References): void {
    const [written] = splitUri(link.uri)
    const found = references.find(link.uri, { file: from, path: link.path })
    if (found && (found.resource.path.length > 0 || (written !== '' && references.resourcesOf(from).hasOwnBase))) return
    const file = isRelative(written) ? resolveFile(from, written) : undefined
    if (file !== undefined && (this.entries.has(file) || this.open(file))) this.want(file, link)
  }

  /** Looks for the file that declares the URI of a reference, and for more of one that is known to. */
  private followUri(link: Link, from: string): void {
    const [written] = splitUri(link.uri)
    const site = { file: from, path: link.path }
    const named = this.references.resourceNamed(written, site)
    if (named) return named.path.length === 0 ? this.want(named.file, link) : undefined
    const scope = this.references.around(site)
    if (scope.base === referenceTo('', from)) return
    const uri = resolveUri(scope.base, written)
    const file = filesFor(uri, scope).find((one) => this.openIfDeclares(one, uri))
    if (file !== undefined) this.want(file, link)
  }

  private want(file: string, { uri, kind, path: from }: Link): void {
    const entry = this.entries.get(file)!
    const { value } = entry.source
    if (value.has('openapi')) return
    const [, fragment] = splitUri(uri)
    const path = pathWanted(value, fragment)
    if (!path || valueAt(value, path) === undefined) return
    entry.wanted.push({ path, kind, from: from.map(String) })
    const isCovered = entry.placements.some(({ at }) => startsWithPath(path, at))
    if (!isCovered && addNew(this.asked, file + fragment)) this.stale.add(file)
  }

  private whyLost({ uri, key, path }: Link, from: string): Diagnostic | undefined {
    const [written, fragment] = splitUri(uri)
    const file = isRelative(written) ? resolveFile(from, written) : undefined
    const entry = file === undefined ? undefined : this.entries.get(file)
    const pointer = pathOfFragment(fragment)
    if (entry && pointer && valueAt(entry.source.value, pointer) !== undefined) return undefined
    // Another schema may yet bind it.
    if (key === '$dynamicRef' && written === '' && !pointer) return undefined
    if (entry ?? this.references.resourceNamed(written, { file: from, path }))
      return problem('dangling-reference', uri, causeAt(key, uri, pointer !== undefined))
    if (file === undefined) return problem('remote-reference', uri)
    const refusal = this.refused.get(file) ?? 'missing'
    // A conversion does not need the file of a security requirement or of a `$dynamicRef`.
    if (refusal === 'outside' && key !== uri && key !== '$dynamicRef') return problem('outside-root', uri)
    return problem('dangling-reference', uri, CAUSES[refusal])
  }

  private open(file: string): boolean {
    const source = this.read(file)
    if (source) this.add(file, source)
    return source !== undefined
  }

  /** A file that is only guessed at joins the set if it says that it is the one, and may otherwise hold anything. */
  private openIfDeclares(file: string, uri: string): boolean {
    try {
      const source = this.entries.get(file)?.source ?? this.read(file)
      const stated = source?.value.get('$id') ?? source?.value.get('$self')
      const isIt = isString(stated) && normalUri(resolveUri(referenceTo('', file), splitUri(stated)[0])) === normalUri(uri)
      if (isIt && !this.entries.has(file)) this.add(file, source!)
      return isIt
    } catch (error) {
      if (!(error instanceof ApifoldError) || error.diagnostics.some(({ code }) => code === 'limit')) throw error
      this.refused.set(file, 'other')
      return false
    }
  }

  private read(file: string): Document | undefined {
    const found = this.refused.get(file) ?? this.files.read(file)
    const source = typeof found === 'string' ? undefined : parseSource(found.text, this.files.nameOf(file), LIMITS.nesting)
    if (source && isMap(source.value)) return source as Document
    this.refused.set(file, typeof found === 'string' ? found : 'other')
    return undefined
  }

  private add(file: string, source: Document): void {
    checkFileCount(this.entries.size + 1, source.file)
    this.entries.set(file, { source, wanted: [], placements: [], document: source.value, links: [], unfollowed: [] })
    this.stale.add(file)
  }
}

const CAUSES: Readonly<Record<Refusal, string>> = {
  missing: 'there is no such file',
  other: 'the file holds no mapping',
  outside: 'its file is outside the folders that may be read',
}

/** Lint has a rule for `$ref`, and tells by these causes what that rule reports as well. */
export const NO_TARGET = { pointer: 'nothing stands at that place', anchor: 'no schema there has that anchor' } as const

function causeAt(key: string, uri: string, isPointer: boolean): string {
  if (key === uri) return 'no security scheme stands there'
  return key === '$dynamicRef' ? 'no schema stands there' : NO_TARGET[isPointer ? 'pointer' : 'anchor']
}

/** Most references lead to the same few places of their own file, and need no more than one look each. */
function soundLocalReferences(document: JsonMap): (uri: string) => boolean {
  const known = new Map<string, boolean>()
  return (uri) => {
    let isSound = known.get(uri)
    if (isSound === undefined)
      known.set(uri, (isSound = uri.startsWith('#') && valueAt(document, pathOfFragment(uri) ?? []) !== undefined))
    return isSound
  }
}
