defs:
  Pet: {type: obj}
