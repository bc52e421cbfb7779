# Speed beside baselines; docs/performance.md has the method and the findings.
.PHONY: bench

build/parse-only: tests/bench/baselines/parse_only.c | build/packages-installed
	@$(CC) -std=c11 -D_GNU_SOURCE $(WARNINGS) $(flags_release) $< -lmicrohttpd -ljansson -o $@

bench: build/fyke build/parse-only ## measure speed beside R into docs/performance.md; ONLY=NAME prints those rows alone
	@tools/install-packages database test bench
	@FYKE_PROGRAM=build/fyke PYTHONPATH=tests /usr/bin/python3 -m bench.main $(ONLY)
