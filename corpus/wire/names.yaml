# Any name works, and text from the description stays text.
description:
  trust: 2
  openapi: 3.1.0
  info: {title: 'Harbour */ ${x} {{y}}', version: '1'}
  components: {securitySchemes: {valueOf: {type: http, scheme: bearer}}}
  ops:
    PUT /words: {name: putWords, req: Words, res: Words}
    PUT /flags: {name: putFlags, req: seq<Flag>, res: seq<Flag>}
    PUT /nets: {name: putNets, req: PutNetsResponse, res: PutNetsResponse}
    PUT /berths/{id}:
      name: delete
      tags: [class]
      params:
        id: str
        query id?: str
        header id?: str
        cookie id?: str
        client?: str
        url?: str
        body?: str
        options?: str
        headers?: str
        signal?: str
        self?: str
      req:
        vars:
          why?: str
    GET /objects:
      name: getObject
      params:
        constructor?: str
        toString?: str
        __proto__?: str
    POST /objects:
      name: addObject
      security: [{valueOf: []}]
      req:
        form: application/x-www-form-urlencoded
        encoding: {constructor: {style: pipeDelimited}}
        vars: {constructor: seq<int>, toString: int}
    GET /lofts/*/sails:
      name: getSail
      summary: Finds lofts/* and */sails
      description: "One\ntwo `a` ${b} {{c}} $d\rthree\u2028four\u2029five"
      params:
        q?: {type: str, description: 'The last is \', example: '*/ q /*'}
      res: {type: Sail, description: 'The last is "'}
  defs:
    Words:
      vars:
        class: str
        from: str
        in?: bool
        object?: str
        val?: int
        given?: str
        int?: int
        str?: str
        list?: seq<int>
        self?: str
        copy?: int
        model_config?: str
        constructor?: str
        toString?: str
        __proto__?: int
        $sort?: 'enum<$cod | "${ling}">'
        cost$?: int
        net_size?: int
        netSize?: int
        NetSize?: int
        2nd?: int
        a b?: int
        船?: str
    Flag:
      type: enum
      vals: [up, UP, half mast, half-mast, '', '1', B+, B-, <, '>', 'null', name, "mate's", 'x\y', '"', "a\nb"]
    PutNetsResponse:
      vars:
        a: drift_net
        b: DriftNet
        c: Drift.Net
        d: Driftnet
        mode?: enum<set | hauled>
        other?: PutNetsResponseMode
        builtIn?: Object
    PutNetsResponseMode: {vars: {since: int}}
    drift_net: {vars: {metres: int}}
    DriftNet: {vars: {code: str}}
    Drift.Net: {vars: {torn: bool}}
    Driftnet: {vars: {knots: seq<int>}}
    Object: {vars: {promise: Promise}}
    Promise: {vars: {kept: bool}}
    Sail:
      description: "Both \"\"\" and ''' and then /*"
      vars:
        cut?: {type: str, description: 'In D:\usr\new\x and \N{x} \u12', pattern: '^[a-z]*/?\d*["''`]?$'}

options: {auth: {valueOf: t0ken}}
scopes: []

calls:
  - {call: putWords, about: A field that is named like a member of every object may be absent, request: PUT /words, echo: {class: A, from: Vik}}
  - call: putWords
    request: PUT /words
    echo:
      {class: A, from: Vik, in: true, object: oar, val: 1, given: g, int: 2, str: s, list: [3], self: /w/1, copy: 4, model_config: m,
       constructor: c, toString: t, __proto__: 5, $sort: '${ling}', cost$: 6, net_size: 7, netSize: 8, NetSize: 9, 2nd: 10, a b: 11, 船: 丸}
  - call: putFlags
    request: PUT /flags
    echo: [up, UP, half mast, half-mast, '', '1', B+, B-, <, '>', 'null', name, "mate's", 'x\y', '"', "a\nb"]
  - call: putNets
    request: PUT /nets
    echo: {a: {metres: 1}, b: {code: x}, c: {torn: true}, d: {knots: [1]}, mode: set, other: {since: 2}, builtIn: {promise: {kept: true}}}
  - call: class.delete
    args:
      path: {id: p}
      query: {id: q, client: c, url: u, body: b, options: o, headers: h, signal: s, self: f}
      header: {id: k}
      cookie: {id: j}
      body: {why: storm}
    request:
      line: PUT /berths/p?id=q&client=c&url=u&body=b&options=o&headers=h&signal=s&self=f
      headers: {id: k, cookie: id=j}
      json: {why: storm}
  - call: class.delete
    args: {path: {id: p}, header: {id: k}, body: {}}
    request: {line: PUT /berths/p, headers: {id: k}, json: {}}
  - {call: getObject, request: GET /objects}
  - call: getObject
    args: {query: {constructor: a, toString: b, __proto__: c}}
    request: GET /objects?constructor=a&toString=b&__proto__=c
  - call: addObject
    args: {body: {constructor: [1, 2], toString: 3}}
    request: {line: POST /objects, headers: {authorization: Bearer t0ken}, form: constructor=1%7C2&toString=3}
  - {call: getSail, request: GET /lofts/*/sails, response: {status: 200, json: {cut: jib}}}

server:
  - {request: {line: PUT /flags, json: [Up, 1, null]}, refused: 400, faults: [body /0, body /1, body /2]}
  - {request: {line: PUT /words, json: {class: A, from: Vik, __proto__: {in: 1}}}, refused: 400, faults: [body /__proto__]}
  - request: {line: PUT /nets, json: {a: {code: x}, b: {torn: true}, c: {knots: []}, d: {metres: 1}}}
    refused: 400
    faults: [body /a/metres, body /b/code, body /c/torn, body /d/knots]
