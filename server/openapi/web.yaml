paths:
  /:
    get:
      tags: [service]
      operationId: getPage
      summary: The page, for people
      x-access: open
      security: []
      responses:
        "200": {description: It uses this API and no other host., content: {text/html: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /web/{file}:
    get:
      tags: [service]
      operationId: getWebFile
      summary: A script, style sheet or picture of the page
      description: >-
        `licences.txt` has the notices of the libraries inside. The other names may change in any release.
      x-access: open
      security: []
      parameters:
        - {name: file, in: path, required: true, schema: {type: string}, example: plots.js}
      responses:
        "200":
          description: The file.
          content:
            text/javascript: {schema: {type: string}}
            text/css: {schema: {type: string}}
            text/html: {schema: {type: string}}
            text/plain: {schema: {type: string}}
            image/svg+xml: {schema: {type: string}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
