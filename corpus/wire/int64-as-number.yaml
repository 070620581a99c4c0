# Where an integer is a double, one past 2^53 is an error that names the setting for it. It is never rounded.
languages: [typescript]
config: {int64: number}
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
    args: {path: {id: 9007199254740991}}
    request: GET /tags/9007199254740991
    response: {status: 200, json: {id: -9007199254740991, text: '9007199254740995'}}

client:
  - &rounded
    call: getTag
    args: {path: {id: 1}}
    untyped: true
    response: {status: 200, json: {id: !int64 9007199254740995}}
    raises: unreadable
    mentions: bigint
  - {<<: *rounded, response: {status: 200, json: {id: 1, batch: {items: [!int64 -9007199254740995]}}}}
  - {<<: *rounded, response: {status: 200, json: {id: 1, byPort: {vik: !int64 9007199254740995}}}}
  - {<<: *rounded, response: {status: 200, json: {id: 1, either: !int64 9007199254740995}}}
  - call: getTag
    args: {path: {id: 1}}
    response: {status: 200, type: application/json, text: '{"id":1,"weight":100000000000000000000}'}
    result: {id: 1, weight: 1.0e+20}
  - {call: getTag, args: {path: {id: 1.0e+18}}, raises: argument, mentions: bigint}
  - {call: putTag, args: {body: {id: 1, batch: {items: [1.0e+18]}}}, raises: argument, mentions: bigint}

server:
  - {request: GET /tags/9007199254740995, refused: 400, faults: [path id], mentions: bigint}
  - {request: {line: PUT /tags, json: {id: !int64 9007199254740995}}, refused: 400, faults: [body /id], mentions: bigint}
  - {request: {line: PUT /serial, json: !int64 9007199254740995}, refused: 400, faults: [body], mentions: bigint}
  - {request: GET /tags/1, call: getTag, received: {path: {id: 1}}, reply: {data: {id: 1.0e+18}}, response: {status: 500, anyBody: true}}
