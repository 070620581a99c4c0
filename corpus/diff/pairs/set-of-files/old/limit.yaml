name: limit
in: query
required: false
schema: {type: integer}
