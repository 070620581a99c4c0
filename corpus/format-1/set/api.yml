# The keys that tie files together.
openapi: 3.0.3
info: {title: Set, version: 1.0.0}
parts: [pets.yml]

ops:
  /owners: [{type: ALL, src: owners.yml, path: ops./owners}]
