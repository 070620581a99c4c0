# Each style of a query param, with reserved characters, allowReserved and content.
description:
  trust: 2
  openapi: 3.2.0
  ops:
    GET /form:
      name: form
      params:
        one?: {type: str, explode: false}
        many?: {type: seq<str>, explode: false}
        box?: {type: Box, explode: false}
    GET /form-x:
      name: formExploded
      params:
        one?: str
        many?: seq<str>
        box?: Box
    GET /space:
      name: space
      params:
        many?: {type: seq<str>, style: spaceDelimited}
        box?: {type: Box, style: spaceDelimited}
    GET /pipe:
      name: pipe
      params:
        many?: {type: seq<str>, style: pipeDelimited}
        box?: {type: Box, style: pipeDelimited}
    GET /deep:
      name: deep
      params:
        box?: {type: Box, style: deepObject, explode: true}
        free?: {type: map<int>, style: deepObject}
    GET /reserved:
      name: reserved
      params:
        one?: {type: str, allowReserved: true}
        many?: {type: seq<str>, allowReserved: true, explode: false}
    GET /typed:
      name: typed
      params:
        count?: int
        ratio?: dec
        flag?: bool
        counts?: seq<int>
        level?: enum<1 | 2>
        day?: str(date)
    GET /edges:
      name: edges
      params:
        limit?: int | null
        either?: int | enum<all>
        ratio?: dec
        at?: str(date-time)
        nested?: {type: Nest, style: deepObject}
        spaced?: {type: seq<str>, style: spaceDelimited, explode: true}
    GET /free:
      name: free
      params: {page: int, rest: map<str>}
    GET /content:
      name: content
      params:
        box?: {type: Box, form: application/json}
        word?: {type: str | null, form: application/json}
        many?: {type: seq<int>, form: application/json}
        note?: {type: str, form: text/plain}
    GET /names:
      name: names
      params:
        $top?: int
        ids[]?: seq<int>
        größe?: str
    GET /whole:
      name: whole
      params:
        - {name: all, loc: querystring, type: Box, form: application/x-www-form-urlencoded}
    GET /whole-json:
      name: wholeJson
      params:
        - {name: all, loc: querystring, type: Box, form: application/json}
  defs:
    Nest:
      vars: {box: Box, ids: seq<int>}
    Box:
      vars: {w: int, tag: str}

calls:
  - call: form
    args: &plain {query: {one: oak, many: [elm, ash, yew], box: {w: 40, tag: fir}}}
    request: GET /form?one=oak&many=elm,ash,yew&box=w,40,tag,fir
  - {call: formExploded, args: *plain, request: 'GET /form-x?one=oak&many=elm&many=ash&many=yew&w=40&tag=fir'}
  - call: space
    args: &lists {query: {many: [elm, ash, yew], box: {w: 40, tag: fir}}}
    request: GET /space?many=elm%20ash%20yew&box=w%2040%20tag%20fir
  - {call: pipe, args: *lists, request: 'GET /pipe?many=elm%7Cash%7Cyew&box=w%7C40%7Ctag%7Cfir'}
  - call: deep
    args: {query: {box: {w: 40, tag: fir}, free: {a: 1, b: 2}}}
    request: GET /deep?box%5Bw%5D=40&box%5Btag%5D=fir&free%5Ba%5D=1&free%5Bb%5D=2

  - call: form
    args: &odd {query: {one: 'a&b=c+d #,', many: ['e,f', 'é/?', '%41'], box: {w: -1, tag: 'g,h&i'}}}
    request: GET /form?one=a%26b%3Dc%2Bd%20%23%2C&many=e%2Cf,%C3%A9%2F%3F,%2541&box=w,-1,tag,g%2Ch%26i
  - call: formExploded
    args: *odd
    request: GET /form-x?one=a%26b%3Dc%2Bd%20%23%2C&many=e%2Cf&many=%C3%A9%2F%3F&many=%2541&w=-1&tag=g%2Ch%26i
  - {call: space, args: {query: {many: ['a,b', c+d]}}, request: 'GET /space?many=a%2Cb%20c%2Bd'}
  - {call: pipe, args: {query: {many: ['a,b', c d]}}, request: 'GET /pipe?many=a%2Cb%7Cc%20d'}
  - {call: deep, args: {query: {box: {w: 1, tag: '[a]&b'}}}, request: 'GET /deep?box%5Bw%5D=1&box%5Btag%5D=%5Ba%5D%26b'}
  - {call: form, args: {query: {one: ''}}, request: 'GET /form?one='}
  - {call: formExploded, args: {query: {one: '', many: ['']}}, request: 'GET /form-x?one=&many='}
  - {call: formExploded, about: What is absent is left out, request: GET /form-x}
  - {call: formExploded, args: {query: {many: [elm]}}, request: 'GET /form-x?many=elm'}
  - about: RFC 6570 takes an empty list for an absent one
    call: formExploded
    args: {query: {one: oak, many: []}}
    request: GET /form-x?one=oak
    received: {query: {one: oak}}

  - call: reserved
    args: {query: {one: 'a/b:c@d?e!$()*,;', many: [f/g, 'h:i']}}
    request: GET /reserved?one=a/b:c@d?e!$()*,;&many=f/g,h:i
  - about: allowReserved keeps a percent-encoded triple, and encodes what is not reserved
    call: reserved
    args: {query: {one: 'a%2Bb ^é 5%'}}
    request: GET /reserved?one=a%2Bb%20%5E%C3%A9%205%25
    received: {query: {one: 'a+b ^é 5%'}}
  - about: A number sign would end the query
    call: reserved
    args: {query: {one: 'a#b'}}
    request: GET /reserved?one=a%23b

  - call: typed
    args: {query: {count: 0, ratio: 0.25, flag: false, counts: [3, -4], level: 2, day: '2032-02-29'}}
    request: GET /typed?count=0&ratio=0.25&flag=false&counts=3&counts=-4&level=2&day=2032-02-29
  - {call: edges, args: {query: {either: 3}}, request: 'GET /edges?either=3'}
  - {call: edges, args: {query: {either: all}}, request: 'GET /edges?either=all'}
  - {call: edges, args: {query: {at: '2034-05-06T07:08:09Z'}}, request: 'GET /edges?at=2034-05-06T07%3A08%3A09Z'}
  - about: The table of styles has "limit=" for null, but RFC 6570 and appendix C leave it out. A server takes both
    call: edges
    args: {query: {limit: null}}
    request: GET /edges
    received: {}
  - about: The specification leaves this open, and Swagger's "multi" is what servers expect
    call: edges
    args: {query: {spaced: [a b, c]}}
    request: GET /edges?spaced=a%20b&spaced=c
  - about: An exploded map has the keys that no other param has
    call: free
    args: {query: {page: 2, rest: {a b: c, d: '1'}}}
    request: GET /free?page=2&a%20b=c&d=1
  - call: content
    args: {query: {box: {w: 1, tag: a&b}, word: oak, many: [1, 2], note: 'a,b'}}
    request: GET /content?box=%7B%22w%22%3A1%2C%22tag%22%3A%22a%26b%22%7D&word=%22oak%22&many=%5B1%2C2%5D&note=a%2Cb
  - {call: content, args: {query: {word: null, many: []}}, request: 'GET /content?word=null&many=%5B%5D'}
  - call: names
    args: {query: {$top: 3, 'ids[]': [1, 2], größe: m}}
    request: GET /names?%24top=3&ids%5B%5D=1&ids%5B%5D=2&gr%C3%B6%C3%9Fe=m
  - {call: whole, args: {querystring: {all: {w: 1, tag: a+b}}}, request: 'GET /whole?w=1&tag=a%2Bb'}
  - call: wholeJson
    args: {querystring: {all: {w: 1, tag: a}}}
    request: GET /whole-json?%7B%22w%22%3A1%2C%22tag%22%3A%22a%22%7D

server:
  - {request: 'GET /form?one=a+b&many=c+d,e', call: form, received: {query: {one: a b, many: [c d, e]}}}
  - {request: 'GET /space?many=elm+ash', call: space, received: {query: {many: [elm, ash]}}}
  - {request: 'GET /pipe?many=elm|ash%7cyew', call: pipe, received: {query: {many: [elm, ash, yew]}}}
  - {request: 'GET /deep?box[tag]=fir&box[w]=4', call: deep, received: {query: {box: {w: 4, tag: fir}}}}
  - {request: 'GET /names?$top=3&ids[]=1', call: names, received: {query: {$top: 3, 'ids[]': [1]}}}
  - {request: 'GET /typed?count=1&unknown=2', call: typed, received: {query: {count: 1}}}
  - {request: 'GET /form-x?one=a&unknown=2', call: formExploded, received: {query: {one: a}}}
  - {request: 'GET /form-x?many=a,b', call: formExploded, received: {query: {many: ['a,b']}}}
  - {request: 'GET /deep?free[constructor]=1', call: deep, received: {query: {free: {constructor: 1}}}}
  - request: GET /typed?count=x&ratio=&flag=yes&counts=1&counts=b&level=3&day=2031-02-29
    refused: 400
    faults: [query count, query ratio, query flag, query counts, query level, query day]
  - {request: 'GET /typed?count=1&count=2', refused: 400, faults: [query count]}
  - {request: 'GET /form-x?w=1', refused: 400, faults: [query box]}
  - {request: 'GET /deep?box[w]=x&box[tag]=a', refused: 400, faults: [query box]}
  - {request: 'GET /content?word=oak', refused: 400, faults: [query word]}
  - {request: 'GET /free?a=b', refused: 400, faults: [query page]}
  - {request: 'GET /edges?ratio=1e-7', call: edges, received: {query: {ratio: 1.0e-7}}}
  - request: GET /edges?nested[box][w]=1&nested[box][tag]=2&nested[ids][]=3
    call: edges
    received: {query: {nested: {box: {w: 1, tag: '2'}, ids: [3]}}}
  - {request: 'GET /edges?ratio=1e999&either=some&limit=%201', refused: 400, faults: [query ratio, query either, query limit]}
  - {request: 'GET /edges?limit=', call: edges, received: {query: {limit: null}}}
