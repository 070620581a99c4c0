import { posix } from 'node:path'
import { tooLarge } from '../../formats/text/source.ts'
import { fail, problem } from '../../lib/diagnostics/catalogue.ts'
import { LIMITS } from '../../lib/diagnostics/limits.ts'
import { decode } from './decode.ts'
import { NOT_IN_CLONE, type Entry, type Git } from './git.ts'

const MOST_LINKS = 40
const BATCH = { files: 1000, bytes: 16_000_000 }
const LFS_POINTER = 'version https://git-lfs.'

/** The files of one ref, by their paths from the top of the repository. */
export class Tree {
  readonly entries: ReadonlyMap<string, Entry>
  private readonly git: Git
  private readonly ref: string
  private readonly contents = new Map<string, Buffer>()
  /** The files that may be a part of a description, and that git has not been asked for. */
  private readonly unread: Set<string>

  constructor(git: Git, ref: string) {
    this.git = git
    this.ref = ref
    this.entries = git.entriesOf(ref)
    const mayBePart = (path: string, { kind }: Entry): boolean =>
      kind === 'link' || (kind === 'file' && /\.(ya?ml|json)$/i.test(path))
    this.unread = new Set([...this.entries].flatMap(([path, entry]) => (mayBePart(path, entry) ? [path] : [])))
  }

  nameOf(path: string): string {
    return `${this.ref}:${path}`
  }

  /** The path with its links followed, or undefined if the ref has nothing there. */
  realPath(path: string, links = 0): string | undefined {
    const steps = path.split('/').filter((step) => step !== '' && step !== '.')
    for (let length = 1; length <= steps.length; length++) {
      const start = steps.slice(0, length).join('/')
      const kind = this.entries.get(start)?.kind
      if (kind === undefined || links > MOST_LINKS) return undefined
      if (kind === 'submodule') this.refuse(path, 'it is in a submodule', 'Check that ref out, and name the file on disk.')
      if (kind !== 'link') continue
      const target = this.bytesOf(start).toString()
      if (posix.isAbsolute(target)) return undefined
      return this.realPath(posix.join(posix.dirname(start), target, ...steps.slice(length)), links + 1)
    }
    return steps.join('/')
  }

  textOf(path: string): string {
    const text = decode(this.bytesOf(path), this.nameOf(path))
    if (!text.startsWith(LFS_POINTER)) return text
    return this.refuse(
      path,
      'it is kept in Git LFS, and apifold runs no filter',
      'Check that ref out, and name the file on disk.',
    )
  }

  private bytesOf(path: string): Buffer {
    const { id } = this.entries.get(path)!
    this.unread.delete(path)
    // Most descriptions are one file. From the second on, each run of git also brings the files that may be wanted next.
    if (!this.contents.has(id) && this.contents.size > 0) this.load([id, ...this.takeNear(path)], BATCH.bytes)
    if (!this.contents.has(id) && this.load([id], LIMITS.size)) fail(tooLarge(), this.nameOf(path))
    return this.contents.get(id) ?? this.refuse(path, ...NOT_IN_CLONE)
  }

  /** Says whether there was more than `most`. */
  private load(ids: readonly string[], most: number): boolean {
    const { contents, isCutOff } = this.git.contentsOf(ids, most)
    for (const [id, bytes] of contents) this.contents.set(id, bytes)
    // What stood behind the file at which git has stopped is worth another try.
    const skipped = new Set(ids.filter((id) => !contents.has(id)).slice(1))
    if (skipped.size > 0) for (const [path, { id }] of this.entries) if (skipped.has(id)) this.unread.add(path)
    return isCutOff
  }

  /** The ids of unread files in the folder of `path`, and then in the folders around that. */
  private takeNear(path: string): string[] {
    const ids: string[] = []
    for (let folder = path; folder !== '.';) {
      folder = posix.dirname(folder)
      for (const other of this.unread) {
        if (ids.length === BATCH.files) return ids
        if ((folder === '.' || other.startsWith(`${folder}/`)) && this.unread.delete(other)) ids.push(this.entries.get(other)!.id)
      }
    }
    return ids
  }

  private refuse(path: string, cause: string, remedy: string): never {
    return fail(problem('not-in-ref', this.ref, cause, remedy), this.nameOf(path))
  }
}
