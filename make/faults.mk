# Tests of a whole deployment, all on loopback. docs/operating.md says what each shows.
.PHONY: test-faults test-races test-soak fault-packages

fault-packages:
	@tools/install-packages build database test faults

test-faults: build/fyke fault-packages ## restart, kill and flood two replicas behind nginx, and their PostgreSQL
	FYKE_PROGRAM=$< $(PYTEST) tests/faults

# Without address randomisation, since GCC 12's ThreadSanitizer cannot start under that of newer kernels.
test-races: fault-packages ## the same faults under ThreadSanitizer
	@$(MAKE) FLAVOUR=threads build/threads/fyke
	FYKE_PROGRAM=build/threads/fyke TSAN_OPTIONS=halt_on_error=1 setarch --addr-no-randomize \
		$(PYTEST) tests/faults --ignore tests/faults/test_deploy_files.py

test-soak: build/fyke fault-packages ## check that memory is flat over a million requests
	FYKE_PROGRAM=$< $(PYTEST) --capture=no tests/faults/soak.py
