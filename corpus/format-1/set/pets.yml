partOf: api.yml

ops:
  /pets:
    - type: GET
      params: [{src: common.yml, path: params.limit}]
      res: {src: models/Pet.yml, path: defs.Pet}
