part: ops./owners

ops:
  /owners: [{type: GET, res: {type: str}}]
