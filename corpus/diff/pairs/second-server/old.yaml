openapi: 3.1.0
info: { title: Orchard, version: '1' }
servers:
  - url: https://orchard.example
  - url: https://{region}.orchard.example
    variables:
      region: { default: eu, enum: [eu, us] }
paths:
  /trees: { get: {} }
