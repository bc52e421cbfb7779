#include "api/records/store.h"

enum { FIRST_SLOTS = 256 };

typedef struct {
    fy_code *code;
    uint32_t hash, size;
} slot;

/* Open addressing, at most half full. */
struct fy_dictionary {
    slot *slots;
    size_t capacity, n;
};

/* FNV-1a. */
static uint32_t hash_of(const char *text, size_t size) {
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (unsigned char)text[i]) * 16777619U;
    return hash;
}

static slot *find(const fy_dictionary *dictionary, const char *text, size_t size, uint32_t hash) {
    for (size_t i = hash;; i++) {
        slot *at = &dictionary->slots[i & (dictionary->capacity - 1)];
        if (!at->code || (at->hash == hash && at->size == size && memcmp(at->code->text, text, size) == 0))
            return at;
    }
}

static void make_room(fy_arena *arena, fy_dictionary *dictionary) {
    if (2 * dictionary->n < dictionary->capacity)
        return;
    fy_dictionary old = *dictionary;
    dictionary->capacity = old.capacity ? 4 * old.capacity : FIRST_SLOTS;
    dictionary->slots = fy_alloc(arena, dictionary->capacity, sizeof(slot));
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].code)
            *find(dictionary, old.slots[i].code->text, old.slots[i].size, old.slots[i].hash) = old.slots[i];
}

/* Only the store knows the lower case of letters beyond ASCII. */
static const char *folded(fy_store *store, const char *text, size_t size) {
    char *lower = NULL;
    for (size_t i = 0; i < size; i++) {
        if ((unsigned char)text[i] >= 0x80)
            return store->problem->status ? NULL : store->fold(store, text);
        if (text[i] < 'A' || text[i] > 'Z')
            continue;
        lower = lower ? lower : fy_copy_text(store->problem->arena, text, size);
        lower[i] = (char)(text[i] - 'A' + 'a');
    }
    return lower;
}

const fy_code *fy_intern(fy_store *store, const char *text, size_t size) {
    fy_arena *arena = store->problem->arena;
    for (; size && *text == ' '; size--)
        text++;
    while (size && text[size - 1] == ' ')
        size--;
    if (!size)
        return NULL;
    if (!store->dictionary)
        store->dictionary = fy_alloc(arena, 1, sizeof *store->dictionary);
    make_room(arena, store->dictionary);
    uint32_t hash = hash_of(text, size);
    slot *at = find(store->dictionary, text, size, hash);
    if (at->code)
        return at->code;
    fy_code *code = fy_alloc_unset(arena, 1, sizeof *code);
    *code = (fy_code){fy_copy_text(arena, text, size), code, store->dictionary->n++};
    *at = (slot){code, hash, (uint32_t)size};
    const char *lower = folded(store, code->text, size);
    if (lower)
        code->same = fy_intern(store, lower, strlen(lower))->same;
    return code;
}

fy_files fy_files_of(fy_arena *arena, fy_files files, unsigned kinds, const fy_filters *filters) {
    fy_files kept = {fy_alloc_unset(arena, files.n, sizeof(const fy_file *)), 0};
    for (size_t i = 0; i < files.n; i++)
        if ((files.rows[i]->kind->bit & kinds) &&
            (!filters || fy_passes(filters, FY_WITH(agency), &(fy_record){files.rows[i]})))
            kept.rows[kept.n++] = files.rows[i];
    return kept;
}
