# How often the intervals hold a known truth; docs/accuracy.md has the findings.
.PHONY: coverage coverage-short
COVERAGE := $(OUT)/coverage

$(COVERAGE): $(call objects_of,$(call sources_in,tests/coverage)) $(API_OBJECTS) $(CORE_OBJECTS)
	@$(LINK) $^ $(API_LIBRARIES) -o $@

# The page is written even if a promise is broken, so that the bad cell can be read there.
coverage: $(COVERAGE) ## measure the intervals' coverage into docs/accuracy.md; ONLY=METHOD prints one method's
ifdef ONLY
	@nice $(COVERAGE) $(ONLY)
else
	@nice $(COVERAGE) >$(OUT)/coverage.md; status=$$?; \
		[ $$status -le 1 ] && cat tests/coverage/preface.md $(OUT)/coverage.md >docs/accuracy.md; exit $$status
endif

coverage-short: $(COVERAGE) ## fail if an interval breaks its promise, on half the trials of the cells that make one
	@nice $(COVERAGE) -p -n 1000 >$(OUT)/coverage-short.md && echo "  every interval keeps its promise"
