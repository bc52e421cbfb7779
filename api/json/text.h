/* A growing string in an arena. */
#ifndef FYKE_API_TEXT_H
#define FYKE_API_TEXT_H

#include "core/base/arena.h"

#include <stdarg.h>
#include <stdbool.h>
#include <string.h>

/* Starts as {arena}. data is not terminated until fy_text_string. */
typedef struct {
    fy_arena *arena;
    char *data;
    size_t size, capacity;
} fy_text;

#define FY_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))

void fy_text_grow(fy_text *text, size_t more);

/* Room for this many bytes and a terminator; the caller then adds what it wrote to size. */
static inline char *fy_text_room(fy_text *text, size_t more) {
    if (text->capacity - text->size <= more)
        fy_text_grow(text, more);
    return text->data + text->size;
}

static inline void fy_append_bytes(fy_text *text, const void *bytes, size_t size) {
    char *end = fy_text_room(text, size);
    if (size)
        memcpy(end, bytes, size);
    text->size += size;
}

static inline void fy_append_char(fy_text *text, char c) {
    *fy_text_room(text, 1) = c;
    text->size++;
}

static inline void fy_append(fy_text *text, const char *string) {
    fy_append_bytes(text, string, strlen(string));
}

void fy_append_format(fy_text *text, const char *format, ...) FY_PRINTF(2, 3);
void fy_append_vformat(fy_text *text, const char *format, va_list arguments) FY_PRINTF(2, 0);

/* The shortest digits that read back as the same finite number. */
void fy_append_number(fy_text *text, double value);

const char *fy_text_string(fy_text *text);
const char *fy_format(fy_arena *arena, const char *format, ...) FY_PRINTF(2, 3);

/* The start of a user's text, short enough for a message. */
const char *fy_excerpt(fy_arena *arena, const char *string);

/* The bytes in the valid UTF-8 character that starts here, or 0. */
size_t fy_utf8_length(const char *bytes, size_t available);

/* Valid UTF-8 with no control characters. */
bool fy_is_plain_text(const char *bytes, size_t size);

static inline bool fy_same(const char *left, const char *right) {
    return left && right && strcmp(left, right) == 0;
}

#endif
