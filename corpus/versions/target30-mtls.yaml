# In 3.0, no requirement names a scheme that is gone, and a warning says that the API reads as open.
openapi: 3.1.0
info: {title: Depot, version: '1'}
security: [{cert: []}]
paths: {/bins: {get: {responses: {'200': {description: ok}}}}}
components: {securitySchemes: {cert: {type: mutualTLS}}}
