# apifold lint no-success-and-no-form.yml => exit 0; success-response-missing at 9; no operation-success-response; invalid-media-type at 12; no likely-slip
# Both are warnings, at their lines in a Trust file.
openapi: 3.1.0
info: {title: Depot, version: '1'}
ops:
  /bins:
    - type: GET
      name: listBins
      responses: {'404': {description: Gone.}}
    - type: POST
      name: addBin
      req: {form: json, type: str}
