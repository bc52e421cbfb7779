/* Numbers the tows, catches and the like by which a bundle's tables refer to one another. */
#ifndef FYKE_IMPORT_KEYS_H
#define FYKE_IMPORT_KEYS_H

#include "api/json/text.h"
#include "core/base/hash.h"
#include "core/base/list.h"

/* Starts as {{arena}}. A key is made in `key`, and then looked up. */
typedef struct {
    fy_text key;
    fy_hash_index index;
    FY_LIST(const char *) known;
} fy_keys;

/* From parts that end with NULL. Zeros that lead a part are left out, since a spreadsheet drops them. */
void fy_make_key(fy_keys *keys, const char *const *parts);

/* From 0. A key that is not known has the number keys->known.n, and keeps it if it is added. */
size_t fy_find_key(const fy_keys *keys);
size_t fy_find_or_add_key(fy_keys *keys);

#endif
