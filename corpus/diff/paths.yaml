- case: An operation goes
  old:
    paths:
      /trees: {get: {}, post: {}}
  new:
    paths:
      /trees: {get: {}}
  changes:
    - breaking operation-removed | POST /trees | The operation is gone.
  back:
    - safe operation-added | POST /trees | The operation is new.

- case: A variable gets another name
  old:
    paths:
      /trees/{id}: {get: {parameters: [{name: id, in: path, required: true, schema: {type: string}}]}}
  new:
    paths:
      /trees/{tree}: {get: {parameters: [{name: tree, in: path, required: true, schema: {type: string}}]}}
  changes:
    - safe path-variable-renamed | GET /trees/{tree}, path param tree | The name changed from "id" to "tree". | code only
  back:
    - safe path-variable-renamed | GET /trees/{id}, path param id | The name changed from "tree" to "id". | code only

- case: Two variables trade names, and keep their types
  old:
    paths:
      /rows/{a}/{b}: {get: {parameters: [{name: a, in: path, required: true, schema: {type: integer}}, {name: b, in: path, required: true, schema: {type: string}}]}}
  new:
    paths:
      /rows/{b}/{a}: {get: {parameters: [{name: b, in: path, required: true, schema: {type: integer}}, {name: a, in: path, required: true, schema: {type: string}}]}}
  changes:
    - safe path-variable-renamed | GET /rows/{b}/{a}, path param a | The name changed from "b" to "a". | code only
    - safe path-variable-renamed | GET /rows/{b}/{a}, path param b | The name changed from "a" to "b". | code only
  back:
    - safe path-variable-renamed | GET /rows/{a}/{b}, path param a | The name changed from "b" to "a". | code only
    - safe path-variable-renamed | GET /rows/{a}/{b}, path param b | The name changed from "a" to "b". | code only

- case: A variable that no param described gets a type
  old:
    paths:
      /trees/{id}: {get: {}}
  new:
    paths:
      /trees/{id}: {get: {parameters: [{name: id, in: path, required: true, schema: {type: string, maxLength: 3}}]}}
  changes:
    - breaking type-changed | GET /trees/{id}, path param id | The type changed from any to string.
  back:
    - safe type-changed | GET /trees/{id}, path param id | The type changed from string to any.

- case: A new template takes the calls of a fixed path
  old:
    paths:
      /trees/tallest: {get: {}}
  new:
    paths:
      /trees/{id}: {get: {parameters: [{name: id, in: path, required: true, schema: {type: string}}]}}
  changes:
    - risky operation-covered | GET /trees/tallest | The path is gone, and its calls now go to "/trees/{id}", which may do something else.
    - safe operation-added | GET /trees/{id} | The operation is new.
  back:
    - breaking operation-removed | GET /trees/{id} | The operation is gone.
    - safe operation-added | GET /trees/tallest | The operation is new.

- case: That template is compared with the fixed path
  old:
    paths:
      /trees/tallest: {get: {}}
  new:
    paths:
      /trees/{id}: {get: {parameters: [{name: id, in: path, required: true, schema: {type: string}}, {name: kind, in: query, required: true, schema: {type: string}}]}}
  changes:
    - breaking param-added | GET /trees/tallest, query param kind | This required param is new.
    - risky operation-covered | GET /trees/tallest | The path is gone, and its calls now go to "/trees/{id}", which may do something else.
    - safe operation-added | GET /trees/{id} | The operation is new.
  back:
    - breaking operation-removed | GET /trees/{id} | The operation is gone.
    - safe operation-added | GET /trees/tallest | The operation is new.

- case: A template whose type refuses the fixed path does not take its calls
  old:
    paths:
      /trees/tallest: {get: {}}
  new:
    paths:
      /trees/{id}: {get: {parameters: [{name: id, in: path, required: true, schema: {type: integer}}]}}
  changes:
    - breaking operation-removed | GET /trees/tallest | The operation is gone.
    - safe operation-added | GET /trees/{id} | The operation is new.
  back:
    - breaking operation-removed | GET /trees/{id} | The operation is gone.
    - safe operation-added | GET /trees/tallest | The operation is new.

- case: A template that was there before has another job
  old:
    paths:
      /trees/tallest: {get: {}}
      /trees/{id}: {get: {}}
  new:
    paths:
      /trees/{id}: {get: {}}
  changes:
    - breaking operation-removed | GET /trees/tallest | The operation is gone.
  back:
    - safe operation-added | GET /trees/tallest | The operation is new.

- case: A last slash is on the wire
  old:
    paths:
      /trees: {get: {}}
  new:
    paths:
      /trees/: {get: {}}
  changes:
    - breaking operation-removed | GET /trees | The operation is gone.
    - safe operation-added | GET /trees/ | The operation is new.
  back:
    - breaking operation-removed | GET /trees/ | The operation is gone.
    - safe operation-added | GET /trees | The operation is new.

- case: A path item that is not at hand has another address
  old:
    paths:
      /trees: {$ref: 'https://orchard.example/a.yaml'}
  new:
    paths:
      /trees: {$ref: 'https://orchard.example/b.yaml'}
  changes:
    - risky reference-changed | /trees | It has changed, and what it refers to is not at hand.
  back:
    - risky reference-changed | /trees | It has changed, and what it refers to is not at hand.
