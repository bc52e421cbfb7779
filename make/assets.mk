# Files built into the program, as NAME=FILE; server/assets.h finds them by NAME. To add some, append to
# ASSETS in any file of make/.
ASSETS += $(foreach file,$(sort $(wildcard migrations/*.sql)),$(file)=$(file))

$(OUT)/generated/assets.c: FORCE
	@$(call write_if_changed,tools/list-assets $(ASSETS))

# Not through ccache, which cannot see what .incbin reads.
.SECONDEXPANSION:
$(OUT)/generated/assets.o: $(OUT)/generated/assets.c $$(foreach pair,$$(ASSETS),$$(lastword $$(subst =, ,$$(pair))))
	@$(CC) -std=c11 $(INCLUDES) $(COMMON) -c $< -o $@
