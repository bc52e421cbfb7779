.PHONY: test-shared

test-shared: build/fyke ## check against the conformance cases and agencies' files in ../shared
	FYKE_PROGRAM=build/fyke $(PYTEST) --numprocesses=auto --dist=loadfile tests/shared
