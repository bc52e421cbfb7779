/* Memory that is freed by lifetime, so that a failure is a plain return. */
#ifndef FYKE_CORE_ARENA_H
#define FYKE_CORE_ARENA_H

#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct fy_block fy_block;
typedef struct fy_cleanup fy_cleanup;

/* All zeros is an empty arena with no budget. One thread uses it at a time. */
typedef struct {
    size_t budget;      /* bytes; 0 for no limit */
    jmp_buf *exhausted; /* where to go when the budget or the machine's memory is spent; NULL aborts */
    size_t held;
    char *next, *end;
    fy_block *blocks;
    fy_cleanup *cleanups;
    size_t borrowed; /* bytes held elsewhere on its behalf, which count against the budget */
    bool is_small;   /* it starts with a small block, since many like it are kept */
} fy_arena;

/* Zeroed, aligned for any type, and never NULL. */
void *fy_alloc(fy_arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *fy_alloc_unset(fy_arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *fy_copy(fy_arena *arena, const void *items, size_t count, size_t size) __attribute__((returns_nonnull));
char *fy_copy_text(fy_arena *arena, const char *text, size_t length) __attribute__((returns_nonnull));
_Noreturn void fy_arena_exhaust(fy_arena *arena);

/* Calls release(resource) when the arena is dropped or rewound past this point, latest first.
 * If the arena is spent, it is released at once. */
void fy_defer(fy_arena *arena, void (*release)(void *), void *resource);

typedef struct {
    char *next, *end;
    fy_block *blocks;
    fy_cleanup *cleanups;
} fy_arena_mark;

/* Rewinding frees all that was allocated since the mark, for scratch space in a loop. */
fy_arena_mark fy_mark(const fy_arena *arena);
void fy_rewind(fy_arena *arena, fy_arena_mark mark);
void fy_arena_drop(fy_arena *arena);

#endif
