# A credential goes only where the operation asks for it. A server answers 401 until it accepts one, scopes included.
description:
  trust: 2
  openapi: 3.1.0
  security: [{token: []}]
  components:
    securitySchemes:
      token: {type: http, scheme: bearer}
      login: {type: http, scheme: basic}
      headerKey: {type: apiKey, in: header, name: X-Key}
      queryKey: {type: apiKey, in: query, name: key}
      cookieKey: {type: apiKey, in: cookie, name: sid}
      oauth:
        type: oauth2
        flows: {clientCredentials: {tokenUrl: $OTHER/token, scopes: {read: Read, write: Write}}}
      openId: {type: openIdConnect, openIdConnectUrl: $OTHER/openid}
  ops:
    GET /inherited: {name: inherited, res: int}
    GET /open: {name: open, security: []}
    GET /optional: {name: optional, security: [{}, {token: []}]}
    GET /basic: {name: basic, security: [{login: []}]}
    GET /header: {name: header, security: [{headerKey: []}]}
    GET /query:
      name: query
      security: [{queryKey: []}]
      params:
        n?: int
      res: int
    GET /cookie:
      name: cookie
      security: [{cookieKey: []}]
      params:
        cookie theme?: str
    GET /read: {name: read, security: [{oauth: [read]}]}
    GET /write: {name: write, security: [{oauth: [read, write]}]}
    GET /open-id: {name: openId, security: [{openId: []}]}
    GET /both: {name: both, security: [{headerKey: [], token: [], cookieKey: []}]}
    GET /either: {name: either, security: [{headerKey: []}, {login: []}]}
    POST /guarded: {name: guarded, req: int}

options:
  auth:
    token: t0ken.a-b
    login: {username: zoë, password: 'pa:ss'}
    headerKey: h3ader-key
    queryKey: qu3ry&key
    cookieKey: c00kie-key
    oauth: !callback 0auth-token
    openId: 0pen-id-token
scopes: [read]

calls:
  - call: inherited
    request: {line: GET /inherited, headers: &bearer {authorization: Bearer t0ken.a-b}}
    response: &one {status: 200, json: 1}
  - {call: open, request: GET /open}
  - {call: optional, request: {line: GET /optional, headers: *bearer}}
  - {call: optional, options: {auth: {}}, request: GET /optional}
  - {call: basic, request: {line: GET /basic, headers: &basic {authorization: Basic em/DqzpwYTpzcw==}}}
  - {call: header, request: {line: GET /header, headers: {x-key: h3ader-key}}}
  - {call: header, options: {auth: {headerKey: !callback h3ader-key}}, request: {line: GET /header, headers: {x-key: h3ader-key}}}
  - {call: query, args: {query: {n: 1}}, request: 'GET /query?n=1&key=qu3ry%26key', response: *one}
  - {call: cookie, args: {cookie: {theme: dark}}, request: {line: GET /cookie, headers: {cookie: theme=dark; sid=c00kie-key}}}
  - {call: read, request: {line: GET /read, headers: &oauth {authorization: Bearer 0auth-token}}}
  - {call: openId, request: {line: GET /open-id, headers: {authorization: Bearer 0pen-id-token}}}
  - call: both
    request: &both {line: GET /both, headers: {x-key: h3ader-key, authorization: Bearer t0ken.a-b, cookie: sid=c00kie-key}}
  - {call: either, about: One way is enough, request: {line: GET /either, headers: {x-key: h3ader-key}}}
  - call: either
    options: {auth: {login: {username: zoë, password: 'pa:ss'}}}
    request: {line: GET /either, headers: *basic}

client:
  - about: No credential follows a redirect to another origin
    call: both
    before: [{request: *both, response: {status: 307, headers: {location: $OTHER/moved}}}]
    request: {line: GET /moved, at: other}
  - call: query
    before: [{response: {status: 302, headers: {location: $OTHER/moved}}}]
    request: {line: GET /moved, at: other}
    response: *one
  - about: Within the origin it does
    call: both
    before: [{response: {status: 307, headers: {location: /moved}}}]
    request: {<<: *both, line: GET /moved}
  - about: No error shows a credential
    call: query
    response: {status: 403}
  - {call: query, response: {status: 200, type: application/json, text: '{'}, raises: unreadable}
  - {call: query, options: {retries: 0}, response: hang up, raises: network}
  - {call: query, options: {retries: 0, timeout: 0.3}, response: never, raises: timeout}
  - {call: header, options: {auth: {headerKey: "h3ader-key\r\nX-Admin: 1"}}, raises: argument}

server:
  - {request: GET /inherited, refused: 401, response: {headers: {www-authenticate: !matches ^Bearer}}}
  - {request: {line: GET /inherited, headers: {authorization: Bearer wrong}}, refused: 401}
  - {request: {line: GET /inherited, headers: {authorization: Basic t0ken.a-b}}, refused: 401}
  - {request: {line: GET /inherited, headers: {authorization: bearer t0ken.a-b}}, call: inherited, response: *one}
  - {request: GET /basic, refused: 401, response: {headers: {www-authenticate: !matches ^Basic realm=}}}
  - {request: {line: GET /basic, headers: {authorization: 'Basic !!!'}}, refused: 401}
  - {request: 'GET /header?X-Key=h3ader-key', refused: 401}
  - {request: 'GET /query?key=wrong', refused: 401}
  - {request: {line: GET /cookie, headers: {cookie: sid=}}, refused: 401}
  - {about: A scope is missing, request: {line: GET /write, headers: *oauth}, refused: 401}
  - {request: {line: GET /both, headers: *bearer}, refused: 401}
  - {request: {line: GET /either, headers: {<<: *basic, x-key: wrong}}, call: either}
  - {about: A stranger learns nothing of what is valid, request: {line: POST /guarded, json: a}, refused: 401}
  - {request: HEAD /inherited, response: {status: 401}}
