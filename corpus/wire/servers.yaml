# Servers and their variables, for a client or for one call. A choice does not leak into the next call.
description:
  trust: 2
  openapi: 3.1.0
  servers:
    - url: $ORIGIN/{region}/{version}/
      variables:
        region: {default: north, enum: [north, south]}
        version: {default: v1}
    - url: $OTHER/test
  ops:
    GET /boats: {name: listBoats}
    GET /files:
      name: listFiles
      servers:
        - url: $OTHER/{shelf}
          variables: {shelf: {default: top}}

options: {baseUrl: null}

client:
  - {call: listBoats, request: GET /north/v1/boats}
  - {call: listBoats, callOptions: {variables: {region: south}}, request: GET /south/v1/boats}
  - {call: listBoats, callOptions: {server: 1}, request: {line: GET /test/boats, at: other}}
  - {call: listBoats, callOptions: {baseUrl: $OTHER}, request: {line: GET /boats, at: other}}
  - {call: listFiles, request: {line: GET /top/files, at: other}}
  - {call: listFiles, callOptions: {variables: {shelf: low}}, request: {line: GET /low/files, at: other}}
  - {call: listFiles, request: {line: GET /top/files, at: other}}
  - {call: listBoats, request: GET /north/v1/boats}
  - {call: listBoats, options: {variables: {version: v2}}, request: GET /north/v2/boats}
  - {call: listBoats, options: {variables: {version: v2}}, callOptions: {variables: {region: south}}, request: GET /south/v2/boats}
  - {call: listBoats, options: {server: 1}, request: {line: GET /test/boats, at: other}}
  - {call: listBoats, options: {baseUrl: $ORIGIN/proxy/}, request: GET /proxy/boats}
