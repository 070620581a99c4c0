// Where the keywords of a 3.0 schema and those of JSON Schema 2020-12 differ.

export const BOUNDS = [
  { plain: 'minimum', exclusive: 'exclusiveMinimum', sign: 1 },
  { plain: 'maximum', exclusive: 'exclusiveMaximum', sign: -1 },
]

export const BINARY = 'application/octet-stream'

/** Keywords that restrict values, and that 3.0 does not have. */
export const LATER_CONSTRAINTS = [
  'if',
  'then',
  'else',
  'dependentSchemas',
  'dependentRequired',
  'propertyNames',
  'patternProperties',
  'unevaluatedProperties',
  'prefixItems',
  'contains',
  'minContains',
  'maxContains',
  'unevaluatedItems',
  '$dynamicRef',
]

/** The other keywords that it does not have. */
export const LATER_ANNOTATIONS = ['contentSchema', 'contentEncoding', 'contentMediaType', '$id', '$dynamicAnchor', '$vocabulary']
