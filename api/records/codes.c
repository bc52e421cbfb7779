#include "api/records/codes.h"

#include <utf8proc.h>

typedef struct {
    const fy_dictionary *dictionary;
    const char *text;
    size_t size;
} spelling;

static bool is_spelt(const void *key, size_t row) {
    const spelling *sought = key;
    const char *text = sought->dictionary->codes.rows[row]->text;
    return strncmp(text, sought->text, sought->size) == 0 && !text[sought->size];
}

/* NULL if it has no capitals. */
static const char *in_lower_case(fy_arena *arena, const char *text, size_t size) {
    utf8proc_uint8_t *lower = NULL, *end = NULL;
    for (size_t at = 0, width = 0; at < size; at += width) {
        utf8proc_int32_t letter = 0;
        utf8proc_ssize_t read =
            utf8proc_iterate((const utf8proc_uint8_t *)text + at, (utf8proc_ssize_t)(size - at), &letter);
        if (read < 1)
            return NULL;
        width = (size_t)read;
        if (!lower && utf8proc_tolower(letter) != letter) {
            lower = memcpy(fy_alloc(arena, 2 * size + 1, 1), text, at);
            end = lower + at;
        }
        if (lower)
            end += utf8proc_encode_char(utf8proc_tolower(letter), end);
    }
    return (const char *)lower;
}

const fy_code *fy_intern(fy_dictionary *dictionary, const char *text) {
    fy_arena *arena = dictionary->arena;
    text += strspn(text, " ");
    size_t size = strlen(text);
    while (size && text[size - 1] == ' ')
        size--;
    if (!size)
        return NULL;
    size_t row = fy_find_or_add_row(arena, &dictionary->index, fy_hash_bytes(text, size), is_spelt,
                                    &(spelling){dictionary, text, size});
    if (row < dictionary->codes.n)
        return dictionary->codes.rows[row];
    fy_code *code = fy_alloc_unset(arena, 1, sizeof *code);
    *code = (fy_code){fy_copy_text(arena, text, size), code, row};
    FY_APPEND(arena, dictionary->codes) = code;
    const char *lower = in_lower_case(arena, text, size);
    if (lower)
        code->same = fy_intern(dictionary, lower)->same;
    return code;
}
