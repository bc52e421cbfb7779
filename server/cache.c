#include "server/cache.h"

#include "api/json/reader.h"
#include "core/base/hash.h"

#include <pthread.h>
#include <stdlib.h>
#include <sys/queue.h>

enum { BUCKETS = 1 << 15 };

typedef struct entry {
    fy_arena arena;
    fy_cache_key key;
    const void *value;
    size_t holders;
    bool is_kept;
    LIST_ENTRY(entry) in_bucket;
    TAILQ_ENTRY(entry) in_queue; /* only while nobody holds it */
} entry;

typedef struct {
    fy_cache interface;
    pthread_mutex_t lock;
    size_t budget;
    fy_cache_counts counts;
    TAILQ_HEAD(, entry) unheld; /* the one used longest ago is first */
    LIST_HEAD(bucket, entry) buckets[BUCKETS];
} lru_cache;

typedef struct {
    lru_cache *cache;
    fy_arena *holder;
    entry *held;
    size_t borrowed;
    fy_maker *make;
    void *data;
} loan;

static size_t size_of(const entry *one) {
    return sizeof *one + one->arena.held;
}

/* Call with the lock held, which it gives up. Freeing a value may release others, so that is done unlocked.
 */
static void evict_and_unlock(lru_cache *cache, entry *unkept) {
    for (entry *doomed = unkept;; doomed = NULL) {
        if (!doomed && cache->counts.bytes > cache->budget && (doomed = TAILQ_FIRST(&cache->unheld))) {
            TAILQ_REMOVE(&cache->unheld, doomed, in_queue);
            LIST_REMOVE(doomed, in_bucket);
            cache->counts.bytes -= size_of(doomed);
            cache->counts.evictions++;
        }
        pthread_mutex_unlock(&cache->lock);
        if (!doomed)
            return;
        fy_arena_drop(&doomed->arena);
        free(doomed);
        pthread_mutex_lock(&cache->lock);
    }
}

void fy_close_cache(fy_cache *interface) {
    lru_cache *cache = (lru_cache *)interface;
    if (!cache)
        return;
    pthread_mutex_lock(&cache->lock);
    cache->budget = 0;
    evict_and_unlock(cache, NULL);
    pthread_mutex_destroy(&cache->lock);
    free(cache);
}

static void give_back(void *data) {
    loan *own = data;
    own->holder->borrowed -= own->borrowed;
    if (!own->held)
        return;
    pthread_mutex_lock(&own->cache->lock);
    if (own->held->is_kept && --own->held->holders == 0)
        TAILQ_INSERT_TAIL(&own->cache->unheld, own->held, in_queue);
    evict_and_unlock(own->cache, own->held->is_kept ? NULL : own->held);
}

static struct bucket *bucket_of(lru_cache *cache, fy_cache_key key) {
    return &cache->buckets[fy_hash_bytes(key.bytes, key.size) % BUCKETS];
}

static entry *find(const struct bucket *bucket, fy_cache_key key) {
    entry *one = LIST_FIRST(bucket);
    while (one && (one->key.size != key.size || memcmp(one->key.bytes, key.bytes, key.size) != 0))
        one = LIST_NEXT(one, in_bucket);
    return one;
}

static const void *lend(loan *own) {
    own->holder->borrowed += own->borrowed = own->held->arena.held;
    return own->held->value;
}

static loan *borrow(lru_cache *cache, fy_arena *holder, fy_cache_key key) {
    loan *own = fy_copy(holder, &(loan){cache, holder}, 1, sizeof *own);
    const struct bucket *bucket = bucket_of(cache, key);
    fy_defer(holder, give_back, own);
    pthread_mutex_lock(&cache->lock);
    own->held = find(bucket, key);
    cache->counts.hits += own->held != NULL;
    if (own->held && own->held->holders++ == 0)
        TAILQ_REMOVE(&cache->unheld, own->held, in_queue);
    pthread_mutex_unlock(&cache->lock);
    return own;
}

const void *fy_find_cached(fy_cache *cache, fy_arena *holder, fy_cache_key key) {
    loan *own = borrow((lru_cache *)cache, holder, key);
    return own->held ? lend(own) : NULL;
}

static void make_value(void *data) {
    const loan *own = data;
    entry *made = own->held;
    made->key.bytes = fy_copy(&made->arena, made->key.bytes, made->key.size, 1);
    made->value = own->make(&made->arena, own->data);
}

static const void *get(fy_cache *interface, fy_arena *holder, fy_cache_key key, fy_maker *make, void *data) {
    lru_cache *cache = (lru_cache *)interface;
    loan *own = borrow(cache, holder, key);
    if (own->held)
        return lend(own);
    size_t spent = holder->held + holder->borrowed;
    entry *made = holder->budget && spent >= holder->budget ? NULL : malloc(sizeof *made);
    if (!made)
        fy_arena_exhaust(holder);
    *made =
        (entry){{.budget = holder->budget ? holder->budget - spent : 0, .is_small = true}, key, .holders = 1};
    *own = (loan){cache, holder, made, 0, make, data};
    if (!fy_within_arena(&made->arena, make_value, own))
        fy_arena_exhaust(holder);
    struct bucket *bucket = bucket_of(cache, key);
    pthread_mutex_lock(&cache->lock);
    cache->counts.misses++;
    /* Another thread may have made it meanwhile. And one large value must not push out all the rest. */
    made->is_kept = made->value && size_of(made) <= cache->budget / 4 && !find(bucket, key);
    if (made->is_kept) {
        LIST_INSERT_HEAD(bucket, made, in_bucket);
        cache->counts.bytes += size_of(made);
    }
    evict_and_unlock(cache, NULL);
    return lend(own);
}

fy_cache *fy_open_cache(size_t budget) {
    lru_cache *cache = calloc(1, sizeof *cache);
    if (!cache)
        return NULL;
    cache->interface.get = get;
    cache->budget = budget;
    pthread_mutex_init(&cache->lock, NULL);
    TAILQ_INIT(&cache->unheld);
    return &cache->interface;
}

fy_cache_counts fy_count_cache(fy_cache *interface) {
    lru_cache *cache = (lru_cache *)interface;
    pthread_mutex_lock(&cache->lock);
    fy_cache_counts counts = cache->counts;
    pthread_mutex_unlock(&cache->lock);
    return counts;
}
