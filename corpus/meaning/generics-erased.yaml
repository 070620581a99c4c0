# PageOfStr says that it is Page with T = str.
defs:
  Page: {type: obj, vars: {items: {type: seq, item: {param: T}}}}
  Pages: {type: seq, item: {path: defs.Page, args: {T: {type: str}}}}
