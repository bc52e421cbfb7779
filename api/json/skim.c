#include "api/json/skim.h"

#include "api/json/shortest.h"
#include "api/json/text.h"

#include <stdint.h>

/* So many digits always fit a double exactly. */
enum { EXACT_DIGITS = 15 };

/* jansson before 2.14 takes only terminated keys, so each is copied. */
enum { KEY_SIZE = 128 };

typedef struct {
    const char *at, *end;
} cursor;

static json_t *read_value(cursor *in, size_t depth_left);

static bool take(cursor *in, char c) {
    bool found = in->at < in->end && *in->at == c;
    in->at += found;
    return found;
}

static void skip_space(cursor *in) {
    while (in->at < in->end && (*in->at == ' ' || *in->at == '\n' || *in->at == '\t' || *in->at == '\r'))
        in->at++;
}

static bool take_mark(cursor *in, char c) {
    skip_space(in);
    return take(in, c);
}

static bool take_word(cursor *in, const char *word) {
    size_t size = strlen(word);
    bool found = (size_t)(in->end - in->at) >= size && memcmp(in->at, word, size) == 0;
    in->at += found ? size : 0;
    return found;
}

/* Returns how many. *whole wraps past 19 of them. */
static size_t take_digits(cursor *in, uint64_t *whole) {
    const char *start = in->at;
    for (; in->at < in->end && *in->at >= '0' && *in->at <= '9'; in->at++)
        *whole = 10 * *whole + (uint64_t)(*in->at - '0');
    return (size_t)(in->at - start);
}

static json_t *read_number(cursor *in) {
    static const double tens[EXACT_DIGITS] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                              1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    const char *start = in->at;
    bool is_negative = take(in, '-');
    uint64_t whole = 0;
    size_t digits = take(in, '0') ? 1 : take_digits(in, &whole), decimals = 0;
    if (!digits || (take(in, '.') && !(decimals = take_digits(in, &whole))))
        return NULL;
    bool has_exponent = take(in, 'e') || take(in, 'E');
    if (has_exponent && !take(in, '+'))
        take(in, '-');
    if (has_exponent && !take_digits(in, &whole))
        return NULL;
    double value = 0;
    if (has_exponent || digits + decimals > EXACT_DIGITS)
        return fy_read_digits(start, in->at, &value) ? json_real(value) : NULL;
    /* The quotient of two exact numbers is rounded once, and so correctly (Clinger 1990). */
    value = (double)whole / tens[decimals];
    return json_real(is_negative ? -value : value);
}

/* From after an opening quote to after its closing one. A string with escapes is only measured. */
static bool take_string(cursor *in, bool *has_escapes) {
    while (in->at < in->end) {
        unsigned char c = (unsigned char)*in->at;
        size_t left = (size_t)(in->end - in->at), length = c == '\\'  ? 2
                                                           : c < 0x80 ? 1
                                                                      : fy_utf8_length(in->at, left);
        if (c < ' ' || !length || length > left)
            return false;
        *has_escapes |= c == '\\';
        in->at += length;
        if (c == '"')
            return true;
    }
    return false;
}

static json_t *read_string(cursor *in) {
    const char *start = in->at;
    bool has_escapes = false;
    if (!take_string(in, &has_escapes))
        return NULL;
    size_t size = (size_t)(in->at - start) - 1;
    return has_escapes ? json_loadb(start - 1, size + 2, JSON_DECODE_ANY, NULL)
                       : json_stringn_nocheck(start, size);
}

static json_t *read_object(cursor *in, size_t depth_left) {
    json_t *object = json_object();
    if (take_mark(in, '}'))
        return object;
    size_t members = 0;
    do {
        if (!take_mark(in, '"'))
            return NULL;
        const char *start = in->at;
        bool has_escapes = false;
        if (!take_string(in, &has_escapes) || has_escapes || in->at - start > KEY_SIZE)
            return NULL;
        char key[KEY_SIZE];
        memcpy(key, start, (size_t)(in->at - start));
        key[in->at - start - 1] = '\0';
        json_t *value = take_mark(in, ':') ? read_value(in, depth_left) : NULL;
        if (!value || json_object_set_new_nocheck(object, key, value))
            return NULL;
        members++;
    } while (take_mark(in, ','));
    bool repeats_a_key = json_object_size(object) < members;
    return take(in, '}') && !repeats_a_key ? object : NULL;
}

static json_t *read_array(cursor *in, size_t depth_left) {
    json_t *array = json_array();
    if (take_mark(in, ']'))
        return array;
    do {
        json_t *value = read_value(in, depth_left);
        if (!value || json_array_append_new(array, value))
            return NULL;
    } while (take_mark(in, ','));
    return take(in, ']') ? array : NULL;
}

static json_t *read_value(cursor *in, size_t depth_left) {
    if (take_mark(in, '"'))
        return read_string(in);
    if (take(in, '{'))
        return depth_left ? read_object(in, depth_left - 1) : NULL;
    if (take(in, '['))
        return depth_left ? read_array(in, depth_left - 1) : NULL;
    if (take_word(in, "true"))
        return json_true();
    if (take_word(in, "false"))
        return json_false();
    return take_word(in, "null") ? json_null() : read_number(in);
}

json_t *fy_skim_json(const char *text, size_t size, size_t most_depth) {
    cursor in = {text, text + size};
    json_t *value = read_value(&in, most_depth);
    skip_space(&in);
    return in.at == in.end ? value : NULL;
}
