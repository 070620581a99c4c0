# Absent, null and a value; defaults; readOnly and writeOnly; other keys; what allOf requires.
description:
  trust: 2
  openapi: 3.1.0
  ops:
    PUT /notes: {name: putNote, req: Note, res: Note}
    PUT /maybe:
      name: putMaybe
      req?: Note | null
    PUT /watches: {name: putWatch, req: Watch, res: Watch}
    GET /watches:
      name: listWatches
      params:
        limit?: {type: int, default: 20}
        days?: {type: seq<str>, default: [sat]}
        header X-Night?: {type: bool, default: true}
    PUT /boats: {name: putBoat, req: Boat, res: Boat}
    PUT /catches: {name: putCatch, req: Catch, res: Catch}
    PUT /closed: {name: putClosed, req: Closed, res: Closed}
    PUT /drafts: {name: putDraft, req: Draft, res: Draft}
    PUT /voyages: {name: putVoyage, req: Voyage, res: Voyage}
    PUT /ropes: {name: putRope, req: Rope, res: Rope}
    PUT /mixed: {name: putMixed, req: Mixed, res: Mixed}
  defs:
    Mixed:
      vars:
        either?: Locker | seq<Locker> | null
        pair?: {type: seq, prefixItems: [Locker, int]}
        heir?: {mix: [Locker], vars: {size: int}}
        lamps?: seq<Lit>
    Lit:
      vars:
        watts?: {type: int, default: 5}
    Note:
      vars:
        must: str | null
        may?: str | null
        plain?: str
        marks?: seq<int | null>
    Watch:
      vars:
        manned?: {type: bool, default: true}
        speed?: {type: dec, default: 2}
        miles?: {type: int, default: 7000000000}
        trim?: {type: enum<-1 | 0 | 1>, default: -1}
        hail?: {type: str | null, default: 'call "ahoy" \ $twice ${x}'}
        from?: {type: str(date), default: '2033-06-07'}
        days?: {type: seq<enum<sat | sun>>, default: [sat]}
        lamp?: {type: Lamp, default: {hue: red}}
    Lamp:
      vars:
        hue?: enum<red | green>
    Boat:
      vars:
        id: {type: int, readOnly: true}
        name: str
        lockers: seq<Locker>
        spares?: map<Locker>
        tender?: Boat
    Locker:
      vars:
        deck: str
        code: {type: str, writeOnly: true}
        opened: {type: int, readOnly: true}
    Catch:
      vars:
        port: str
        sold?: bool
      additionalProperties: int
    Closed:
      vars: {a: int}
      additionalProperties: false
    Draft:
      vars:
        port?: str
        berth?: int
        depth?: dec
    Voyage:
      required: [berth]
      allOf:
        - Draft
        - {vars: {year: int}, required: [port]}
    Rope:
      vars:
        at?: str(date-time)
        id?: str(uuid)
        seal?: str(byte)
        any?: struct
        next?: Rope

calls:
  - {call: putNote, request: PUT /notes, echo: {must: null}}
  - {call: putNote, request: PUT /notes, echo: {must: '', may: null, marks: [0, null]}}
  - {call: putNote, request: PUT /notes, echo: {must: a, may: b, plain: "é😀\u2028\"\\"}}
  - {call: putMaybe, request: {line: PUT /maybe, headers: {content-type: null}}}
  - {call: putMaybe, args: {body: null}, request: {line: PUT /maybe, json: null}}

  - about: A client sends no default, and a server applies it to a request
    call: putWatch
    args: {body: {}}
    request: {line: PUT /watches, json: {}}
    received:
      body: &defaults
        manned: true
        speed: 2
        miles: 7000000000
        trim: -1
        hail: 'call "ahoy" \ $twice ${x}'
        from: '2033-06-07'
        days: [sat]
        lamp: {hue: red}
    response: {status: 200, json: {}}
  - call: putWatch
    request: PUT /watches
    echo: {manned: false, speed: 0, miles: 0, trim: 0, hail: '', from: '2001-01-01', days: [], lamp: {}}
  - about: Null is no reason for a default
    call: putWatch
    request: PUT /watches
    echo: {manned: false, speed: 0, miles: 0, trim: 0, hail: null, from: '2001-01-01', days: [], lamp: {}}
  - call: listWatches
    request: GET /watches
    received: {query: {limit: 20, days: [sat]}, header: {X-Night: true}}
  - call: listWatches
    args: {query: {limit: 0, days: [sun]}, header: {X-Night: false}}
    request: {line: 'GET /watches?limit=0&days=sun', headers: {x-night: 'false'}}

  - call: putBoat
    args: {body: &sent {name: Tern, lockers: [{deck: aft, code: c1}], spares: {a: {deck: bow, code: c2}}, tender: {name: Gig, lockers: []}}}
    request: {line: PUT /boats, json: *sent}
    response:
      status: 200
      json: &answered {id: 1, name: Tern, lockers: [{deck: aft, opened: 0}], spares: {a: {deck: bow, opened: 3}}, tender: {id: 2, name: Gig, lockers: []}}
  - about: Fields of the other direction are not sent, even where a program has them
    call: putBoat
    untyped: true
    args:
      body: &whole
        id: 1
        name: Tern
        lockers: [{deck: aft, code: c1, opened: 0}]
        spares: {a: {deck: bow, code: c2, opened: 3}}
        tender: {id: 2, name: Gig, lockers: []}
    request: {line: PUT /boats, json: *sent}
    received: {body: *sent}
    reply: {data: *whole}
    response: {status: 200, json: *answered}

  - about: Direction and defaults reach into unions, tuples and what is mixed in
    call: putMixed
    untyped: true
    args: {body: &mixed {either: [&locker {deck: a, code: c, opened: 1}], pair: [*locker, 1], heir: {<<: *locker, size: 1}, lamps: [{}]}}
    request: {line: PUT /mixed, json: &mixed-sent {either: [&in {deck: a, code: c}], pair: [*in, 1], heir: {<<: *in, size: 1}, lamps: [{}]}}
    received: {body: {<<: *mixed-sent, lamps: [{watts: 5}]}}
    reply: {data: *mixed}
    response: {status: 200, json: {either: [&out {deck: a, opened: 1}], pair: [*out, 1], heir: {<<: *out, size: 1}, lamps: [{}]}}

  - {call: putCatch, request: PUT /catches, echo: {port: Vik, sold: true, cod: 31, ling: 4}}
  - {call: putDraft, request: PUT /drafts, echo: {}}
  - {call: putDraft, about: Unknown fields are kept, untyped: true, request: PUT /drafts, echo: {port: Vik, new: {a: [null]}}}
  - {call: putVoyage, request: PUT /voyages, echo: {port: Vik, berth: 2, year: 2034}}
  - call: putRope
    request: PUT /ropes
    echo: {at: '2034-05-06T07:08:09Z', id: 0b9e6c1e-5d0a-4c52-9f43-7a1d2e3f4a5b, seal: AP+ACg==, any: [{a: null}, 1.5], next: {next: {any: null}}}

client:
  - about: A newer server has other fields and values
    call: putWatch
    untyped: true
    args: {body: {}}
    response: {status: 200, json: {trim: 2, days: [mon], lamp: {hue: blue, watts: 5}, crew: [a]}}
  - {call: putClosed, untyped: true, args: {body: {a: 1}}, response: {status: 200, json: {a: 1, b: 2}}}

server:
  - about: What a service did to an earlier default is not seen
    request: {line: PUT /watches, json: {}}
    call: putWatch
    received: {body: *defaults}
    response: {status: 200, json: {}}
  - {request: GET /watches, call: listWatches, received: {query: {limit: 20, days: [sat]}, header: {X-Night: true}}}
  - about: A server drops readOnly fields
    request: {line: PUT /boats, json: *whole}
    call: putBoat
    received: {body: *sent}
    response: {status: 200, json: *answered}
  - {request: {line: PUT /notes, json: {plain: null}}, refused: 400, faults: [body /must, body /plain]}
  - {request: {line: PUT /notes, json: null}, refused: 400, faults: [body]}
  - {request: {line: PUT /boats, json: {name: a, lockers: [{deck: aft}]}}, refused: 400, faults: [body /lockers/0/code]}
  - {request: {line: PUT /catches, json: {port: Vik, cod: many}}, refused: 400, faults: [body /cod]}
  - {request: {line: PUT /closed, json: {a: 1, b: 2}}, refused: 400}
  - {request: {line: PUT /voyages, json: {year: 2034}}, refused: 400, faults: [body /port, body /berth]}
  - {request: {line: PUT /watches, json: {trim: 2, manned: 'true'}}, refused: 400, faults: [body /trim, body /manned]}
  - {request: {line: PUT /ropes, json: {next: {at: noon, id: x}}}, refused: 400, faults: [body /next/at, body /next/id]}
