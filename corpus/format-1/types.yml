# A plain Trust file: every kind of type.
useNamespace: true

ops:
  /samples:
    - name: storeSample
      type: PUT
      params:
        - {name: dry, type: bool, default: false}
        - {name: note, loc: header, type: str, default: null}
        - {name: shelf, loc: cookie, type: int}
      req: {path: defs.Sample}
      res:
        type: str
        form: text/plain
        carrier: stream
        meta:
          Expires: {type: str}
    - {name: dropSamples, type: DELETE}

defs:
  Sample:
    type: obj
    vars:
      flag: {type: bool}
      count: {type: int}
      small: {type: int, format: int32, opt: true}
      any size: {type: int, format: null, null: true}
      weight: {type: dec, minimum: 0.10}
      name: {type: str, opt: true, 'null': true}
      colour: {type: enum, vals: [red, 'NO'], 'null': true}
      level: {type: enum, vals: [1, 2]}
      version: {type: const, val: 2, desc: {type: int}}
      anything: {type: struct}
      nothing: {type: 'null'}
      retired: {type: never, opt: true}
      list: {type: seq, item: {path: defs.Label}}
      table: {type: map, key: {type: str, maxLength: 3}, val: {type: dec}}
      either: {type: union, of: [{type: str}, {type: int}], 'null': true}
      some: {type: union, any: true, of: [{path: defs.Label}, {type: bool}]}
      parent: {path: defs.Sample, 'null': true, description: What it was split from.}
      other: {src: other.yaml, path: defs.Other}
      inner: {$ref: '#/components/schemas/Sample/properties/list'}
    additionalProperties: false
  Text: {type: str, not: {type: const, val: ''}}
  Label: {type: alias, path: defs.Text}
  Loose:
    vars:
      list: {item: {type: str}}
