// What the templates of models get. Users' templates rely on it, so it only grows. Each text is Python already, escaped and
// indented for its place, with no line break at its end. A `doc` is a docstring, or is empty.

/** For `model`, which makes one class. */
export interface ModelContext {
  readonly name: string
  /** What stands between the parentheses: `Model, Generic[T]`. */
  readonly bases: string
  /** With its `@`, or empty. */
  readonly decorator: string
  readonly doc: string
  /** A frozenset of the wire's names of the fields that only travel the other way, or empty. */
  readonly omitted: string
  /** Those that it does not inherit. */
  readonly fields: readonly FieldContext[]
  /** Where its other keys have a type: that of `model_extra`, and how `property` is written in this class. */
  readonly extra: { readonly type: string; readonly property: string } | undefined
  /** It has none of `doc`, `omitted`, `fields` and `extra`. */
  readonly isEmpty: boolean
}

export interface FieldContext {
  readonly name: string
  /** The whole annotation, with the alias. */
  readonly type: string
  /** Empty for a required field. */
  readonly default: string
  readonly doc: string
  /** An empty line goes before it. */
  readonly isApart: boolean
}

/** For `alias`, which names any type that is no class. */
export interface AliasContext {
  readonly name: string
  /** `TypeAlias`, or empty where `value` is a `TypeAliasType`. */
  readonly annotation: string
  readonly value: string
  readonly doc: string
}

/** For `module`, the file of a def or of a part of an operation, with the models that it has inline. */
export interface ModuleContext {
  readonly imports: string
  /** The imports that are only for type checkers, or empty. */
  readonly lateImports: string
  /** The definitions of its type variables. */
  readonly variables: readonly string[]
  /** What `model` and `alias` gave, in an order that works. */
  readonly models: readonly string[]
  /** The first thing after the imports is a class, which wants two empty lines before it. */
  readonly startsWithClass: boolean
}

/** For `mapped`, the file that puts a class of `typeMapping` in the place of a model. */
export interface MappedContext {
  readonly imports: string
  /** The imports that are only for type checkers. */
  readonly lateImports: string
  /** What generated code calls the class. */
  readonly name: string
  /** The module and the name that the user gave, which need no escape. */
  readonly module: string
  readonly exported: string
  /** The name of the model. */
  readonly dto: string
  /** What its `of` must take, and what its `to` must give. Either may be empty. */
  readonly received: string
  readonly sent: string
}

/** For `models`, which is `models/__init__.py`. */
export interface ModelsContext {
  /** The imports of all the names, for type checkers. */
  readonly imports: string
  /** In the order of `__all__`. Neither text needs an escape. */
  readonly models: readonly { readonly name: string; readonly module: string }[]
}
