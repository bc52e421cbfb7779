# libFuzzer targets for the import's readers and the quick reader of JSON. What they learn, and any input that fails, stays in build/fuzz/.
.PHONY: fuzz

FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= csv workbook dates xls dbase archive bundle skim
FUZZ_FLAGS := -O1 -g -fno-sanitize-recover=all -fsanitize=address,undefined,float-cast-overflow \
	-D__SANITIZE_ADDRESS__ -DFUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
# The code under test is built by clang. What it only calls comes from the release build.
FUZZED := $(patsubst %.c,build/fuzz/%.o,$(call sources_in,server/import) api/json/skim.c core/base/arena.c tests/fuzz/harness.c)

build/fuzz/%.o: %.c make/fuzz.mk
	@mkdir -p $(@D) && echo "  clang $<"
	@$(CCACHE) clang -std=c11 $(INCLUDES) $(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -MMD -MP -c $< -o $@

build/fuzz/fuzz-%: build/fuzz/tests/fuzz/%.o $(FUZZED) $(OUT)/everything.a $(OUT)/generated/assets.o
	@clang $(FUZZ_FLAGS) -fsanitize=fuzzer $^ $(SERVER_LIBRARIES) -o $@

fuzz: ## fuzz the readers of files, dates and JSON, each for FUZZ_SECONDS (600)
	@tools/install-packages build test fuzz
	@$(MAKE) $(addprefix build/fuzz/fuzz-,$(FUZZ_TARGETS))
	@PYTHONPATH=tests /usr/bin/python3 tests/fuzz/write_seeds.py build/fuzz/corpus
	@for target in $(FUZZ_TARGETS); do \
		build/fuzz/fuzz-$$target -max_total_time=$(FUZZ_SECONDS) -timeout=25 -max_len=6144 -artifact_prefix=build/fuzz/$$target- \
			build/fuzz/corpus/$$target || exit 1; done

-include $(shell find build/fuzz -name '*.d' 2>/dev/null)
