trust: 2
openapi: 3.1.0
info: {title: Types, version: '1'}

defs:
  Scalars:
    vars:
      flag: bool
      count: int
      small?: int(int32)
      bare?: {type: int, format: null}
      price: dec
      id: str(uuid)
      anything: struct
      object: obj
      nothing?: never
      none: 'null'
      one: {type: const, val: 1}
      retries: {type: int, default: 3}
  Collections:
    vars:
      list: seq<str | null>
      grid: {type: seq<seq<dec>> | null, minItems: 1}
      table: map<Scalars>
      keyed: map<Colour, bool>
      rows:
        type: seq
        item:
          vars:
            at: str(date)
  Colour: enum<red | dark green>
  Level: enum<1 | 2> | null
  Sign: {type: enum, vals: [a|b, '1']}
  Either: Colour | int | null
  Both: {type: Scalars | Collections, any: true}
  Alias: Colour
  Loose:
    untyped: true
    vars:
      name?: str
  Mixed:
    'null': true
    mix: [Scalars, Loose]
    vars:
      own: str
    not: Colour
  Shape:
    adt:
      var: kind
      map:
        circle:
          vars:
            radius: dec
        point: {name: Dot}
  Drawn:
    adt:
      var: kind
      map:
        circle: ShapeCircle
        point: Dot
  Untagged:
    adt:
      var: kind
      declare: false
      map:
        only: {}
  Pair<K, V>:
    vars:
      value: V
      key: K
  Result<T>:
    adt:
      var: outcome
      map:
        ok:
          vars:
            value: T
        failed: {}
  Entry: Pair<str, Result<Colour>>
  Noted:
    ext: Pair<int, bool>
    vars:
      note?: str
  str: {type: str, maxLength: 3}
  Page\<Pet>:
    vars:
      nick\?: {path: defs.str}
      really\??: {path: defs.Page<Pet>}
