# The parts of openapi.yaml that all analyses share, and that no declaration gives.
parameters:
  IfMatch:
    name: If-Match
    in: header
    schema: {type: string}
    description: The ETag that GET or PUT gave. The change is made only if no one has changed this since.
  IfNoneMatch:
    name: If-None-Match
    in: header
    schema: {type: string, examples: ["*"]}
    description: With `*`, the change is made only if this does not exist yet.
responses:
  NotModified:
    description: The answer is still the one whose ETag was sent as If-None-Match.
  PreconditionFailed:
    description: If-Match or If-None-Match did not hold, and nothing was changed.
    content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  Problem:
    description: What went wrong, as RFC 9457 problem details.
    content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
schemas:
  Problem:
    type: object
    required: [type, title, status, detail]
    properties:
      type: {type: string}
      title: {type: string}
      status: {type: integer}
      detail: {type: string}
      line: {type: integer, description: Where the body stops being JSON.}
      column: {type: integer}
      faults: {type: integer, description: How many there are in all.}
      errors: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Fault"}}
  Fault:
    type: object
    required: [code, detail]
    properties:
      pointer: {type: string, description: The place in the request (RFC 6901).}
      line: {type: integer, description: The place in an imported file.}
      column: {type: [string, "null"], description: The name of that file's column.}
      code: {$ref: "#/components/schemas/FaultCode"}
      detail: {type: string}
  Severity:
    type: string
    enum: [serious, note]
    description: A warning is serious if the number may be badly wrong.
  Warnings:
    type: array
    description: The numbers were computed, but an assumption is in doubt. Codes are stable.
    items:
      type: object
      required: [code, severity, message]
      properties: {code: {type: string}, severity: {$ref: "#/components/schemas/Severity"}, message: {type: string}}
  Provenance:
    type: object
    required: [version]
    properties:
      version: {type: string, description: Of Fyke.}
      revision: {type: integer, description: Of the store that records were read from.}
      files:
        type: array
        description: The stored files that were used, each with the revision that added it.
        items:
          type: object
          required: [agency, kind, name, revision]
          properties: {agency: {type: string}, kind: {type: string}, name: {type: string}, revision: {type: integer}}
      records: {type: integer, description: The number of stored records that were used.}
      used:
        type: object
        description: What went into the answer, each as a sorted list. Species are as they were written.
        required: [years, waterbodies, surveys, agencies, species]
        properties:
          years: {type: array, items: {type: integer}}
          waterbodies: {type: array, items: {type: string}}
          surveys: {type: array, items: {type: string}}
          agencies: {type: array, items: {type: string}}
          species: {type: array, items: {type: string}}
  Answer:
    type: object
    description: Has result, or with records.group_by has groups, whose serious warnings it repeats. records.show_inputs adds inputs.
    required: [method, units, provenance]
    properties:
      method: {type: string}
      result: {type: object}
      warnings: {$ref: "#/components/schemas/Warnings"}
      groups: {type: array, items: {$ref: "#/components/schemas/AnswerGroup"}}
      inputs: {type: object, description: The inline request that gives the same result.}
      units: {$ref: "#/components/schemas/AnswerUnits"}
      provenance: {$ref: "#/components/schemas/Provenance"}
    oneOf: [{required: [result, warnings]}, {required: [groups]}]
  AnswerGroup:
    type: object
    required: [key]
    properties:
      key: {type: object, description: This group's value of each field of records.group_by.}
      result: {type: object}
      warnings: {$ref: "#/components/schemas/Warnings"}
      inputs: {type: object}
      error: {$ref: "#/components/schemas/Problem"}
    oneOf: [{required: [result, warnings]}, {required: [error]}]
  Catalogue:
    type: object
    required: [title, question, methods]
    properties:
      title: {type: string}
      question: {type: string}
      labels:
        type: object
        description: What to call a field, by its name. A name that is not here reads as plain words.
        additionalProperties: {type: string}
      methods:
        type: array
        items:
          type: object
          required: [name, summary, use_when, assumes, source, recommended, schema, result_schema, example]
          properties:
            name: {type: string}
            summary: {type: string}
            use_when: {type: string, description: The data that the method suits.}
            assumes: {type: string}
            trust: {type: [string, "null"], description: When its limits can be trusted.}
            source: {type: string}
            recommended: {type: boolean, description: For new work.}
            schema: {type: object, description: The JSON Schema of a request.}
            result_schema: {type: object, description: The JSON Schema of an answer's result.}
            example: {type: object, description: A request that works.}
            warnings:
              type: array
              items: {type: object, properties: {code: {type: string}, severity: {$ref: "#/components/schemas/Severity"}, when: {type: string}}}
