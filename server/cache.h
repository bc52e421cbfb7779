/* A replica's cache, within one budget. Past it, the values that were used longest ago go first. */
#ifndef FYKE_SERVER_CACHE_H
#define FYKE_SERVER_CACHE_H

#include "api/cache.h"

/* The budget is in bytes. NULL for want of memory. */
fy_cache *fy_open_cache(size_t budget);
void fy_close_cache(fy_cache *interface);

/* As fy_cached, but NULL unless the value is there already. */
const void *fy_find_cached(fy_cache *cache, fy_arena *holder, fy_cache_key key);

typedef struct {
    size_t bytes, hits, misses, evictions;
} fy_cache_counts;

fy_cache_counts fy_count_cache(fy_cache *interface);

#endif
