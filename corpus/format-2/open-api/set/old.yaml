openapi: 3.1.0
info:
  title: old
  version: 1.0.0
components:
  schemas:
    Pet:
      type: object
