extends: [recommended-strict]
telemetry: "off"
rules:
  # Probes such as /healthz cannot be asked wrongly.
  operation-4xx-response: "off"
  no-invalid-media-type-examples: {severity: error, allowAdditionalProperties: true}
