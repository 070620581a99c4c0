name: limit
in: query
required: true
schema: {type: integer}
