# What `fetch` cannot send: a body with GET, and the method TRACE.
languages: [python]
description:
  openapi: 3.2.0
  info: {title: Harbour, version: '1'}
  paths:
    /boats:
      get:
        operationId: findBoats
        requestBody:
          required: true
          content: {application/json: {schema: {type: object, required: [port], properties: {port: {type: string}}}}}
        responses: &names {'200': {description: OK, content: {application/json: {schema: {type: array, items: {type: string}}}}}}
      trace:
        operationId: traceBoats
        parameters: [{name: Max-Forwards, in: header, schema: {type: integer}}]
        responses: {'200': {description: OK, content: {text/plain: {schema: {type: string}}}}}
    /ports:
      get:
        operationId: findPorts
        requestBody:
          content: {application/x-www-form-urlencoded: {schema: {type: object, properties: {depth: {type: integer}}}}}
        responses: *names

calls:
  - {call: findBoats, args: {body: &vik {port: Vik}}, request: {line: GET /boats, json: *vik}, response: &tern {status: 200, json: [Tern]}}
  - {call: findPorts, args: {body: {depth: 4}}, request: {line: GET /ports, form: depth=4}, response: *tern}
  - {call: findPorts, request: {line: GET /ports, headers: {content-type: null}}, response: *tern}
  - call: traceBoats
    args: {header: {Max-Forwards: 0}}
    request: {line: TRACE /boats, headers: {max-forwards: '0'}}
    response: {status: 200, type: text/plain, text: TRACE /boats HTTP/1.1}

client:
  - about: A redirect that keeps the method keeps the body
    call: findBoats
    args: {body: *vik}
    before: [{response: {status: 307, headers: {location: /moved}}}]
    request: {line: GET /moved, json: *vik}
    response: *tern

server:
  - {request: GET /boats, refused: 400, faults: [body]}
  - {request: {line: GET /boats, json: {port: 1}}, refused: 400, faults: [body /port]}
  - {request: {line: GET /boats, type: text/plain, text: Vik}, refused: 415}
  - {request: TRACE /ports, refused: 405}
