part: defs.Pet
file: Pet.json

defs:
  Pet:
    type: obj
    vars:
      name: {type: str, 'null': true}
