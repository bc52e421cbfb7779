/* The one growing array. */
#ifndef FYKE_CORE_LIST_H
#define FYKE_CORE_LIST_H

#include "core/base/arena.h"

#include <string.h>

/* Starts as all zeros. */
#define FY_LIST(Row) \
    struct { \
        Row *rows; /* NOLINT(bugprone-macro-parentheses): a type */ \
        size_t n, room; \
    }

static inline void *fy_with_room(fy_arena *arena, void *rows, size_t n, size_t *room, size_t size) {
    if (n < *room)
        return rows;
    *room = n ? 2 * n : 8;
    void *larger = fy_alloc_unset(arena, *room, size);
    return n ? memcpy(larger, rows, n * size) : larger;
}

/* FY_APPEND(arena, list) = row; The rows may move. */
#define FY_APPEND(arena, list) \
    (*((list).rows = \
           fy_with_room((arena), (list).rows, (list).n, &(list).room, sizeof(__typeof__(*(list).rows))), \
       &(list).rows[(list).n++]))

#endif
