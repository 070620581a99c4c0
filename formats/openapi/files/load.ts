import { toUsualPlaces, planPlacements, type Wanted } from './placement.ts'
import { linksIn, type Link } from '../walk.ts'
import { diagnose, parseSource, type Document } from '../../text/source.ts'
import { addNew } from '../../../lib/collections/collections.ts'
import { problem } from '../../../lib/diagnostics/catalogue.ts'
import { failOnError, type Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { traceBack, type Finding } from '../../../lib/diagnostics/finding.ts'
import { isRelative, resolveFile } from '../../../lib/model-set/file-path.ts'
import { isMap, valueAt, type JsonMap } from '../../../lib/json/json.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { pathOfFragment, splitUri, startsWithPath } from '../../../lib/json/pointer.ts'
import type { Placement } from '../../../lib/model-set/model-set.ts'
import { checkFileCount, type Files } from '../../files.ts'
import { BORROWED, readBorrowed } from './borrowed.ts'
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
}

export function sourcesOf(set: Pick<OpenApiSet, 'files'>): Document[] {
  return [...set.files.values()].map((file) => file.source)
}

/** Follows the relative references of a document. Without `files` it is a set of one, and its references are not looked at. */
export function loadOpenApi(source: Document, root: string, files?: Files): OpenApiSet {
  if (!files) return { root, files: new Map([[root, { source, placements: [] }]]), diagnostics: source.diagnostics }
  const loader = new Loader(files)
  const loaded = loader.load(source, root)
  const diagnostics = diagnose(sourcesOf({ files: loaded }), [...loader.findings.values()].flat())
  failOnError(diagnostics)
  return { root, files: loaded, diagnostics }
}

interface Entry {
  readonly source: Document
  readonly wanted: Wanted[]
  placements: readonly Placement[]
}

class Loader {
  /** By file. A file is walked again when more of it is wanted, and its findings are then replaced. */
  readonly findings = new Map<string, Finding[]>()
  private readonly files: Files
  private readonly entries = new Map<string, Entry>()
  private readonly refused = new Map<string, 'missing' | 'outside' | 'other'>()
  private readonly asked = new Set<string>()
  private stale = new Set<string>()

  constructor(files: Files) {
    this.files = files
  }

  load(source: Document, root: string): Map<string, Entry> {
    this.entries.set(root, { source, wanted: [], placements: [] })
    this.stale.add(root)
    while (this.stale.size > 0) {
      const round = this.stale
      this.stale = new Set()
      for (const path of round) this.visit(path, path === root)
    }
    return this.entries
  }

  private visit(path: string, isRoot: boolean): void {
    const entry = this.entries.get(path)!
    const { value } = entry.source
    entry.placements = planPlacements(path, value, isRoot ? [] : entry.wanted)
    const document = entry.placements.length > 0 ? toUsualPlaces(value, entry.placements) : value
    const findings: Finding[] = []
    const skips = isRoot || value.has('openapi') ? soundLocalReferences(value) : undefined
    const links = linksIn(document, { skips })
    // In a file of several things, only those that something refers to are known to be OpenAPI.
    if (isRoot || entry.placements[0]?.at.length === 0)
      findings.push(...unfollowedIn(document, entry.source.text, links).map((finding) => traceBack(finding, document)))
    for (const link of links) {
      const diagnostic = this.follow(link, path)
      if (diagnostic) findings.push(traceBack({ diagnostic, within: link.holder, path: [link.key], onValue: true }, document))
    }
    for (const { home } of readBorrowed(value.get(BORROWED), path).values()) if (!this.entries.has(home)) this.open(home)
    this.findings.set(path, findings)
  }

  private follow({ uri, kind, path: from }: Link, referrer: string): Diagnostic | undefined {
    const [written, fragment] = splitUri(uri)
    if (!isRelative(written)) return problem('remote-reference', uri)
    const file = resolveFile(referrer, written)
    const entry = this.entries.get(file) ?? this.open(file)
    if (entry === 'outside') return problem('outside-root', uri)
    if (typeof entry === 'string')
      return problem('dangling-reference', uri, entry === 'missing' ? 'there is no such file' : 'the file holds no mapping')
    // An anchor stands somewhere in a schema, and that is the whole file.
    const path = pathOfFragment(fragment) ?? []
    if (valueAt(entry.source.value, path) === undefined) return problem('dangling-reference', uri, 'nothing stands at that place')
    if (written === '' && pathOfFragment(fragment) === undefined) return undefined
    entry.wanted.push({ path, kind, from: from.map(String) })
    const isCovered = entry.placements.some(({ at }) => startsWithPath(path, at))
    if (!isCovered && !entry.source.value.has('openapi') && addNew(this.asked, file + fragment)) this.stale.add(file)
    return undefined
  }

  private open(file: string): Entry | 'missing' | 'outside' | 'other' {
    const found = this.refused.get(file) ?? this.files.read(file)
    const source = typeof found === 'string' ? undefined : parseSource(found.text, this.files.nameOf(file), LIMITS.nesting)
    if (!source || !isMap(source.value)) return this.refused.set(file, typeof found === 'string' ? found : 'other').get(file)!
    checkFileCount(this.entries.size + 1, source.file)
    const entry = { source: source as Document, wanted: [], placements: [] }
    this.entries.set(file, entry)
    this.stale.add(file)
    return entry
  }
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
