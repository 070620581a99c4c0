# The security requirement is a URI, so parts/auth.yaml is converted too.
openapi: 3.2.0
info: {title: Depot, version: '1'}
security: [{'./parts/auth.yaml#/components/securitySchemes/key': []}]
paths: {/bins: {get: {responses: {'200': {description: ok}}}}}
