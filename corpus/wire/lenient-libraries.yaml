# What a language or its libraries take or do by themselves, and JSON, JSON Schema and HTTP do not.
description:
  trust: 2
  openapi: 3.1.0
  ops:
    PUT /readings: {name: putReading, req: Reading, res: Reading}
    GET /readings:
      name: findReadings
      params:
        count?: int
        ratio?: dec
        flag?: bool
        after?: str(date-time)
        timeout?: int
        header X-Note?: str
      res:
        headers:
          X-Note?: str
    PUT /anything: {name: putAnything, req: struct, res: struct}
    PUT /ratio: {name: putRatio, req: {type: dec, form: text/plain}}
  defs:
    Reading:
      vars:
        count?: int
        ratio?: dec
        flag?: bool
        level?: enum<0 | 1>
        code?: {type: str, pattern: '^\d+$'}
        word?: {type: str, pattern: '^\w+$'}
        marks?: {type: seq<struct>, uniqueItems: true}
        either?: bool | dec
        at?: str(date-time)
        day?: str(date)
        id?: str(uuid)
        _id?: int
        json?: str
        model_fields?: str

calls:
  - {call: findReadings, about: A whole number has no point, args: {query: {ratio: 2, flag: true}}, request: 'GET /readings?ratio=2&flag=true'}
  - {call: findReadings, args: {query: {timeout: 0}}, request: 'GET /readings?timeout=0'}
  - {call: findReadings, args: {query: {after: '2034-05-06T07:08:09+02:00'}}, request: 'GET /readings?after=2034-05-06T07%3A08%3A09%2B02%3A00'}
  - {call: putRatio, args: {body: 2}, request: {line: PUT /ratio, type: text/plain, text: '2'}}
  - about: A header is Latin-1
    call: findReadings
    args: {header: {X-Note: café}}
    request: {line: GET /readings, headers: {x-note: café}}
    reply: {headers: {X-Note: thé}}
    response: {status: 204, headers: {x-note: thé}}
  - {call: putReading, about: True is not 1, request: PUT /readings, echo: {marks: [1, true, 0, false, '1', [1], [true]], either: true}}
  - {call: putReading, request: PUT /readings, echo: {either: 1, level: 0, flag: false, count: 0}}
  - {call: putReading, request: PUT /readings, echo: {_id: 1, json: a, model_fields: b, at: '2034-05-06T07:08:09-03:30'}}
  - {call: putAnything, request: PUT /anything, echo: {a: [true, 1, 1.5, '1', null, "\0\x7f"], '': {}}}

client:
  - about: A cookie that an answer sets is not sent with the next call
    call: findReadings
    response: {status: 204, headers: {set-cookie: sid=1; Path=/}}
  - {call: findReadings, request: GET /readings}
  - call: findReadings
    before: [{response: {status: 302, headers: {location: /moved, set-cookie: sid=2; Path=/}}}]
    request: GET /moved
  - {call: findReadings, args: {header: {X-Note: 船}}, raises: argument}
  - {call: putReading, args: {body: {}}, response: {status: 200, type: application/json, text: '{"ratio":NaN}'}, raises: unreadable}
  - {call: putReading, args: {body: {}}, response: {status: 200, type: application/json, text: '{"other":NaN}'}, raises: unreadable}
  - {call: putAnything, args: {body: 1}, response: {status: 200, type: application/json, text: '[-Infinity]'}, raises: unreadable}
  - {call: putReading, args: {body: {}}, response: {status: 200, json: {word: NaN, at: '2034-05-06T07:08:09Z'}}}

server:
  - request: {line: PUT /readings, json: {count: true, ratio: false, flag: 1, level: true, either: '1'}}
    refused: 400
    faults: [body /count, body /ratio, body /flag, body /level, body /either]
  - about: A pattern ends at the end, and its digits and letters are ASCII
    request: {line: PUT /readings, json: {code: "1\n", word: é}}
    refused: 400
    faults: [body /code, body /word]
  - {request: {line: PUT /readings, json: {code: ٣}}, refused: 400, faults: [body /code]}
  - {request: {line: PUT /readings, type: application/json, text: '{"marks":[1,1.0]}'}, refused: 400, faults: [body /marks/1]}
  - request: {line: PUT /readings, json: {at: '2034-05-06T07:08:09', day: '20340506', id: 0b9e6c1e5d0a4c529f437a1d2e3f4a5b}}
    refused: 400
    faults: [body /at, body /day, body /id]
  - request: {line: PUT /readings, json: {at: 2030000000, day: "2034-05-06\n"}}
    refused: 400
    faults: [body /at, body /day]
  - {request: {line: PUT /anything, type: application/json, text: '[NaN]'}, refused: 400, faults: [body]}
  - {request: {line: PUT /readings, type: application/json, text: '{"ratio":1e999}'}, refused: 400}
  - {request: 'GET /readings?count=1_000&ratio=nan&flag=True', refused: 400, faults: [query count, query ratio, query flag]}
  - {request: 'GET /readings?count=%D9%A3&ratio=1%0A&flag=1', refused: 400, faults: [query count, query ratio, query flag]}
  - {request: GET /readings/, refused: 404}
  - {request: GET /docs, refused: 404}
  - about: Half of a surrogate pair is no text in Python
    languages: [python]
    request: {line: PUT /anything, type: application/json, text: '"\ud800"'}
    refused: 400
    faults: [body]
