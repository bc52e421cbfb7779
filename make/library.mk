# libfyke: core, with the checks and messages of the declarations, and nothing that needs jansson.
.PHONY: lib install-lib

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
LIBRARY := $(OUT)/lib
LIBRARY_VERSION := $(shell sed -n 's/^.define FY_VERSION "\(.*\)"/\1/p' api/context.h)
# Programs that were built against the first release look for this name. It can stay, since a method whose structs
# gain fields gets new symbols.
SONAME := libfyke.so.0.1

lib: $(LIBRARY)/fyke.h $(LIBRARY)/libfyke.a $(LIBRARY)/$(SONAME)

$(LIBRARY)/fyke.h: $(GENERATE) api/library/fyke.h.in api/library/call.h
	@mkdir -p $(@D) && $(GENERATE) prototypes >$(@D)/methods.h
	@sed -e '/@SHARED@/{r api/library/call.h' -e 'd}' -e '/@METHODS@/{r $(@D)/methods.h' -e 'd}' \
		-e 's/@VERSION@/$(LIBRARY_VERSION)/' api/library/fyke.h.in >$@

# The linter reads the example with it.
build/include/fyke.h: $(LIBRARY)/fyke.h
	@install -D -m 644 $< $@
lint: build/include/fyke.h

$(LIBRARY)/methods.o: $(LIBRARY)/fyke.h api/library/entry.h
	@$(GENERATE) definitions >$(@:.o=.c)
	@$(COMPILE) -c $(@:.o=.c) -o $@

# Left out by name, since a sanitizer keeps every global table, and with it the JSON code that it points to.
NOT_IN_LIBRARY := $(addprefix $(OUT)/api/,json/shortest.o records/% chain/%)

# One object, which keeps only what fyke.h's functions reach, and shows only those.
$(LIBRARY)/whole.o: $(LIBRARY)/methods.o $(filter-out $(NOT_IN_LIBRARY),$(API_OBJECTS)) $(CORE_OBJECTS)
	@nm --defined-only --extern-only $^ | sed -n 's/.* \(fyke_.*\)/\1/p' >$(@D)/exports
	@$(LD) --relocatable --gc-sections $$(sed 's/^/--undefined=/' $(@D)/exports) $^ -o $@
	@objcopy --keep-global-symbols=$(@D)/exports --strip-unneeded $@

$(LIBRARY)/libfyke.a: $(LIBRARY)/whole.o
	@rm -f $@ && $(AR) rcs $@ $<

$(LIBRARY)/$(SONAME): $(LIBRARY)/whole.o
	@echo "  link $@"
	@$(LINK) -shared -Wl,-soname,$(SONAME),--no-undefined $< $(CORE_LIBRARIES) -o $@

install-lib: lib ## install libfyke, fyke.h and fyke.pc under PREFIX (/usr/local) and DESTDIR
	install -D -m 644 $(LIBRARY)/fyke.h "$(DESTDIR)$(PREFIX)/include/fyke.h"
	install -D -m 644 -t "$(DESTDIR)$(LIBDIR)" $(LIBRARY)/libfyke.a $(LIBRARY)/$(SONAME)
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libfyke.so"
	install -d "$(DESTDIR)$(LIBDIR)/pkgconfig"
	sed 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(LIBRARY_VERSION)|' api/library/fyke.pc.in \
		>"$(DESTDIR)$(LIBDIR)/pkgconfig/fyke.pc"
