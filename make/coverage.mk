# How often the intervals hold a known truth; docs/accuracy.md has the findings.
.PHONY: coverage coverage-short
COVERAGE := $(OUT)/coverage

$(COVERAGE): $(call objects_of,$(call sources_in,tests/coverage)) $(API_OBJECTS) $(CORE_OBJECTS)
	@$(LINK) $^ $(API_LIBRARIES) -o $@
