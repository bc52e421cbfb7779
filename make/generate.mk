# What is derived from the method declarations by tools/generate.
GENERATE := $(OUT)/generate
FRAGMENTS := tools/generate/shared.yaml $(sort $(wildcard server/openapi/*.yaml))
ASSETS += openapi.yaml=$(OUT)/generated/openapi.yaml

$(GENERATE): $(call objects_of,$(wildcard tools/generate/*.c)) $(API_OBJECTS) $(CORE_OBJECTS)
	@$(LINK) $^ $(API_LIBRARIES) -o $@

$(OUT)/generated/openapi.yaml: $(GENERATE) $(FRAGMENTS)
	@$(GENERATE) openapi $(FRAGMENTS) >$@
