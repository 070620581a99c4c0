// The objects that stand in Trust as they do in OpenAPI. They are carried whole, so their keys are offered and none is refused.
import { anything, described, mapEntries, offering, type Keys, type Schema } from './build.ts'

/** A description, with the usual values or the schema of what the key holds. */
type Key = string | readonly [string, Schema]

const object = (keys: Readonly<Record<string, Key>>): Schema => ({
  properties: mapEntries(keys, (key) => (typeof key === 'string' ? described(anything, key) : described(key[1], key[0]))),
})
const usually = (...values: string[]): Schema => offering({ enum: values })

const description = 'A longer text, in Markdown.'
const externalDocs = object({ url: 'Where the documentation is.', description })
const flow = object({
  authorizationUrl: 'Where a user grants access.',
  tokenUrl: 'Where a client gets a token.',
  refreshUrl: 'Where a client renews a token.',
  scopes: 'A description for each scope, by its name.',
})

const CARRIED: Keys = {
  externalDocs,
  info: object({
    title: 'The name of the API.',
    version: "The API's own version, as text.",
    summary: 'One line about the API.',
    description,
    termsOfService: 'The URL of the terms of use.',
    contact: ['Whom to ask about the API.', object({ name: 'A person or a team.', url: 'Their page.', email: 'Their address.' })],
    license: ["The API's license.", object({ name: 'Its name.', identifier: 'Its SPDX expression.', url: 'Where its text is.' })],
  }),
  servers: {
    items: object({
      url: 'What stands before each path. It may have {variables}.',
      description,
      variables: [
        'The variables of the URL, by name.',
        { additionalProperties: object({ default: 'The usual value.', enum: 'All its values.', description }) },
      ],
    }),
  },
  tags: { items: object({ name: 'The name that operations use.', description, externalDocs: ['More about it.', externalDocs] }) },
  securitySchemes: {
    additionalProperties: object({
      type: ['The kind of scheme.', usually('http', 'apiKey', 'oauth2', 'openIdConnect', 'mutualTLS')],
      scheme: ['For "http": the scheme of the Authorization header.', usually('bearer', 'basic')],
      bearerFormat: 'For "bearer": what kind of token it is, such as JWT.',
      in: ['For "apiKey": where the key is sent.', usually('header', 'query', 'cookie')],
      name: 'For "apiKey": the name of the header, param or cookie.',
      flows: [
        'For "oauth2": the ways to get a token.',
        object({
          authorizationCode: ['A user grants access, and the client trades a code for a token.', flow],
          clientCredentials: ['The client acts for itself.', flow],
          implicit: ['A user grants access, and the token comes back at once.', flow],
          password: ["The client sends the user's password.", flow],
        }),
      ],
      openIdConnectUrl: 'For "openIdConnect": the URL of the provider\'s configuration.',
      description,
    }),
  },
  xml: object({
    name: 'The name of the element or attribute.',
    namespace: 'The URI of its namespace.',
    prefix: 'The prefix of its name.',
    attribute: 'True makes it an attribute.',
    wrapped: 'True puts an element around the items of a list.',
  }),
}

/** Adds what is inside to those keywords that hold such objects. */
export function carried(keys: Keys): Keys {
  return mapEntries(keys, (schema, key) => ({ ...CARRIED[key], ...schema }))
}
