# apifold lint schemas-3.0.yaml => oas3-valid-schema-example at 9, 10, 11, 14, 17, 19, 20, 22, 24, 25, 33; no oas3-valid-media-example; no rule-crashed
# OAS 3.0 has `nullable` beside a type, bounds that are exclusive by a boolean, and nothing beside `$ref`.
openapi: 3.0.3
info: {title: Orchard, version: 1.0.0}
paths: {}
components:
  schemas:
    MayBeNull: {type: string, nullable: true, example: null}
    NotNull: {type: string, example: null} # wrong
    NotListed: {type: string, nullable: true, enum: [a], default: null} # wrong
    Above: {type: number, minimum: 1, exclusiveMinimum: true, example: 1} # wrong
    From: {type: number, minimum: 1, exclusiveMinimum: false, example: 1}
    Beside: {properties: {a: {$ref: '#/components/schemas/From', maximum: 2}}, example: {a: 3}}
    Date: {type: string, format: date, example: '2024-02-30'} # wrong
    Local: {type: string, format: date-time, example: '2024-02-03T10:00:00'}
    Unknown: {type: string, format: colour, example: red}
    Wide: {type: integer, format: int32, example: 2147483648} # wrong
    Largest: {type: integer, maximum: 9223372036854775807, example: 9223372036854775807}
    TooLarge: {type: integer, maximum: 9223372036854775807, example: 9223372036854775808} # wrong
    Near: {enum: [9007199254740993], example: 9007199254740992} # wrong
    Distinct: {type: array, items: {}, uniqueItems: true, example: [9007199254740993, 9007199254740992]}
    Twice: {type: array, items: {}, uniqueItems: true, example: [{a: 1, b: 2}, {b: 2, a: 1.0}]} # wrong
    Cents: {type: number, multipleOf: 0.01, example: 0.07}
    Mills: {type: number, multipleOf: 0.01, example: 0.075} # wrong
    Inherited: {type: object, required: [constructor], example: {}} # wrong
    Data: {type: object, example: {type: string, default: 1}}
    Tree:
      type: object
      properties: {age: {type: integer}, graft: {$ref: '#/components/schemas/Tree'}}
      example:
        graft:
          graft:
            age: old # wrong
