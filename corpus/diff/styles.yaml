- case: A list is no longer exploded
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: array, items: {type: string}}}]}
  new: {parameters: [{name: kind, in: query, explode: false, schema: {type: array, items: {type: string}}}]}
  changes:
    - breaking style-changed | GET /trees, query param kind | The style changed from form (exploded) to form (not exploded).
  back:
    - breaking style-changed | GET /trees, query param kind | The style changed from form (not exploded) to form (exploded).

- case: The usual style is written out
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: array, items: {type: string}}}]}
  new: {parameters: [{name: kind, in: query, style: form, explode: true, schema: {type: array, items: {type: string}}}]}
  changes: []
  back: []

- case: One value is written alike in every style of the query
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  new: {parameters: [{name: kind, in: query, style: pipeDelimited, explode: false, schema: {type: string}}]}
  changes: []
  back: []

- case: A list in a header is written alike, exploded or not
  operation: GET /trees
  old: {parameters: [{name: kind, in: header, schema: {type: array, items: {type: string}}}]}
  new: {parameters: [{name: kind, in: header, explode: true, schema: {type: array, items: {type: string}}}]}
  changes: []
  back: []

- case: An object becomes a deepObject
  operation: GET /trees
  old: {parameters: [{name: filter, in: query, schema: {type: object, properties: {kind: {type: string}}}}]}
  new: {parameters: [{name: filter, in: query, style: deepObject, schema: {type: object, properties: {kind: {type: string}}}}]}
  changes:
    - breaking style-changed | GET /trees, query param filter | The style changed from form to deepObject.
  back:
    - breaking style-changed | GET /trees, query param filter | The style changed from deepObject to form.

- case: A path param becomes a label
  operation: GET /trees/{id}
  old: {parameters: [{name: id, in: path, required: true, schema: {type: string}}]}
  new: {parameters: [{name: id, in: path, required: true, style: label, schema: {type: string}}]}
  changes:
    - breaking style-changed | GET /trees/{id}, path param id | The style changed from simple to label.
  back:
    - breaking style-changed | GET /trees/{id}, path param id | The style changed from label to simple.

- case: An object is sent as JSON
  operation: GET /trees
  old: {parameters: [{name: filter, in: query, schema: {type: object, properties: {kind: {type: string}}}}]}
  new: {parameters: [{name: filter, in: query, content: {application/json: {schema: {type: object, properties: {kind: {type: string}}}}}}]}
  changes:
    - breaking style-changed | GET /trees, query param filter | It was written in the style form, and is now written as application/json.
  back:
    - breaking style-changed | GET /trees, query param filter | It was written as application/json, and is now written in the style form.

- case: An empty value and reserved characters are no longer allowed
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, allowEmptyValue: true, allowReserved: true, schema: {type: string}}]}
  new: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  changes:
    - breaking style-changed | GET /trees, query param kind | It no longer has allowEmptyValue.
    - risky style-changed | GET /trees, query param kind | It no longer has allowReserved.
  back:
    - safe style-changed | GET /trees, query param kind | It now has allowEmptyValue.
    - safe style-changed | GET /trees, query param kind | It now has allowReserved.
