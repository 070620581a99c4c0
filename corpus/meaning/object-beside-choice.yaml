# Slot and Contact take only objects.
openapi: 3.1.0
info: {title: Depot, version: '1'}
components:
  schemas:
    Slot: {type: object, oneOf: [{type: string}, {type: object, required: [row]}]}
    Contact:
      type: object
      anyOf: [{properties: {mail: {type: string}}, required: [mail]}, {properties: {phone: {type: string}}, required: [phone]}]
x-probe:
  - {schema: Slot, value: text}
  - {schema: Contact, value: 5}
  - {schema: Contact, value: null}
