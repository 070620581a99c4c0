import type { Diagnostic, Severity } from '../../../lib/diagnostics/diagnostic.ts'

interface Rule {
  readonly severity: Severity
  readonly description: string
  readonly remedy: string
}

/** Our own lint rules. docs/lint.md has an entry for each. */
export const RULES = {
  'unsatisfiable-all-of': {
    severity: 'error',
    description: 'An allOf that nothing can satisfy.',
    remedy: 'A value must match every member. Loosen one of the two places, or use oneOf if either will do.',
  },
  'required-undeclared': {
    severity: 'warning',
    description: '"required" names a property that the object does not have.',
    remedy: 'Correct the name, declare the property, or remove it from "required".',
  },
  'discriminator-missing': {
    severity: 'error',
    description: 'A variant lacks the property of its discriminator.',
    remedy: 'Declare the property, as required, in the variant or in what all variants share.',
  },
  'discriminator-optional': {
    severity: 'warning',
    description: 'The property of a discriminator is optional in a variant.',
    remedy: 'Make the property required: without it, no variant can be chosen.',
  },
  'discriminator-unmapped': {
    severity: 'error',
    description: 'A tag of a discriminator maps to nothing.',
    remedy: 'Point the tag at a schema that exists and, with oneOf or anyOf, is among the members.',
  },
  'discriminator-enum': {
    severity: 'warning',
    description: 'The tags of a discriminator disagree with the enum of its property.',
    remedy: 'Make the mapping and the enum name the same values. With no mapping, a tag is the name of its schema.',
  },
  'discriminator-inline': {
    severity: 'warning',
    description: 'A discriminator has an inline member, which no tag can name.',
    remedy: 'Give the member a name under components, and refer to it.',
  },
  'nullable-ignored': {
    severity: 'warning',
    description: '"nullable" stands where it does nothing.',
    remedy: 'In 3.0, put it beside a "type", and add null to any enum. In 3.1 and later, write a union with the type "null".',
  },
  'nullable-member': {
    severity: 'warning',
    description: '"{nullable: true}" is a member of a union or an allOf, where it accepts every value.',
    remedy: 'For null alone, write "{nullable: true, enum: [null]}" in a 3.0 union, or the type "null" in 3.1 and later.',
  },
  'ref-siblings': {
    severity: 'warning',
    description: 'Keys stand beside "$ref", where OpenAPI 3.0 ignores them.',
    remedy: 'For a schema, put the reference into an allOf beside the keys. Otherwise move the keys to its target.',
  },
  'dangling-reference': {
    severity: 'error',
    description: 'A reference leads nowhere.',
    remedy: 'Correct the reference, or add what it names.',
  },
  'wrong-kind-reference': {
    severity: 'error',
    description: 'A reference leads to another kind of thing than its place takes.',
    remedy: 'Refer to a thing of the right kind. A reference to a schema belongs under a key "schema".',
  },
  'success-response-missing': {
    severity: 'warning',
    description: 'An operation has no response for a call that goes well.',
    remedy: 'Add a 2xx or 3xx response, such as 204 if there is no body.',
  },
  'invalid-media-type': {
    severity: 'warning',
    description: 'A key of "content" is no media type.',
    remedy: 'Write a type and a subtype, such as "application/json", or a range, such as "image/*".',
  },
  'duplicate-operation-id': {
    severity: 'error',
    description: 'Two operations have the same operationId.',
    remedy: 'Rename one of the two.',
  },
  'path-variable-undeclared': {
    severity: 'error',
    description: 'A variable of a path has no param.',
    remedy: 'Add a param of that name in the path, to the operation or to its path item.',
  },
} as const satisfies Record<string, Rule>

export type RuleCode = keyof typeof RULES

export function isRuleCode(code: string): code is RuleCode {
  return Object.hasOwn(RULES, code)
}

export function violation(code: RuleCode, message: string): Diagnostic {
  return { code, severity: RULES[code].severity, message, remedy: RULES[code].remedy }
}
