openapi: 3.1.0
info:
  title: common
  version: 1.0.0
components:
  responses:
    Gone:
      description: It is gone.
x-trust:
  generics:
    Page:
      type: array
      items:
        x-trust:
          param: T
  traits:
    Owned:
      parameters:
        - name: id
          in: path
          required: true
          schema:
            type: integer
            format: int64
      responses:
        '403':
          description: Forbidden
