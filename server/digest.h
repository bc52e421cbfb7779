/* SHA-256, by libsodium. */
#ifndef FYKE_SERVER_DIGEST_H
#define FYKE_SERVER_DIGEST_H

#include "core/base/arena.h"

#include <sodium.h>
#include <stdbool.h>

typedef struct {
    unsigned char bytes[crypto_hash_sha256_BYTES];
} fy_digest;

static inline fy_digest fy_digest_of(const void *data, size_t size) {
    fy_digest digest;
    crypto_hash_sha256(digest.bytes, data, size);
    return digest;
}

static inline bool fy_same_digest(const fy_digest *left, const fy_digest *right) {
    return sodium_memcmp(left->bytes, right->bytes, sizeof left->bytes) == 0;
}

/* In hexadecimal. */
static inline const char *fy_digest_text(fy_arena *arena, fy_digest digest) {
    size_t size = 2 * sizeof digest.bytes + 1;
    return sodium_bin2hex(fy_alloc(arena, size, 1), size, digest.bytes, sizeof digest.bytes);
}

#endif
