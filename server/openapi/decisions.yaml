paths:
  /decisions:
    get:
      tags: [assessments]
      operationId: listCurrentDecisions
      summary: The current decision of every assessment, with how much of it is used
      description: The current decision is the one whose season began last, or else the first that is to come.
      x-access: read
      parameters:
        - {name: year, in: query, schema: {type: integer}, description: That year's decisions instead.}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 200}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "200": {$ref: "#/components/responses/Decisions"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/decisions:
    get:
      tags: [assessments]
      operationId: listDecisions
      summary: An assessment's decisions, the newest year first
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "200": {$ref: "#/components/responses/Decisions"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/decisions/{year}:
    put:
      tags: [assessments]
      operationId: saveDecision
      summary: Save the quota that the committee agreed, as the next version of that year's decision
      description: >-
        The assessment's owner and the agencies of its `committee` may decide. The answer is 200 if the same decision
        was already in force.
      x-access: write
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: year, in: path, required: true, schema: {type: integer, minimum: 1000, maximum: 9999}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DecisionRequest"}
      responses:
        "200": {$ref: "#/components/responses/Decision"}
        "201": {$ref: "#/components/responses/Decision"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: getDecision
      summary: A decision, and the landings against it that you may see
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: year, in: path, required: true, schema: {type: integer, minimum: 1000, maximum: 9999}}
        - {name: version, in: query, schema: {type: integer, minimum: 1}, description: An earlier version.}
        - {name: revision, in: query, schema: {type: integer, minimum: 0}, description: The landings as they were then.}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "200": {$ref: "#/components/responses/Decision"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
responses:
  Decision:
    description: The decision, with its use.
    content:
      text/csv: {}
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
      application/json:
        schema:
          allOf: [{$ref: "#/components/schemas/Decision"}]
          required: [running_totals, provenance, as_sent, versions]
  Decisions:
    description: Each has no `running_totals`, `provenance`, `as_sent` or `versions`.
    content:
      text/csv: {}
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
      application/json:
        schema:
          type: object
          required: [decisions, next]
          properties:
            decisions: {type: array, items: {$ref: "#/components/schemas/Decision"}}
            next: {type: [string, "null"]}
schemas:
  DecisionRequest:
    type: object
    required: [quota]
    additionalProperties: false
    properties:
      quota: {type: number, minimum: 0, description: The amount that the committee agreed.}
      quota_in: {enum: [weight, number, null], default: weight}
      units: {type: [object, "null"], description: 'As in an analysis, such as {"weight": "lb"}.'}
      form: {enum: [round, dressed, null], default: round, description: The form of the quota's weights.}
      round_factor:
        type: [number, "null"]
        minimum: 1
        description: For a dressed quota. Round landings are divided by it.
      run: {type: [integer, "null"], description: The run whose advice the committee had.}
      note: {type: [string, "null"]}
      from: {type: [string, "null"], format: date, description: The season's first day; 1 January unless given.}
      to: {type: [string, "null"], format: date, description: The season's last day; 31 December unless given.}
      landings: {type: [object, "null"], description: Filters that select the stock's landings.}
      shares:
        type: [array, "null"]
        maxItems: 100
        items:
          type: object
          required: [name]
          additionalProperties: false
          properties:
            name: {type: string}
            quota: {type: [number, "null"], minimum: 0, description: A fixed amount that comes off the top.}
            share:
              type: [number, "null"]
              minimum: 0
              description: Its part of the rest, on any scale. With `of` it is a fraction of that share.
            of: {type: [string, "null"], description: The name of the share of which this is a part.}
            landings:
              type: [object, "null"]
              description: Filters. Without them it takes the landings whose jurisdiction, or else agency, is its name.
      periods:
        type: [array, "null"]
        maxItems: 60
        items:
          type: object
          required: [to]
          additionalProperties: false
          properties:
            from: {type: [string, "null"], format: date, description: The season's first day unless given.}
            to: {type: string, format: date}
            share: {type: [number, "null"], minimum: 0, maximum: 1, description: The fraction that may be taken.}
            quota: {type: [number, "null"], minimum: 0, description: Or the amount.}
  QuotaBalance:
    type: object
    required: [quota, taken, remaining, used, incomplete]
    properties:
      quota: {type: number}
      taken: {type: number}
      remaining: {type: number, description: Negative once the quota is passed.}
      used: {type: [number, "null"], description: "`taken` ÷ `quota`; null if the quota is 0."}
      incomplete: {type: boolean, description: "More may have been taken, as a warning explains."}
  QuotaAccount:
    allOf: [{$ref: "#/components/schemas/QuotaBalance"}]
    required: [last_report, unassigned, periods, landings]
    properties:
      landings: {type: [object, "null"]}
      last_report: {type: [string, "null"], description: "The day, month or year of the newest landings."}
      unassigned: {type: number, description: The part of `taken` that fits none of its shares; 0 if it has none.}
      periods:
        type: array
        items:
          allOf: [{$ref: "#/components/schemas/QuotaBalance"}]
          required: [from, to, share]
          properties:
            from: {type: string}
            to: {type: string}
            share: {type: number}
      running_totals:
        type: array
        items:
          type: object
          required: [date, landed, taken, used]
          properties:
            date: {type: string, description: "A day; or a month or year, for landings that have no more."}
            landed: {type: number}
            taken: {type: number}
            used: {type: [number, "null"]}
  DecisionVersion:
    type: object
    required: [version, decided_at, decided_by, agency, quota, unit, note]
    properties:
      version: {type: integer}
      decided_at: {type: string, format: date-time}
      decided_by: {type: string}
      agency: {type: string, description: The agency that saved it.}
      quota: {type: number}
      unit: {type: string, description: "`fish`, or the unit of weight."}
      note: {type: [string, "null"]}
  Decision:
    allOf: [{$ref: "#/components/schemas/DecisionVersion"}, {$ref: "#/components/schemas/QuotaAccount"}]
    required: [assessment, title, year, run, advice, advice_unit, from, to, quota_in, units, shares, doubts, warnings]
    properties:
      assessment: {type: string}
      title: {type: [string, "null"]}
      year: {type: integer}
      run: {type: [integer, "null"]}
      advice: {type: [number, "null"], description: The run's quota; null if it has none or you may not see it.}
      advice_unit: {type: [string, "null"]}
      from: {type: string}
      to: {type: string}
      quota_in: {enum: [weight, number]}
      units: {type: object}
      form: {enum: [round, dressed, null]}
      round_factor: {type: [number, "null"]}
      shares:
        type: array
        items:
          allOf: [{$ref: "#/components/schemas/QuotaAccount"}]
          required: [name, of, share]
          properties:
            name: {type: string}
            of: {type: [string, "null"]}
            share: {type: [number, "null"]}
      doubts: {type: integer, description: The number of serious warnings.}
      warnings: {$ref: "#/components/schemas/Warnings"}
      provenance: {$ref: "#/components/schemas/Provenance"}
      as_sent: {$ref: "#/components/schemas/DecisionRequest"}
      versions: {type: array, items: {$ref: "#/components/schemas/DecisionVersion"}}
