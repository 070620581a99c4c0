- case: An optional body comes
  operation: POST /trees
  old: {}
  new: {requestBody: {content: {application/json: {}}}}
  changes:
    - safe body-added | POST /trees, request body | The request now has an optional body.
  back:
    - breaking body-removed | POST /trees, request body | The request no longer has a body.

- case: A required body comes
  operation: POST /trees
  old: {}
  new: {requestBody: {required: true, content: {application/json: {}}}}
  changes:
    - breaking body-added | POST /trees, request body | The request now has a required body.
  back:
    - breaking body-removed | POST /trees, request body | The request no longer has a body.

- case: A body becomes required
  operation: POST /trees
  old: {requestBody: {content: {application/json: {}}}}
  new: {requestBody: {required: true, content: {application/json: {}}}}
  changes:
    - breaking body-now-required | POST /trees, request body | It is now required.
  back:
    - safe body-now-optional | POST /trees, request body | It is now optional.

- case: A media type comes
  operation: POST /trees
  old: {requestBody: {content: {application/json: {}}}}
  new: {requestBody: {content: {application/json: {}, text/csv: {}}}}
  changes:
    - safe media-type-added | POST /trees, request body | The media type "text/csv" is new.
  back:
    - breaking media-type-removed | POST /trees, request body | The media type "text/csv" is gone.

- case: Case and UTF-8 say nothing
  operation: POST /trees
  old: {requestBody: {content: {application/json: {}}}}
  new: {requestBody: {content: {'Application/JSON; charset=UTF-8': {}}}}
  changes: []
  back: []

- case: A range takes the place of a media type
  operation: POST /trees
  old: {requestBody: {content: {image/png: {}}}}
  new: {requestBody: {content: {image/*: {}}}}
  changes:
    - safe media-type-added | POST /trees, request body | The media type "image/*" is new.
    - safe media-type-removed | POST /trees, request body | The media type "image/png" is gone, and "image/*" stands for it.
  back:
    - breaking media-type-removed | POST /trees, request body | The media type "image/*" is gone.
    - safe media-type-added | POST /trees, request body | The media type "image/png" is new, and "image/*" stood for it.

- case: Any bytes are the same with and without a schema
  operation: POST /trees
  old: {requestBody: {content: {image/png: {schema: {type: string, format: binary}}}}}
  new: {requestBody: {content: {image/png: {}}}}
  changes: []
  back: []

- case: A field of a form is text
  operation: POST /trees
  old:
    requestBody:
      content:
        application/x-www-form-urlencoded:
          schema: {type: object, properties: {age: {type: integer}}}
  new:
    requestBody:
      content:
        application/x-www-form-urlencoded:
          schema: {type: object, properties: {age: {type: string}}}
  changes:
    - safe type-changed | POST /trees, request body (application/x-www-form-urlencoded).age | The type changed from integer to string.
  back:
    - breaking type-changed | POST /trees, request body (application/x-www-form-urlencoded).age | The type changed from string to integer.

- case: A list in a form is no longer exploded
  operation: POST /trees
  old:
    requestBody:
      content:
        application/x-www-form-urlencoded:
          schema: {type: object, properties: {kinds: {type: array, items: {type: string}}}}
  new:
    requestBody:
      content:
        application/x-www-form-urlencoded:
          schema: {type: object, properties: {kinds: {type: array, items: {type: string}}}}
          encoding: {kinds: {explode: false}}
  changes:
    - breaking style-changed | POST /trees, request body (application/x-www-form-urlencoded), field kinds | The style changed from form (exploded) to form (not exploded).
  back:
    - breaking style-changed | POST /trees, request body (application/x-www-form-urlencoded), field kinds | The style changed from form (not exploded) to form (exploded).

- case: A part takes fewer media types
  operation: POST /trees
  old:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {photo: {}}}
          encoding: {photo: {contentType: 'image/png, image/gif'}}
  new:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {photo: {}}}
          encoding: {photo: {contentType: image/png}}
  changes:
    - breaking encoding-changed | POST /trees, request body (multipart/form-data), field photo | The media type changed from "image/png, image/gif" to "image/png".
  back:
    - safe encoding-changed | POST /trees, request body (multipart/form-data), field photo | The media type changed from "image/png" to "image/png, image/gif".

- case: The usual media type of a part is written out
  operation: POST /trees
  old:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {tree: {type: object}}}
  new:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {tree: {type: object}}}
          encoding: {tree: {contentType: application/json}}
  changes: []
  back: []

- case: A part gets a media type
  operation: POST /trees
  old:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {photo: {}}}
  new:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {photo: {}}}
          encoding: {photo: {contentType: image/png}}
  changes:
    - risky encoding-changed | POST /trees, request body (multipart/form-data), field photo | It now has the media type "image/png".
  back:
    - risky encoding-changed | POST /trees, request body (multipart/form-data), field photo | It no longer has the media type "image/png".

- case: A part needs a header
  operation: POST /trees
  old:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {photo: {}}}
  new:
    requestBody:
      content:
        multipart/form-data:
          schema: {type: object, properties: {photo: {}}}
          encoding: {photo: {headers: {X-Sum: {required: true}}}}
  changes:
    - breaking header-added | POST /trees, request body (multipart/form-data), field photo, header X-Sum | This required header is new.
  back:
    - risky header-removed | POST /trees, request body (multipart/form-data), field photo, header X-Sum | This required header is gone.
