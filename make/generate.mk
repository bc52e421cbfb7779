# What is derived from the method declarations by tools/generate.
GENERATE := $(OUT)/generate
FRAGMENTS := tools/generate/shared.yaml $(sort $(wildcard server/openapi/*.yaml))
ASSETS += openapi.yaml=$(OUT)/generated/openapi.yaml

$(GENERATE): $(call objects_of,$(wildcard tools/generate/*.c)) $(API_OBJECTS) $(CORE_OBJECTS)
	@$(LINK) $^ $(API_LIBRARIES) -o $@

$(OUT)/generated/openapi.yaml: $(GENERATE) $(FRAGMENTS)
	@$(GENERATE) openapi $(FRAGMENTS) >$@

.PHONY: docs check-docs
PAGES := $(patsubst api/methods/%/endpoint.c,%.md,$(wildcard api/methods/*/endpoint.c))

$(OUT)/generated/methods/%.md: $(GENERATE)
	@mkdir -p $(@D) && $(GENERATE) manual /$* >$@

GENERATED_DOCS := $(OUT)/generated/openapi.yaml $(addprefix $(OUT)/generated/methods/,$(PAGES))

docs: $(GENERATED_DOCS) ## write openapi.yaml and docs/methods/ from the declarations
	@mkdir -p docs/methods && cp $(filter %.md,$^) docs/methods/ && cp $< openapi.yaml

tools/openapi/node_modules/.package-lock.json: tools/openapi/package-lock.json
	@command -v npm >/dev/null || { echo "The OpenAPI validator needs Node.js 20.19 or later, and npm." >&2; exit 1; }
	cd tools/openapi && npm ci

check-docs: $(GENERATED_DOCS) tools/openapi/node_modules/.package-lock.json ## validate openapi.yaml, and fail if `make docs` is due
	REDOCLY_TELEMETRY=off REDOCLY_SUPPRESS_UPDATE_NOTICE=true tools/openapi/node_modules/.bin/redocly lint \
		--config tools/openapi/redocly.yaml --format stylish $<
	@diff --brief $< openapi.yaml && diff --brief --recursive $(OUT)/generated/methods docs/methods || \
		{ echo "These files are stale. Run: make docs" >&2; exit 1; }
