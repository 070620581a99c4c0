# apifold lint media-3.2.yaml => no oas3-valid-schema-example; oas3-valid-media-example at 14, 25, 26, 27, 28, 33, 34, 39, 42; no rule-crashed
# OAS 3.2, Example Object and Media Type Object: data is checked, and so is text where it is JSON.
openapi: 3.2.0
info: {title: Orchard, version: 1.0.0}
paths:
  /ages:
    get:
      parameters:
        - name: over
          in: query
          schema: {type: integer}
          examples:
            good: {dataValue: 3, serializedValue: over=3}
            bad: {value: three} # wrong
      responses:
        '200':
          description: OK
          content:
            application/json:
              schema: {type: integer}
              examples:
                good: {dataValue: 3}
                text: {serializedValue: '3'}
                elsewhere: {externalValue: age.json}
                bad: {dataValue: three} # wrong
                badText: {serializedValue: '"three"'} # wrong
                noJson: {serializedValue: '{'} # wrong
                quoted: {value: '3'} # wrong
            application/jsonl:
              itemSchema: {type: integer}
              examples:
                good: {dataValue: [1, 2], serializedValue: "1\n2\n"}
                bad: {dataValue: [1, two]} # wrong
                badText: {serializedValue: "1\ntrue\n"} # wrong
            application/xml:
              schema: {type: object, required: [age]}
              examples:
                text: {value: <tree><age>3</age></tree>}
                bad: {value: {}} # wrong
            text/plain:
              schema: {type: string, maxLength: 2}
              example: three # wrong
