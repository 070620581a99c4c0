// What the templates of a server get. Users' templates rely on it, so it only grows. All text is escaped and indented already.
import type { PackageContext } from '../package.ts'

/** For `init` (the package's `__init__.py`), `services`, `main` and `readme`. */
export interface ServerContext extends PackageContext {
  /** The import statements of `init`, and the list for its `__all__`. */
  readonly imports: string
  readonly exports: string
  /** The expression that makes the runtime's `Api`. */
  readonly api: string
  /** A dict of the arguments of `create_app` by their types. */
  readonly services: string
  readonly groups: readonly ServiceContext[]
  /** For the README: the first operation, if there is one. */
  readonly example: ExampleContext | undefined
}

/** For `service`, which is `services/<file>.py`. */
export interface ServiceContext {
  /** Its argument in `create_app`. */
  readonly key: string
  readonly file: string
  /** The names of its class, of its router, and of its list of routes. */
  readonly type: string
  readonly router: string
  readonly routes: string
  /** A docstring, or nothing. */
  readonly doc: string
  readonly imports: string
  readonly autoImplement: boolean
  readonly operations: readonly MethodContext[]
}

export interface MethodContext {
  readonly name: string
  /** Each without its `@`. */
  readonly decorators: readonly string[]
  /** From `def` to the return type. */
  readonly signature: string
  readonly doc: string
  /** With `autoImplement`, the expression that it returns. */
  readonly sample: string
  /** The expression that describes it to the runtime. */
  readonly route: string
}

export interface ExampleContext extends Pick<ServiceContext, 'key' | 'type' | 'router'> {
  /** As a user's file would have them. */
  readonly imports: string
  readonly signature: string
}
