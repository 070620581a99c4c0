get:
  responses:
    '200':
      description: OK
      content:
        application/json:
          schema:
            type: string
