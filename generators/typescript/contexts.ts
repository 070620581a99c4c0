// What the templates get. Users' templates rely on it, so it only grows. Each text is TypeScript already, escaped and indented
// for its place. A `doc` is a comment that ends in a line break, or is empty. A `type` starts with its space or line break.

/** For `index`, `api`, `main`, `package`, `build`, `tsconfig` and `readme`. */
export interface PackageContext {
  /** The name of the npm package. It needs no escape anywhere. */
  readonly name: string
  /** A version that npm takes. */
  readonly version: string
  /** The API's title, as a JSON string and as Markdown. */
  readonly title: { readonly json: string; readonly markdown: string }
  readonly doc: string
  readonly autoImplement: boolean
  /** Whether `typeMapping` names a file outside the output. The package then cannot be compiled into a folder of its own. */
  readonly importsOutside: boolean
  readonly groups: readonly GroupContext[]
  /** The code of the API's `servers` and `schemes`. */
  readonly api: string
  /** For a client: the types of the options `auth` and `variables`. */
  readonly auth: string
  readonly variables: string
  /** What `auth` names of the runtime. */
  readonly authTypes: readonly string[]
  /** The first operation, for a README: `trees.listTrees`. */
  readonly example:
    | {
        readonly group: string
        readonly service: string
        readonly method: string
        readonly call: string
        readonly hasArgs: boolean
      }
    | undefined
}

/** For `model`. */
export interface ModelContext {
  readonly name: string
  /** `<K, V>`, or nothing. */
  readonly params: string
  readonly doc: string
  /** The interface that this one extends. `fields` then has only those that it adds. */
  readonly parent?: string
  /** For an interface. With `rest` it has an index signature of that type. */
  readonly fields: readonly FieldContext[] | undefined
  readonly rest: string | undefined
  /** For anything else. */
  readonly type: string | undefined
}

export interface FieldContext {
  readonly name: string
  readonly doc: string
  readonly optional: boolean
  readonly type: string
}

/** For `models`, `codecs` and `schemas`. */
export interface ModelsContext {
  /** The classes of `typeMapping`. `binding` is what stands between the braces of the import. */
  readonly classes: readonly { readonly name: string; readonly binding: string; readonly from: string }[]
  /** `code` is all of a model in `models`, and what follows its name in the other two. */
  readonly models: readonly { readonly name: string; readonly code: string }[]
  readonly uses: Uses
}

/** Which imports a file needs. */
export interface Uses {
  readonly models: boolean
  readonly codecs: boolean
  readonly schemas: boolean
  readonly zod: boolean
  readonly checks: boolean
}

/** For `group`, and with `autoImplement` for a client's `test`. */
export interface GroupContext {
  /** Its property on the client or among the services. Empty for a client's operations with no tag. */
  readonly key: string
  /** Its file in `groups/`, with no extension. */
  readonly file: string
  /** The name of its interface, and of the function that makes its client or its routes. */
  readonly type: string
  readonly factory: string
  readonly doc: string
  readonly operations: readonly OperationContext[]
  readonly uses: Uses & { readonly noArgs: boolean }
}

export interface OperationContext {
  readonly name: string
  readonly doc: string
  /** The declaration of the type of its arguments, from the template `model`. Empty if it has none. */
  readonly args: string
  /** Its type, as `Method<...>` or `Handler<...>`. */
  readonly type: string
  /** What the runtime has to know of it, as an object literal. */
  readonly wire: string
}

/** For a client's `test`. */
export interface TestContext extends Pick<GroupContext, 'file' | 'factory'> {
  /** `title` is a string literal. `args` and `schemas` are the arguments of `checkCall`. */
  readonly tests: readonly {
    readonly name: string
    readonly title: string
    readonly args: string
    readonly schemas: string
    readonly skip: string | undefined
  }[]
  readonly uses: Uses
}

/** For `constant`, which makes a server's description.ts, explorer.ts and samples.ts. */
export interface ConstantContext {
  readonly name: string
  readonly type: string
  readonly code: string
  readonly isSamples: boolean
}
