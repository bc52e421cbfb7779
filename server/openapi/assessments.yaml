paths:
  /assessments:
    get:
      tags: [assessments]
      operationId: listAssessments
      summary: Every saved assessment, with where it stands
      x-access: read
      parameters:
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 1000}}
      responses:
        "200":
          description: In the order of their names.
          content:
            application/json:
              schema:
                type: object
                required: [assessments, next]
                properties:
                  assessments: {type: array, items: {$ref: "#/components/schemas/AssessmentSummary"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}:
    put:
      tags: [assessments]
      operationId: saveAssessment
      summary: Check a definition, and save it as the next version
      description: >-
        `schedule` is five cron fields, such as `0 2 * * *`, and `timezone` an IANA name or UTC, the default.
        403 if the name is another agency's. 422 if it would break an assessment that follows it as a template.
      x-access: write
      parameters:
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 100}}
        - {name: force, in: query, schema: {type: boolean, default: false}, description: Go ahead even if it breaks assessments that follow this one.}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Definition"}
      responses:
        "200": {$ref: "#/components/responses/SavedAssessment"}
        "201": {$ref: "#/components/responses/SavedAssessment"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: getAssessment
      summary: An assessment and its definition
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: version, in: query, schema: {type: integer, minimum: 1}, description: An earlier definition.}
      responses:
        "200": {$ref: "#/components/responses/SavedAssessment"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    delete:
      tags: [assessments]
      operationId: deleteAssessment
      summary: Take an assessment off the list, and end its schedule
      description: Its versions and runs stay, and its agency keeps the name. 409 if other assessments follow it as a template.
      x-access: write
      parameters:
        - {name: force, in: query, schema: {type: boolean, default: false}, description: Go ahead even if it breaks assessments that follow this one.}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "204": {description: Deleted.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/schedule:
    get:
      tags: [assessments]
      operationId: previewSchedule
      summary: The times at which its schedule falls due
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - name: after
          in: query
          schema: {type: string}
          description: A date, or a time in UTC such as 2027-03-13T12:00:00Z. The default is now.
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 5}}
      responses:
        "200":
          description: No times if there is no schedule.
          content:
            application/json:
              schema:
                type: object
                required: [schedule, timezone, times]
                properties:
                  schedule: {type: [string, "null"]}
                  timezone: {type: [string, "null"]}
                  times: {type: array, items: {type: string, format: date-time}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/runs:
    post:
      tags: [assessments]
      operationId: startRun
      summary: Run it, on the records as they are now
      x-access: write
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - name: Prefer
          in: header
          schema: {type: string, examples: [wait=30]}
          description: Seconds to wait for the run to end, up to 60.
        - name: Idempotency-Key
          in: header
          schema: {type: string, minLength: 1, maxLength: 255, examples: [nightly-2027-03-13]}
          description: >-
            Any text of your choice. If your agency has already started a run of this assessment with the same key,
            the answer is that run, and no other is started.
      responses:
        "201": {$ref: "#/components/responses/Run"}
        "202": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: listRuns
      summary: Its runs, newest first
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200":
          description: A page of the history.
          content:
            application/json:
              schema:
                type: object
                required: [runs, next]
                properties:
                  runs: {type: array, items: {$ref: "#/components/schemas/RunSummary"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/latest:
    get:
      tags: [assessments]
      operationId: getLatestRun
      summary: Its newest run that succeeded
      description: 404 until there is one. Poll it with If-None-Match.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /assessments/{name}/adopted:
    get:
      tags: [assessments]
      operationId: getAdoptedRun
      summary: Its adopted run
      description: 404 until there is one. Poll it with If-None-Match.
      x-access: read
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}:
    get:
      tags: [assessments]
      operationId: getRun
      summary: A run's progress, or its answer
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - name: Prefer
          in: header
          schema: {type: string, examples: [wait=30]}
          description: Seconds to wait for the run to end, up to 60.
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/cancel:
    post:
      tags: [assessments]
      operationId: cancelRun
      summary: Stop a run that is queued or running
      description: >-
        For the owner and the agencies in its `committee`. The run ends as `failed`, with an `error` whose `status` is
        409. A run that has already ended is left as it is.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/adopt:
    post:
      tags: [assessments]
      operationId: adoptRun
      summary: Make this its assessment's adopted run
      description: >-
        For the owner and the agencies in its `committee`. 409 unless it succeeded. From now on, every agency sees its
        results. It takes no quota: record the agreed one as a decision.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Run"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/reproduce:
    post:
      tags: [assessments]
      operationId: reproduceRun
      summary: Run it again on its own revision, definition and seed, and compare
      description: Nothing is stored. 409 unless the run succeeded.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The comparison. `before` is the stored run, and `after` the new one.
          content:
            application/json:
              schema:
                type: object
                required: [identical, equivalent, run, revision, version, differences, total, new_warnings]
                properties:
                  identical: {type: boolean, description: "To the last digit. New members and warnings, rewording and Fyke's version do not count."}
                  equivalent: {type: boolean, description: "The same, but a number may differ by 1 part in 10⁶, plus 10⁻¹², as on another processor."}
                  run: {type: integer}
                  revision: {type: integer}
                  version: {$ref: "#/components/schemas/BeforeAndAfter"}
                  differences: {$ref: "#/components/schemas/Differences"}
                  total: {type: integer, description: "Of the differences, listed or not."}
                  reason: {type: string, description: "Why it is not equivalent, if it is not."}
                  new_warnings:
                    type: array
                    description: Warnings that the stored run lacks, each with the `pointer` of its list. They often say why it differs.
                    items:
                      type: object
                      required: [pointer, code, message]
                      properties: {pointer: {type: string}, code: {type: string}, message: {type: string}}
                  error: {$ref: "#/components/schemas/Problem"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /runs/{id}/changes:
    get:
      tags: [assessments]
      operationId: compareRuns
      summary: Why the number moved
      description: 409 unless both runs succeeded.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - name: since
          in: query
          schema: {type: integer}
          description: The run to compare with. The default is this assessment's success before this one.
      responses:
        "200":
          description: "`files` and `definition` are null if either run shows the caller its results only."
          content:
            application/json:
              schema:
                type: object
                required: [run, since, headline, revision, version, files, definition, results, totals]
                properties:
                  run: {type: integer}
                  since: {type: integer}
                  headline: {$ref: "#/components/schemas/BeforeAndAfter"}
                  revision: {$ref: "#/components/schemas/BeforeAndAfter"}
                  version: {$ref: "#/components/schemas/BeforeAndAfter"}
                  cited: {$ref: "#/components/schemas/BeforeAndAfter"}
                  files:
                    type: [array, "null"]
                    description: Those that the two runs did not use alike.
                    items:
                      type: object
                      required: [agency, kind, name, change]
                      properties:
                        agency: {type: string}
                        kind: {type: string}
                        name: {type: string}
                        change: {enum: [added, replaced, withdrawn, now_used, no_longer_used]}
                  definition: {oneOf: [{$ref: "#/components/schemas/Differences"}, {type: "null"}]}
                  results: {$ref: "#/components/schemas/Differences"}
                  totals:
                    type: object
                    description: Of the differences, listed or not.
                    properties: {definition: {type: [integer, "null"]}, results: {type: integer}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
responses:
  SavedAssessment:
    description: The assessment. Saving answers 201 for a new version, and 200 if nothing changed.
    content:
      application/json:
        schema:
          allOf: [{$ref: "#/components/schemas/AssessmentSummary"}]
          required: [definition, definition_version]
          properties:
            definition: {type: [object, "null"], description: Null if it is another agency's and confidential.}
            definition_version: {type: integer, description: That of `definition`.}
            saved_by: {type: string}
  Run:
    description: The run. Starting one answers 202, or 201 if it ended within the wait, with its Location.
    content:
      application/json: {schema: {$ref: "#/components/schemas/Run"}}
      text/csv: {}
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
schemas:
  AssessmentSummary:
    type: object
    required: [name, title, agency, own, version, schedule, timezone, next_run, last_run, latest, adopted, trend]
    properties:
      name: {type: string}
      title: {type: [string, "null"]}
      agency: {type: string}
      own: {type: boolean, description: Whether it is the caller's agency's.}
      committee: {type: array, items: {type: string}, description: "The agencies that may run, adopt and decide besides the owner."}
      may_act: {type: boolean, description: Whether the caller's agency is the owner or in the committee.}
      template: {type: [string, "null"], description: The name of the template that it follows.}
      version: {type: integer, description: Of the definition in force.}
      saved_at: {type: string, format: date-time}
      schedule: {type: [string, "null"]}
      timezone: {type: [string, "null"]}
      next_run: {type: [string, "null"], format: date-time}
      failed_since:
        type: [string, "null"]
        format: date-time
        description: When its runs began to fail. Null unless one has failed since the newest success.
      last_run:
        description: The newest run, whatever its status.
        oneOf: [{$ref: "#/components/schemas/RunSummary"}, {type: "null"}]
      latest:
        description: The newest that succeeded.
        oneOf: [{$ref: "#/components/schemas/RunSummary"}, {type: "null"}]
      adopted: {oneOf: [{$ref: "#/components/schemas/RunSummary"}, {type: "null"}]}
      indicators:
        type: [object, "null"]
        description: More about the `latest` run. Null if there is none, or Fyke 0.1 made it.
        required: [risks, biomass]
        properties:
          risks:
            type: [object, "null"]
            description: Those of the first year's quota, if a projection with limits set it.
            required: [p_above_f_limit, p_below_spawning_biomass_limit, partial]
            properties:
              p_above_f_limit: {type: [number, "null"]}
              p_below_spawning_biomass_limit: {type: [number, "null"]}
              partial: {type: boolean, description: True if they may leave out the error of some input or earlier step.}
          biomass:
            type: [object, "null"]
            description: Up to the last 60 years, from the last step of /biomass that gives it by year.
            required: [step, field, unit, years]
            properties:
              step: {type: string}
              field: {enum: [spawning_biomass, biomass]}
              unit: {type: string}
              years:
                type: array
                items: {type: object, required: [year, value], properties: {year: {type: integer}, value: {type: number}}}
      trend:
        type: array
        description: The last 30 runs that succeeded, oldest first.
        items:
          type: object
          required: [id, finished_at, headline]
          properties:
            id: {type: integer}
            finished_at: {type: string, format: date-time}
            headline: {type: [object, "null"]}
  RunSummary:
    type: object
    required: [id, assessment, agency, status, progress, revision, definition_version, version, scheduled_for,
               queued_at, started_at, finished_at, adopted, confidential, results_only, headline, warning_count]
    properties:
      id: {type: integer}
      assessment: {type: string}
      agency: {type: string}
      title: {type: [string, "null"]}
      own: {type: boolean, description: Whether it is the caller's agency's.}
      status: {enum: [queued, running, succeeded, failed]}
      cancelled: {type: boolean, description: Whether its status is failed because someone cancelled it.}
      progress: {type: number, minimum: 0, maximum: 1}
      attempts: {type: integer, description: More than 1 if a replica died while running it.}
      revision: {type: integer, description: "Of the store when the run was queued; on success, the one that it read."}
      definition_version: {type: integer}
      version: {type: [string, "null"], description: Of the Fyke that ran it.}
      scheduled_for: {type: [string, "null"], format: date-time, description: Null if someone asked for it.}
      queued_at: {type: string, format: date-time}
      started_at: {type: [string, "null"], format: date-time}
      finished_at: {type: [string, "null"], format: date-time}
      adopted: {type: boolean, description: Whether it is the adopted run now.}
      adopted_at: {type: [string, "null"], format: date-time, description: Stays when a later run is adopted.}
      adopted_by: {type: [string, "null"], description: "The token, as the audit log names it."}
      confidential: {type: boolean, description: It rests on what other agencies may not see.}
      results_only: {type: boolean, description: "The caller is shown no definition, inputs or file names."}
      template:
        type: [object, "null"]
        description: The template that it followed, once it has ended. A built-in one has no version.
        properties: {name: {type: string}, version: {type: [integer, "null"]}}
      headline: {type: [object, "null"], description: As in the answer of POST /assess.}
      warning_count: {type: [integer, "null"], description: Of the chain and all its steps.}
  Run:
    description: Once it has succeeded, it has the members of the answer of POST /assess.
    allOf: [{$ref: "#/components/schemas/RunSummary"}]
    required: [definition, error]
    properties:
      definition: {type: [object, "null"], description: "Once it has ended, any template is resolved in it."}
      parameters: {$ref: "#/components/schemas/ChainParameters"}
      error: {oneOf: [{$ref: "#/components/schemas/Problem"}, {type: "null"}]}
      failed_since:
        type: [string, "null"]
        format: date-time
        description: On /latest, when later runs began to fail, if they have. Null on every other route.
      seed: {type: integer}
      steps: {type: object, additionalProperties: {type: object}}
      uncertainty: {type: [object, "null"]}
      warnings: {type: array, items: {type: object}}
      provenance: {type: object}
  BeforeAndAfter:
    type: object
    required: [before, after]
    properties: {before: {}, after: {}}
  Differences:
    type: array
    maxItems: 1000
    description: What is missing on one side is null there.
    items:
      type: object
      required: [pointer, before, after]
      properties: {pointer: {type: string}, before: {}, after: {}}
