# Routes that differ after a number sign, 400 with each fault, 404, 405 and 500. An internal operation is served and not listed.
description:
  trust: 2
  openapi: 3.1.0
  components: {securitySchemes: {token: {type: http, scheme: bearer}}}
  ops:
    POST /rpc#Moor:
      name: moor
      req: {vars: {method: enum<Moor>, berth: int}}
    POST /rpc#Sail:
      name: sail
      req: {vars: {method: enum<Sail>, to: str}}
    POST /rpc#Other:
      name: other
      req: {vars: {method: str}}
    GET /boats/{id}:
      name: getBoat
      params: {id: int}
      res: str
    PUT /boats/{boat}:
      name: putBoat
      params:
        boat: {type: int, minimum: 1}
        dry: bool
        header X-Trace: {type: str, pattern: '^[a-f]+$'}
      req:
        vars:
          name: {type: str, minLength: 2, maxLength: 3}
          crew: {type: seq<int>, uniqueItems: true}
          a/b?: {type: dec, multipleOf: 0.1}
    GET /search?kind=boat: {name: findBoats, params: {q: str}}
    GET /ropes/: {name: listRopes}
    GET /: {name: root}
    GET /safe: {name: openSafe, security: [{token: []}]}
    DELETE /scuttle: {name: scuttle, x-internal: true}

serveDescription: true

calls:
  - {call: moor, args: {body: &moor {method: Moor, berth: 4}}, request: {line: POST /rpc, json: *moor}}
  - {call: sail, args: {body: &sail {method: Sail, to: Vik}}, request: {line: POST /rpc, json: *sail}}
  - {call: other, args: {body: {method: Sail}}, request: {line: POST /rpc, json: {method: Sail}}}
  - {call: findBoats, args: {query: {q: a}}, request: 'GET /search?kind=boat&q=a'}
  - {call: listRopes, request: GET /ropes/}
  - {call: root, request: GET /}
  - about: A length counts characters, and a multiple is decimal
    call: putBoat
    args: {path: {boat: 1}, query: {dry: true}, header: {X-Trace: abc}, body: &boat {name: 😀😀😀, crew: [], a/b: 0.3}}
    request: {line: 'PUT /boats/1?dry=true', headers: {x-trace: abc}, json: *boat}

server:
  - {request: {line: POST /rpc, json: {}}, refused: 400}
  - request: {line: PUT /boats/0, headers: {x-trace: xyz}, json: {name: a, crew: [1, 1], a/b: 0.25}}
    refused: 400
    faults: [path boat, query dry, header X-Trace, body /name, body /crew/1, body /a~1b]
  - about: A server that was given no way to authenticate lets nobody in
    request: {line: GET /safe, headers: {authorization: Bearer t0ken}}
    refused: 401
  - {request: GET /nowhere, refused: 404}
  - {request: GET /boats, refused: 404}
  - {request: GET /boats/1/oars, refused: 404}
  - {request: GET /Boats/1, refused: 404}
  - {request: GET /rpc, refused: 405, response: {headers: {allow: POST}}}
  - {request: DELETE /boats/1, refused: 405, response: {headers: {allow: !matches '^(?=.*GET)(?=.*PUT)(?!.*DELETE)'}}}
  - request: GET /boats/1
    call: getBoat
    received: {path: {id: 1}}
    reply: {fails: The ledger is at /var/ledger}
    response: {status: 500, anyBody: true}
    omits: ledger
  - {request: DELETE /scuttle, call: scuttle}
  - {request: GET /openapi.json, response: {status: 200, type: application/json, anyBody: true}, mentions: putBoat, omits: scuttle}
