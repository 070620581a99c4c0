# Each style of a header and of a cookie. A header is never percent-encoded, and no value can add a header or a cookie.
description:
  trust: 2
  openapi: 3.2.0
  ops:
    GET /simple:
      name: simple
      params:
        header X-One?: str
        header X-Many?: seq<str>
        header X-Box?: Box
    GET /simple-x:
      name: simpleExploded
      params:
        header X-One?: {type: str, explode: true}
        header X-Many?: {type: seq<str>, explode: true}
        header X-Box?: {type: Box, explode: true}
    GET /typed:
      name: typed
      params:
        header X-Count: int
        header X-Flag?: bool
        cookie count: int
    GET /form:
      name: form
      params:
        cookie one?: {type: str, explode: false}
        cookie many?: {type: seq<str>, explode: false}
        cookie box?: {type: Box, explode: false}
    GET /form-x:
      name: formExploded
      params:
        cookie one?: str
        cookie many?: seq<str>
        cookie box?: Box
    GET /cookie:
      name: cookie
      params:
        cookie one?: {type: str, style: cookie, explode: false}
        cookie many?: {type: seq<str>, style: cookie, explode: false}
        cookie box?: {type: Box, style: cookie, explode: false}
    GET /cookie-x:
      name: cookieExploded
      params:
        cookie one?: {type: str, style: cookie}
        cookie many?: {type: seq<str>, style: cookie}
        cookie box?: {type: Box, style: cookie}
    GET /content:
      name: content
      params:
        header X-Box?: {type: Box, form: application/json}
        cookie note?: {type: str, form: text/plain}
    GET /ignored:
      name: ignored
      params:
        header Accept: str
        header Content-Type: str
        header Authorization: str
    GET /answer:
      name: answer
      res:
        headers:
          X-Count: int
          X-Many?: seq<str>
          X-Box?: {type: Box, explode: true}
  defs:
    Box:
      vars: {w: int, tag: str}

calls:
  - call: simple
    args: &headers {header: {X-One: oak, X-Many: [elm, ash, yew], X-Box: {w: 40, tag: fir}}}
    request: {line: GET /simple, headers: {x-one: oak, x-many: 'elm,ash,yew', x-box: 'w,40,tag,fir'}}
  - call: simpleExploded
    args: *headers
    request: {line: GET /simple-x, headers: {x-one: oak, x-many: 'elm,ash,yew', x-box: 'w=40,tag=fir'}}
  - call: simple
    args: {header: {X-One: 'W/"a, b"; 5%20+', X-Many: [a/b, c d]}}
    request: {line: GET /simple, headers: {x-one: 'W/"a, b"; 5%20+', x-many: 'a/b,c d'}}
  - {call: simple, args: {header: {X-One: ''}}, request: {line: GET /simple, headers: {x-one: ''}}}
  - {call: simple, request: GET /simple}
  - call: typed
    args: {header: {X-Count: 0, X-Flag: false}, cookie: {count: -3}}
    request: {line: GET /typed, headers: {x-count: '0', x-flag: 'false', cookie: count=-3}}

  - call: form
    args: &cookies {cookie: {one: oak, many: [elm, ash, yew], box: {w: 40, tag: fir}}}
    request: {line: GET /form, headers: {cookie: 'one=oak; many=elm,ash,yew; box=w,40,tag,fir'}}
  - about: Cookies are parted by a semicolon, where the style form has an ampersand
    call: formExploded
    args: *cookies
    request: {line: GET /form-x, headers: {cookie: one=oak; many=elm; many=ash; many=yew; w=40; tag=fir}}
  - call: cookie
    args: *cookies
    request: {line: GET /cookie, headers: {cookie: 'one=oak; many=elm,ash,yew; box=w,40,tag,fir'}}
  - call: cookieExploded
    args: *cookies
    request: {line: GET /cookie-x, headers: {cookie: one=oak; many=elm; many=ash; many=yew; w=40; tag=fir}}
  - call: form
    args: {cookie: {one: 'a; admin=1', many: ['b,c', é+]}}
    request: {line: GET /form, headers: {cookie: 'one=a%3B%20admin%3D1; many=b%2Cc,%C3%A9%2B'}}
  - about: The style cookie encodes and decodes nothing
    call: cookieExploded
    args: {cookie: {one: 'a%2Cb/c+d=='}}
    request: {line: GET /cookie-x, headers: {cookie: 'one=a%2Cb/c+d=='}}
  - {call: formExploded, args: {cookie: {one: ''}}, request: {line: GET /form-x, headers: {cookie: one=}}}
  - {call: formExploded, request: GET /form-x}

  - call: content
    args: {header: {X-Box: {w: 1, tag: "a\r\nb"}}, cookie: {note: oak}}
    request: {line: GET /content, headers: {x-box: '{"w":1,"tag":"a\r\nb"}', cookie: note=oak}}
  - {call: ignored, about: The specification ignores these three params, request: GET /ignored}
  - call: answer
    request: GET /answer
    reply: {headers: {X-Count: 0, X-Many: [a/b, c], X-Box: {w: 1, tag: fir}}}
    response: {status: 204, headers: {x-count: '0', x-many: 'a/b,c', x-box: 'w=1,tag=fir'}}

client:
  - {call: simple, args: {header: {X-One: "a\r\nX-Admin: 1"}}, raises: argument}
  - {call: simple, args: {header: {X-Many: [a, "b\nX-Admin: 1"]}}, raises: argument}
  - {call: cookieExploded, args: {cookie: {one: 'a; admin=1'}}, raises: argument}

server:
  - request: {line: GET /simple, headers: {X-MANY: 'elm, ash'}}
    call: simple
    received: {header: {X-Many: [elm, ash]}}
  - request: {line: GET /form-x, headers: {cookie: 'other=%;one=oak;  flag'}}
    call: formExploded
    received: {cookie: {one: oak}}
  - {request: GET /typed, refused: 400, faults: [header X-Count, cookie count]}
  - request: {line: GET /typed, headers: {x-count: many, x-flag: '2', cookie: count=}}
    refused: 400
    faults: [header X-Count, header X-Flag, cookie count]
  - {request: {line: GET /content, headers: {x-box: '{'}}, refused: 400, faults: [header X-Box]}
  - about: A header of a response cannot add another
    request: GET /answer
    call: answer
    reply: {status: 204, headers: {X-Count: 1, X-Many: ["a\r\nX-Admin: 1"]}}
    response: {status: 500, headers: {x-admin: null}, anyBody: true}
