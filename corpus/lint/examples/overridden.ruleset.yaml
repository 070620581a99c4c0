extends: [spectral:oas]
overrides:
  - files: ['overridden.yaml#/components/schemas/Old']
    rules: {oas3-valid-schema-example: 'off'}
