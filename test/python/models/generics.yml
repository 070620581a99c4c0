trust: 2
info: { title: Generics, version: '1' }
defs:
  Page<T>:
    vars:
      items: seq<T>
      first?: T
  Comment:
    vars:
      text: str
      replies?: CommentPage
  CommentPage: Page<Comment>
  Branch<T>:
    vars:
      value: T
      branches?: seq<Branch<T>>
      page?: Page<Branch<T>>
  Many<T>: T | seq<Many<T>>
  Box: Page<int>
  Uses:
    vars:
      days?: Branch<str(date)>
      many?: Many<Comment>
      maybe?: Page<str | null>
      box?: Box
      outcome?: Outcome<str(date)>
  Outcome<T>:
    adt:
      var: kind
      map:
        Ok: { vars: { value: T } }
        Failed: { vars: { reason: str } }
    vars:
      kind: str
