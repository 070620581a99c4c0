# An integer of 64 bits keeps every digit, and is a JSON number.
config: {int64: bigint}
description:
  trust: 2
  openapi: 3.1.0
  ops:
    GET /tags/{id}:
      name: getTag
      params:
        id: int
        near?: seq<int>
        header X-After?: int
      res: Tag
    PUT /tags: {name: putTag, req: Tag, res: Tag}
    PUT /serial: {name: putSerial, req: int, res: int}
    POST /tags:
      name: addTag
      params:
        from?: {type: int, default: !int64 9007199254740995}
      req: {form: application/x-www-form-urlencoded, vars: {id: {type: int, maximum: !int64 9007199254740995}}}
      res: {type: Tag, carrier: stream, form: application/jsonl}
  defs:
    Page<T>:
      vars: {items: seq<T>}
    Tag:
      vars:
        id: int
        batch?: Page<int>
        byPort?: map<int>
        either?: int | str
        small?: int(int32)
        weight?: dec
        text?: str

calls:
  - call: getTag
    args:
      path: {id: !int64 9007199254740995}
      query: {near: [!int64 -9223372036854775808, !int64 1]}
      header: {X-After: !int64 9223372036854775807}
    request:
      line: GET /tags/9007199254740995?near=-9223372036854775808&near=1
      headers: {x-after: '9223372036854775807'}
    response: {status: 200, json: {id: !int64 9007199254740995}}
  - call: putTag
    request: PUT /tags
    echo:
      id: !int64 9223372036854775807
      batch: {items: [!int64 -9007199254740995, !int64 0]}
      byPort: {vik: !int64 9007199254740997}
      either: !int64 9007199254740999
      small: 7
      weight: 0.5
      text: 'a "9007199254740995" \ 9007199254740995'
  - {call: putTag, request: PUT /tags, echo: {id: !int64 1, either: '9007199254740999'}}
  - {call: putSerial, request: PUT /serial, echo: !int64 9007199254740995}
  - call: addTag
    args: {body: {id: !int64 9007199254740995}}
    request: {line: POST /tags, form: id=9007199254740995}
    received: {query: {from: !int64 9007199254740995}, body: {id: !int64 9007199254740995}}
    response: {status: 201, type: application/jsonl, text: "{\"id\":9007199254740997}\n"}
    result: !stream [{id: !int64 9007199254740997}]

client:
  - about: A number that is no integer may have many digits
    call: putTag
    args: {body: {id: !int64 1}}
    response: {status: 200, type: application/json, text: '{"id":1,"weight":100000000000000000000}'}
    result: {id: !int64 1, weight: 1.0e+20}

server:
  - request: {line: PUT /tags, type: application/json, text: '{"id":2.0,"weight":100000000000000000000}'}
    call: putTag
    received: {body: {id: !int64 2, weight: 1.0e+20}}
    response: {status: 200, json: {id: !int64 2}}
  - {request: GET /tags/9223372036854775808, refused: 400, faults: [path id]}
  - {request: {line: PUT /tags, json: {id: '1', small: 2147483648}}, refused: 400, faults: [body /id, body /small]}
  - {request: {line: PUT /tags, json: {id: 1.5}}, refused: 400, faults: [body /id]}
  - {request: {line: POST /tags, form: id=9007199254740996}, refused: 400, faults: [body /id]}
