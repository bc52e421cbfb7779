#include "api/json/text.h"

#include "api/json/shortest.h"

#include <stdio.h>

enum { FIRST_CAPACITY = 256, EXCERPT = 60 };

void fy_text_grow(fy_text *text, size_t more) {
    size_t capacity = text->capacity ? 2 * text->capacity : FIRST_CAPACITY;
    if (capacity <= text->size + more)
        capacity = text->size + more + 1;
    char *data = fy_alloc_unset(text->arena, capacity, 1);
    if (text->size)
        memcpy(data, text->data, text->size);
    text->data = data;
    text->capacity = capacity;
}

void fy_append_vformat(fy_text *text, const char *format, va_list arguments) {
    va_list measuring;
    va_copy(measuring, arguments);
    int length = vsnprintf(NULL, 0, format, measuring); /* NOLINT(clang-analyzer-valist.Uninitialized) */
    va_end(measuring);
    if (length > 0)
        text->size +=
            (size_t)vsnprintf(fy_text_room(text, (size_t)length), (size_t)length + 1, format, arguments);
}

void fy_append_format(fy_text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fy_append_vformat(text, format, arguments);
    va_end(arguments);
}

void fy_append_number(fy_text *text, double value) {
    text->size += fy_print_shortest(fy_text_room(text, FY_NUMBER_SIZE), value);
}

const char *fy_text_string(fy_text *text) {
    *fy_text_room(text, 0) = '\0';
    return text->data;
}

const char *fy_format(fy_arena *arena, const char *format, ...) {
    fy_text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    fy_append_vformat(&text, format, arguments);
    va_end(arguments);
    return fy_text_string(&text);
}

const char *fy_excerpt(fy_arena *arena, const char *string) {
    if (strnlen(string, EXCERPT + 1) <= EXCERPT)
        return string;
    int cut = EXCERPT;
    while (cut > 0 && (string[cut] & 0xC0) == 0x80)
        cut--;
    return fy_format(arena, "%.*s…", cut, string);
}

/* The well-formed sequences of RFC 3629, section 4. */
size_t fy_utf8_length(const char *bytes, size_t available) {
    const unsigned char *s = (const unsigned char *)bytes;
    if (s[0] < 0x80)
        return 1;
    size_t length = s[0] < 0xE0 ? 2 : s[0] < 0xF0 ? 3 : 4;
    if (s[0] < 0xC2 || s[0] > 0xF4 || available < length)
        return 0;
    for (size_t i = 1; i < length; i++)
        if ((s[i] & 0xC0) != 0x80)
            return 0;
    bool overlong = (s[0] == 0xE0 && s[1] < 0xA0) || (s[0] == 0xF0 && s[1] < 0x90);
    bool unassignable = (s[0] == 0xED && s[1] > 0x9F) || (s[0] == 0xF4 && s[1] > 0x8F);
    return overlong || unassignable ? 0 : length;
}

bool fy_is_plain_text(const char *bytes, size_t size) {
    for (size_t at = 0, length = 0; at < size; at += length) {
        length = fy_utf8_length(bytes + at, size - at);
        if (!length || (unsigned char)bytes[at] < ' ' || bytes[at] == '\x7F')
            return false;
    }
    return true;
}
