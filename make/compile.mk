# Compiles one flavour of the program into build/FLAVOUR/.
FLAVOUR ?= release
OUT := build/$(FLAVOUR)

flags_release := -O2 -g -D_FORTIFY_SOURCE=2 -fstack-protector-strong
flags_sanitized := -O1 -g -fno-omit-frame-pointer -fno-sanitize-recover=all \
	-fsanitize=address,undefined,float-cast-overflow
flags_threads := -O1 -g -fsanitize=thread

CCACHE := $(shell command -v ccache)
INCLUDES := -I. -isystem /usr/include/postgresql -D_GNU_SOURCE
WARNINGS := -Wall -Wextra -Werror -Wshadow -Wvla -Wno-missing-field-initializers
# Fused multiply-add would let two machines disagree in the last bit.
COMMON := $(flags_$(FLAVOUR)) -ffp-contract=off -pthread -fdebug-prefix-map=$(CURDIR)=.
# So that libfyke can be linked from the program's own objects, taking only the functions that it needs.
SHAREABLE := -fPIC -fno-semantic-interposition -ffunction-sections -fdata-sections
COMPILE = $(CCACHE) $(CC) -std=c11 $(INCLUDES) $(CPPFLAGS) $(WARNINGS) $(COMMON) $(SHAREABLE) $(CFLAGS) -MMD -MP
LINK = $(CC) $(COMMON) $(LDFLAGS)

CORE_LIBRARIES := -lgsl -lgslcblas -lRmath -lm
API_LIBRARIES := -ljansson -lutf8proc -lstdc++ $(CORE_LIBRARIES)
SERVER_LIBRARIES := -lmicrohttpd -lpq -lsodium -lcsv -lzip -lexpat -lfreexl -lshp -lxlsxwriter -lcurl -lz $(API_LIBRARIES)

sources_in = $(sort $(shell find $(1) -name node_modules -prune -o \( -name '*.c' -o -name '*.cpp' \) -print))
objects_of = $(patsubst %,$(OUT)/%.o,$(basename $(1)))

CORE_OBJECTS := $(call objects_of,$(call sources_in,core))
API_OBJECTS := $(call objects_of,$(call sources_in,api)) $(OUT)/generated/registry.o
SERVER_OBJECTS := $(call objects_of,$(call sources_in,server))

build/packages-installed: tools/packages/build.txt
	@tools/install-packages build
	@mkdir -p $(@D) && touch $@

$(OUT)/%.o: %.c make/compile.mk | build/packages-installed
	@mkdir -p $(@D) && echo "  cc $<"
	@$(COMPILE) -c $< -o $@

$(OUT)/%.o: %.cpp make/compile.mk | build/packages-installed
	@mkdir -p $(@D) && echo "  c++ $<"
	@$(CCACHE) $(CXX) -std=c++17 $(INCLUDES) $(WARNINGS) $(COMMON) $(CXXFLAGS) -MMD -MP -c $< -o $@

$(OUT)/generated/%.o: $(OUT)/generated/%.c | build/packages-installed
	@$(COMPILE) -c $< -o $@

# Runs a command every time, but touches the target only if its output has changed. The temporary file bears the
# shell's process number, since several makes may be here at once.
write_if_changed = mkdir -p $(@D) && new=$@.$$$$ && $(1) >$$new && { cmp -s $$new $@ && rm $$new || mv $$new $@; }

$(OUT)/generated/registry.c: FORCE
	@$(call write_if_changed,tools/list-methods)

$(OUT)/fyke: $(SERVER_OBJECTS) $(API_OBJECTS) $(CORE_OBJECTS) $(OUT)/generated/assets.o
	@echo "  link $@"
	@$(LINK) $^ $(SERVER_LIBRARIES) -o $@

ifeq ($(FLAVOUR),release)
build/fyke: $(OUT)/fyke
	@cp --remove-destination $< $@
endif

-include $(shell find $(OUT) -name '*.d' 2>/dev/null)
