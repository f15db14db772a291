description: One row of a graph sheet
type: object
additionalProperties: false
required: [name, category, role]
properties:
  name: { type: string }
  source: { type: string }
  category: { type: string }
  role:
    description: >-
      a list of roles from train:dense, train:sparse, train:default, validate, calibrate, test:dense,
      test:sparse, test:althea_easy, test:althea_hard, holdout:dense and holdout:sparse
    type: string
    pattern: "^((train:(dense|sparse|default)|validate|calibrate|test:(dense|sparse|althea_easy|althea_hard)|holdout:(dense|sparse))(, *(?=.)|$))+$"
  edges: { description: a whole number, type: string, pattern: "^[0-9]+$" }
  sha256: { description: a SHA-256 checksum, type: string, pattern: "^[0-9a-fA-F]{64}$" }
