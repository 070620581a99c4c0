# A consumer finds styles, the scheme behind "key", the readOnly of Id, the parent of Big, the map Dict2 and the tuple.
openapi: 3.1.0
info: {title: Depot, version: '1'}
security: [{key: []}]
paths:
  /bins/{id}:
    get:
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: tags, in: query, schema: {type: array, items: {type: string}}}
        - {name: Accept, in: header, required: true, schema: {type: string}}
        - {name: v, in: query, examples: {one: {$ref: '#/components/examples/One'}}, schema: {$ref: '#/components/schemas/Id'}}
      responses: {'200': {description: ok, headers: {Content-Type: {schema: {type: string}}}, content: {application/json: {schema: {$ref: '#/components/schemas/Big'}}}}}
components:
  examples: {One: {value: a}}
  securitySchemes:
    key: {$ref: '#/components/securitySchemes/real'}
    real: {type: apiKey, in: header, name: X-Key}
  schemas:
    Id: {type: string, readOnly: true, default: a}
    Bin: {type: object, required: [id], properties: {id: {$ref: '#/components/schemas/Id'}}}
    Big: {allOf: [{$ref: '#/components/schemas/Bin'}, {type: object, properties: {n: {type: integer}}}]}
    Short: {type: object, properties: {s: {$ref: '#/components/schemas/Bin', minProperties: 1}}}
    Dict: {type: object, additionalProperties: {type: string}}
    Dict2: {additionalProperties: {type: string}}
    Req: {type: object, required: [ghost]}
    Tuple: {type: array, prefixItems: [{type: string}], items: false}
    Two: {oneOf: [{const: a, title: A}, {const: b, title: B}]}
    Dyn: {$dynamicRef: '#node'}
    Van: {type: object, required: [kind], properties: {kind: {type: string}}}
    Bike: {type: object, required: [kind], properties: {kind: {type: string}}}
    Ship: {oneOf: [{$ref: '#/components/schemas/Van'}, {$ref: '#/components/schemas/Bike'}], discriminator: {propertyName: kind}}
    Num: {type: number, enum: [1, 2]}
