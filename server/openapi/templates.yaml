paths:
  /templates:
    get:
      tags: [assessments]
      operationId: listTemplates
      summary: The built-in templates, and the saved assessments that have parameters
      x-access: read
      parameters:
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 100}, description: Of the saved ones.}
      responses:
        "200":
          description: The first page starts with those that are built in.
          content:
            application/json:
              schema:
                type: object
                required: [templates, next]
                properties:
                  templates: {type: array, items: {$ref: "#/components/schemas/Template"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /templates/{name}:
    get:
      tags: [assessments]
      operationId: getTemplate
      summary: A built-in template or any saved assessment, with its whole definition
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: If it follows a template itself, `definition` is what it resolves to now.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Template"}]
                required: [definition]
                properties: {definition: {type: object}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/scenarios:
    post:
      tags: [assessments]
      operationId: tryScenario
      summary: The run again, with other values for its parameters
      description: >-
        It reads the revision and the cited runs that the run read, and keeps nothing. 409 unless the run succeeded.
        docs/templates.md has the rules.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Scenario"}}}
      responses:
        "200": {$ref: "#/components/responses/ScenarioAnswer"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/adopted/scenarios:
    post:
      tags: [assessments]
      operationId: tryScenarioOfAdopted
      summary: The adopted run again, with other values for its parameters
      description: >-
        It reads the revision and the cited runs that the run read, and keeps nothing. 409 unless the run succeeded.
        docs/templates.md has the rules.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Scenario"}}}
      responses:
        "200": {$ref: "#/components/responses/ScenarioAnswer"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/latest/scenarios:
    post:
      tags: [assessments]
      operationId: tryScenarioOfLatest
      summary: The newest run that succeeded again, with other values for its parameters
      description: >-
        It reads the revision and the cited runs that the run read, and keeps nothing. 409 unless the run succeeded.
        docs/templates.md has the rules.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Scenario"}}}
      responses:
        "200": {$ref: "#/components/responses/ScenarioAnswer"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
responses:
  ScenarioAnswer:
    description: The answer of POST /assess. It has the results only if that is all that the caller may see of the run.
    headers:
      Fyke-Run: {description: The id of the run that it started from., schema: {type: integer}}
    content:
      text/csv: {}
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
      application/json:
        schema:
          anyOf:
            - $ref: "#/components/schemas/ChainAnswer"
            - type: object
              title: Results only
              required: [title, headline, steps, uncertainty, warnings, seed, provenance]
              properties:
                title: {type: [string, "null"]}
                headline: {$ref: "#/components/schemas/ChainAnswer/properties/headline"}
                steps: {type: object, description: "Each step's result and warnings, without its request."}
                uncertainty: {$ref: "#/components/schemas/ChainAnswer/properties/uncertainty"}
                warnings: {$ref: "#/components/schemas/ChainAnswer/properties/warnings"}
                seed: {$ref: "#/components/schemas/ChainAnswer/properties/seed"}
                provenance: {type: object, description: "Fyke's version and the revision of the records, and no files."}
                description: false
schemas:
  Template:
    type: object
    required: [name, built_in, agency, version, title, description, parameters]
    properties:
      name: {type: string}
      built_in: {type: boolean}
      agency: {type: [string, "null"], description: Null if it is built in.}
      version: {type: [integer, "null"], description: Null if it is built in.}
      title: {type: [string, "null"], description: "As written, with any {name} still in it."}
      description: {type: [string, "null"]}
      parameters: {$ref: "#/components/schemas/ChainParameters"}
  Scenario:
    type: object
    additionalProperties: false
    properties:
      values: {type: object, description: "By the names of the run's parameters. Those left out keep the run's values.", examples: [{f: 0.25}]}
      resamples:
        type: [integer, "null"]
        minimum: 200
        maximum: 100000
        description: The default is the run's own. Null leaves the replicates out, which is much quicker.
