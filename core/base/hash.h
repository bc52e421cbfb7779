/* The one hash table. It finds the number of a row, and the caller keeps the rows. */
#ifndef FYKE_CORE_HASH_H
#define FYKE_CORE_HASH_H

#include "core/base/arena.h"

#include <stdint.h>
#include <string.h>

static inline uint64_t fy_hash_word(uint64_t hash, uint64_t word) {
    hash = (hash ^ word ^ word >> 32) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

static inline uint64_t fy_hash_bytes(const void *bytes, size_t size) {
    const unsigned char *at = bytes;
    uint64_t hash = size, word = 0;
    for (; size >= sizeof word; size -= sizeof word, at += sizeof word) {
        memcpy(&word, at, sizeof word);
        hash = fy_hash_word(hash, word);
    }
    for (word = 0; size > 0; size--)
        word = word << 8 | *at++;
    return fy_hash_word(hash, word);
}

typedef struct {
    uint32_t hash, row; /* the row is from 1, and 0 in a free slot */
} fy_hash_slot;

/* Open addressing, at most half full. Starts as all zeros. */
typedef struct {
    fy_hash_slot *slots;
    size_t capacity, n;
} fy_hash_index;

typedef bool fy_row_match(const void *key, size_t row);

void fy_grow_index(fy_arena *arena, fy_hash_index *index);

static inline fy_hash_slot *fy_probe(const fy_hash_index *index, uint64_t hash, fy_row_match *matches,
                                     const void *key) {
    for (uint32_t at = (uint32_t)hash;; at++) {
        fy_hash_slot *slot = &index->slots[at & (index->capacity - 1)];
        if (!slot->row || (slot->hash == (uint32_t)hash && matches(key, slot->row - 1)))
            return slot;
    }
}

/* The row that matches, from 0, or else index->n. */
static inline size_t fy_find_row(const fy_hash_index *index, uint64_t hash, fy_row_match *matches,
                                 const void *key) {
    size_t row = index->n ? fy_probe(index, hash, matches, key)->row : 0;
    return row ? row - 1 : index->n;
}

/* The same, but a new key takes that next number, and the caller then appends its row. */
static inline size_t fy_find_or_add_row(fy_arena *arena, fy_hash_index *index, uint64_t hash,
                                        fy_row_match *matches, const void *key) {
    if (2 * index->n >= index->capacity)
        fy_grow_index(arena, index);
    fy_hash_slot *slot = fy_probe(index, hash, matches, key);
    if (!slot->row)
        *slot = (fy_hash_slot){(uint32_t)hash, (uint32_t)++index->n};
    return slot->row - 1;
}

#endif
