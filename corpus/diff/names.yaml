- case: The operationId and the first tag change
  operation: GET /trees
  old: {operationId: list, tags: [trees]}
  new: {operationId: listTrees, tags: [plants, trees]}
  changes:
    - safe operation-regrouped | GET /trees | The first tag changed from "trees" to "plants". | code only
    - safe operation-renamed | GET /trees | The operationId changed from "list" to "listTrees". | code only
  back:
    - safe operation-regrouped | GET /trees | The first tag changed from "plants" to "trees". | code only
    - safe operation-renamed | GET /trees | The operationId changed from "listTrees" to "list". | code only

- case: Prose and examples are no changes
  operation: GET /trees
  old: {summary: Trees, parameters: [{name: kind, in: query, example: fig}]}
  new: {summary: All trees, parameters: [{name: kind, in: query, description: Its kind., example: oak}]}
  changes: []
  back: []

- case: An operation and a param are deprecated
  operation: GET /trees
  old: {parameters: [{name: kind, in: query, schema: {type: string}}]}
  new: {deprecated: true, parameters: [{name: kind, in: query, deprecated: true, schema: {type: string}}]}
  changes:
    - safe deprecated | GET /trees | It is now deprecated.
    - safe deprecated | GET /trees, query param kind | It is now deprecated.
  back:
    - safe no-longer-deprecated | GET /trees | It is no longer deprecated.
    - safe no-longer-deprecated | GET /trees, query param kind | It is no longer deprecated.

- case: A component gets another name
  old:
    components: {parameters: {Kind: {name: kind, in: query, schema: {type: string}}}}
    paths:
      /trees: {get: {parameters: [$ref: '#/components/parameters/Kind']}}
  new:
    components: {parameters: {Sort: {name: kind, in: query, schema: {type: string}}}}
    paths:
      /trees: {get: {parameters: [$ref: '#/components/parameters/Sort']}}
  changes: []
  back: []
