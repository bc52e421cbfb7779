.PHONY: test test-unit test-http test-released test-programs sanitized unit-tests

PYTEST := /usr/bin/python3 -m pytest
UNIT_TESTS := $(patsubst %.c,$(OUT)/%,$(wildcard tests/unit/*_test.c))

test: ## install what is missing, then run the unit and HTTP tests under ASan and UBSan
	@tools/install-packages build database test
	@$(MAKE) test-unit
	@$(MAKE) test-http

sanitized: ## build build/sanitized/fyke, which the tests run
	@$(MAKE) FLAVOUR=sanitized build/sanitized/fyke

# All that the checks build beside the two flavours of the program, so that they can then run side by side.
test-programs: lib build/include/fyke.h $(COVERAGE) $(GENERATED_DOCS)
	@$(MAKE) FLAVOUR=sanitized lib $(patsubst $(OUT)/%,build/sanitized/%,$(UNIT_TESTS))

test-unit:
	@$(MAKE) FLAVOUR=sanitized unit-tests

test-http: sanitized
	@$(MAKE) FLAVOUR=sanitized lib
	$(PYTEST) --numprocesses=auto --dist=loadfile tests/released tests/http

test-released: sanitized ## check that what each release stored and answered still holds
	@$(MAKE) FLAVOUR=sanitized lib
	$(PYTEST) tests/released

unit-tests: $(UNIT_TESTS)
	@for test in $^; do CMOCKA_MESSAGE_OUTPUT=TAP $$test >$$test.log 2>&1 || { cat $$test.log; exit 1; }; \
		echo "  $$(grep -c '^ok' $$test.log) passed in $$(basename $$test)"; done

# From an archive, a test takes only the modules that it uses.
$(OUT)/everything.a: $(filter-out %/main.o,$(SERVER_OBJECTS)) $(API_OBJECTS) $(CORE_OBJECTS)
	@rm -f $@ && $(AR) qcsT $@ $^

$(OUT)/tests/unit/%_test: $(OUT)/tests/unit/%_test.o $(OUT)/everything.a
	@$(LINK) $^ -lcmocka $(SERVER_LIBRARIES) -o $@
