# Each style of a path param, for a scalar, a list and an object. No value can change the route.
description:
  trust: 2
  openapi: 3.1.0
  ops:
    GET /simple/{one}/{many}/{box}:
      name: simple
      params: {one: str, many: seq<str>, box: Box}
    GET /simple-x/{one}/{many}/{box}:
      name: simpleExploded
      params:
        one: {type: str, explode: true}
        many: {type: seq<str>, explode: true}
        box: {type: Box, explode: true}
    GET /label/{one}/{many}/{box}:
      name: label
      params:
        one: {type: str, style: label}
        many: {type: seq<str>, style: label}
        box: {type: Box, style: label}
    GET /label-x/{one}/{many}/{box}:
      name: labelExploded
      params:
        one: {type: str, style: label, explode: true}
        many: {type: seq<str>, style: label, explode: true}
        box: {type: Box, style: label, explode: true}
    GET /matrix/{one}/{many}/{box}:
      name: matrix
      params:
        one: {type: str, style: matrix}
        many: {type: seq<str>, style: matrix}
        box: {type: Box, style: matrix}
    GET /matrix-x/{one}/{many}/{box}:
      name: matrixExploded
      params:
        one: {type: str, style: matrix, explode: true}
        many: {type: seq<str>, style: matrix, explode: true}
        box: {type: Box, style: matrix, explode: true}
    GET /typed/{count}/{ratio}/{flag}/{counts}:
      name: typed
      params: {count: int, ratio: dec, flag: bool, counts: seq<int>}
    GET /charts{scale}{layers}:
      name: chart
      params:
        scale: {type: int, style: matrix}
        layers: {type: seq<str>, style: matrix, explode: true}
    GET /reports/{name}{format}:
      name: report
      params:
        format: {type: enum<csv | pdf>, style: label}
    GET /tiles/{x}-{y}.png:
      name: tile
      params: {x: int, y: int}
    GET /json/{box}:
      name: json
      params:
        box: {type: Box, form: application/json}
    GET /boats/{id}: {name: getBoat}
    GET /boats/mine: {name: getOwnBoat}
    GET /boats/{id}/crew: {name: getCrew}
    POST /boats/{id}:launch: {name: launch}
    GET /docks/*/$count: {name: countDocks}
    GET /küste/{boat-id}: {name: coast}
  defs:
    Box:
      vars: {w: int, tag: str}

calls:
  - call: simple
    args: &plain {path: {one: oak, many: [elm, ash, yew], box: {w: 40, tag: fir}}}
    request: GET /simple/oak/elm,ash,yew/w,40,tag,fir
  - {call: simpleExploded, args: *plain, request: 'GET /simple-x/oak/elm,ash,yew/w=40,tag=fir'}
  - {call: label, args: *plain, request: 'GET /label/.oak/.elm,ash,yew/.w,40,tag,fir'}
  - {call: labelExploded, args: *plain, request: 'GET /label-x/.oak/.elm.ash.yew/.w=40.tag=fir'}
  - {call: matrix, args: *plain, request: 'GET /matrix/;one=oak/;many=elm,ash,yew/;box=w,40,tag,fir'}
  - {call: matrixExploded, args: *plain, request: 'GET /matrix-x/;one=oak/;many=elm;many=ash;many=yew/;w=40;tag=fir'}

  - about: A delimiter in a value is encoded, and is decoded only after the split
    call: simple
    args: &odd {path: {one: 'a/b?c#d', many: ['e,f', 'g;h', 'é %'], box: {w: -1, tag: 'i=j,k;l'}}}
    request: GET /simple/a%2Fb%3Fc%23d/e%2Cf,g%3Bh,%C3%A9%20%25/w,-1,tag,i%3Dj%2Ck%3Bl
  - call: simpleExploded
    args: *odd
    request: GET /simple-x/a%2Fb%3Fc%23d/e%2Cf,g%3Bh,%C3%A9%20%25/w=-1,tag=i%3Dj%2Ck%3Bl
  - call: label
    args: *odd
    request: GET /label/.a%2Fb%3Fc%23d/.e%2Cf,g%3Bh,%C3%A9%20%25/.w,-1,tag,i%3Dj%2Ck%3Bl
  - call: labelExploded
    args: *odd
    request: GET /label-x/.a%2Fb%3Fc%23d/.e%2Cf.g%3Bh.%C3%A9%20%25/.w=-1.tag=i%3Dj%2Ck%3Bl
  - call: matrix
    args: *odd
    request: GET /matrix/;one=a%2Fb%3Fc%23d/;many=e%2Cf,g%3Bh,%C3%A9%20%25/;box=w,-1,tag,i%3Dj%2Ck%3Bl
  - call: matrixExploded
    args: *odd
    request: GET /matrix-x/;one=a%2Fb%3Fc%23d/;many=e%2Cf;many=g%3Bh;many=%C3%A9%20%25/;w=-1;tag=i%3Dj%2Ck%3Bl
  - about: The empty string has no equals sign in a matrix
    call: matrix
    args: {path: {one: '', many: [elm], box: {w: 0, tag: fir}}}
    request: GET /matrix/;one/;many=elm/;box=w,0,tag,fir
  - about: A scalar with a dot is not split
    call: labelExploded
    args: {path: {one: v1.2, many: [elm], box: {w: 0, tag: fir}}}
    request: GET /label-x/.v1.2/.elm/.w=0.tag=fir

  - call: typed
    args: {path: {count: 0, ratio: -2.5, flag: false, counts: [1, 20]}}
    request: GET /typed/0/-2.5/false/1,20
  - {call: chart, args: {path: {scale: 5, layers: [tide, wind]}}, request: GET /charts;scale=5;layers=tide;layers=wind}
  - {call: report, args: {path: {name: may, format: csv}}, request: GET /reports/may.csv}
  - {call: tile, args: {path: {x: 3, y: 14}}, request: GET /tiles/3-14.png}
  - call: json
    args: {path: {box: {w: 1, tag: a/b}}}
    request: GET /json/%7B%22w%22%3A1%2C%22tag%22%3A%22a%2Fb%22%7D
  - {call: getOwnBoat, about: A fixed segment wins over a variable, request: GET /boats/mine}
  - {call: launch, args: {path: {id: 'a:b'}}, request: 'POST /boats/a%3Ab:launch'}
  - {call: countDocks, request: GET /docks/*/$count}
  - {call: coast, args: {path: {boat-id: ö}}, request: GET /k%C3%BCste/%C3%B6}
  - {call: getBoat, args: {path: {id: 7/crew}}, request: GET /boats/7%2Fcrew}
  - {call: getBoat, args: {path: {id: ../docks}}, request: GET /boats/..%2Fdocks}
  - {call: getBoat, args: {path: {id: '..\docks'}}, request: GET /boats/..%5Cdocks}
  - {call: getBoat, args: {path: {id: '%2e%2e'}}, request: GET /boats/%252e%252e}
  - {call: getBoat, args: {path: {id: '%2F'}}, request: GET /boats/%252F}
  - {call: getBoat, args: {path: {id: '{id}$&'}}, request: GET /boats/%7Bid%7D%24%26}
  - {call: getBoat, args: {path: {id: "a+b!'()*@"}}, request: GET /boats/a%2Bb%21%27%28%29%2A%40}
  - {call: getBoat, args: {path: {id: "a\nb"}}, request: GET /boats/a%0Ab}

client:
  - {call: getCrew, args: {path: {id: ..}}, raises: argument}
  - {call: getCrew, args: {path: {id: .}}, raises: argument}
  - {call: getBoat, args: {path: {id: ''}}, raises: argument}
  - {call: getBoat, untyped: true, raises: argument}
  - about: A label turns a dot into two
    call: label
    args: {path: {one: ., many: [elm], box: {w: 0, tag: fir}}}
    raises: argument

server:
  - {request: GET /boats/a+b, call: getBoat, received: {path: {id: a+b}}}
  - {request: GET /boats/%c3%a9, call: getBoat, received: {path: {id: é}}}
  - {request: GET /typed/x/y/z/1%2C2, refused: 400, faults: [path count, path ratio, path flag, path counts]}
  - {request: GET /typed/1.5/1/true/1, refused: 400, faults: [path count]}
  - {request: GET /typed/0x10/Infinity/true/1, refused: 400, faults: [path count, path ratio]}
  - {request: 'GET /label/oak/.elm/.w,1,tag,a', refused: [400, 404]}
  - {request: 'GET /matrix/;two=oak/;many=elm/;box=w,1,tag,a', refused: [400, 404]}
  - {request: 'GET /simple/oak/elm/w,1,tag', refused: 400, faults: [path box]}
  - {request: GET /json/%7B, refused: 400, faults: [path box]}
  - {request: GET /boats/%E9%, refused: 400}
  - {request: GET /docks/north/$count, refused: 404}
  - {request: GET /tiles/3-14xpng, refused: 404}
