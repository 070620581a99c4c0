# The argument of a generic keeps its checks, its direction and its defaults.
description:
  trust: 2
  openapi: 3.1.0
  ops:
    PUT /words: {name: putWords, tags: [pages], req: Page<str>, res: Page<str>}
    PUT /pairs:
      name: putPairs
      tags: [pages, other]
      req: Page<Pair<int, seq<bool>>>
      res: Page<Pair<int, seq<bool>>>
    PUT /sailors: {name: putSailors, tags: [ship's crew], req: Page<Sailor>, res: Page<Sailor>}
    PUT /outcomes: {name: putOutcome, req: 'Outcome<Pair<str, int>>', res: 'Outcome<Pair<str, int>>'}
    PUT /chains: {name: putChain, req: Chain<int>, res: Chain<int>}
  defs:
    Page<T>:
      vars:
        items: seq<T>
        next?: str | null
    Pair<K, V>:
      vars: {key: K, value: V}
    Chain<T>:
      vars:
        link: T
        rest?: Chain<T>
    Outcome<T>:
      adt:
        var: state
        map:
          done: {vars: {value: T}}
          failed: {vars: {why: str}}
    Sailor:
      vars:
        id: {type: int, readOnly: true}
        secret: {type: str, writeOnly: true}
        rank?: {type: str, default: mate}

calls:
  - {call: pages.putWords, request: PUT /words, echo: {items: [a, b], next: null}}
  - {call: pages.putPairs, request: PUT /pairs, echo: {items: [{key: 1, value: [true]}]}}
  - {call: putOutcome, request: PUT /outcomes, echo: {state: done, value: {key: a, value: 1}}}
  - {call: putOutcome, request: PUT /outcomes, echo: {state: failed, why: fog}}
  - {call: putChain, request: PUT /chains, echo: {link: 1, rest: {link: 2, rest: {link: 3}}}}
  - call: shipsCrew.putSailors
    args: {body: {items: [{secret: s}]}}
    request: {line: PUT /sailors, json: {items: [{secret: s}]}}
    received: {body: {items: [{secret: s, rank: mate}]}}
    response: {status: 200, json: {items: [{id: 1}]}}
  - call: shipsCrew.putSailors
    untyped: true
    args: {body: {items: [{id: 1, secret: s, rank: cook}]}}
    request: {line: PUT /sailors, json: {items: [{secret: s, rank: cook}]}}
    received: {body: {items: [{secret: s, rank: cook}]}}
    reply: {data: {items: [{id: 1, secret: s}]}}
    response: {status: 200, json: {items: [{id: 1}]}}

server:
  - {request: {line: PUT /words, json: {items: [a, 1]}}, refused: 400, faults: [body /items/1]}
  - {request: {line: PUT /pairs, json: {items: [{key: a, value: [1]}]}}, refused: 400, faults: [body /items/0/key, body /items/0/value/0]}
  - {request: {line: PUT /outcomes, json: {state: done, value: {key: a}}}, refused: 400, faults: [body /value/value]}
  - {request: {line: PUT /chains, json: {link: 1, rest: {link: a}}}, refused: 400, faults: [body /rest/link]}
