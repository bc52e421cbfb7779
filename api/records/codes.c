#include "api/records/codes.h"

#include <utf8proc.h>

typedef struct {
    const fy_spellings *known;
    const char *text;
    size_t size;
} spelling;

static bool is_spelt(const void *key, size_t row) {
    const spelling *sought = key;
    const char *text = sought->known->codes.rows[row]->text;
    return strncmp(text, sought->text, sought->size) == 0 && !text[sought->size];
}

static bool parts_words(utf8proc_int32_t letter) {
    utf8proc_category_t category = utf8proc_category(letter);
    return category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_PD || letter == '_';
}

static utf8proc_int32_t without_accent(utf8proc_int32_t letter) {
    enum { MOST_PARTS = 4 };
    utf8proc_int32_t parts[MOST_PARTS];
    utf8proc_ssize_t n =
        utf8proc_decompose_char(letter, parts, MOST_PARTS, UTF8PROC_DECOMPOSE | UTF8PROC_STRIPMARK, NULL);
    return n == 0 ? 0 : n == 1 ? parts[0] : letter;
}

/* The spelling of its `same`. A dash before a digit may be a sign or a range, and stays. */
static const char *folded(fy_arena *arena, const char *text, size_t size, bool is_species) {
    utf8proc_uint8_t *start = fy_alloc(arena, 2 * size + 1, 1), *end = start;
    bool is_due_a_space = false;
    for (size_t at = 0; at < size;) {
        utf8proc_int32_t letter = 0;
        utf8proc_ssize_t width =
            utf8proc_iterate((const utf8proc_uint8_t *)text + at, (utf8proc_ssize_t)(size - at), &letter);
        if (width < 1)
            return text;
        at += (size_t)width;
        if (is_species && parts_words(letter) && !(letter == '-' && text[at] >= '0' && text[at] <= '9')) {
            is_due_a_space = end > start;
            continue;
        }
        letter = utf8proc_tolower(is_species ? without_accent(letter) : letter);
        if (letter && is_due_a_space)
            *end++ = ' ';
        is_due_a_space &= !letter;
        end += letter ? utf8proc_encode_char(letter, end) : 0;
    }
    return end > start ? (const char *)start : text;
}

static const fy_code *intern(fy_arena *arena, fy_spellings *known, const char *text, bool is_species,
                             bool is_folded) {
    text += strspn(text, " ");
    size_t size = strlen(text);
    while (size && text[size - 1] == ' ')
        size--;
    if (!size)
        return NULL;
    size_t row = fy_find_or_add_row(arena, &known->index, fy_hash_bytes(text, size), is_spelt,
                                    &(spelling){known, text, size});
    if (row < known->codes.n)
        return known->codes.rows[row];
    fy_code *code = fy_alloc_unset(arena, 1, sizeof *code);
    *code = (fy_code){fy_copy_text(arena, text, size), code, row};
    FY_APPEND(arena, known->codes) = code;
    if (!is_folded && code->text[strspn(code->text, "0123456789abcdefghijklmnopqrstuvwxyz")])
        code->same =
            intern(arena, known, folded(arena, code->text, size, is_species), is_species, true)->same;
    return code;
}

const fy_code *fy_intern(fy_dictionary *dictionary, const char *text) {
    return intern(dictionary->arena, &dictionary->general, text, false, false);
}

const fy_code *fy_intern_species(fy_dictionary *dictionary, const char *text) {
    return intern(dictionary->arena, &dictionary->species, text, true, false);
}

bool fy_is_bare_code(const fy_code *code) {
    enum { MOST_CAPITALS = 4 };
    size_t size = strlen(code->text);
    return strspn(code->text, "0123456789.") == size ||
           (size <= MOST_CAPITALS && strspn(code->text, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ") == size);
}
