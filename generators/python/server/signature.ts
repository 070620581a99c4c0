// The signature of a service's method.
import { isStream, type Content, type Operation, type Response } from '../../plan/plan.ts'
import type { Imports } from '../imports.ts'
import { keywordsOf, type Naming } from '../names.ts'
import { bracketed, stringLiteral, unionCode } from '../text.ts'
import { Wire } from '../wire.ts'
import { methodOf } from './names.ts'

/** Prints into one file. */
export class Signatures {
  private readonly imports: Imports
  private readonly wire: Wire
  /** The module of the package from which that file has the names of the runtime. */
  private readonly home: string

  constructor(naming: Naming, imports: Imports, home: string) {
    this.imports = imports
    this.wire = new Wire(naming, imports)
    this.home = home
  }

  /** What a service has to fit. */
  declared(operation: Operation): string {
    const main = this.main(operation)
    const others = operation.responses.flatMap((response) => this.sent(response)).filter((type) => !main.includes(type))
    const types = others.length > 0 ? [union(main), union(others)] : [union(main)]
    return `def ${this.head(operation)} -> ${bracketed(`${this.runtime('Answer')}[`, types, ']')}`
  }

  /** As a user might write it. */
  example(operation: Operation): string {
    return `async def ${this.head(operation)} -> ${union(this.main(operation))}`
  }

  /** Every argument is always passed, so none has a default. */
  private head(operation: Operation): string {
    const { params, body } = operation
    const keys = keywordsOf(operation)
    const args = params.map((param) => {
      const isThere = param.required || (param.default !== undefined && param.default !== null)
      return `${keys.get(param)}: ${union(this.wire.types.members(isThere ? param.shape : { ...param.shape, nullable: true }))}`
    })
    if (body) {
      const none = body.required ? [] : ['None']
      args.push(`body: ${union([...body.contents.flatMap((content) => this.ofContent(content, 'File', 'BodyStream')), ...none])}`)
      if (body.contents.length > 1) {
        const types = body.contents.map(({ mediaType }) => stringLiteral(mediaType))
        args.push(`content_type: ${union([bracketed(`${this.imports.from('typing', 'Literal')}[`, types, ']'), ...none])}`)
      }
    }
    return bracketed(`${methodOf(operation)}(`, args.length > 0 ? ['self', '*', ...args] : ['self'], ')')
  }

  private main({ responses }: Operation): string[] {
    const success = responses.find(({ isSuccess }) => isSuccess)
    return success ? this.sent(success) : [responses.length > 0 ? this.imports.from('typing_extensions', 'Never') : 'None']
  }

  private sent({ contents }: Response): string[] {
    return contents.length === 0 ? ['None'] : contents.flatMap((content) => this.ofContent(content, 'FileContent', 'Stream'))
  }

  private ofContent(content: Content, file: string, stream: string): string[] {
    if (isStream(content)) return [`${this.runtime(stream)}[${this.wire.types.code(content.shape)}]`]
    return content.encoding === 'bytes' ? [this.runtime(file)] : this.wire.types.members(content.shape)
  }

  private runtime(name: string): string {
    return this.imports.own(this.home, name)
  }
}

/** Each member once, and `None` last. */
function union(members: readonly string[]): string {
  return unionCode([...new Set(members)].toSorted((a, b) => Number(a === 'None') - Number(b === 'None')))
}
