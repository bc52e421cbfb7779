# x-access is the least that a caller needs: open, compute, read, write or admin.
paths:
  /healthz:
    get:
      tags: [service]
      operationId: isAlive
      summary: Whether the process lives
      x-access: open
      security: []
      responses:
        "200": {$ref: "#/components/responses/Health"}
        4XX: {$ref: "#/components/responses/Problem"}
  /readyz:
    get:
      tags: [service]
      operationId: isReady
      summary: Whether it can serve
      description: 503 while the database cannot be reached, and once the server is shutting down.
      x-access: open
      security: []
      responses:
        "200": {$ref: "#/components/responses/Health"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /metrics:
    get:
      tags: [service]
      operationId: getMetrics
      summary: This replica's counters, for Prometheus
      description: >-
        They name no agency, token or file, and are given while the database is down. A caller who may read also
        gets the time of the last success of each assessment that it may see.
      x-access: compute
      responses:
        "200": {description: Prometheus's text format., content: {text/plain: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /openapi.yaml:
    get:
      tags: [service]
      operationId: getContract
      summary: This document
      x-access: open
      security: []
      responses:
        "200": {description: OpenAPI 3.1., content: {application/yaml: {schema: {type: string}}}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /me:
    get:
      tags: [access]
      operationId: describeCaller
      summary: What the caller may do
      x-access: compute
      parameters:
        - name: needs
          in: query
          schema: {type: string, enum: [write]}
          description: Refuse a caller who may not write, with 401 or 403. A proxy can ask this before it takes in an upload.
      responses:
        "200":
          description: The agency and role are null without a token.
          content:
            application/json:
              schema:
                type: object
                required: [agency, role, may_read, may_write]
                properties:
                  agency: {type: [string, "null"]}
                  role: {enum: [reader, writer, admin, null]}
                  may_read: {type: boolean}
                  may_write: {type: boolean}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /tokens:
    post:
      tags: [access]
      operationId: createToken
      summary: Make a token
      x-access: admin
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [agency, role]
              additionalProperties: false
              properties:
                agency: {type: string, minLength: 1, maxLength: 100}
                role: {$ref: "#/components/schemas/Role"}
                note: {type: string, maxLength: 500, description: Who or what holds it.}
      responses:
        "201":
          description: The token is shown this once. Only its hash is kept.
          content:
            application/json:
              schema:
                type: object
                required: [id, token, agency, role]
                properties:
                  id: {type: integer}
                  token: {type: string}
                  agency: {type: string, description: As the agency's first token spelt it.}
                  role: {$ref: "#/components/schemas/Role"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [access]
      operationId: listTokens
      summary: List the tokens
      x-access: admin
      responses:
        "200":
          description: Revoked ones too.
          content:
            application/json:
              schema:
                type: object
                required: [tokens]
                properties:
                  tokens:
                    type: array
                    items:
                      type: object
                      required: [id, agency, role, note, created_at, revoked_at]
                      properties:
                        id: {type: integer}
                        agency: {type: string}
                        role: {$ref: "#/components/schemas/Role"}
                        note: {type: [string, "null"]}
                        created_at: {type: string, format: date-time}
                        revoked_at: {type: [string, "null"], format: date-time}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /tokens/{id}:
    delete:
      tags: [access]
      operationId: revokeToken
      summary: Revoke a token
      description: Every replica refuses it within two seconds.
      x-access: admin
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        "204": {description: Revoked.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /audit:
    get:
      tags: [access]
      operationId: readAudit
      summary: Every change, newest first
      x-access: admin
      parameters:
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 100}}
      responses:
        "200":
          description: A page of the audit log.
          content:
            application/json:
              schema:
                type: object
                required: [rows, next]
                properties:
                  next: {type: [string, "null"]}
                  rows:
                    type: array
                    items:
                      type: object
                      required: [id, at, agency, actor, action]
                      properties:
                        id: {type: integer}
                        at: {type: string, format: date-time}
                        agency: {type: string}
                        actor: {type: string}
                        action: {type: string}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
responses:
  Health:
    description: All is well.
    content:
      application/json:
        schema:
          type: object
          required: [status, version]
          properties: {status: {type: string}, version: {type: string}}
schemas:
  Role: {type: string, enum: [reader, writer, admin]}
