paths:
  /runs/{id}/report:
    get:
      tags: [assessments]
      operationId: getReport
      summary: The run as one printable page
      description: >-
        The quota and its shares, the range and its sources, then each step's plots, results, warnings, data and
        assumptions. The page loads nothing else, so it can be saved and mailed. 409 if the run failed or has not ended.
      x-access: read
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {description: The report., content: {text/html: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
