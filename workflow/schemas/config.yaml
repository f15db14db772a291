description: A study's config; config/README.md explains each key
$defs:
  count: &count { type: integer, minimum: 1 }
  positive: &positive { type: number, exclusiveMinimum: 0 }
  share: &share { type: number, exclusiveMinimum: 0, maximum: 1 }
  shares: &shares { type: array, items: *share, uniqueItems: true, minItems: 1 }
  path: &path { type: [string, "null"] }
  seed: &seed { type: integer, minimum: 0, maximum: 4294967295 }
  section: &section { type: object, additionalProperties: false }
<<: *section
properties:
  name:
    description: a name of letters, digits, - and _, other than "published"
    type: string
    pattern: "^(?!published$)[A-Za-z0-9_-]+$"
  results: { type: string }
  seeds: { type: array, items: *seed, minItems: 1, uniqueItems: true }
  seed: { <<: *seed, type: [integer, "null"] }
  parts:
    type: array
    minItems: 1
    items: { enum: [method, learning, edges, pruning, planted_clique, heuristics, comparison, validation] }
  graphs: { type: array, items: { type: string } }
  folder: *path
  mirror: *path
  cliquer: *path
  momc: *path
  label_seconds: *positive
  risk: &risk { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1 }
  models:
    <<: *section
    properties:
      dense: &staged
        <<: *section
        properties:
          from: *path
          confidence: { <<: *share, type: [number, "null"] }
          stages: { <<: *count, type: [integer, "null"] }
      sparse: *staged
      default:
        <<: *section
        properties: { from: *path, risk: { <<: *risk, type: [number, "null"] } }
  download:
    <<: *section
    properties:
      cache: { type: string }
      timeout: *positive
      attempts: *count
      backoff: { type: number, minimum: 0 }
  timing:
    <<: *section
    properties:
      seconds: *positive
      repeats: *count
      memory_mb: *count
      seeds: { type: integer, minimum: 0 }
      alone: { type: boolean }
  methods:
    type: object
    additionalProperties:
      <<: *section
      properties:
        score: &reference
          description: of the form FILE.py:NAME or package.module:NAME
          type: string
          pattern: '^(.+\.py|\w+(\.\w+)*):\w+$'
        share: { type: number, minimum: 0, maximum: 1 }
        classifier: *reference
        parameters: { type: object }
        features:
          type: array
          minItems: 1
          items:
            description: paper, paper-scaled, a name such as F3_degree, or of the form FILE.py:NAME
            type: string
            pattern: '^(paper|paper-scaled|F\d+_\w+|.+:\w+)$'
        train: { enum: [dense, sparse, all] }
        stages: *count
        confidence: *share
  solvers:
    type: object
    propertyNames: { description: "a name of letters, digits, - and _", pattern: "^[A-Za-z0-9_-]+$" }
    additionalProperties: *reference
  dense:
    <<: *section
    properties: { stages: *count, confidence: *share, increase: { type: number, minimum: 0 } }
  sparse:
    <<: *section
    properties:
      stages: *count
      confidence: *share
      increase: { type: number, minimum: 0 }
      alpha: *positive
      epochs: *count
  autosklearn:
    <<: *section
    properties:
      search: { type: boolean }
      python: *path
      seconds: { type: integer, minimum: 30 }
      configurations: *count
  search:
    <<: *section
    properties:
      alphas: { type: array, items: *positive, minItems: 1 }
      stages: *count
      constant: *shares
      increasing: { <<: *shares, items: { <<: *share, maximum: 0.95 } }
  planted:
    <<: *section
    properties:
      vectors: *count
      confidence: *share
      seconds: *positive
      sizes:
        type: array
        minItems: 2
        items:
          <<: *section
          required: [n, k, samples, timed_samples]
          properties: { n: { type: integer, minimum: 16 }, k: *count, samples: *count, timed_samples: *count }
  althea:
    <<: *section
    properties:
      seconds: *positive
      repeats: *count
      samples: { type: [integer, array], minimum: 1, items: *count, minItems: 2, maxItems: 2 }
      timed_samples: *count
      sizes: { type: array, items: *count, minItems: 2, maxItems: 2, uniqueItems: true }
      densities: *shares
