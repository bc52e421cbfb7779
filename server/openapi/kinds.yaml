paths:
  /kinds:
    get:
      tags: [records]
      operationId: listKinds
      summary: The kinds of record, with their fields and units
      x-access: compute
      responses:
        "200":
          description: What an import's `map`, `set` and `unit` may name.
          content:
            application/json:
              schema:
                type: object
                required: [kinds]
                properties:
                  kinds:
                    type: array
                    items:
                      type: object
                      required: [name, row, fields]
                      properties:
                        name: {$ref: "#/components/schemas/ImportKind"}
                        row: {type: string, description: What a row of a file is.}
                        fields: {type: array, items: {$ref: "#/components/schemas/KindField"}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
schemas:
  KindField:
    type: object
    required: [name, type, description, needs_unit, units]
    properties:
      name: {type: string}
      type: {enum: [string, number, boolean, date]}
      description: {type: string}
      needs_unit: {type: boolean, description: Whether a column is refused until its unit is known.}
      units: {type: array, items: {type: string}, description: The usual ones. Records are read in the first by default.}
