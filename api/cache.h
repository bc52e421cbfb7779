/* Values that outlive the request which made them, within one budget. A value never changes once it is made,
 * and its key must name all that it depends on, the caller's right to see it included. */
#ifndef FYKE_API_CACHE_H
#define FYKE_API_CACHE_H

#include "core/base/arena.h"

typedef struct fy_cache fy_cache;

/* The budget is in bytes; past it, the values that were used longest ago go first. NULL for want of memory.
 */
fy_cache *fy_open_cache(size_t budget);
void fy_close_cache(fy_cache *cache);

/* A key starts with a word for its kind of value, so that no two kinds meet. */
typedef struct {
    const void *bytes;
    size_t size;
} fy_cache_key;

/* Makes a value wholly in `arena`, which jansson uses too. NULL is a failure, and is not kept. */
typedef const void *fy_maker(fy_arena *arena, void *data);

/* The value of that key, made now if need be. It, or whatever a failed maker left, lasts until `holder` is
 * dropped or rewound, and counts against its budget. With no cache it is made every time. */
const void *fy_cached(fy_cache *cache, fy_arena *holder, fy_cache_key key, fy_maker *make, void *data);

/* The same, but NULL unless it is there already. */
const void *fy_find_cached(fy_cache *cache, fy_arena *holder, fy_cache_key key);

typedef struct {
    size_t bytes, hits, misses, evictions;
} fy_cache_counts;

fy_cache_counts fy_count_cache(fy_cache *cache);

#endif
