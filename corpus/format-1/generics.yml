# Generics, mix and both kinds of ADT.
openapi: 3.1.0
info: {title: Generics, version: 1.0.0}

defs:
  Page:
    type: obj
    vars:
      items: {type: seq, item: {param: T}}
      next: {type: str, opt: true}
  Pair:
    type: obj
    vars:
      left: {param: L}
      right: {param: R, 'null': true, description: The other one.}
  Chain:
    type: obj
    vars:
      value: {param: T}
      rest: {path: defs.Chain, args: {T: {param: T}}, opt: true}
  List: {type: seq, item: {param: T}}
  Result:
    type: obj
    vars:
      state: {type: str}
    adt:
      var: state
      map:
        done:
          vars:
            value: {param: T}
        failed: {}
  Trees: {path: defs.List, args: {T: {path: defs.Tree}}}
  TreePage:
    type: obj
    ext: {path: defs.Page, args: {T: {path: defs.Tree}}}
    vars:
      total: {type: int}
  Report:
    type: obj
    vars:
      pages: {path: defs.Page, args: {T: {path: defs.Pair, args: {L: {type: str}, R: {type: seq, item: {type: int}}}}}}
      years: {path: defs.Chain, args: {T: {type: int}}}
      outcome: {path: defs.Result, args: {T: {path: defs.Tree}}}
      inline: {path: defs.List, args: {T: {type: str, maxLength: 3}}}
  Planted:
    type: obj
    vars:
      since: {type: str, format: date}
  Tree:
    type: obj
    mix: [{path: defs.Planted}]
    vars:
      kind: {type: str}
    adt:
      var: kind
      map:
        apple:
          vars:
            variety: {type: str}
        stone fruit: {name: Plum}
        damson: {path: defs.Plum}
  Plant:
    type: obj
    adt:
      var: kind
      map:
        apple: {path: defs.TreeApple}
        plum: {path: defs.Plum}
  Growth:
    type: obj
    adt: {var: kind, any: true, map: {apple: {path: defs.TreeApple}, plum: {path: defs.Plum}}}
  Named:
    type: obj
    vars:
      kind: {type: str}
    adt: {var: kind, open: true, map: {apple: {path: defs.TreeApple}}}
