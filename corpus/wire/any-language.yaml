# A client's library may send `Accept-Language: *` by itself. To a server that is the same as no header.
description:
  trust: 2
  openapi: 3.1.0
  ops:
    GET /signs:
      name: listSigns
      params:
        header Accept-Language?: {type: enum<en | de>, default: en}
server:
  - {call: listSigns, request: {line: GET /signs, headers: {accept-language: '*'}}, args: {header: {Accept-Language: en}}}
  - {call: listSigns, request: {line: GET /signs, headers: {accept-language: de}}, args: {header: {Accept-Language: de}}}
  - {request: {line: GET /signs, headers: {accept-language: fr}}, refused: 400, faults: [header Accept-Language]}
