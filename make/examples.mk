# `fyke demo` loads these.
ASSETS += $(foreach file,$(sort $(wildcard examples/*/*.csv examples/*/*.json examples/*/imports.txt \
	examples/*/*/*.csv examples/*/decisions/*.json)),$(file)=$(file))
