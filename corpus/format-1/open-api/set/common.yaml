parameters:
  limit:
    name: limit
    in: query
    schema:
      type: integer
      format: int64
      default: 20
