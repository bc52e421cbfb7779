# How often the intervals hold a known truth; tests/coverage/README.md says more.
.PHONY: coverage coverage-short
COVERAGE := $(OUT)/coverage
MEASURE_CHAIN := PYTHONPATH=tests FYKE_PROGRAM=$(OUT)/fyke nice /usr/bin/python3 tests/coverage/chain.py

$(COVERAGE): $(call objects_of,$(call sources_in,tests/coverage)) $(API_OBJECTS) $(CORE_OBJECTS)
	@$(LINK) $^ $(API_LIBRARIES) -o $@

# Status 3 is a broken promise. The page is written all the same, so that the bad cell can be read there.
measure_into = rm -f $@.broken; $(1) >$@ || { [ $$? = 3 ] && touch $@.broken; }

$(OUT)/coverage-methods.md: $(COVERAGE) FORCE
	@$(call measure_into,nice $(COVERAGE))

$(OUT)/coverage-chain.md: $(OUT)/fyke FORCE
	@tools/install-packages database test
	@$(call measure_into,$(MEASURE_CHAIN))

coverage: ## measure the intervals' coverage into tests/coverage/results.md; ONLY=METHOD or ONLY=chain prints one part
ifeq ($(ONLY),)
coverage: $(OUT)/coverage-chain.md $(OUT)/coverage-methods.md
	@printf '%s\n' '<!-- Written by `make coverage`. Do not edit. -->' "# The coverage study's results" '' \
		'[The README](README.md) says how to read these tables.' '' | cat - $^ >tests/coverage/results.md
	@test ! -e $(OUT)/coverage-chain.md.broken && test ! -e $(OUT)/coverage-methods.md.broken
else ifeq ($(ONLY),chain)
coverage: $(OUT)/fyke
	@$(MEASURE_CHAIN)
else
coverage: $(COVERAGE)
	@nice $(COVERAGE) $(ONLY)
endif

coverage-short: $(COVERAGE) ## fail if an interval breaks its promise, on 1,000 trials of the cells that make one
	@nice $(COVERAGE) -p -n 1000 >$(OUT)/coverage-short.md && echo "  every interval keeps its promise"
