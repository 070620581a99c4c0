# The API sends the request of a callback, and its receivers can no longer count on visibility.
openapi: 3.0.3
info: {title: Lighthouse registry, version: '1'}
paths:
  /watches:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [notify]
              properties:
                notify: {type: string, format: uri}
      responses:
        '204': {description: Watching.}
      callbacks:
        fog:
          '{$request.body#/notify}':
            post:
              requestBody:
                required: true
                content:
                  application/json:
                    schema:
                      type: object
                      required: [tower]
                      properties:
                        tower: {type: string}
                        visibility: {type: number}
              responses:
                '204': {description: Heard.}
