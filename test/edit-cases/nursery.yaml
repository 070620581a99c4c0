# The nursery's API. Ask the growers before you rename anything.
openapi: "3.0.3"
info:
  title: Nursery
  version: "1.2.0"
  description: >-
    Sells saplings, and tells which
    of them are ready to plant.

paths:
  # ---------------- saplings
  /saplings:
    get:
      tags: [saplings]
      operationId: listSaplings
      parameters:
        - in: query
          name: ready   # since spring
          schema:
            type: boolean
      responses:
        "200":
          description: The saplings
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sapling"
        "403": &closed
          description: The nursery is closed

  /beds:
    get:
      operationId: listBeds
      # Still to do: a body.
      responses:
        "200":
          description: The beds
        "403": *closed

components:
  schemas:
    Sapling:
      type: object
      properties:
        height:
          description: Metres
          type: number
          example: 0.50
        bed:
          type: string
          pattern: "^\\w{2}$"   # as on the signs
      required: [bed, height]
