#include "core/base/arena.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Without a poisoned gap after each allocation, AddressSanitizer would see one large valid block. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
enum { GAP = 16 };
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)(start), (void)(size))
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)(start), (void)(size))
enum { GAP = 0 };
#endif

enum { ALIGNMENT = 16, SMALL_BLOCK = 1024, FIRST_BLOCK = 60 * 1024, LARGEST_BLOCK = 4 * 1024 * 1024 };

struct fy_block {
    fy_block *previous;
    size_t size;
};

struct fy_cleanup {
    fy_cleanup *previous;
    void (*release)(void *);
    void *resource;
};

_Noreturn void fy_arena_exhaust(fy_arena *arena) {
    if (arena->exhausted)
        longjmp(*arena->exhausted, 1);
    abort();
}

static char *add_block(fy_arena *arena, size_t size) {
    size_t spent = arena->held + arena->borrowed;
    if (arena->budget && (spent > arena->budget || size > arena->budget - spent))
        return NULL;
    fy_block *block = malloc(ALIGNMENT + size);
    if (!block)
        return NULL;
    *block = (fy_block){arena->blocks, size};
    arena->blocks = block;
    arena->held += size;
    char *start = (char *)block + ALIGNMENT;
    ASAN_POISON_MEMORY_REGION(start, size);
    return start;
}

/* A large allocation gets a block of its own, and the current block keeps its room. */
static char *take_from_new_block(fy_arena *arena, size_t padded) {
    size_t least = arena->is_small ? SMALL_BLOCK : FIRST_BLOCK,
           size = arena->is_small ? arena->held / 4 : arena->held;
    if (size < least)
        size = least;
    if (size > LARGEST_BLOCK)
        size = LARGEST_BLOCK;
    if (padded > size / 2)
        return add_block(arena, padded);
    char *start = add_block(arena, size);
    if (start) {
        arena->next = start + padded;
        arena->end = start + size;
    }
    return start;
}

static void *take(fy_arena *arena, size_t count, size_t size) {
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 4)
        return NULL;
    size_t padded = ((bytes ? bytes : 1) + GAP + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    char *start = arena->next;
    if (start && padded <= (size_t)(arena->end - start))
        arena->next += padded;
    else
        start = take_from_new_block(arena, padded);
    if (start)
        ASAN_UNPOISON_MEMORY_REGION(start, bytes);
    return start;
}

void *fy_alloc_unset(fy_arena *arena, size_t count, size_t size) {
    void *memory = take(arena, count, size);
    if (!memory)
        fy_arena_exhaust(arena);
    return memory;
}

void *fy_alloc(fy_arena *arena, size_t count, size_t size) {
    void *memory = fy_alloc_unset(arena, count, size);
    return memset(memory, 0, count * size);
}

void *fy_copy(fy_arena *arena, const void *items, size_t count, size_t size) {
    void *copy = fy_alloc_unset(arena, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

char *fy_copy_text(fy_arena *arena, const char *text, size_t length) {
    char *copy = fy_alloc_unset(arena, length + 1, 1);
    if (length)
        memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}

void fy_defer(fy_arena *arena, void (*release)(void *), void *resource) {
    fy_cleanup *cleanup = take(arena, 1, sizeof *cleanup);
    if (!cleanup) {
        release(resource);
        fy_arena_exhaust(arena);
    }
    *cleanup = (fy_cleanup){arena->cleanups, release, resource};
    arena->cleanups = cleanup;
}

fy_arena_mark fy_mark(const fy_arena *arena) {
    return (fy_arena_mark){arena->next, arena->end, arena->blocks, arena->cleanups};
}

void fy_rewind(fy_arena *arena, fy_arena_mark mark) {
    while (arena->cleanups != mark.cleanups) {
        fy_cleanup *cleanup = arena->cleanups;
        arena->cleanups = cleanup->previous;
        cleanup->release(cleanup->resource);
    }
    while (arena->blocks != mark.blocks) {
        fy_block *block = arena->blocks;
        arena->blocks = block->previous;
        arena->held -= block->size;
        free(block);
    }
    arena->next = mark.next;
    arena->end = mark.end;
    if (mark.next)
        ASAN_POISON_MEMORY_REGION(mark.next, (size_t)(mark.end - mark.next));
}

void fy_arena_drop(fy_arena *arena) {
    fy_rewind(arena, (fy_arena_mark){0});
}
