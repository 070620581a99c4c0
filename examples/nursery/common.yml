trust: 2

traits:
  Authorized:
    responses:
      401: {type: Problem, description: The token is missing or has expired.}
    security: [{token: []}]
  Paged:
    params:
      limit?: {type: int(int32), minimum: 1, maximum: 100, default: 20}
      after?: {type: str, description: The value of `next` on the page before.}
    headers:
      X-Total-Count: int(int32)

defs:
  Page<T>:
    vars:
      items: seq<T>
      next: {type: str | null, description: It is null on the last page.}
  Problem:
    vars:
      title: str
      detail?: str

responses:
  NotFound: {type: Problem, description: There is no such thing.}
  Invalid: {type: Problem, description: The request breaks a rule.}
