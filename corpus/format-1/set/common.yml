part: {params: '#/parameters'}

params:
  limit: {name: limit, loc: query, type: int, default: 20}
