- case: A call needs credentials
  operation: GET /trees
  both:
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
        token: {type: http, scheme: bearer}
  old: {}
  new: {security: [key: []]}
  changes:
    - breaking security-tightened | GET /trees, security | A call needed no credentials, and now needs "key" (header x-key).
  back:
    - safe security-loosened | GET /trees, security | A call needed "key" (header x-key), and now needs no credentials.

- case: A way to authenticate goes
  operation: GET /trees
  both:
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
        token: {type: http, scheme: bearer}
  old: {security: [key: [], token: []]}
  new: {security: [key: []]}
  changes:
    - breaking security-tightened | GET /trees, security | A call needed "key" (header x-key) or "token" (bearer), and now needs "key" (header x-key).
  back:
    - safe security-loosened | GET /trees, security | A call needed "key" (header x-key), and now needs "key" (header x-key) or "token" (bearer).

- case: A call needs two credentials at once
  operation: GET /trees
  both:
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
        token: {type: http, scheme: bearer}
  old: {security: [key: []]}
  new: {security: [{key: [], token: []}]}
  changes:
    - breaking security-tightened | GET /trees, security | A call needed "key" (header x-key), and now needs "key" (header x-key) with "token" (bearer).
  back:
    - safe security-loosened | GET /trees, security | A call needed "key" (header x-key) with "token" (bearer), and now needs "key" (header x-key).

- case: Credentials are no longer optional
  operation: GET /trees
  both:
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
        token: {type: http, scheme: bearer}
  old: {security: [{}, key: []]}
  new: {security: [key: []]}
  changes:
    - breaking security-tightened | GET /trees, security | A call needed "key" (header x-key) or no credentials, and now needs "key" (header x-key).
  back:
    - safe security-loosened | GET /trees, security | A call needed "key" (header x-key), and now needs "key" (header x-key) or no credentials.

- case: A call needs another scope too
  operation: GET /trees
  both:
    components:
      securitySchemes:
        oauth: {type: oauth2, flows: {password: {tokenUrl: /token, scopes: {read: r, write: w}}}}
  old: {security: [oauth: [read]]}
  new: {security: [oauth: [read, write]]}
  changes:
    - breaking security-tightened | GET /trees, security | A call needed "oauth" (read), and now needs "oauth" (read, write).
  back:
    - safe security-loosened | GET /trees, security | A call needed "oauth" (read, write), and now needs "oauth" (read).

- case: The API's requirement changes for all its operations
  both:
    paths: {/trees: {get: {}, post: {}}}
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
        token: {type: http, scheme: bearer}
  old: {security: [key: []]}
  new: {security: [token: []]}
  changes:
    - breaking security-tightened | security | A call needed "key" (header x-key), and now needs "token" (bearer). | 2 operations
  back:
    - breaking security-tightened | security | A call needed "token" (bearer), and now needs "key" (header x-key). | 2 operations

- case: The API's requirement moves to its operations
  both:
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
        token: {type: http, scheme: bearer}
  old:
    security: [key: []]
    paths: {/trees: {get: {}, post: {}}}
  new:
    paths: {/trees: {get: {security: [key: []]}, post: {security: [key: []]}}}
  changes: []
  back: []

- case: A scheme gets another name
  both:
    paths: {/trees: {get: {}, post: {}}}
  old:
    security: [key: []]
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
  new:
    security: [pass: []]
    components:
      securitySchemes:
        pass: {type: apiKey, in: header, name: x-key}
  changes:
    - safe scheme-renamed | security scheme pass | The name changed from "key" to "pass". | code only | 2 operations
  back:
    - safe scheme-renamed | security scheme key | The name changed from "pass" to "key". | code only | 2 operations

- case: A key moves to the query
  both:
    paths: {/trees: {get: {security: [key: []]}, post: {security: [key: []]}}}
  old:
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
  new:
    components:
      securitySchemes:
        key: {type: apiKey, in: query, name: key}
  changes:
    - breaking security-tightened | security | A call needed "key" (header x-key), and now needs "key" (query key). | 2 operations
  back:
    - breaking security-tightened | security | A call needed "key" (query key), and now needs "key" (header x-key). | 2 operations

- case: An HTTP scheme has no case
  both:
    paths: {/trees: {get: {}, post: {}}}
  old:
    security: [token: []]
    components:
      securitySchemes:
        token: {type: http, scheme: bearer}
  new:
    security: [token: []]
    components:
      securitySchemes:
        token: {type: http, scheme: Bearer}
  changes: []
  back: []

- case: Tokens come from another URL
  both:
    paths: {/trees: {get: {}, post: {}}}
  old:
    security: [oauth: []]
    components:
      securitySchemes:
        oauth: {type: oauth2, flows: {password: {tokenUrl: /token, scopes: {read: r, write: w}}}}
  new:
    security: [oauth: []]
    components:
      securitySchemes:
        oauth: {type: oauth2, flows: {password: {tokenUrl: /tokens, scopes: {read: r, write: w}}}}
  changes:
    - breaking scheme-url-changed | security scheme oauth | The tokenUrl of the flow "password" changed from "/token" to "/tokens". | 2 operations
  back:
    - breaking scheme-url-changed | security scheme oauth | The tokenUrl of the flow "password" changed from "/tokens" to "/token". | 2 operations

- case: A flow and a scope go
  both:
    paths: {/trees: {get: {}, post: {}}}
  old:
    security: [oauth: []]
    components:
      securitySchemes:
        oauth: {type: oauth2, flows: {password: {tokenUrl: /token, scopes: {read: r, write: w}}, clientCredentials: {tokenUrl: /token, scopes: {}}}}
  new:
    security: [oauth: []]
    components:
      securitySchemes:
        oauth: {type: oauth2, flows: {password: {tokenUrl: /token, scopes: {read: r}}}}
  changes:
    - breaking flow-removed | security scheme oauth | The flow "clientCredentials" is gone. | 2 operations
    - risky scope-removed | security scheme oauth | The flow "password" no longer grants "write". | 2 operations
  back:
    - safe flow-added | security scheme oauth | The flow "clientCredentials" is new. | 2 operations
    - safe scope-added | security scheme oauth | The flow "password" now grants "write". | 2 operations

- case: A scheme is deprecated
  both:
    paths: {/trees: {get: {}, post: {}}}
  old:
    security: [token: []]
    components:
      securitySchemes:
        token: {type: http, scheme: bearer}
  new:
    security: [token: []]
    components:
      securitySchemes:
        token: {type: http, scheme: bearer, deprecated: true}
  changes:
    - safe deprecated | security scheme token | It is now deprecated. | 2 operations
  back:
    - safe no-longer-deprecated | security scheme token | It is no longer deprecated. | 2 operations
