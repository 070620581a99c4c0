# An exact status wins over its range, and that over default. Retries and the timeout.
description:
  trust: 2
  openapi: 3.1.0
  ops:
    GET /tides:
      name: listTides
      res: seq<str>
      responses:
        202: {vars: {wait: int}}
        204: {}
        304: {}
        404: {type: int, form: text/plain}
        4XX: {type: str, form: text/plain}
        default: {type: bool, form: text/plain}
    GET /any:
      name: getAny
      res: null
      responses:
        2XX: {vars: {n: int}}
    GET /fallback:
      name: getFallback
      res: null
      responses:
        default: {vars: {n: int}}
    GET /wind: {name: getWind, res: int}
    HEAD /wind: {name: hasWind, res: {status: 200}}
    PUT /wind: {name: putWind, req: int}
    POST /wind: {name: addWind, req: int, res: int}

calls:
  - {call: listTides, request: GET /tides, response: {status: 200, json: [neap]}}
  - {call: listTides, request: GET /tides, reply: {status: 202}, response: {status: 202, json: {wait: 8}}}
  - {call: listTides, request: GET /tides, reply: {status: 204}, response: {status: 204}}
  - {call: listTides, request: GET /tides, response: {status: 304}}
  - {call: listTides, request: GET /tides, response: {status: 404, type: text/plain, text: '7'}, result: 7}
  - {call: listTides, request: GET /tides, response: {status: 409, type: text/plain, text: '7'}, result: '7'}
  - {call: listTides, request: GET /tides, response: {status: 501, type: text/plain, text: 'true'}, result: true}
  - {call: getAny, request: GET /any, response: {status: 200, json: {n: 1}}}
  - {call: getAny, request: GET /any, reply: {status: 203}, response: {status: 203, json: {n: 1}}}
  - {call: getFallback, request: GET /fallback, response: {status: 200, json: {n: 1}}}
  - {call: getFallback, request: GET /fallback, response: {status: 418, json: {n: 1}}}
  - {call: getWind, request: GET /wind, response: {status: 200, json: 0}}
  - {call: hasWind, request: HEAD /wind, response: {status: 200}}
  - {call: addWind, args: {body: 3}, request: {line: POST /wind, json: 3}, response: {status: 201, json: 3}}

client:
  - {call: getWind, about: An error that is not declared, untyped: true, response: {status: 403, json: {why: shut}}}
  - {call: getWind, untyped: true, response: {status: 403, type: text/html, text: <p>Shut</p>}}
  - {call: putWind, about: A success that is not declared, args: {body: 1}, response: {status: 200}}
  - call: putWind
    args: {body: 3}
    options: {retries: 2}
    before:
      - {request: &put {line: PUT /wind, json: 3}, response: &busy {status: 503, headers: {retry-after: '0'}}}
      - {request: *put, response: {status: 429, headers: {retry-after: '0'}}}
    request: *put
  - {call: getWind, options: {retries: 1}, before: [{response: *busy}], response: *busy}
  - {call: getWind, options: {retries: 1}, before: [{response: hang up}], response: {status: 200, json: 1}}
  - call: getWind
    options: {retries: 1}
    before: [{response: {status: 429, headers: {retry-after: '1'}}}]
    response: {status: 200, json: 1}
    takes: 0.95
  - {call: addWind, about: A POST is not sent twice, args: {body: 3}, options: {retries: 2}, response: *busy}
  - {call: getWind, about: Nor is a bad request, options: {retries: 2}, response: {status: 400}}
  - {call: getWind, options: {retries: 0, timeout: 0.3}, response: never, raises: timeout}

server:
  - {about: The description is not served by default, request: GET /openapi.json, refused: 404}
