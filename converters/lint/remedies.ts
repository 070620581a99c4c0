// What to do about a finding of each rule of `spectral:oas`, whose own messages say only what is wrong.
import type { Finding } from '../../lib/diagnostics/finding.ts'

const EXAMPLE = 'Correct the example, or the schema if the example shows what the API really does.'
const UNUSED = 'Refer to it or delete it. If other descriptions use it, turn this rule off.'
const PARAM_DESCRIPTION = 'Give the param a "description" that says what its value does.'

const REMEDIES = new Map(
  Object.entries({
    'array-items': 'Add "items" with the schema of an element, or "items: {}" if it may be anything.',
    'contact-properties': 'Fill in whichever of "name", "url" and "email" the contact lacks.',
    'duplicated-entry-in-enum': 'Keep one of the equal values.',
    'info-contact': 'Add "contact" to "info", with the "email" or "url" of those who look after the API.',
    'info-description': 'Add a "description" to "info" that says what the API is for.',
    'info-license': 'Add "license" to "info", with the "name" of the terms under which the API is offered.',
    'license-url': 'Add the "url" of the full text to "info.license".',
    'no-eval-in-markdown': 'Reword the text without "eval(": a page that renders it might run it.',
    'no-script-tags-in-markdown': 'Remove the tag, or write its "<" as "&lt;": a page that renders the text might run it.',
    'oas2-anyOf': 'Describe the value with one schema, or move to OpenAPI 3, which has "anyOf".',
    'oas2-api-host': 'Add "host" at the top, with the name of the machine that serves the API.',
    'oas2-api-schemes': 'Add "schemes" at the top, such as "[https]".',
    'oas2-discriminator': 'List the property that "discriminator" names under both "properties" and "required".',
    'oas2-host-not-example': 'Replace the placeholder with the host that serves the API.',
    'oas2-host-trailing-slash': 'Remove the "/" at the end of "host": each path starts with its own.',
    'oas2-oneOf': 'Use a parent with a "discriminator", or move to OpenAPI 3, which has "oneOf".',
    'oas2-operation-formData-consume-check': 'Add the media type of the form to the "consumes" of the operation.',
    'oas2-operation-security-defined': 'Correct the name, or declare the scheme and its scopes under "securityDefinitions".',
    'oas2-parameter-description': PARAM_DESCRIPTION,
    'oas2-schema': 'Correct the key or its value to what Swagger 2.0 allows here. A key of your own must start with "x-".',
    'oas2-unused-definition': UNUSED,
    'oas2-valid-media-example': EXAMPLE,
    'oas2-valid-schema-example': EXAMPLE,
    'oas3-api-servers': 'Add "servers" at the top, with the "url" at which the API is served.',
    'oas3-callbacks-in-callbacks': 'Move the inner callback to an operation of the API, or remove it.',
    'oas3-examples-value-or-externalValue': 'Give the example its data under "value" or a link under "externalValue", not both.',
    'oas3-operation-security-defined': 'Correct the name, or declare the scheme and its scopes under "securitySchemes".',
    'oas3-parameter-description': PARAM_DESCRIPTION,
    'oas3-schema': 'Correct the key or its value to what this OpenAPI version allows. A key of your own must start with "x-".',
    'oas3-server-not-example.com': 'Replace the placeholder with the URL at which the API is served.',
    'oas3-server-trailing-slash': 'Remove the "/" at the end of the URL: each path starts with its own.',
    'oas3-server-variables':
      'Give each {variable} of the URL an entry in "variables" with a valid "default", and remove the rest.',
    'oas3-unused-component': UNUSED,
    'oas3-valid-media-example': EXAMPLE,
    'oas3-valid-schema-example': EXAMPLE,
    'oas3_1-callbacks-in-webhook': 'Remove "callbacks", and describe the later request as a webhook of its own.',
    'oas3_1-servers-in-webhook': 'Remove "servers": the receiver of a webhook chooses its URL.',
    'oas3_2-no-deprecated-xml-attribute': 'Write "nodeType: attribute" for "attribute: true", and leave out "attribute: false".',
    'openapi-tags': 'Add "tags" at the top, with a "name" for each group of operations.',
    'openapi-tags-alphabetical': 'Sort the "tags" at the top by name.',
    'openapi-tags-uniqueness': 'Merge the two entries of "tags", or rename one.',
    'operation-description': 'Give the operation a "description" of what it does. A "summary" does not count.',
    'operation-operationId': 'Give the operation an "operationId" ("name" in Trust): generated code names its method after it.',
    'operation-operationId-unique': 'Rename one of the operations.',
    'operation-operationId-valid-in-url': 'Rename the operation with letters, digits, "-", "_" and "." alone.',
    'operation-parameters': 'Keep one param of each name and location. In Swagger, keep one body, or else form params.',
    'operation-singular-tag': 'Keep the one tag under which the operation is to be listed.',
    'operation-success-response': 'Add the response that a call gets when it works, such as 200 or 204.',
    'operation-tag-defined': 'Correct the tag, or add it to the "tags" at the top.',
    'operation-tags': 'Give the operation "tags", by which documentation and generated clients group it.',
    'no-$ref-siblings': 'Move the other keys to the target or, for a schema, put the reference into an "allOf" beside them.',
    'path-declarations-must-exist': 'Write the name of a param between the braces, or remove them.',
    'path-keys-no-trailing-slash': 'Remove the "/" at the end of the path, unless the server needs it.',
    'path-not-include-query': 'End the path before the "?", and declare what follows as query params.',
    'path-params': 'Give each {variable} one required path param, and no more. Two paths must differ by more than those names.',
    'tag-description': 'Give the tag a "description" of what its operations share.',
    'typed-enum':
      'Make the value and "type" agree: quote a string that looks like a number, and put the enum of a list under "items".',
  }),
)

export function withRemedy(finding: Finding): Finding {
  const remedy = REMEDIES.get(finding.diagnostic.code)
  return remedy ? { ...finding, diagnostic: { ...finding.diagnostic, remedy } } : finding
}
