// What the templates of a client are given. Users' templates rely on it, so it only grows. All text is escaped for Python.
import type { PackageContext } from '../package.ts'

/** For the template `group`. */
export interface GroupContext {
  /** The attribute of a client that holds the group. It is empty for the operations with no tag. */
  readonly key: string
  /** Its module in `groups/`, and its class. */
  readonly file: string
  readonly type: string
  /** The statement with which a client imports that class. */
  readonly load: string
  /** A docstring for the class, or nothing. */
  readonly doc: string
  /** The import statements for all the code here. */
  readonly imports: string
  readonly operations: readonly OperationContext[]
}

/** Text of several lines is indented for its place in the class. */
export interface OperationContext {
  readonly name: string
  /** The decorator that marks it as deprecated, without its `@`, or nothing. */
  readonly deprecated: string
  /** From the opening parenthesis to the end of the return type. */
  readonly signature: string
  readonly doc: string
  /** The expression that describes the call to the runtime. */
  readonly call: string
}

/** For the templates `init`, `client`, `groups`, `readme` and `tests`, and with `imports` for `conftest`. */
export interface ClientContext extends PackageContext {
  /** Those with a tag, and the statements that import their classes. */
  readonly groups: readonly GroupContext[]
  readonly groupImports: string
  readonly untagged?: GroupContext
  /** An operation to show: how it is reached from a client, and its required arguments as `name=...`. */
  readonly example?: { readonly call: string; readonly args: string }
  readonly hasAuth: boolean
}

/** For the template `api`. */
export interface ApiContext {
  readonly imports: string
  /** Expressions: the servers and schemes for the runtime, and the `TypedDict`s of the options `auth` and `variables`. */
  readonly api: string
  readonly auth: string
  readonly variables: string
}

/** For the template `test`, which tests one group. */
export interface TestContext {
  readonly imports: string
  readonly tests: readonly {
    /** That of the operation's method. */
    readonly name: string
    /** The statement that makes the call and checks its answer, with the fixture `trial`. */
    readonly check: string
    /** A string that says why the test cannot run, or nothing. */
    readonly skip: string
  }[]
}
