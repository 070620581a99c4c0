import { diagnose, parseSource, type Document } from '../../text/source.ts'
import { readPreamble, type Preamble } from './preamble.ts'
import { scopesOf, type Scope } from '../../../lib/model-set/scope.ts'
import { advise, type Advised } from '../advice/advise.ts'
import { doubtInherited } from '../advice/inherited.ts'
import type { Mistake } from '../read/entries.ts'
import type { ModelFault } from '../../../lib/check/check-generics.ts'
import { answerSilentOperations, completeModel } from '../read/complete.ts'
import { readDocument, type Read } from '../read/document.ts'
import { withTraitsHandedDown } from '../read/unsaid.ts'
import type { Api } from '../../../lib/ast/api.ts'
import { checkModel } from '../../../lib/check/check-model.ts'
import { mapValues } from '../../../lib/collections/collections.ts'
import { problem, quote } from '../../../lib/diagnostics/catalogue.ts'
import { failOnError, type Diagnostic } from '../../../lib/diagnostics/diagnostic.ts'
import { findingOf, type Fault, type Finding } from '../../../lib/diagnostics/finding.ts'
import { baseName, isRelative, mayName, resolveFile, withoutExtension } from '../../../lib/model-set/file-path.ts'
import { isMap } from '../../../lib/json/json.ts'
import { LIMITS } from '../../../lib/diagnostics/limits.ts'
import { borrow } from '../../../lib/model-set/borrow.ts'
import { declaredNames } from '../../../lib/model-set/declared.ts'
import { joinParts } from '../../../lib/model-set/join.ts'
import { changeTargets, filesReferredTo } from '../../../lib/ast/rewrite-targets.ts'
import { sourceOf } from '../../../lib/diagnostics/trace.ts'
import { openApiPathOf, type ModelFile, type ModelSet } from '../../../lib/model-set/model-set.ts'
import { isPlainlyOpenApi, looksLikeTrust } from '../../kinds.ts'
import { asTrust } from './document.ts'
import { checkFileCount, type Files } from '../../files.ts'

/** A Trust file with the files that it refers to. Listed parts are joined into the file that lists them. */
export interface TrustSet extends ModelSet {
  /** All that was read, by path. */
  readonly sources: ReadonlyMap<string, Document>
  readonly diagnostics: readonly Diagnostic[]
  /** One of the sources as it was read, before parts were joined, with the way to what it names. */
  readonly fileAt: (path: string) => { read: Read; scope: Scope }
}

/** Reads a Trust file, and with `files` those that it refers to. Throws `ApifoldError` with the mistakes of them all. */
export function loadTrust(source: Document, root: string, files?: Files): TrustSet {
  const loader = new Loader(files)
  loader.load(source, root)
  const scopes = scopesOf(
    mapValues(loader.entries, ({ api }) => api),
    (path) => loader.listedBy.get(path) ?? path,
  )
  const models = mapValues(loader.entries, ({ api, reads }, path) => {
    const scope = scopes.get(path)!
    return withTraitsHandedDown(completeModel(api, [...reads.values()], scope), scope)
  })
  const paths = new Map([...models].map(([path, api]) => [api, path]))
  const faults: ModelFault[] = [...models.values()].flatMap((api) =>
    checkModel(api, (src, from) => models.get(loader.homeOf(paths.get(from)!, src))),
  )
  const isSound = ![...faults, ...loader.findings].some(({ diagnostic }) => diagnostic.severity === 'error')
  const linked = mapValues(models, (api, path) =>
    isSound && models.size > 1 ? borrow(path, models) : { api, borrowed: new Map() },
  )
  if (isSound) faults.push(...[...linked].flatMap(([path, { api }]) => checkLinked(api, models.get(path)!, loader.hasSrc)))
  for (const [path, { reads }] of loader.entries) faults.push(...doubtInherited(models.get(path)!, reads, scopes.get(path)!))
  const mistakes = faults.map((fault): Mistake => ({ ...findingOf(fault), wanted: fault.wanted, generic: fault.generic }))
  const findings = advise([...loader.findings, ...loader.missingFiles(), ...mistakes], loader.advised())
  const diagnostics = diagnose([...loader.sources.values()], findings)
  failOnError(diagnostics)
  const ownNames = [root, openApiPathOf(root, loader.entries.get(root)!.preamble)]
  return {
    root,
    files: mapValues(loader.entries, ({ preamble: { part, file }, isWhole }, path): ModelFile => ({
      api: models.get(path)!,
      part,
      file,
      isWhole,
      linked: linked.get(path),
    })),
    mayNameItself: [...loader.sources.values()].some(({ text }) => ownNames.some((name) => mayName(text, name))),
    sources: loader.sources,
    diagnostics,
    fileAt(path) {
      const home = loader.listedBy.get(path) ?? path
      const { api, reads } = loader.entries.get(home)!
      return { read: reads.get(path)!, scope: { api, other: (src) => scopes.get(loader.homeOf(path, src)) } }
    },
  }
}

/** What was borrowed may close a circle, and what could not be borrowed cannot be expanded. */
function checkLinked(api: Api, own: Api, hasSrc: boolean): Fault[] {
  const faults = api.defs === own.defs && api.traits === own.traits ? [] : checkModel(api)
  if (!hasSrc) return faults
  changeTargets(api, (target, _, node, expands) => {
    if (expands && target.src !== undefined)
      faults.push({ diagnostic: problem('needs-files', quote(target.name)), node, path: ['src'] })
    return target
  })
  return faults
}

/** A file with the parts that it lists. */
interface Entry {
  readonly api: Api
  /** By path. The file itself is first. */
  readonly reads: ReadonlyMap<string, Read>
  readonly preamble: Preamble
  readonly isWhole: boolean
}

class Loader {
  readonly entries = new Map<string, Entry>()
  readonly sources = new Map<string, Document>()
  readonly findings: Finding[] = []
  /** Whether any file may refer to another. Most do not, and then nothing has to look. */
  hasSrc = false
  private readonly files: Files | undefined
  readonly listedBy = new Map<string, string>()
  private readonly missing = new Map<Finding, string>()
  private version: string | undefined

  constructor(files: Files | undefined) {
    this.files = files
  }

  homeOf(from: string, src: string): string {
    const path = resolveFile(from, src)
    return this.listedBy.get(path) ?? path
  }

  load(source: Document, root: string): void {
    this.add(source, root)
    const { partOf } = this.entries.get(root)!.preamble
    if (partOf !== undefined) this.findings.push({ diagnostic: problem('only-a-part', partOf), path: ['partOf'] })
    for (const [path, { api, preamble }] of this.entries) {
      for (const [file, listed] of this.listed(path, 'files', preamble.files)) this.add(listed, file)
      if (!this.hasSrc || !this.files) continue
      for (const [file, { target, node }] of filesReferredTo(api, path)) {
        const place = { within: sourceOf(node), path: [target.src === undefined ? '$ref' : 'src'], onValue: true }
        const other = this.open(file, target.src ?? target.uri!, place, target.src === undefined ? 'raw' : 'src')
        if (other) this.add(other, file)
      }
    }
  }

  /** A reference may also name a file as OpenAPI knows it, or name no file at all but an `$id` or a `$self`. */
  missingFiles(): Finding[] {
    if (this.missing.size === 0) return []
    const known = new Set([...this.entries].map(([path, { preamble }]) => openApiPathOf(path, preamble)))
    const declared = new Set([...this.entries.values()].flatMap(({ api }) => declaredNames(api)))
    return [...this.missing].filter(([, file]) => !known.has(file) && !declared.has(baseName(file))).map(([finding]) => finding)
  }

  advised(): Advised[] {
    return [...this.entries.values()].flatMap(({ api, reads }) =>
      [...reads].map(([path, { isShort }]) => ({ root: this.sources.get(path)!.value, isShort, api })),
    )
  }

  private add(source: Document, path: string): void {
    const preamble = readPreamble(source.value, this.findings)
    const own = this.read(source, path, false)
    const parts = this.listed(path, 'parts', preamble.parts)
    for (const [file] of parts) this.listedBy.set(file, path)
    const reads = new Map([[path, own], ...parts.map(([file, part]) => [file, this.read(part, file, true)] as const)])
    answerSilentOperations([...reads.values()])
    for (const { findings } of reads.values()) for (const finding of findings) this.findings.push(finding)
    const joined =
      parts.length > 0
        ? joinParts(
            path,
            mapValues(reads, ({ api }) => api),
          )
        : undefined
    this.findings.push(...(joined?.faults.map(findingOf) ?? []))
    this.entries.set(path, { api: joined?.api ?? own.api, reads, preamble, isWhole: source.value.has('openapi') })
  }

  private read(source: Document, path: string, isListed: boolean): Read {
    this.sources.set(path, source)
    const stem = withoutExtension(baseName(path))
    const read = readDocument(source.value, { stem, trace: true, version: this.version, isListed })
    this.version ??= read.api.version
    this.hasSrc ||= read.refersToFiles
    return read
  }

  private listed(path: string, key: 'files' | 'parts', names: readonly string[] = []): [string, Document][] {
    const within = this.sources.get(path)!.value
    if (names.length > 0 && !this.files)
      this.findings.push({ diagnostic: problem('needs-files', quote(key)), within, path: [key] })
    return (this.files ? names : []).flatMap((name, index) => {
      const file = isRelative(name) ? resolveFile(path, name) : name
      const source = this.open(file, name, { within, path: [key, index], onValue: true }, 'listed')
      return source ? [[file, source] as [string, Document]] : []
    })
  }

  /** A listed file must be there and be Trust. Any other may be OpenAPI, or missing, and the reference then stays as it is. */
  private open(
    file: string,
    written: string,
    place: Omit<Finding, 'diagnostic'>,
    how: 'listed' | 'src' | 'raw',
  ): Document | undefined {
    if (this.sources.has(file)) return undefined
    const found = this.files!.read(file)
    if (typeof found === 'string') {
      if (found === 'outside') this.findings.push({ ...place, diagnostic: problem('outside-root', written) })
      else if (how === 'listed')
        this.findings.push({ ...place, diagnostic: problem('cannot-read', `${quote(written)} does not exist`) })
      else this.missing.set({ ...place, diagnostic: problem('dangling-reference', written, 'there is no such file') }, file)
      return undefined
    }
    if (how === 'raw' && !/\.ya?ml$/i.test(file)) return undefined
    const source = parseSource(found.text, this.files!.nameOf(file), LIMITS.trustNesting)
    if (how === 'raw' ? !looksLikeTrust(source.value) : how === 'src' && isMap(source.value) && isPlainlyOpenApi(source.value))
      return undefined
    checkFileCount(this.sources.size + 1, source.file)
    const document = asTrust(source)
    this.sources.set(file, document)
    return document
  }
}
