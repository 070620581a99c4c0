trust: 2

traits:
  Owned:
    params: {path id: int}
    responses:
      403: {}

defs:
  Page<T>: seq<T>

responses:
  Gone: {description: It is gone.}
