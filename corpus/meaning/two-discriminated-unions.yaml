# The table of Order is on "pay", and each member has the table on "ship".
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Card: {type: object, required: [pay], properties: {pay: {const: card}}}
    Cash: {type: object, required: [pay], properties: {pay: {const: cash}}}
    Van: {type: object, required: [ship], properties: {ship: {const: van}}}
    Bike: {type: object, required: [ship], properties: {ship: {const: bike}}}
    Pay:
      oneOf: [{$ref: '#/components/schemas/Card'}, {$ref: '#/components/schemas/Cash'}]
      discriminator: {propertyName: pay, mapping: {card: '#/components/schemas/Card', cash: '#/components/schemas/Cash'}}
    Ship:
      oneOf: [{$ref: '#/components/schemas/Van'}, {$ref: '#/components/schemas/Bike'}]
      discriminator: {propertyName: ship, mapping: {van: '#/components/schemas/Van', bike: '#/components/schemas/Bike'}}
    Order:
      allOf: [{$ref: '#/components/schemas/Pay'}, {$ref: '#/components/schemas/Ship'}]
x-probe:
  - {schema: Order, value: {pay: card, ship: van}}
  - {schema: Order, value: {ship: van}}
