# The items of a stream are handed over as they arrive, wherever the chunks end.
description:
  openapi: 3.2.0
  info: {title: Harbour, version: '1'}
  paths:
    /lines:
      get:
        operationId: readLines
        responses:
          '200': {description: OK, content: {application/jsonl: &pings {itemSchema: &ping {$ref: '#/components/schemas/Ping'}}}}
          '404': {description: None, content: {application/json: {schema: *ping}}}
      post:
        operationId: sendLines
        requestBody: {required: true, content: {application/x-ndjson: *pings}}
        responses: {'204': {description: Done}}
    /sequence:
      get:
        operationId: readSequence
        responses: {'200': {description: OK, content: {application/json-seq: *pings}}}
    /events:
      get:
        operationId: readEvents
        responses:
          '200':
            description: OK
            content:
              text/event-stream:
                itemSchema:
                  type: object
                  required: [data]
                  properties: {data: {type: string}, event: {type: string}, id: {type: string}, retry: {type: integer}}
    /pings:
      get:
        operationId: readPings
        responses: {'200': {description: OK, content: {text/event-stream: *pings}}}
  components:
    schemas:
      Ping: {type: object, required: [n], properties: {n: {type: integer}, say: {type: string}, key: {type: string, writeOnly: true}}}

calls:
  - about: JSON that only an error has does not outweigh the type of the success
    call: readLines
    request: {line: GET /lines, accept: [[application/json, application/jsonl]]}
    response: {status: 200, type: application/jsonl, chunks: ["{\"n\":1,\"say\":\"a\\nb\"}\n", "{\"n\":2}\n"]}
    result: &two !stream [{n: 1, say: "a\nb"}, {n: 2}]
  - {call: readLines, request: GET /lines, response: {status: 200, type: application/jsonl, text: ''}, result: !stream []}
  - {call: readLines, request: GET /lines, response: {status: 404, json: {n: 0}}}
  - call: readLines
    untyped: true
    request: GET /lines
    reply: {data: !stream [{n: 1, key: k}]}
    response: {status: 200, type: application/jsonl, text: "{\"n\":1}\n"}
    result: !stream [{n: 1}]
  - call: sendLines
    args: {body: *two}
    request: {line: POST /lines, type: application/x-ndjson, text: "{\"n\":1,\"say\":\"a\\nb\"}\n{\"n\":2}\n"}
  - call: readSequence
    request: GET /sequence
    response: {status: 200, type: application/json-seq, chunks: ["\x1e{\"n\":1,\"say\":\"a\\nb\"}\n", "\x1e{\"n\":2}\n"]}
    result: *two
  - call: readPings
    request: {line: GET /pings, accept: [text/event-stream]}
    response: {status: 200, type: text/event-stream, chunks: ["data: {\"n\":1,\"say\":\"a\\nb\"}\n\n", "data: {\"n\":2}\n\n"]}
    result: *two
  - call: readEvents
    request: GET /events
    response: {status: 200, type: text/event-stream, chunks: ["data: a\ndata:  b\n\n", "event: gale\nid: 7\nretry: 50\ndata: c\n\n"]}
    result: !stream [{data: "a\n b"}, {event: gale, id: '7', retry: 50, data: c}]

client:
  - about: A chunk ends inside a character, and the last line has no end
    call: readLines
    response:
      status: 200
      type: application/jsonl
      chunks: ['{"n":1,"say":"', !bytes c3, !bytes a9, "\"}\r\n\n{\"n\"", ':2}']
    result: !stream [{n: 1, say: é}, {n: 2}]
  - about: An item of a sequence may have several lines
    call: readSequence
    response: {status: 200, type: application/json-seq, text: "\x1e{\n\"n\": 1\n}\n\x1e{\"n\":2}\n"}
    result: !stream [{n: 1}, {n: 2}]
  - about: Comments, other fields and each line end. An event that is not ended is dropped
    call: readEvents
    response:
      status: 200
      type: text/event-stream
      chunks: ["\ufeff: hello\n\ndata:a\r", "\ndata\r\nother: x\r\n\r\nevent: lone\n\n", "data: b: c\r\rdata: cut"]
    result: !stream [{data: "a\n"}, {data: 'b: c'}]
  - {call: readLines, response: {status: 200, type: application/jsonl, text: "{\"n\":1}\n{oops\n"}, raises: unreadable}

server:
  - about: The data of an event cannot add another event
    request: GET /events
    call: readEvents
    reply: {data: !stream [{data: "a\n\nevent: x\rb"}]}
    response: {status: 200, type: text/event-stream, text: "data: a\ndata: \ndata: event: x\ndata: b\n\n"}
  - about: The service has begun when an item turns out to be bad
    request: {line: POST /lines, type: application/x-ndjson, text: "{\"n\":1}\n{\"n\":\"a\"}\n"}
    refused: 400
    begun: true
