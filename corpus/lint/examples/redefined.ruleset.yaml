extends: [spectral:oas]
rules:
  oas3-valid-schema-example:
    given: $.components.schemas[*].example
    then: {function: truthy}
