# GET on /records/{kind} and /records/{kind}/{name} stands in imports.yaml, beside those paths' other verbs.
paths:
  /records:
    get:
      tags: [records]
      operationId: listHoldings
      summary: The files, and what they hold by waterbody, species and year
      x-access: read
      parameters:
        - {$ref: "#/components/parameters/RecordsRevision"}
        - {name: by, in: query, description: Lists each agency's holdings apart., schema: {enum: [agency]}}
      responses:
        "200":
          description: What the caller's agency may see.
          content:
            application/json:
              schema:
                type: object
                required: [revision, files, holdings, unlisted]
                properties:
                  unlisted:
                    type: array
                    description: The codes that an agency's lists lack, in the fields that they cover.
                    items:
                      type: object
                      required: [agency, field, codes]
                      properties:
                        agency: {type: string}
                        field: {type: string}
                        codes: {type: array, items: {type: string}}
                  revision: {type: integer}
                  files: {type: array, items: {$ref: "#/components/schemas/StoredFile"}}
                  bundles: {type: array, items: {$ref: "#/components/schemas/StoredFile"}, description: "The uploads that gave several of those files. A bundle's files have its `revision`."}
                  holdings:
                    type: array
                    items:
                      type: object
                      required: [kind, waterbody, species, year, rows]
                      properties:
                        kind: {type: string}
                        waterbody: {type: [string, "null"]}
                        species: {type: [string, "null"]}
                        year: {type: [integer, "null"]}
                        agency: {type: string, description: Only with `by=agency`.}
                        rows: {type: integer}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /overlaps:
    get:
      tags: [records]
      operationId: listOverlaps
      summary: The pairs of files that hold the same records
      description: Analyses and totals count such records twice, and warn of it with `overlapping_files`.
      x-access: read
      parameters: [{$ref: "#/components/parameters/RecordsRevision"}]
      responses:
        "200":
          description: Among the files that the caller's agency may see.
          content:
            application/json:
              schema:
                type: object
                required: [revision, overlaps, warnings]
                properties:
                  revision: {type: integer}
                  overlaps:
                    type: array
                    items:
                      type: object
                      required: [kind, files, years, message]
                      properties:
                        kind: {type: string}
                        files:
                          type: array
                          description: "The two files, the older first."
                          items: {type: object, required: [agency, name], properties: {agency: {type: string}, name: {type: string}}}
                        years: {type: array, items: {type: [integer, "null"]}, description: The years that both files hold.}
                        message: {type: string}
                  warnings: {$ref: "#/components/schemas/Warnings"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/{kind}/{name}/original:
    get:
      tags: [records]
      operationId: getOriginal
      summary: A file's bytes as they were sent, for its own agency alone
      x-access: read
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {$ref: "#/components/parameters/RecordsRevision"}
      responses:
        "200": {description: The bytes., content: {application/octet-stream: {}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
parameters:
  RecordsRevision: {name: revision, in: query, description: The store as it was then., schema: {type: integer, minimum: 0}}
  RecordsQuery:
    name: filters
    in: query
    style: form
    explode: true
    schema:
      type: object
      properties:
        species: {type: array, items: {type: string}}
        waterbody: {type: array, items: {type: string}}
        agency: {type: array, items: {type: string}}
        year: {type: string, description: "Such as 2024, `2015..2024`, `latest` or `last:5`."}
        file: {type: string, description: Only the rows of files with this name.}
        origins: {type: boolean, description: "Adds the columns `from_agency` and `from_file` to a CSV of rows."}
        group_by: {type: string, description: "Fields, with commas between: `rows` then holds totals."}
        unit: {type: array, items: {type: string}, description: "Such as `weight:lb`; also `length`, `area` and `depth`."}
        limit: {type: integer, minimum: 1, maximum: 10000, default: 1000}
        cursor: {type: string, description: The `next` of the page before.}
      additionalProperties:
        description: A field, `date` or `agency`. Repeat it for several values. Numbers and dates take `from..to`, and `year` takes `latest` and `last:5`.
responses:
  RecordRows:
    description: "A page of rows, or totals; with `Accept: text/csv`, all the rows in a form that imports again."
    content:
      text/csv: {schema: {type: string}}
      application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
      application/json:
        schema:
          type: object
          required: [rows, next, revision, units]
          properties:
            rows:
              type: array
              items:
                type: object
                description: A record has its kind's fields, and a total those of group_by and its sums.
                properties:
                  agency: {type: string}
                  file: {type: string}
                  line: {type: integer}
                  extra: {type: [object, "null"], description: The unmapped columns of the caller's own agency.}
                  derived: {type: array, items: {type: string}, description: "Has area_swept if that was worked out from distance and wing spread."}
                  names: {type: object, description: "What the row's codes mean, by field, where a code list says."}
                  rows: {type: integer, description: The records in a total.}
                  incomplete: {type: array, items: {type: string}, description: The sums that are over a blank.}
            next: {type: [string, "null"]}
            warnings: {$ref: "#/components/schemas/Warnings"}
            provenance: {$ref: "#/components/schemas/Provenance"}
            revision: {type: integer}
            units: {$ref: "#/components/schemas/AnswerUnits"}
  FileHistory:
    description: Its last version. Options, columns, warnings and digests are null for another agency's file.
    content:
      application/json:
        schema:
          type: object
          allOf: [{$ref: "#/components/schemas/StoredFile"}]
          required: [live, options, history]
          properties:
            live: {type: boolean, description: False once it is withdrawn.}
            bytes: {type: [integer, "null"]}
            sha256: {type: [string, "null"]}
            options: {description: Those of its import.}
            columns: {type: [array, "null"], items: {type: object}, description: A bundle has its files here.}
            warnings: {type: [array, "null"], items: {type: object}}
            history:
              type: array
              items:
                type: object
                required: [revision, imported_at, ended, rows]
                properties:
                  revision: {type: integer, description: That added this version.}
                  imported_at: {type: string, format: date-time}
                  ended: {type: [integer, "null"], description: The first revision without it.}
                  rows: {type: integer}
                  concealed: {type: [integer, "null"], description: The revision at which this version ceased to be shared.}
schemas:
  StoredFile:
    type: object
    required: [agency, kind, name, visibility, revision, imported_at, rows, skipped]
    properties:
      agency: {type: string}
      kind: {$ref: "#/components/schemas/FileKind"}
      name: {type: string}
      visibility: {enum: [shared, agency]}
      revision: {type: integer, description: That added it.}
      imported_at: {type: string, format: date-time}
      rows: {type: integer}
      skipped: {type: integer}
