/* All that the API asks of a cache: values that outlive the request which made them. A value never changes
 * once it is made, and its key must name all that it depends on, the caller's right to see it included. */
#ifndef FYKE_API_CACHE_H
#define FYKE_API_CACHE_H

#include "core/base/arena.h"

/* A key starts with a word for its kind of value, so that no two kinds meet. */
typedef struct {
    const void *bytes;
    size_t size;
} fy_cache_key;

/* Makes a value wholly in `arena`, which jansson uses too. NULL is a failure, and is not kept. */
typedef const void *fy_maker(fy_arena *arena, void *data);

typedef struct fy_cache {
    const void *(*get)(struct fy_cache *cache, fy_arena *holder, fy_cache_key key, fy_maker *make,
                       void *data);
} fy_cache;

/* The value of that key, made now if need be. It, or whatever a failed maker left, lasts until `holder` is
 * dropped or rewound, and counts against its budget. With no cache it is made every time. */
static inline const void *fy_cached(fy_cache *cache, fy_arena *holder, fy_cache_key key, fy_maker *make,
                                    void *data) {
    return cache ? cache->get(cache, holder, key, make, data) : make(holder, data);
}

#endif
