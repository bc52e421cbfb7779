# `fyke demo` loads these.
ASSETS += $(foreach file,$(sort $(wildcard examples/*/*.csv examples/*/*.json)),$(file)=$(file))
