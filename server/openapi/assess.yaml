paths:
  /assess:
    post:
      tags: [assessments]
      operationId: assess
      summary: Run a chain of analyses now, and keep nothing
      description: A step that names `records` needs leave to read them. docs/chains.md has the rules.
      x-access: compute
      parameters:
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Definition"}
            example:
              title: Mark-recapture to quota
              resamples: 1000
              steps:
                - name: stock
                  path: /markrecapture
                  request: {method: petersen, marked: 400, count: 500, recaptured: 40, weight: 1.5}
                - name: quota
                  path: /quota
                  request:
                    method: gulland
                    biomass: {$from: /stock/result/biomass}
                    m: {$value: 0.32, cv: 0.2}
      responses:
        "200":
          description: Every step's answer, and the uncertainty of the whole.
          content:
            application/json: {schema: {$ref: "#/components/schemas/ChainAnswer"}}
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
schemas:
  Definition:
    description: "`{\"$parameter\": name}` may stand for any value in it."
    anyOf: [{$ref: "#/components/schemas/Chain"}, {$ref: "#/components/schemas/FromTemplate"}]
  FromTemplate:
    type: object
    description: It follows the template's newest version. Its schedule, timezone, committee and alerts are only its own.
    required: [template]
    additionalProperties: false
    properties:
      template: {type: string, description: The name of a built-in template or of a saved assessment.}
      values: {type: object, description: By the names of the template's parameters.}
      title: {type: [string, "null"]}
      description: {type: [string, "null"]}
      schedule: {type: string}
      timezone: {type: string}
      committee: {type: array, items: {type: string}}
      alerts: {$ref: "#/components/schemas/AlertLevels"}
      resamples: {type: [integer, "null"], description: Null leaves out the template's replicates.}
      seed: {type: integer}
      confidence: {type: number}
      revision: {type: integer}
  ChainParameters:
    type: object
    maxProperties: 200
    description: "By name. `{name}` in a title or description prints the value. Those with `min` and `max` are the What-if sliders."
    additionalProperties:
      type: object
      additionalProperties: false
      properties:
        value: {description: "Any value. Only a built-in template may leave it out, and it must then be given in `values`."}
        title: {type: [string, "null"]}
        description: {type: [string, "null"]}
        unit: {type: [string, "null"], description: Shown after the value. It converts nothing.}
        min: {type: [number, "null"]}
        max: {type: [number, "null"]}
        step: {type: [number, "null"], description: How far its slider moves at a time.}
  Chain:
    type: object
    required: [steps]
    additionalProperties: false
    properties:
      title: {type: string}
      description: {type: string}
      schedule: {type: string, description: Read only when the definition is saved.}
      timezone: {type: string, description: Of the schedule.}
      parameters: {$ref: "#/components/schemas/ChainParameters"}
      committee:
        type: array
        maxItems: 100
        items: {type: string}
        description: The agencies that may run a saved assessment, adopt its runs and record its decisions, besides its owner.
      alerts: {$ref: "#/components/schemas/AlertLevels"}
      resamples: {type: integer, minimum: 200, maximum: 100000, description: Replicates of the whole chain.}
      seed: {type: integer, minimum: 0, default: 1}
      confidence: {type: number, exclusiveMinimum: 0, exclusiveMaximum: 1, default: 0.95}
      units: {type: object, description: For steps that do not give their own.}
      revision: {type: integer, minimum: 0, description: The store as it was then.}
      headline:
        description: A pointer to the number that the assessment is for, alone or with a label.
        oneOf:
          - type: string
          - type: object
            required: [pointer]
            additionalProperties: false
            properties: {pointer: {type: string}, label: {type: string}}
      steps:
        type: array
        minItems: 1
        maxItems: 50
        items:
          type: object
          required: [name, path, request]
          additionalProperties: false
          properties:
            name: {type: string, pattern: "^[^/~]{1,64}$"}
            path: {type: string, description: "An analysis endpoint, such as /biomass."}
            title: {type: string}
            description: {type: string}
            redraw:
              enum: [data, estimates, nothing]
              default: data
              description: Where the step's own error comes from when the chain is resampled.
            request:
              type: object
              required: [method]
              properties:
                method: {type: string}
              description: >-
                What would be posted to the path. `$from`, `$value`, `$join`, `$sum`, `$mean`, `$product`,
                `$ratio`, `$difference` and `$parameter` may stand for its values.
  ChainAnswer:
    type: object
    required: [title, description, headline, steps, uncertainty, warnings, seed, provenance]
    additionalProperties: false
    properties:
      title: {type: [string, "null"]}
      description: {type: [string, "null"]}
      headline:
        type: [object, "null"]
        required: [step, pointer, label, unit, value, lower, upper, confidence, limits_from, doubts]
        properties:
          step: {type: string}
          pointer: {type: string}
          label: {type: string}
          unit: {type: [string, "null"]}
          value: {type: number}
          lower: {type: [number, "null"]}
          upper: {type: [number, "null"]}
          confidence: {type: number}
          limits_from:
            enum: [chain, step, null]
            description: A step's own limits take what it was handed as exact.
          doubts: {type: integer, description: The number of serious warnings in the chain's `warnings`.}
      steps:
        type: object
        description: Each step's answer by name, in the definition's order.
        additionalProperties:
          type: object
          required: [path, method, request, warnings, units, provenance]
          properties:
            title: {type: string}
            description: {type: string}
            path: {type: string}
            method: {type: string}
            request: {type: object, description: With values in place of references. It can be posted to the path.}
            result: {type: object}
            groups: {type: array, items: {type: object}, description: In place of `result` if its records have `group_by`.}
            warnings: {$ref: "#/components/schemas/ChainWarnings"}
            units: {type: object}
            inputs: {type: object, description: "With `show_inputs`, the request with the tables that records filled."}
            provenance: {type: object}
      uncertainty: {oneOf: [{$ref: "#/components/schemas/ChainUncertainty"}, {type: "null"}]}
      warnings: {$ref: "#/components/schemas/ChainWarnings"}
      seed: {type: integer}
      failed_since: {type: string, format: date-time, description: "Only in a scenario on /latest, if newer runs have failed."}
      parameters: {$ref: "#/components/schemas/ChainParameters"}
      provenance:
        type: object
        required: [version, revision, files]
        properties:
          version: {type: string}
          revision: {type: [integer, "null"]}
          files: {type: array, items: {type: object}}
          runs:
            type: array
            description: The stored runs that it cites, if any.
            items:
              type: object
              required: [assessment, run, cited_as]
              properties:
                assessment: {type: string}
                run: {type: integer}
                cited_as: {type: string, description: "adopted, latest or the id, as the definition has it."}
  ChainWarnings:
    type: array
    items:
      type: object
      required: [code, severity, message]
      properties:
        code: {type: string}
        severity: {$ref: "#/components/schemas/Severity"}
        message: {type: string}
        step: {type: string, description: Where the chain repeats a serious warning of this step.}
        assessment: {type: string, description: "With `run`, where it is a serious warning of a cited run."}
        run: {type: integer}
        groups: {type: array, items: {type: object}, description: The keys of that step's groups that have it.}
  ChainUncertainty:
    type: object
    required: [resamples, confidence, failed, sources_of, sources, held_fixed]
    additionalProperties: false
    patternProperties:
      "^/":
        type: object
        description: Under the pointer of a number. All but `estimate` are null if nothing under it is redrawn.
        required: [estimate, se, lower, median, upper]
        properties:
          estimate: {type: number}
          se: {type: [number, "null"]}
          lower: {type: [number, "null"]}
          median: {type: [number, "null"]}
          upper: {type: [number, "null"]}
    properties:
      resamples: {type: integer}
      confidence: {type: number}
      failed: {type: number, minimum: 0, maximum: 1, description: The share of replicates in which a step failed.}
      sources_of: {type: [string, "null"], description: The pointer of the number whose variance is shared out.}
      sources:
        type: array
        description: The largest share first.
        items:
          type: object
          required: [name, kind, pointer, share]
          properties:
            name: {type: string}
            kind: {enum: [records, table, value, estimates, others]}
            pointer: {type: string, description: Of its first use in the definition.}
            share: {type: [number, "null"], minimum: 0, maximum: 1}
      held_fixed:
        type: array
        description: Inputs that were not redrawn, whose error no interval includes.
        items:
          type: object
          required: [step, name, pointer, reason]
          properties:
            step: {type: string}
            name: {type: string}
            pointer: {type: string}
            reason: {type: string}
