- case: A webhook goes
  old: {webhooks: {planted: {post: {}}}}
  new: {webhooks: {}}
  changes:
    - breaking webhook-removed | webhook POST planted | The webhook is gone.
  back:
    - safe webhook-added | webhook POST planted | The webhook is new.

- case: A webhook keeps its operationId under another name
  old: {webhooks: {planted: {post: {operationId: onPlanted}}}}
  new: {webhooks: {sown: {post: {operationId: onPlanted}}}}
  changes:
    - safe webhook-renamed | webhook POST sown | The name changed from "planted" to "sown". | code only
  back:
    - safe webhook-renamed | webhook POST planted | The name changed from "sown" to "planted". | code only

- case: The API sends more in the body
  operation: webhook POST planted
  old: {requestBody: {content: {application/json: {schema: {type: integer}}}}}
  new: {requestBody: {content: {application/json: {schema: {type: number}}}}}
  changes:
    - breaking type-changed | webhook POST planted, request body | The type changed from integer to number.
  back:
    - safe type-changed | webhook POST planted, request body | The type changed from number to integer.

- case: The API sends a new required header
  operation: webhook POST planted
  old: {}
  new: {parameters: [{name: X-Sum, in: header, required: true, schema: {type: string}}]}
  changes:
    - safe param-added | webhook POST planted, header param X-Sum | This required param is new.
  back:
    - breaking param-removed | webhook POST planted, header param X-Sum | This required param is gone.

- case: The API may leave out the body
  operation: webhook POST planted
  old: {requestBody: {required: true, content: {application/json: {}}}}
  new: {requestBody: {content: {application/json: {}}}}
  changes:
    - breaking body-now-optional | webhook POST planted, request body | It is now optional.
  back:
    - safe body-now-required | webhook POST planted, request body | It is now required.

- case: The API chooses the media type
  operation: webhook POST planted
  old: {requestBody: {content: {application/json: {}}}}
  new: {requestBody: {content: {application/json: {}, text/csv: {}}}}
  changes:
    - breaking media-type-added | webhook POST planted, request body | The media type "text/csv" is new.
  back:
    - safe media-type-removed | webhook POST planted, request body | The media type "text/csv" is gone.

- case: The API takes less in the answer
  operation: webhook POST planted
  old: {responses: {200: {content: {application/json: {schema: {type: number}}}}}}
  new: {responses: {200: {content: {application/json: {schema: {type: integer}}}}}}
  changes:
    - breaking type-changed | webhook POST planted, response 200 | The type changed from number to integer.
  back:
    - safe type-changed | webhook POST planted, response 200 | The type changed from integer to number.

- case: The API takes another status
  operation: webhook POST planted
  old: {responses: {200: {}}}
  new: {responses: {200: {}, 202: {}, 410: {}}}
  changes:
    - safe status-added | webhook POST planted, response 202 | This status is new.
    - safe status-added | webhook POST planted, response 410 | This status is new.
  back:
    - breaking status-removed | webhook POST planted, response 202 | This status is gone.
    - risky status-removed | webhook POST planted, response 410 | This status is gone.

- case: The API no longer sends its key
  operation: webhook POST planted
  both:
    components:
      securitySchemes:
        key: {type: apiKey, in: header, name: X-Key}
  old: {security: [key: []]}
  new: {}
  changes:
    - breaking security-loosened | webhook POST planted, security | A call needed "key" (header x-key), and now needs no credentials.
  back:
    - safe security-tightened | webhook POST planted, security | A call needed no credentials, and now needs "key" (header x-key).

- case: The API sends more in a callback
  operation: POST /trees
  old:
    callbacks:
      ripe:
        '{$request.query.url}':
          post: {requestBody: {content: {application/json: {schema: {type: integer}}}}}
  new:
    callbacks:
      ripe:
        '{$request.query.url}':
          post: {requestBody: {content: {application/json: {schema: {type: number}}}}}
  changes:
    - breaking type-changed | POST /trees, callback POST {$request.query.url}, request body | The type changed from integer to number.
  back:
    - safe type-changed | POST /trees, callback POST {$request.query.url}, request body | The type changed from number to integer.

- case: A callback's name is not on the wire
  operation: POST /trees
  old:
    callbacks:
      ripe:
        '{$request.query.url}':
          post: {}
  new:
    callbacks:
      ready:
        '{$request.query.url}':
          post: {}
  changes: []
  back: []

- case: A callback goes to another URL
  operation: POST /trees
  old:
    callbacks:
      ripe:
        '{$request.query.url}':
          post: {}
  new:
    callbacks:
      ripe:
        '{$request.query.to}':
          post: {}
  changes:
    - breaking callback-removed | POST /trees, callback POST {$request.query.url} | The callback is gone.
    - safe callback-added | POST /trees, callback POST {$request.query.to} | The callback is new.
  back:
    - breaking callback-removed | POST /trees, callback POST {$request.query.to} | The callback is gone.
    - safe callback-added | POST /trees, callback POST {$request.query.url} | The callback is new.

- case: The callback of a webhook is sent by the client
  operation: webhook POST planted
  old:
    callbacks:
      ripe:
        '{$request.query.url}':
          post: {requestBody: {content: {application/json: {schema: {type: integer}}}}}
  new:
    callbacks:
      ripe:
        '{$request.query.url}':
          post: {requestBody: {content: {application/json: {schema: {type: number}}}}}
  changes:
    - safe type-changed | webhook POST planted, callback POST {$request.query.url}, request body | The type changed from integer to number.
  back:
    - breaking type-changed | webhook POST planted, callback POST {$request.query.url}, request body | The type changed from number to integer.
