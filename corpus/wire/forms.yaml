# Forms and multipart forms. A field has the media type that its schema or its encoding gives it, or else a style.
description:
  openapi: 3.1.0
  info: {title: Harbour, version: '1'}
  paths:
    /permits:
      post:
        operationId: askPermit
        requestBody:
          required: true
          content:
            application/x-www-form-urlencoded:
              schema:
                type: object
                required: [name]
                properties:
                  name: {type: string}
                  days: {type: integer, default: 1}
                  night: {type: boolean}
                  ports: &words {type: array, items: {type: string}}
                  box: &box {$ref: '#/components/schemas/Box'}
        responses: &none {'204': {description: Done}}
    /styled:
      post:
        operationId: askStyled
        requestBody:
          required: true
          content:
            application/x-www-form-urlencoded:
              schema:
                type: object
                properties: {csv: *words, pipes: *words, deep: *box, flat: *box, link: {type: string}, quoted: {type: string}}
              encoding:
                csv: {explode: false}
                pipes: {style: pipeDelimited}
                deep: {style: deepObject, explode: true}
                flat: {style: form}
                link: {allowReserved: true}
                quoted: {contentType: application/json}
        responses: *none
    /token:
      get:
        operationId: getToken
        responses: {'200': {description: OK, content: {application/x-www-form-urlencoded: {schema: *box}}}}
    /surveys:
      post:
        operationId: addSurvey
        requestBody:
          required: true
          content:
            multipart/form-data:
              schema:
                type: object
                required: [scans]
                properties:
                  scans: {type: array, items: &file {type: string, format: binary}}
                  front: *file
                  passed: {type: boolean}
                  note: {type: string}
                  depths: {type: array, items: {type: integer}}
                  box: *box
                  boxes: {type: array, items: *box}
        responses: *none
    /plans:
      post:
        operationId: addPlan
        requestBody:
          required: true
          content:
            multipart/form-data:
              schema:
                type: object
                properties: {drawing: {}, photo: *file, table: {type: string}, box: *box, csv: *words}
              encoding:
                drawing: {contentType: image/png}
                photo: {contentType: 'image/jpeg, image/gif'}
                table: {contentType: text/csv}
                box: {contentType: application/vnd.box+json}
                csv: {style: form, explode: false}
        responses: *none
  components:
    schemas:
      Box: {type: object, required: [w], properties: {w: {type: integer}, tag: {type: string}}}

calls:
  - call: askPermit
    args: {body: {name: 'a b&c=é+', days: 0, night: false, ports: [Vik, 'A,B'], box: {w: 1, tag: x}}}
    request:
      line: POST /permits
      form: name=a+b%26c%3D%C3%A9%2B&days=0&night=false&ports=Vik&ports=A%2CB&box=%7B%22w%22%3A1%2C%22tag%22%3A%22x%22%7D
  - call: askPermit
    args: {body: {name: '12', ports: [Vik]}}
    request: {line: POST /permits, form: name=12&ports=Vik}
    received: {body: {name: '12', days: 1, ports: [Vik]}}
  - call: askStyled
    args: {body: {csv: [a, 'b,c'], pipes: [d, e], deep: {w: 1, tag: f}, flat: {w: 2, tag: g}, link: 'h/i:j', quoted: k}}
    request:
      line: POST /styled
      form: csv=a,b%2Cc&pipes=d%7Ce&deep%5Bw%5D=1&deep%5Btag%5D=f&w=2&tag=g&link=h/i:j&quoted=%22k%22
  - call: getToken
    request: GET /token
    response: {status: 200, form: w=3&tag=a%26b}
    result: {w: 3, tag: a&b}

  - call: addSurvey
    args:
      body:
        scans: [!file {bytes: 00fe0d0a2d2d, name: a.bin}, !file {bytes: '81', name: b.png, type: image/png}]
        passed: true
    request:
      line: POST /surveys
      parts:
        - {name: scans, filename: a.bin, type: application/octet-stream, bytes: !bytes 00fe0d0a2d2d}
        - {name: scans, filename: b.png, type: image/png, bytes: !bytes 81}
        - {name: passed, text: 'true'}
  - call: addSurvey
    args: {body: {scans: [!bytes ''], note: "é %20\nb", depths: [1, 2], box: {w: 1}, boxes: [{w: 2}, {w: 3}]}}
    request:
      line: POST /surveys
      parts:
        - {name: scans, filename: true, type: application/octet-stream, bytes: !bytes ''}
        - {name: note, text: "é %20\nb"}
        - {name: depths, text: '1'}
        - {name: depths, text: '2'}
        - {name: box, type: application/json, json: {w: 1}}
        - {name: boxes, type: application/json, json: {w: 2}}
        - {name: boxes, type: application/json, json: {w: 3}}
  - call: addPlan
    args:
      body:
        drawing: !bytes 89ff
        photo: !file {bytes: 47ff, name: é.gif, type: image/gif}
        table: "a,b\r\n"
        box: {w: 1}
        csv: [a/b, c]
    request:
      line: POST /plans
      parts:
        - {name: drawing, filename: true, type: image/png, bytes: !bytes 89ff}
        - {name: photo, filename: é.gif, type: image/gif, bytes: !bytes 47ff}
        - {name: table, type: text/csv, text: "a,b\r\n"}
        - {name: box, type: application/vnd.box+json, json: {w: 1}}
        - {name: csv, text: 'a/b,c'}

client:
  - about: The name of a file cannot add a header to its part
    call: addSurvey
    args: {body: {scans: [!file {bytes: '00', name: "a\"\r\nX: 1"}]}}
    request:
      line: POST /surveys
      parts: [{name: scans, filename: 'a%22%0D%0AX: 1', type: application/octet-stream, bytes: !bytes 00}]

server:
  - about: A browser sends JSON as a plain field, or as a file
    request:
      line: POST /surveys
      parts:
        - {name: box, text: '{"w":1}'}
        - {name: boxes, filename: blob, type: application/json, json: {w: 2}}
        - {name: scans, filename: a, bytes: !bytes ff}
    call: addSurvey
    received: {body: {box: {w: 1}, boxes: [{w: 2}], scans: [!bytes ff]}}
  - about: Bytes need no file name
    request: {line: POST /surveys, parts: [{name: scans, type: application/octet-stream, bytes: !bytes ff00}]}
    call: addSurvey
    received: {body: {scans: [!bytes ff00]}}
  - {request: {line: POST /permits, form: days=x&box=%7B%7D}, refused: 400, faults: [body /name, body /days, body /box/w]}
  - {request: {line: POST /permits, json: {name: a}}, refused: 415}
  - {request: {line: POST /surveys, parts: [{name: passed, text: maybe}]}, refused: 400, faults: [body /scans, body /passed]}
  - {request: {line: POST /surveys, type: multipart/form-data; boundary=b, text: "--b\r\nbroken"}, refused: 400}
  - {request: {line: POST /surveys, type: multipart/form-data, text: broken}, refused: 400}
