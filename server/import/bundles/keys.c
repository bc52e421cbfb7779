#include "server/import/bundles/keys.h"

#include <ctype.h>

void fy_make_key(fy_keys *keys, const char *const *parts) {
    keys->key.size = 0;
    for (; *parts; parts++) {
        for (const char *c = *parts + strspn(*parts, "0"); *c; c++)
            fy_append_char(&keys->key, (char)tolower((unsigned char)*c));
        fy_append_char(&keys->key, '\t');
    }
    fy_text_string(&keys->key);
}

static bool is_key(const void *data, size_t row) {
    const fy_keys *keys = data;
    return fy_same(keys->known.rows[row], keys->key.data);
}

size_t fy_find_key(const fy_keys *keys) {
    return fy_find_row(&keys->index, fy_hash_bytes(keys->key.data, keys->key.size), is_key, keys);
}

size_t fy_find_or_add_key(fy_keys *keys) {
    fy_arena *arena = keys->key.arena;
    size_t row =
        fy_find_or_add_row(arena, &keys->index, fy_hash_bytes(keys->key.data, keys->key.size), is_key, keys);
    if (row == keys->known.n)
        FY_APPEND(arena, keys->known) = fy_copy_text(arena, keys->key.data, keys->key.size);
    return row;
}
