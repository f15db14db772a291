description: One row of a graph sheet
type: object
additionalProperties: false
required: [role]
properties:
  name: { type: string }
  source: { type: string }
  category: { type: string }
  role:
    description: >-
      a list of roles from train:dense, train:sparse, train:benchmark, train:default, validate, validate:dense,
      calibrate, test:dense, test:sparse, test:any, test:althea_easy, test:althea_hard,
      holdout:dense and holdout:sparse
    type: string
    pattern: "^((train:(dense|sparse|benchmark|default)|validate(:dense|:sparse)?|calibrate|test:(dense|sparse|any|althea_easy|althea_hard)|holdout:(dense|sparse))( *[,;] *(?=.)|$))+$"
  family: { type: string }
  options: { type: string }
  edges: { description: a whole number, type: string, pattern: "^([0-9]+|[0-9]{1,3}([,' ][0-9]{3})+)([.,]0{1,2})?$" }
  megabytes: { description: a number, type: string, pattern: "^[0-9]+([.,][0-9]+)?$" }
  sha256: { description: a SHA-256 checksum, type: string, pattern: "^[0-9a-fA-F]{64}$" }
