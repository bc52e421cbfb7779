paths:
  /alerts:
    get:
      tags: [assessments]
      operationId: listAlerts
      summary: What needs attention in saved assessments, newest first
      description: A condition raises one alert, which stays active until the condition ends.
      x-access: read
      parameters:
        - {name: assessment, in: query, schema: {type: string}, description: The name of one assessment.}
        - {name: kind, in: query, schema: {$ref: "#/components/schemas/AlertKind"}}
        - {name: active, in: query, schema: {type: boolean}, description: Whether the condition still holds.}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200":
          description: A page of those that the caller's agency may see.
          content:
            application/json:
              schema:
                type: object
                required: [alerts, next]
                properties:
                  alerts: {type: array, items: {$ref: "#/components/schemas/Alert"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions:
    post:
      tags: [assessments]
      operationId: subscribe
      summary: Have new alerts sent to a webhook or by email
      description: >-
        Give `url` or `email`. 422 unless the operator has listed that host or domain. A webhook is signed as
        Standard Webhooks describes, and its body is `{"type": "alert.KIND", "timestamp", "data": ALERT}`.
      x-access: write
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                url: {type: string, maxLength: 2000}
                email: {type: string, maxLength: 254}
                assessment: {type: string, description: The default is every assessment that your agency may see.}
                kinds: {type: array, items: {$ref: "#/components/schemas/AlertKind"}, description: The default is all.}
      responses:
        "201": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    get:
      tags: [assessments]
      operationId: listSubscriptions
      summary: Your agency's subscriptions, and where this Fyke may send alerts
      x-access: write
      responses:
        "200":
          description: Oldest first. An agency may have 100.
          content:
            application/json:
              schema:
                type: object
                required: [subscriptions, webhook_hosts, mail_domains]
                properties:
                  subscriptions: {type: array, items: {$ref: "#/components/schemas/Subscription"}}
                  webhook_hosts: {type: array, items: {type: string}, description: "Such as https://hooks.example.org."}
                  mail_domains: {type: array, items: {type: string}}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}:
    get:
      tags: [assessments]
      operationId: getSubscription
      summary: A subscription, and how its deliveries stand
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
    delete:
      tags: [assessments]
      operationId: unsubscribe
      summary: End a subscription, and drop its deliveries
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "204": {description: Deleted.}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}/deliveries:
    get:
      tags: [assessments]
      operationId: listDeliveries
      summary: What became of each alert that was due to it, newest first
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: status, in: query, schema: {enum: [pending, delivered, failed]}}
        - {name: cursor, in: query, schema: {type: string}, description: The `next` of the page before.}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
      responses:
        "200":
          description: A page of deliveries.
          content:
            application/json:
              schema:
                type: object
                required: [deliveries, next]
                properties:
                  deliveries: {type: array, items: {$ref: "#/components/schemas/Delivery"}}
                  next: {type: [string, "null"]}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}/test:
    post:
      tags: [assessments]
      operationId: testSubscription
      summary: Send it a test message
      description: This also ends a pause.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "202": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
  /subscriptions/{id}/retry:
    post:
      tags: [assessments]
      operationId: retrySubscription
      summary: Send again now whatever has failed or awaits a retry
      description: This also ends a pause.
      x-access: write
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "202": {$ref: "#/components/responses/Subscription"}
        4XX: {$ref: "#/components/responses/Problem"}
        "503": {$ref: "#/components/responses/Problem"}
responses:
  Subscription:
    description: The subscription.
    content: {application/json: {schema: {$ref: "#/components/schemas/Subscription"}}}
schemas:
  AlertKind:
    enum: [failed, moved, doubted, stale, quota_used]
  AlertLevels:
    type: object
    description: When a saved assessment raises an alert.
    additionalProperties: false
    properties:
      moved: {type: number, exclusiveMinimum: 0, default: 0.2, description: The fraction by which the headline may move.}
      stale_days: {type: integer, minimum: 1, default: 400, description: The age at which the newest record is too old.}
      used: {type: number, exclusiveMinimum: 0, maximum: 1, default: 0.9, description: The fraction of a share that may be landed.}
  Alert:
    type: object
    required: [id, kind, assessment, title, agency, run, at, message, active, cleared_at, details]
    properties:
      id: {type: integer}
      kind: {$ref: "#/components/schemas/AlertKind"}
      assessment: {type: string}
      title: {type: [string, "null"], description: Of the assessment.}
      agency: {type: string, description: The owner of the assessment.}
      run: {type: [integer, "null"], description: "The run that raised it. For quota_used, the decision's run, if it has one."}
      at: {type: string, format: date-time}
      message: {type: string}
      active: {type: boolean, description: Whether the condition still holds.}
      cleared_at: {type: [string, "null"], format: date-time}
      details:
        type: object
        description: >-
          failed has `error`. moved has `since` (a run), the headlines `before` and `after`, `change` (a fraction) and
          `files`. doubted has `warning` and `steps`. stale has `newest_record` and `days`. quota_used has `year`, `share`,
          `period`, `quota`, `taken`, `used`, `unit` and `over`.
  Subscription:
    type: object
    required: [id, url, email, assessment, kinds, paused, created_at, created_by, pending, failed, last_delivered_at,
               last_error]
    properties:
      id: {type: integer}
      url: {type: [string, "null"]}
      email: {type: [string, "null"]}
      secret: {type: string, description: "A webhook's signing key. It is shown only once, on subscribing."}
      assessment: {type: [string, "null"], description: Null for all.}
      kinds: {type: [array, "null"], items: {$ref: "#/components/schemas/AlertKind"}, description: Null for all.}
      paused: {type: boolean, description: "Its receiver answered 410 Gone, so nothing is sent until a retry."}
      created_at: {type: string, format: date-time}
      created_by: {type: string, description: "The token, as the audit log names it."}
      pending: {type: integer, description: Deliveries that will be tried.}
      failed: {type: integer, description: Deliveries that have used up their attempts.}
      last_delivered_at: {type: [string, "null"], format: date-time}
      last_error: {type: [string, "null"], description: Null unless something that has been tried is still undelivered.}
  Delivery:
    type: object
    required: [id, alert, status, attempts, queued_at, attempted_at, next_attempt_at, error]
    properties:
      id: {type: integer}
      alert: {type: [integer, "null"], description: Null for a test.}
      status: {enum: [pending, delivered, failed]}
      attempts: {type: integer}
      queued_at: {type: string, format: date-time}
      attempted_at: {type: [string, "null"], format: date-time}
      next_attempt_at: {type: [string, "null"], format: date-time}
      error: {type: [string, "null"], description: Why the last attempt failed.}
