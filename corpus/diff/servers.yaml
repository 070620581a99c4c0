- case: The only server changes
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {servers: [url: 'https://orchard.example/v1']}
  new: {servers: [url: 'https://orchard.example/v2']}
  changes:
    - breaking server-removed | servers | The server "https://orchard.example/v1" is gone. | 2 operations
    - safe server-added | servers | The server "https://orchard.example/v2" is new. | 2 operations
  back:
    - breaking server-removed | servers | The server "https://orchard.example/v2" is gone. | 2 operations
    - safe server-added | servers | The server "https://orchard.example/v1" is new. | 2 operations

- case: One server of two goes
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {servers: [url: 'https://orchard.example', url: 'https://test.example']}
  new: {servers: [url: 'https://orchard.example']}
  changes:
    - risky server-removed | servers | The server "https://test.example" is gone. | 2 operations
  back:
    - safe server-added | servers | The server "https://test.example" is new. | 2 operations

- case: Case, the usual port and a last slash say nothing
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {servers: [url: 'https://orchard.example']}
  new: {servers: [url: 'https://Orchard.example:443/']}
  changes: []
  back: []

- case: A first server is named
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {}
  new: {servers: [url: 'https://orchard.example']}
  changes:
    - safe server-added | servers | The server "https://orchard.example" is new. | 2 operations
  back:
    - risky server-removed | servers | The server "https://orchard.example" is gone. | 2 operations

- case: A first server has a base path
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {}
  new: {servers: [url: 'https://orchard.example/v2']}
  changes:
    - risky server-removed | servers | No server was named, and each now has a base path. | 2 operations
    - safe server-added | servers | The server "https://orchard.example/v2" is new. | 2 operations
  back:
    - risky server-removed | servers | The server "https://orchard.example/v2" is gone. | 2 operations

- case: A URL without a host gets one
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {servers: [url: '/v1']}
  new: {servers: [url: 'https://orchard.example/v1']}
  changes:
    - safe server-removed | servers | The server "/v1" is gone, and another takes its calls. | 2 operations
    - safe server-added | servers | The server "https://orchard.example/v1" is new. | 2 operations
  back:
    - risky server-removed | servers | The server "https://orchard.example/v1" is gone. | 2 operations
    - safe server-added | servers | The server "/v1" is new. | 2 operations

- case: Two servers become one with a variable
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {servers: [url: 'https://eu.example', url: 'https://us.example']}
  new: {servers: [{url: 'https://{region}.example', variables: {region: {default: eu, enum: [eu, us]}}}]}
  changes:
    - safe server-removed | servers | The server "https://eu.example" is gone, and another takes its calls. | 2 operations
    - safe server-removed | servers | The server "https://us.example" is gone, and another takes its calls. | 2 operations
    - safe server-added | servers | The server "https://{region}.example" is new. | 2 operations
  back:
    - safe server-added | servers | The server "https://eu.example" is new. | 2 operations
    - safe server-added | servers | The server "https://us.example" is new. | 2 operations
    - safe server-removed | servers | The server "https://{region}.example" is gone, and another takes its calls. | 2 operations

- case: A variable loses a value and its default
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {servers: [{url: 'https://{region}.example', variables: {region: {default: eu, enum: [eu, us]}}}]}
  new: {servers: [{url: 'https://{region}.example', variables: {region: {default: us, enum: [us]}}}]}
  changes:
    - breaking server-variable-changed | servers | The variable "region" of "https://{region}.example" can no longer be "eu". | 2 operations
    - risky default-changed | servers | The default of the variable "region" of "https://{region}.example" changed from "eu" to "us". | 2 operations
  back:
    - risky default-changed | servers | The default of the variable "region" of "https://{region}.example" changed from "us" to "eu". | 2 operations
    - safe server-variable-changed | servers | The variable "region" of "https://{region}.example" can now be "eu". | 2 operations

- case: A server's variable gets another name
  both:
    paths: {/trees: {get: {}, post: {}}}
  old: {servers: [{url: 'https://{region}.example', variables: {region: {default: eu}}}]}
  new: {servers: [{url: 'https://{zone}.example', variables: {zone: {default: eu}}}]}
  changes: []
  back: []

- case: A base path moves from the server's URL to the paths
  old:
    servers: [url: 'https://orchard.example/v1']
    paths:
      /trees/{id}: {get: {parameters: [{name: id, in: path, required: true, schema: {type: integer}}]}}
      /pots: {get: {}}
  new:
    servers: [url: 'https://orchard.example']
    paths:
      /v1/trees/{id}: {get: {parameters: [{name: id, in: path, required: true, schema: {type: integer}}]}}
      /v1/pots: {get: {}}
  changes:
    - safe base-path-moved | servers | The base path "/v1" moved from the servers' URLs to the paths. | code only | 2 operations
  back:
    - safe base-path-moved | servers | The base path "/v1" moved from the paths to the servers' URLs. | code only | 2 operations

- case: A base path moves, and another operation takes the old path
  old:
    servers: [url: 'https://orchard.example/v1']
    paths:
      /trees: {get: {}}
  new:
    servers: [url: 'https://orchard.example']
    paths:
      /v1/trees: {get: {}}
      /trees: {get: {parameters: [{name: kind, in: query, required: true, schema: {type: string}}]}}
  changes:
    - safe operation-added | GET /trees | The operation is new.
    - safe base-path-moved | servers | The base path "/v1" moved from the servers' URLs to the paths. | code only
  back:
    - breaking operation-removed | GET /trees | The operation is gone.
    - safe base-path-moved | servers | The base path "/v1" moved from the paths to the servers' URLs. | code only

- case: An operation gets a server of its own
  operation: GET /trees
  both:
    servers: [url: 'https://orchard.example']
  old: {}
  new: {servers: [url: 'https://files.example']}
  changes:
    - breaking server-removed | GET /trees, servers | The server "https://orchard.example" is gone.
    - safe server-added | GET /trees, servers | The server "https://files.example" is new.
  back:
    - breaking server-removed | GET /trees, servers | The server "https://files.example" is gone.
    - safe server-added | GET /trees, servers | The server "https://orchard.example" is new.
