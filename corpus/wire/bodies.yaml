# JSON and +json, text and bytes, in both directions. Accept, 406, 413 and 415.
description:
  openapi: 3.0.4
  info: {title: Harbour, version: '1'}
  paths:
    /log:
      put:
        operationId: putLog
        requestBody: {required: true, content: {application/json: &log {schema: {$ref: '#/components/schemas/Log'}}}}
        responses: {'200': {description: OK, content: {application/json: *log}}}
      patch:
        operationId: patchLog
        requestBody: {required: true, content: {application/merge-patch+json: *log}}
        responses: {'200': {description: OK, content: {application/vnd.harbour+json; version=2: *log}}}
      get:
        operationId: getLog
        responses:
          '200': {description: OK, content: {text/csv; header=present: &text {schema: {type: string}}, application/json: *log}}
      post:
        operationId: addLog
        requestBody: {required: true, content: {text/plain: *text, application/json: *log}}
        responses: {'204': {description: Added}}
      delete:
        operationId: dropLog
        requestBody: {required: true, content: {application/json: *log}}
        responses: {'204': {description: Dropped}}
    /anything:
      put:
        operationId: putAnything
        requestBody: {required: true, content: {'*/*': *log}}
        responses: {'200': {description: OK, content: {'*/*': *log}}}
    /page:
      put:
        operationId: putPage
        requestBody: {required: true, content: {application/xml: *text}}
        responses: {'200': {description: OK, content: {application/xml: *text}}}
    /name:
      put:
        operationId: putName
        requestBody: {required: true, content: {application/json: *text}}
        responses: {'200': {description: OK, content: {application/json: *text}}}
    /motto:
      put:
        operationId: putMotto
        requestBody: {required: true, content: {text/plain: *text}}
        responses: {'200': {description: OK, content: {text/plain: *text}}}
    /depth:
      put:
        operationId: putDepth
        requestBody: {required: true, content: {text/plain: {schema: {type: integer}}}}
        responses: {'200': {description: OK, content: {text/plain: {schema: {type: integer}}}}}
    /chart:
      put:
        operationId: putChart
        requestBody: {required: true, content: {image/png: &bytes {schema: {type: string, format: binary}}}}
        responses:
          '200': {description: OK, content: {application/octet-stream: *bytes}}
          '404': {description: None, content: {application/json: *log}}
    /picture:
      put:
        operationId: putPicture
        requestBody: {required: true, content: {image/*: *bytes}}
        responses: {'200': {description: OK, content: {image/*: *bytes}}}
  components:
    schemas:
      Log: {type: object, required: [entry], properties: {entry: {type: string, nullable: true}}}

calls:
  - {call: putLog, request: {line: PUT /log, accept: [application/json]}, echo: {entry: calm}}
  - {call: putName, about: A string in JSON has quotes, request: PUT /name, echo: Tern}
  - {call: putName, request: PUT /name, echo: ''}
  - {call: putAnything, about: An object under any media type is JSON, request: PUT /anything, echo: {entry: calm}}
  - {call: dropLog, args: {body: {entry: calm}}, request: {line: DELETE /log, json: {entry: calm}}}
  - call: putPage
    args: {body: <log/>}
    request: {line: PUT /page, type: application/xml, text: <log/>}
    response: {status: 200, type: application/xml, text: <log/>}
  - call: putChart
    args: {body: !bytes ''}
    request: {line: PUT /chart, type: image/png, bytes: !bytes ''}
    response: {status: 200, type: application/octet-stream, bytes: !bytes ''}
  - call: patchLog
    args: {body: {entry: null}}
    request: {line: PATCH /log, type: application/merge-patch+json, json: {entry: null}, accept: [application/vnd.harbour+json; version=2]}
    response: {status: 200, type: application/vnd.harbour+json; version=2, json: {entry: null}}
  - call: getLog
    request: {line: GET /log, accept: [application/json, text/csv; header=present]}
    response: {status: 200, json: {entry: calm}}
  - call: getLog
    request: GET /log
    reply: {contentType: text/csv; header=present}
    response: {status: 200, type: text/csv; header=present, text: "entry\ncalm\n"}
  - call: addLog
    args: {contentType: application/json, body: {entry: calm}}
    request: {line: POST /log, json: {entry: calm}}
  - call: addLog
    args: {contentType: text/plain, body: '{calm'}
    request: {line: POST /log, type: text/plain, text: '{calm'}
  - call: putMotto
    args: {body: "\"é\"\r\n"}
    request: {line: PUT /motto, type: text/plain, text: "\"é\"\r\n", accept: [text/plain]}
    response: {status: 200, type: text/plain, text: '123'}
  - call: putMotto
    args: {body: ''}
    request: {line: PUT /motto, type: text/plain, text: ''}
    response: {status: 200, type: text/plain, text: ''}
  - call: putDepth
    args: {body: 12}
    request: {line: PUT /depth, type: text/plain, text: '12'}
    response: {status: 200, type: text/plain, text: '13'}
    result: 13
  - call: putChart
    args: {body: &raw !bytes 00fe810d0a}
    request: {line: PUT /chart, type: image/png, bytes: *raw}
    response: {status: 200, type: application/octet-stream, bytes: *raw}
  - call: putChart
    args: {body: *raw}
    request: {line: PUT /chart, type: image/png, bytes: *raw}
    response: {status: 404, json: {entry: lost}}
  - about: A range takes its type from the file
    call: putPicture
    args: {body: &gif !file {bytes: 4749ff, type: image/gif}}
    request: {line: PUT /picture, type: image/gif, bytes: !bytes 4749ff}
    response: {status: 200, type: image/gif, bytes: !bytes 4749ff}
    result: *gif

client:
  - {call: getLog, response: {status: 200, type: Application/JSON; charset=UTF-8, json: {entry: é}}}
  - {call: getLog, response: {status: 200, type: text/csv, text: '{"a":1}'}}
  - {call: putLog, args: &log-args {body: {entry: a}}, response: {status: 200, type: application/hal+json, json: {entry: a}}}
  - {call: putLog, args: *log-args, response: {status: 200, type: application/json, text: '{"entry":'}, raises: unreadable}
  - {call: putLog, args: *log-args, response: {status: 200, type: text/html, text: <p>Sign in</p>}, raises: unreadable}
  - {call: putLog, args: *log-args, response: {status: 200, type: application/json, text: ''}, raises: unreadable}
  - {call: putLog, args: *log-args, response: {status: 200, type: application/json, text: "\ufeff{\"entry\":\"a\"}"}, result: {entry: a}}
  - call: putLog
    args: *log-args
    before: [{response: {status: 308, headers: {location: /moved}}}]
    request: {line: PUT /moved, json: {entry: a}}
    response: {status: 200, json: {entry: b}}
  - call: putLog
    args: *log-args
    before: [{response: {status: 303, headers: {location: /done}}}]
    request: {line: GET /done, headers: {content-type: null}}
    response: {status: 200, json: {entry: b}}
  - {call: putMotto, args: {body: a}, response: {status: 200, type: text/plain; charset=iso-8859-1, bytes: !bytes e9}, result: é}

server:
  - &accepted
    request: {line: GET /log, headers: {accept: 'text/html, application/*;q=0.2'}}
    call: getLog
    response: {status: 200, json: {entry: a}}
  - {<<: *accepted, request: {line: GET /log, headers: {accept: '*/*'}}}
  - request: {line: PUT /log, type: Application/JSON; charset=utf-8, json: {entry: é}}
    call: putLog
    received: {body: {entry: é}}
    response: {status: 200, json: {entry: a}}
  - {request: {line: GET /log, headers: {accept: image/png}}, refused: 406}
  - {request: {line: PUT /log, headers: {accept: 'application/json;q=0, */*'}, json: {entry: a}}, refused: 406}
  - {request: {line: PUT /log, type: text/plain, text: '{"entry":"a"}'}, refused: 415}
  - {request: {line: PUT /log, text: '{"entry":"a"}'}, refused: 415}
  - {request: {line: PATCH /log, json: {entry: a}}, refused: 415}
  - {request: {line: PUT /picture, type: audio/ogg, bytes: !bytes 00}, refused: 415}
  - {request: PUT /log, refused: 400, faults: [body]}
  - {request: {line: PUT /log, type: application/json, text: '{"entry":'}, refused: 400, faults: [body]}
  - {about: JSON that is no UTF-8, request: {line: PUT /name, type: application/json, bytes: !bytes 22ff22}, refused: 400}
  - {request: {line: PUT /depth, type: text/plain, text: deep}, refused: 400, faults: [body]}
  - request: {line: PUT /name, json: &long !letters 900000}
    call: putName
    received: {body: *long}
    response: {status: 200, json: a}
  - {request: {line: PUT /name, json: !letters 1100000}, refused: 413}
  - {request: {line: PUT /name, headers: {transfer-encoding: chunked}, json: !letters 1100000}, refused: 413}
  - about: The caller chooses among the types that fit the data
    request: {line: GET /log, headers: {accept: text/csv}}
    call: getLog
    response: {status: 200, type: text/csv; header=present, text: "entry\n"}
  - {request: HEAD /log, call: getLog, reply: {data: {entry: a}}, response: {status: 200, type: application/json}, untyped: true}
