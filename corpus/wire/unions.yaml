# A tag selects its variant and is written back as it came. A union with no tag keeps the JSON type and all fields.
description:
  openapi: 3.1.0
  info: {title: Harbour, version: '1'}
  paths:
    /rota:
      put:
        operationId: putRota
        requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Rota'}}}}
        responses: {'200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Rota'}}}}}
    /trade:
      put:
        operationId: putTrade
        requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Trade'}}}}
        responses: {'200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Trade'}}}}}
    /hold:
      put:
        operationId: putHold
        requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Hold'}}}}
        responses: {'200': {description: OK, content: {application/json: {schema: {$ref: '#/components/schemas/Hold'}}}}}
  components:
    schemas:
      Rota:
        type: object
        required: [jobs]
        properties:
          jobs: {type: array, items: {$ref: '#/components/schemas/Job'}}
          first: {oneOf: [{$ref: '#/components/schemas/Painting'}, {$ref: '#/components/schemas/Bailing'}]}
      Job:
        type: object
        required: [job_kind]
        properties: {job_kind: {type: string}}
        discriminator: {propertyName: job_kind, mapping: {paint: '#/components/schemas/Painting'}}
      Painting:
        allOf:
          - $ref: '#/components/schemas/Job'
          - {type: object, required: [coats], properties: {coats: {type: integer}, pin: {type: string, writeOnly: true}}}
      Bailing:
        allOf:
          - $ref: '#/components/schemas/Job'
          - {type: object, required: [pails], properties: {pails: {type: integer}}}
      Trade:
        type: object
        properties:
          landed: {$ref: '#/components/schemas/Landed'}
          sold: {$ref: '#/components/schemas/Sold'}
      Landed:
        oneOf: [{$ref: '#/components/schemas/Cod'}, {$ref: '#/components/schemas/Crab'}]
        discriminator:
          propertyName: sort
          mapping: {cod: '#/components/schemas/Cod', crab: '#/components/schemas/Crab', partan: '#/components/schemas/Crab'}
      Sold:
        oneOf: [{$ref: '#/components/schemas/Cod'}, {$ref: '#/components/schemas/Oil'}]
        discriminator:
          propertyName: sort
          mapping: {white-fish: '#/components/schemas/Cod', oil: '#/components/schemas/Oil'}
      Cod: {type: object, required: [sort, kilos], properties: {sort: {type: string}, kilos: {type: integer}}}
      Crab: {type: object, required: [sort, alive], properties: {sort: {type: string}, alive: {type: boolean}}}
      Oil: {type: object, required: [sort, casks], properties: {sort: {type: string}, casks: {type: integer}}}
      Hold:
        type: object
        properties:
          casks: {oneOf: [{type: array, items: {$ref: '#/components/schemas/Cask'}}, {type: 'null'}]}
          stamp: {oneOf: [{type: integer}, {type: string}, {type: boolean}]}
          place:
            anyOf:
              - {type: object, required: [deck], properties: {deck: {type: integer}}}
              - {type: object, required: [deck, bay], properties: {deck: {type: integer}, bay: {type: integer}}}
          either:
            oneOf:
              - {type: object, required: [a], properties: {a: {type: integer}}}
              - {type: object, required: [b], properties: {b: {type: integer}}}
          pair: {type: array, prefixItems: [{type: string}, {type: integer}], items: false, minItems: 2}
      Cask: {type: object, required: ['no'], properties: {'no': {type: integer}}}

calls:
  - about: A child that the mapping leaves out has its name for a tag
    call: putRota
    request: PUT /rota
    echo: {jobs: [{job_kind: paint, coats: 2}, {job_kind: Bailing, pails: 30}], first: {job_kind: paint, coats: 1}}
  - about: A variant has its direction too
    call: putRota
    untyped: true
    args: {body: &pinned {jobs: [{job_kind: paint, coats: 2, pin: p}], first: {job_kind: paint, coats: 1, pin: q}}}
    request: {line: PUT /rota, json: *pinned}
    reply: {data: *pinned}
    response: {status: 200, json: {jobs: [{job_kind: paint, coats: 2}], first: {job_kind: paint, coats: 1}}}
  - {call: putTrade, request: PUT /trade, echo: {landed: {sort: cod, kilos: 1}, sold: {sort: white-fish, kilos: 2}}}
  - {call: putTrade, request: PUT /trade, echo: {landed: {sort: crab, alive: true}, sold: {sort: oil, casks: 2}}}
  - {call: putTrade, request: PUT /trade, echo: {landed: {sort: partan, alive: false}}}
  - {call: putHold, request: PUT /hold, echo: {casks: null, stamp: 4, place: {deck: 1, bay: 2}}}
  - {call: putHold, request: PUT /hold, echo: {casks: [], stamp: '4', place: {deck: 1}, either: {b: 1}}}
  - {call: putHold, request: PUT /hold, echo: {casks: [{'no': 1}], stamp: true, pair: [a, 1]}}

client:
  - about: An unknown tag is no error
    call: putTrade
    untyped: true
    args: {body: {}}
    response: {status: 200, json: {landed: {sort: squid, arms: 10}, sold: {sort: oil, casks: 1, grade: a}}}

server:
  - {request: {line: PUT /trade, json: {landed: {sort: squid}}}, refused: 400}
  - {request: {line: PUT /trade, json: {landed: {kilos: 1}}}, refused: 400}
  - {about: The tag of the other union, request: {line: PUT /trade, json: {sold: {sort: cod, kilos: 1}}}, refused: 400}
  - about: Only the variant of the tag is tried
    request: {line: PUT /trade, json: {landed: {sort: crab, kilos: 1}}}
    refused: 400
    faults: [body /landed/alive]
  - {request: {line: PUT /rota, json: {jobs: [{job_kind: paint}]}}, refused: 400, faults: [body /jobs/0/coats]}
  - {request: {line: PUT /hold, json: {stamp: 1.5}}, refused: 400, faults: [body /stamp]}
  - {request: {line: PUT /hold, json: {either: {a: 1, b: 2}}}, refused: 400, faults: [body /either]}
  - {request: {line: PUT /hold, json: {pair: [a, 1, 2]}}, refused: 400}
