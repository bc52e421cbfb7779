#include "tools/generate/yaml.h"

#include "api/json/writer.h"
#include "tools/generate/generate.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

enum { WIDEST_COLLECTION = 100 };

/* Safe without quotes in block and flow style, under YAML 1.1 as well as 1.2. */
static bool is_plain(const char *text) {
    static const char *const reserved[] = {"null", "true", "false", "yes", "no", "on", "off", "y", "n"};
    for (size_t i = 0; i < sizeof reserved / sizeof *reserved; i++)
        if (strcasecmp(text, reserved[i]) == 0)
            return false;
    if (!isalpha((unsigned char)*text) && *text != '/' && *text != '$')
        return false;
    return !strpbrk(text, ":,#[]{}?\"\n\t") && text[strlen(text) - 1] != ' ';
}

static void write_string(fy_text *out, const char *text) {
    fy_append(out, is_plain(text) ? text : fy_json_text(out->arena, json_string(text)));
}

/* YAML 1.1 reads 1e-09 as a string, and 1.0e-09 as a number. */
static void write_scalar(fy_text *out, const json_t *value) {
    const char *text = fy_json_text(out->arena, value);
    const char *exponent = json_is_number(value) && !strchr(text, '.') ? strchr(text, 'e') : NULL;
    if (json_is_string(value))
        write_string(out, json_string_value(value));
    else if (exponent)
        fy_append_format(out, "%.*s.0%s", (int)(exponent - text), text, exponent);
    else
        fy_append(out, text);
}

static void write_flow(fy_text *out, json_t *value) {
    const char *key = NULL, *comma = "";
    json_t *child = NULL;
    size_t i = 0;
    if (json_is_object(value)) {
        fy_append_char(out, '{');
        json_object_foreach (value, key, child) {
            fy_append(out, comma);
            write_string(out, key);
            fy_append(out, ": ");
            write_flow(out, child);
            comma = ", ";
        }
        fy_append_char(out, '}');
    } else if (json_is_array(value)) {
        fy_append_char(out, '[');
        json_array_foreach (value, i, child) {
            fy_append(out, i ? ", " : "");
            write_flow(out, child);
        }
        fy_append_char(out, ']');
    } else {
        write_scalar(out, value);
    }
}

static bool holds_objects(json_t *value) {
    const char *key = NULL;
    json_t *child = NULL;
    size_t i = 0;
    json_array_foreach (value, i, child)
        if (json_is_object(child))
            return true;
    json_object_foreach (value, key, child)
        if (json_is_object(child) || holds_objects(child))
            return true;
    return false;
}

/* One line for a field's schema, however long, for an example's table, and for anything short. */
static bool suits_flow(fy_arena *arena, json_t *value) {
    if (json_is_array(value) && !json_object_get(json_array_get(value, 0), "$ref"))
        return true;
    if (!json_is_object(value) && !json_is_array(value))
        return true;
    if (json_is_array(json_object_get(value, "type")) || json_is_string(json_object_get(value, "type")))
        return !holds_objects(value) || !strstr(fy_json_text(arena, value), "\"properties\":");
    return strlen(fy_json_text(arena, value)) <= WIDEST_COLLECTION;
}

void fy_yaml_members(fy_text *out, json_t *object, int indent) {
    const char *key = NULL;
    json_t *value = NULL, *item = NULL;
    size_t i = 0;
    json_object_foreach (object, key, value) {
        fy_append_format(out, "%*s", indent, "");
        write_string(out, key);
        if (suits_flow(out->arena, value)) {
            fy_append(out, ": ");
            write_flow(out, value);
            fy_append_char(out, '\n');
            continue;
        }
        fy_append(out, ":\n");
        fy_yaml_members(out, value, indent + 2);
        json_array_foreach (value, i, item) {
            fy_append_format(out, "%*s- ", indent + 2, "");
            write_flow(out, item);
            fy_append_char(out, '\n');
        }
    }
}

static bool opens_block(const char *line, const char *key) {
    size_t length = strlen(key);
    return strncmp(line, key, length) == 0 && fy_same(line + length, ":");
}

void fy_yaml_splice(fy_text *out, const char *file, const char *key, const char *const *known, int indent) {
    FILE *stream = fopen(file, "r");
    if (!stream)
        fy_give_up("cannot read %s: %s", file, strerror(errno));
    char *line = NULL;
    size_t room = 0;
    bool inside = false;
    for (size_t number = 1; getline(&line, &room, stream) >= 0; number++) {
        line[strcspn(line, "\r\n")] = '\0';
        if (*line == ' ' || *line == '\0') {
            if (inside)
                fy_append_format(out, "%*s%s\n", *line ? indent : 0, "", line);
        } else if (*line != '#') {
            const char *const *name = known;
            while (*name && !opens_block(line, *name))
                name++;
            if (!*name)
                fy_give_up("%s:%zu: a top-level line must be one of %s, with a colon and nothing after it",
                           file, number, fy_list_names(out->arena, known, fy_count_names(known), "or"));
            inside = fy_same(*name, key);
        }
    }
    free(line);
    fclose(stream);
}
