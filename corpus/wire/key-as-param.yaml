# An API key that the description also has as a param is sent once.
description:
  trust: 2
  openapi: 3.1.0
  ops:
    GET /signs: {name: listSigns, params: {key: str}, security: [{key: []}]}
  components:
    securitySchemes: {key: {type: apiKey, in: query, name: key}}
client:
  - {call: listSigns, options: {auth: {key: s3cret}}, args: {query: {key: other}}, request: 'GET /signs?key=s3cret'}
  - {call: listSigns, args: {query: {key: other}}, request: 'GET /signs?key=other'}
