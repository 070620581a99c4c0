# apifold lint api.yml => exit 1; discriminator-missing at common.yml:4
openapi: 3.1.0
info: {title: t, version: "1"}
ops:
  /a: [{type: GET, res: {path: defs.E, src: common.yml}}]
