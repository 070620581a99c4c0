/** Bounds on input. Each is far above real use and low enough to refuse quickly; docs/limits.md lists them. */
export const LIMITS = {
  /** Bytes of one file, and of all files of a set together. */
  size: 200_000_000,
  /** Mappings, lists and scalars in one file. */
  values: 6_000_000,
  /** Mappings and lists in one file, which take far more memory than scalars. */
  collections: 2_500_000,
  /** Marks that may start a value, in YAML that needs the full parser. That holds them all before any can be counted. */
  yamlMarks: 4_000_000,
  /** Levels of mappings and lists in OpenAPI. */
  nesting: 200,
  /** Trust gets more, because `adt`, `desc` and `extra` add levels to what was within the limit as OpenAPI. */
  trustNesting: 450,
  /** Levels of `<` and `(` in a type that is written as text. */
  typeNesting: 50,
  /** Values that YAML aliases and merge keys add to one file. */
  aliasValues: 1_000_000,
  /** Types that generics add, and the params and responses that traits add. */
  expansion: 500_000,
  /** Vars in all the objects that `resolve` merges. A chain of n objects has n²/2. */
  mergedVars: 8_000_000,
  /** Copies of schemas that `$dynamicRef`s need. Past it they stay unbound, with a warning. */
  boundCopies: 2_000,
  /** Characters of a result that is one text. JavaScript has no longer strings. */
  text: 500_000_000,
  /** Files in one set. */
  files: 20_000,
} as const
