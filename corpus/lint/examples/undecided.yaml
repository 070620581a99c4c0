# apifold lint undecided.yaml => oas3-valid-schema-example at 12, 15; no oas3-valid-media-example; no rule-crashed
# A pattern that is malformed or too costly, a reference to nowhere and a circle give no verdict, and hide no other fault.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
components:
  schemas:
    Costly: {type: string, pattern: '^(a+)+$', example: aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!}
    CostlyKey: {patternProperties: {'^(a+)+$': false}, example: {aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!: 1}}
    Malformed: {type: string, pattern: '(', example: a}
    Turned: {not: {pattern: '('}, example: a}
    Letters: {type: string, pattern: '^\p{L}+$', example: Äpfel}
    Digits: {type: string, pattern: '^\d+$', example: a} # wrong
    Nowhere: {oneOf: [{$ref: '#/components/schemas/Gone'}, {type: string}], example: a}
    Circle: {anyOf: [{$ref: '#/components/schemas/Circle'}, {$ref: '#/components/schemas/Circle'}], example: a}
    Other: {properties: {a: {pattern: '('}, b: {type: integer}}, example: {a: a, b: b}} # wrong
