paths:
  /records/{kind}/{name}:
    get:
      tags: [records]
      operationId: describeFile
      summary: A file's options and history
      x-access: read
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: agency, in: query, description: The caller's own unless given., schema: {type: string}}
        - {$ref: "#/components/parameters/RecordsRevision"}
      responses:
        "200": {$ref: "#/components/responses/FileHistory"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    put:
      tags: [records]
      operationId: putFile
      summary: Store a file, in place of the agency's earlier one of that name
      description: All or nothing. Fyke finds the format, encoding, separator, header and usual column names by itself, and never guesses a unit or the order of a date.
      x-access: write
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/ImportKind"}}
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 200}}
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: CSV, TSV, .xlsx, .xls, dBase or JSON, perhaps in a zip or gzipped. The format is told from the bytes.
        content:
          application/octet-stream: {}
          text/csv: {schema: {type: string}}
          application/json: {schema: {$ref: "#/components/schemas/ImportRows"}}
      responses:
        "200": {$ref: "#/components/responses/ImportUnchanged"}
        "201": {$ref: "#/components/responses/ImportStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
    delete:
      tags: [records]
      operationId: withdrawFile
      summary: Withdraw a file
      description: It ends from the next revision on. Earlier revisions keep it.
      x-access: write
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The first revision without the file.
          content:
            application/json:
              schema:
                type: object
                required: [name, revision]
                properties: {name: {type: string}, revision: {type: integer}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/bundles/{name}:
    put:
      tags: [records]
      operationId: putBundle
      summary: Store what is several files in one, in place of the agency's earlier bundle of that name
      description: All or nothing, under one revision. Each option goes to the files that have its field or column. The other routes of a file take `bundles` as its kind.
      x-access: write
      parameters:
        - {name: name, in: path, required: true, schema: {type: string, maxLength: 200}}
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: A FishNet 2 archive, a DATRAS exchange file, Lowestoft files in a zip, or an ASAP 3 data file.
        content: {application/octet-stream: {}}
      responses:
        "200": {$ref: "#/components/responses/BundleUnchanged"}
        "201": {$ref: "#/components/responses/BundleStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/bundles:
    post:
      tags: [records]
      operationId: postBundle
      summary: Store a bundle under a name made from its content and options
      x-access: write
      parameters:
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: A FishNet 2 archive, a DATRAS exchange file, Lowestoft files in a zip, or an ASAP 3 data file.
        content: {application/octet-stream: {}}
      responses:
        "200": {$ref: "#/components/responses/BundleUnchanged"}
        "201": {$ref: "#/components/responses/BundleStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/{kind}/{name}/conceal:
    post:
      tags: [records]
      operationId: concealFile
      summary: Hide every version of a file from other agencies
      description: It hides them at every revision, and the runs that rest on them. A live file stays live for its own agency.
      x-access: write
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/FileKind"}}
        - {name: name, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: No other agency sees the file now.
          content:
            application/json:
              schema:
                type: object
                required: [name, revision, versions, runs]
                properties:
                  name: {type: string}
                  revision: {type: integer}
                  versions: {type: integer, description: Of the file that had been shared until now.}
                  runs: {type: array, items: {type: integer}, description: Those that you may see and that rest on them.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /records/{kind}:
    get:
      tags: [records]
      operationId: listRecords
      summary: Records by the page, their totals, or all of them as CSV
      x-access: read
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/ImportKind"}}
        - {$ref: "#/components/parameters/RecordsQuery"}
        - {$ref: "#/components/parameters/RecordsRevision"}
        - {$ref: "#/components/parameters/TablesFormat"}
        - {$ref: "#/components/parameters/TablesTable"}
        - {$ref: "#/components/parameters/TablesAcross"}
        - {$ref: "#/components/parameters/TablesColumn"}
      responses:
        "200": {$ref: "#/components/responses/RecordRows"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    post:
      tags: [records]
      operationId: postFile
      summary: Store a file under a name made from its content and options
      description: As PUT, but sending the same again adds nothing.
      x-access: write
      parameters:
        - {name: kind, in: path, required: true, schema: {$ref: "#/components/schemas/ImportKind"}}
        - {name: options, in: query, style: form, explode: true, schema: {$ref: "#/components/schemas/ImportOptions"}}
      requestBody:
        required: true
        description: CSV, TSV, .xlsx, .xls, dBase or JSON, perhaps in a zip or gzipped. The format is told from the bytes.
        content:
          application/octet-stream: {}
          text/csv: {schema: {type: string}}
          application/json: {schema: {$ref: "#/components/schemas/ImportRows"}}
      responses:
        "200": {$ref: "#/components/responses/ImportUnchanged"}
        "201": {$ref: "#/components/responses/ImportStored"}
        4XX: {$ref: "#/components/responses/ImportProblem"}
        "503": {$ref: "#/components/responses/Problem"}
responses:
  ImportStored:
    description: The file was stored.
    content: {application/json: {schema: {$ref: "#/components/schemas/ImportAnswer"}}}
  ImportUnchanged:
    description: Nothing changed. The store already has this file with these options, or it was a dry run.
    content: {application/json: {schema: {$ref: "#/components/schemas/ImportAnswer"}}}
  BundleStored:
    description: The bundle's files were stored.
    content: {application/json: {schema: {$ref: "#/components/schemas/BundleAnswer"}}}
  BundleUnchanged:
    description: Nothing changed. The store already has this bundle with these options, or it was a dry run.
    content: {application/json: {schema: {$ref: "#/components/schemas/BundleAnswer"}}}
  ImportProblem:
    description: Nothing was stored. 409 if another live file of the agency holds one of the tows or sets. Has columns once the header has been read.
    content:
      application/problem+json:
        schema:
          allOf:
            - {$ref: "#/components/schemas/Problem"}
            - {type: object, properties: {columns: {$ref: "#/components/schemas/ImportColumns"}}}
schemas:
  ImportKind:
    enum: [trawls, index-nets, catches, fish, landings, strata, stockings, at-age, codes]
  FileKind:
    description: A kind of record, or `bundles`.
    anyOf: [{$ref: "#/components/schemas/ImportKind"}, {const: bundles}]
  BundleAnswer:
    type: object
    required: [name, revision, rows, skipped, files, options, warnings]
    properties:
      name: {type: string}
      revision: {type: [integer, "null"], description: The first that holds its files. Null in a dry run of a new bundle.}
      rows: {type: integer, description: Records stored in all its files.}
      skipped: {type: integer}
      files:
        type: array
        items:
          type: object
          required: [kind, name, format, rows, skipped, columns, warnings]
          properties:
            kind: {$ref: "#/components/schemas/ImportKind"}
            name: {type: string}
            format: {enum: [fn2, datras, lowestoft, asap], description: That it was translated from.}
            rows: {type: integer}
            skipped: {type: integer}
            columns: {$ref: "#/components/schemas/ImportColumns"}
            warnings: {$ref: "#/components/schemas/ImportWarnings"}
      options: {$ref: "#/components/schemas/OptionsInForce"}
      preview: {$ref: "#/components/schemas/ImportPreview"}
      warnings: {$ref: "#/components/schemas/ImportWarnings"}
  ImportOptions:
    type: object
    properties:
      map: {type: array, items: {type: string}, description: "FIELD:COLUMN. Several for sample are joined. With no column, it turns a guess off."}
      applies_to: {enum: [agency, all], description: "With `all`, an administrator's code list holds for every agency that does not say otherwise."}
      set: {type: array, items: {type: string}, description: "FIELD:VALUE, for every row."}
      unit: {type: array, items: {type: string}, description: "FIELD:UNIT, such as area:km2, catch_weight:1000lb or biomass_density:kg/ha."}
      keep: {type: array, items: {type: string}, description: "COLUMN:VALUE. Only rows with one of a column's values are read."}
      skip: {type: array, items: {type: string}, description: "COLUMN:VALUE. Such rows are left out."}
      missing: {type: array, items: {type: string}, description: "Stands for an unknown value, as blank, NA, N/A, NULL and a point do. FIELD:VALUE is for that field alone."}
      empty_species: {type: array, items: {type: string}, description: A species code that means that nothing was caught.}
      sheet: {type: string, description: "The sheet of a workbook, the file of a zip archive, or one of several stacked tables. Put slashes between them, as in catch.xlsx/2024."}
      format: {enum: [fn2, datras, lowestoft, asap], description: "A bundle's format, where it is not plain from the file."}
      as: {enum: [trawls, index-nets], description: What the sets of a FishNet 2 bundle become.}
      header: {type: integer, minimum: 1, description: The line that names the columns.}
      date_order: {enum: [mdy, dmy, ymd, serial]}
      century: {type: integer, description: The first of the hundred years in which a year of two digits falls.}
      decimal: {enum: [".", ","]}
      encoding: {type: string, description: "As iconv names it, such as windows-1252."}
      uneven_rows: {enum: [refuse, accept], default: refuse, description: For rows that differ only in the number of blank cells at their ends.}
      negative: {enum: [refuse, keep], default: refuse, description: For landings below 0 that correct other rows.}
      plus_ages: {enum: [refuse, accept, group], description: "For an age of 3+, accept reads it as 3, and group as 3 and older. With no option it is a plus group if it is the one oldest age of its year and species."}
      across: {type: string, description: "For a wide table: the field that the headers give, such as age, year, month, length, jurisdiction, district or species. Each cell of a column that fills no field becomes a record."}
      cells: {type: string, description: "The field that a wide table's cells give, such as count or catch_weight."}
      ignore: {type: array, items: {type: string}, description: "A column that is only kept: it is no part of a wide table, and draws no warning."}
      recode: {type: array, items: {type: string}, description: "FIELD:CODE:VALUE, for what a code stands for in a field that is not text, as in mature:ripe:true. With unit_from, length_unit:1:cm."}
      unit_from: {type: array, items: {type: string}, description: "FIELD:COLUMN, for a unit that varies by row."}
      like: {type: string, description: An earlier file of the agency's whose options to use.}
      visibility: {enum: [shared, agency], description: "Unless it is given, a file is shared, or private if the one that it replaces or is like was."}
      dry_run: {type: boolean, default: false, description: "The same answer, and nothing stored."}
      preview: {type: integer, minimum: 1, maximum: 100, description: The answer then shows this many of each file's first records.}
  ImportPreview:
    type: array
    description: "The first records as they are stored, in kg, mm, ha, m and hours. Each has the fields that are not blank in it."
    items: {type: object, required: [kind, line], properties: {kind: {$ref: "#/components/schemas/ImportKind"}, line: {type: integer}}}
  ImportRows:
    oneOf:
      - {type: array, items: {type: object}}
      - type: object
        required: [rows]
        additionalProperties: false
        properties:
          units: {type: object, description: As in an analysis. Durations are in hours.}
          rows: {type: array, items: {type: object}}
  ImportColumns:
    type: array
    description: In the file's order. A column that fills two fields is listed twice.
    items:
      type: object
      required: [column, field, unit]
      properties:
        column: {type: string}
        field: {type: [string, "null"], description: Null for a column that is only kept.}
        unit: {type: [string, "null"], description: Null if the field has none or it is not known.}
  ImportAnswer:
    type: object
    required: [name, revision, rows, skipped, columns, options, warnings]
    properties:
      name: {type: string}
      revision: {type: [integer, "null"], description: The first that holds the file. Null in a dry run of a new file.}
      rows: {type: integer, description: Records stored.}
      skipped: {type: integer, description: Rows left out. Blank rows are not counted.}
      columns: {$ref: "#/components/schemas/ImportColumns"}
      options: {$ref: "#/components/schemas/OptionsInForce"}
      preview: {$ref: "#/components/schemas/ImportPreview"}
      warnings: {$ref: "#/components/schemas/ImportWarnings"}
  OptionsInForce:
    type: array
    description: All that were in force. The last is the visibility.
    items:
      type: object
      required: [name, value, from]
      properties:
        name: {type: string}
        value: {type: string}
        from: {enum: [request, like, earlier_version, default]}
        file: {type: string, description: The one that like named.}
  ImportWarnings:
    type: array
    items:
      type: object
      required: [code, severity, message]
      properties:
        code: {type: string}
        severity: {$ref: "#/components/schemas/Severity"}
        message: {type: string}
        count: {type: integer, description: The rows that it is about.}
        lines: {type: array, items: {type: integer}, description: The first ten of them.}
