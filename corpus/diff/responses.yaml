- case: A success status comes
  operation: GET /trees
  old: {responses: {200: {}}}
  new: {responses: {200: {}, 202: {}}}
  changes:
    - breaking status-added | GET /trees, response 202 | This status is new.
  back:
    - breaking status-removed | GET /trees, response 202 | This status is gone.

- case: An error status comes
  operation: GET /trees
  old: {responses: {200: {}}}
  new: {responses: {200: {}, 404: {}}}
  changes:
    - risky status-added | GET /trees, response 404 | This status is new.
  back:
    - safe status-removed | GET /trees, response 404 | This status is gone.

- case: An error that default stood for is named
  operation: GET /trees
  old: {responses: {200: {}, default: {}}}
  new: {responses: {200: {}, 404: {}, default: {}}}
  changes:
    - safe status-added | GET /trees, response 404 | This status is new, and default stood for it.
  back:
    - safe status-removed | GET /trees, response 404 | This status is gone, and default stands for it.

- case: A named error is held against the range that stood for it
  operation: GET /trees
  old: {responses: {4XX: {content: {application/json: {schema: {type: string}}}}}}
  new: {responses: {404: {content: {application/json: {schema: {type: integer}}}}, 4XX: {content: {application/json: {schema: {type: string}}}}}}
  changes:
    - breaking type-changed | GET /trees, response 404 | The type changed from string to integer.
    - safe status-added | GET /trees, response 404 | This status is new, and 4XX stood for it.
  back:
    - breaking type-changed | GET /trees, response 404 | The type changed from integer to string.
    - safe status-removed | GET /trees, response 404 | This status is gone, and 4XX stands for it.

- case: Beside a success, default does not stand for another
  operation: GET /trees
  old: {responses: {200: {}, default: {}}}
  new: {responses: {200: {}, 201: {}, default: {}}}
  changes:
    - breaking status-added | GET /trees, response 201 | This status is new.
  back:
    - breaking status-removed | GET /trees, response 201 | This status is gone.

- case: A range of successes becomes one status
  operation: GET /trees
  old: {responses: {2XX: {}}}
  new: {responses: {200: {}}}
  changes:
    - safe status-added | GET /trees, response 200 | This status is new, and 2XX stood for it.
    - safe status-removed | GET /trees, response 2XX | This status is gone.
  back:
    - breaking status-added | GET /trees, response 2XX | This status is new.
    - safe status-removed | GET /trees, response 200 | This status is gone, and 2XX stands for it.

- case: A redirect is the success of an operation that has no other
  operation: GET /trees
  old: {responses: {302: {}}}
  new: {responses: {307: {}}}
  changes:
    - breaking status-removed | GET /trees, response 302 | This status is gone.
    - breaking status-added | GET /trees, response 307 | This status is new.
  back:
    - breaking status-added | GET /trees, response 302 | This status is new.
    - breaking status-removed | GET /trees, response 307 | This status is gone.

- case: A response gets a body
  operation: GET /trees
  old: {responses: {200: {}}}
  new: {responses: {200: {content: {application/json: {schema: {type: string}}}}}}
  changes:
    - safe media-type-added | GET /trees, response 200 | The media type "application/json" is new.
  back:
    - breaking media-type-removed | GET /trees, response 200 | The media type "application/json" is gone.

- case: A client chooses among media types
  operation: GET /trees
  old: {responses: {200: {content: {application/json: {}}}}}
  new: {responses: {200: {content: {application/json: {}, text/csv: {}}}}}
  changes:
    - safe media-type-added | GET /trees, response 200 | The media type "text/csv" is new.
  back:
    - breaking media-type-removed | GET /trees, response 200 | The media type "text/csv" is gone.

- case: A range becomes one of its media types
  operation: GET /trees
  old: {responses: {200: {content: {image/*: {}}}}}
  new: {responses: {200: {content: {image/png: {}}}}}
  changes:
    - safe media-type-removed | GET /trees, response 200 | The media type "image/*" is gone.
    - safe media-type-added | GET /trees, response 200 | The media type "image/png" is new, and "image/*" stood for it.
  back:
    - safe media-type-added | GET /trees, response 200 | The media type "image/*" is new.
    - safe media-type-removed | GET /trees, response 200 | The media type "image/png" is gone, and "image/*" stands for it.

- case: A range becomes a media type outside it
  operation: GET /trees
  old: {responses: {200: {content: {image/*: {}}}}}
  new: {responses: {200: {content: {text/csv: {}}}}}
  changes:
    - breaking media-type-removed | GET /trees, response 200 | The media type "image/*" is gone.
    - safe media-type-added | GET /trees, response 200 | The media type "text/csv" is new.
  back:
    - breaking media-type-removed | GET /trees, response 200 | The media type "text/csv" is gone.
    - safe media-type-added | GET /trees, response 200 | The media type "image/*" is new.

- case: Headers go
  operation: GET /trees
  old: {responses: {200: {headers: {X-Left: {required: true}, X-Used: {}}}}}
  new: {responses: {200: {}}}
  changes:
    - breaking header-removed | GET /trees, response 200, header X-Left | This required header is gone.
    - risky header-removed | GET /trees, response 200, header X-Used | This optional header is gone.
  back:
    - safe header-added | GET /trees, response 200, header X-Left | This required header is new.
    - safe header-added | GET /trees, response 200, header X-Used | This optional header is new.

- case: A header becomes optional, and its case says nothing
  operation: GET /trees
  old: {responses: {200: {headers: {X-Left: {required: true}}}}}
  new: {responses: {200: {headers: {x-left: {}}}}}
  changes:
    - breaking header-now-optional | GET /trees, response 200, header x-left | It is now optional.
  back:
    - safe header-now-required | GET /trees, response 200, header X-Left | It is now required.

- case: A header is no longer a number
  operation: GET /trees
  old: {responses: {200: {headers: {X-Left: {schema: {type: integer}}}}}}
  new: {responses: {200: {headers: {X-Left: {schema: {type: string}}}}}}
  changes:
    - breaking type-changed | GET /trees, response 200, header X-Left | The type changed from integer to string.
  back:
    - safe type-changed | GET /trees, response 200, header X-Left | The type changed from string to integer.

- case: The items of a stream change
  operation: GET /trees
  old: {responses: {200: {content: {application/jsonl: {itemSchema: {type: integer}}}}}}
  new: {responses: {200: {content: {application/jsonl: {itemSchema: {type: number}}}}}}
  changes:
    - breaking type-changed | GET /trees, response 200 (application/jsonl) item | The type changed from integer to number.
  back:
    - safe type-changed | GET /trees, response 200 (application/jsonl) item | The type changed from number to integer.

- case: A stream was described as a list
  operation: GET /trees
  old: {responses: {200: {content: {application/jsonl: {schema: {type: array, items: {type: string}}}}}}}
  new: {responses: {200: {content: {application/jsonl: {itemSchema: {type: string}}}}}}
  changes: []
  back: []

- case: A stream was described by its item
  operation: GET /trees
  old: {responses: {200: {content: {application/jsonl: {schema: {type: object, properties: {kind: {type: string}}}}}}}}
  new: {responses: {200: {content: {application/jsonl: {itemSchema: {type: object, properties: {kind: {type: string}}}}}}}}
  changes: []
  back: []
