# Drill has no $anchor, title, example or extension of Tool.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Tool: {$anchor: tool, title: Tool, description: Any tool, deprecated: true, x-go-name: Tool, examples: [{id: a}], type: object, properties: {id: {type: string}}}
    Drill:
      allOf: [{$ref: '#/components/schemas/Tool'}, {type: object, required: [rpm], properties: {rpm: {type: integer}}}]
x-probe:
  - {schema: Drill, value: {rpm: 1}}
