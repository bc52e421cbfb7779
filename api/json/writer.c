#include "api/json/writer.h"

#include <math.h>

static bool is_plain(unsigned char c) {
    return c >= 0x20 && c < 0x7F && c != '"' && c != '\\';
}

static void append_quoted(fy_text *out, const char *string) {
    fy_append_char(out, '"');
    for (;;) {
        size_t plain = 0;
        while (is_plain((unsigned char)string[plain]))
            plain++;
        fy_append_bytes(out, string, plain);
        string += plain;
        unsigned char c = (unsigned char)*string;
        if (!c)
            break;
        size_t length = fy_utf8_length(string, strnlen(string, 4));
        if (c == '"' || c == '\\')
            fy_append_bytes(out, (char[]){'\\', (char)c}, 2);
        else if (c == '\n')
            fy_append(out, "\\n");
        else if (length == 1)
            fy_append_format(out, "\\u%04x", c);
        else if (length == 0)
            fy_append(out, "\\ufffd");
        else
            fy_append_bytes(out, string, length);
        string += length ? length : 1;
    }
    fy_append_char(out, '"');
}

/* The last byte written tells whether a comma is due: no value ends in a bracket that opens. */
static void begin_value(fy_text *out, const char *key) {
    if (out->size && out->data[out->size - 1] != '{' && out->data[out->size - 1] != '[')
        fy_append_char(out, ',');
    if (key) {
        append_quoted(out, key);
        fy_append_char(out, ':');
    }
}

void fy_open_object(fy_text *out, const char *key) {
    fy_write_raw(out, key, "{");
}

void fy_close_object(fy_text *out) {
    fy_append_char(out, '}');
}

void fy_open_array(fy_text *out, const char *key) {
    fy_write_raw(out, key, "[");
}

void fy_close_array(fy_text *out) {
    fy_append_char(out, ']');
}

void fy_write_raw(fy_text *out, const char *key, const char *json) {
    begin_value(out, key);
    fy_append(out, json ? json : "null");
}

void fy_write_null(fy_text *out, const char *key) {
    fy_write_raw(out, key, NULL);
}

void fy_write_boolean(fy_text *out, const char *key, bool value) {
    fy_write_raw(out, key, value ? "true" : "false");
}

void fy_write_number(fy_text *out, const char *key, double value) {
    begin_value(out, key);
    if (isfinite(value))
        fy_append_number(out, value);
    else
        fy_append(out, "null");
}

void fy_write_string(fy_text *out, const char *key, const char *value) {
    begin_value(out, key);
    if (value)
        append_quoted(out, value);
    else
        fy_append(out, "null");
}

void fy_write_json(fy_text *out, const char *key, const json_t *value) {
    if (json_is_object(value)) {
        const char *name = NULL;
        json_t *member = NULL;
        fy_open_object(out, key);
        json_object_foreach ((json_t *)value, name, member)
            fy_write_json(out, name, member);
        fy_close_object(out);
    } else if (json_is_array(value)) {
        fy_open_array(out, key);
        for (size_t i = 0; i < json_array_size(value); i++)
            fy_write_json(out, NULL, json_array_get(value, i));
        fy_close_array(out);
    } else if (json_is_number(value)) {
        fy_write_number(out, key, json_number_value(value));
    } else if (json_is_boolean(value)) {
        fy_write_boolean(out, key, json_is_true(value));
    } else {
        fy_write_string(out, key, json_string_value(value));
    }
}

const char *fy_json_text(fy_arena *arena, const json_t *value) {
    fy_text out = {.arena = arena};
    fy_write_json(&out, NULL, value);
    return fy_text_string(&out);
}
