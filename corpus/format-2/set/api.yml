trust: 2
openapi: 3.1.0
info: {title: Set, version: '1'}

ops:
  DELETE /pets/{id}:
    mix: [common.yml#Owned]
    responses:
      410: common.yml#responses.Gone
  GET /pets:
    res: common.yml#Page<old.yml#Pet>
