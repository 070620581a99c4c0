# In the bundle, externalValue is paths/samples/tree.xml, with a warning that the file stays outside.
openapi: 3.1.0
info: {title: Orchard, version: 1.0.0}
paths:
  /trees: {$ref: paths/trees.yaml}
