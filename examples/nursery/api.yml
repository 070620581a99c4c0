trust: 2
openapi: 3.1.0
info: {title: Tree nursery, version: 1.0.0, description: Sells young trees., contact: {email: api@nursery.example}}
servers: [{url: https://nursery.example/v1}]
tags: [{name: trees}, {name: orders}]
defaults: {tags: [trees]}

ops:
  GET /trees:
    name: listTrees
    mix: [common.yml#Paged]
    params:
      species?: Species
    res: common.yml#Page<Tree>
    description: Lists the trees that are for sale.
  POST /trees:
    name: addTree
    mix: [common.yml#Authorized]
    req: NewTree
    res: Tree
    responses:
      422: common.yml#responses.Invalid
    description: Puts a tree up for sale.
  ALL /trees/{id}: {params: {id: str(uuid)}}
  GET /trees/{id}:
    name: getTree
    res: Tree
    responses:
      404: common.yml#responses.NotFound
    description: Gives one tree.
  DELETE /trees/{id}:
    name: removeTree
    mix: [common.yml#Authorized]
    responses:
      404: common.yml#responses.NotFound
    description: Takes a tree off the market.
  PUT /trees/{id}/photo:
    name: setPhoto
    mix: [common.yml#Authorized]
    params: {id: str(uuid)}
    req:
      form: multipart/form-data
      vars:
        file: str(binary)
        caption?: str
      additionalProperties: false
    responses:
      413: {type: common.yml#Problem, description: The photo is larger than 5 MB.}
    description: Replaces the photo of a tree.
  POST /orders:
    name: placeOrder
    tags: [orders]
    mix: [common.yml#Authorized]
    params:
      header Idempotency-Key?: str(uuid)
    req: NewOrder
    res: Order
    responses:
      422: common.yml#responses.Invalid
    description: Orders some trees.
  GET /orders:
    name: listOrders
    tags: [orders]
    mix: [common.yml#Authorized, common.yml#Paged]
    res: common.yml#Page<Order>
    description: Lists the caller's orders.

defs:
  Species: enum<apple | pear | walnut>
  NewTree:
    vars:
      species: Species
      height: {type: int(int32), minimum: 1, description: In centimetres.}
      labels?: seq<str>
  Tree:
    mix: [NewTree]
    vars:
      id: str(uuid)
      photo: str(uri) | null
  Delivery:
    adt:
      var: method
      map:
        pickup: Pickup
        courier: Courier
  Pickup:
    vars:
      method: enum<pickup>
  Courier:
    vars:
      method: enum<courier>
      address: str
  NewOrder:
    vars:
      trees: {type: seq<str(uuid)>, minItems: 1}
      delivery: Delivery
  Order:
    mix: [NewOrder]
    vars:
      id: str(uuid)
      placed: str(date-time)

components:
  securitySchemes: {token: {type: http, scheme: bearer}}
