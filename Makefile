# `make help` lists the targets. Each file in make/ adds those of one subject.
MAKEFLAGS += --no-builtin-rules --no-print-directory
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += --jobs=$(shell nproc)
endif
.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all run clean help FORCE

all: build/fyke ## build the program

include make/compile.mk
include $(filter-out make/compile.mk,$(sort $(wildcard make/*.mk)))

run: build/fyke ## install what is missing, build, and serve the demo on a private PostgreSQL
	@tools/install-packages database
	@exec build/fyke demo

clean: ## remove all that was built
	rm -rf build

help:
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/make \1\t\2/p' $(MAKEFILE_LIST) | expand -t 22
