#include "core/base/hash.h"

enum { FIRST_SLOTS = 32 };

void fy_grow_index(fy_arena *arena, fy_hash_index *index) {
    fy_hash_index old = *index;
    index->capacity = old.capacity ? 4 * old.capacity : FIRST_SLOTS;
    index->slots = fy_alloc(arena, index->capacity, sizeof *index->slots);
    for (const fy_hash_slot *slot = old.slots; old.capacity-- > 0; slot++) {
        size_t at = slot->hash;
        while (slot->row && index->slots[at & (index->capacity - 1)].row)
            at++;
        if (slot->row)
            index->slots[at & (index->capacity - 1)] = *slot;
    }
}
