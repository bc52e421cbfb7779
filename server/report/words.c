#include "server/report/words.h"

#include "api/engine/envelope.h"
#include "api/json/reader.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

enum { USUAL_DIGITS = 3, MOST_DIGITS = 8, EXACT_DIGITS = 5, MOST_ITEMS = 12 };
static const double LEAST_PLAIN = 1e-5, MOST_PLAIN = 1e15, MOST_EXACT = 1e10;

/* Just over 1, so that a half rounds up here as it does in a browser. */
static const double HALF_UP = 1 + 1e-13;

const char *fy_text_at(const json_t *object, const char *key) {
    return json_string_value(json_object_get(object, key));
}

double fy_number_at(const json_t *object, const char *key) {
    const json_t *value = json_object_get(object, key);
    if (json_is_object(value))
        value = json_object_get(value, "estimate");
    return json_is_number(value) ? json_number_value(value) : NAN;
}

static const char *with_commas(fy_arena *arena, const char *digits) {
    fy_text out = {arena};
    size_t start = *digits == '-', end = strcspn(digits, ".e");
    for (size_t i = 0; digits[i]; i++) {
        if (i > start && i < end && (end - i) % 3 == 0)
            fy_append_char(&out, ',');
        fy_append_char(&out, digits[i]);
    }
    return fy_text_string(&out);
}

static double to_digits(fy_arena *arena, double number, int digits) {
    return strtod(fy_format(arena, "%.*e", digits - 1, number * HALF_UP), NULL);
}

static const char *in_full(fy_arena *arena, double number) {
    char *digits = (char *)fy_format(arena, "%.*f", (int)fmax(0, 11 - floor(log10(fabs(number)))), number);
    size_t end = strlen(digits);
    while (strchr(digits, '.') && strchr("0.", digits[end - 1]))
        digits[--end] = '\0';
    return with_commas(arena, digits);
}

static const char *rounded(fy_arena *arena, double number, int digits) {
    if (!isfinite(number) || number == 0)
        return number == 0 ? "0" : "–";
    double near = to_digits(arena, number, digits), size = fabs(near);
    if (size < LEAST_PLAIN || size >= MOST_PLAIN) {
        const char *text = fy_format(arena, "%.*e", digits - 1, near), *power = strchr(text, 'e') + 1;
        return fy_format(arena, "%.*s%+ld", (int)(power - text), text, strtol(power, NULL, 10));
    }
    if (size < 1e6)
        return in_full(arena, near);
    double scale = size < 1e9 ? 1e6 : 1e9;
    return fy_format(arena, "%s %s", in_full(arena, near / scale), size < 1e9 ? "million" : "billion");
}

static int digits_for(double number, const json_t *limits) {
    double width = fy_number_at(limits, "upper") - fy_number_at(limits, "lower");
    if (!(width > 1e-9 * fabs(number)))
        return USUAL_DIGITS;
    double needed = floor(log10(fabs(number))) - floor(log10(width)) + 2;
    return (int)fmin(MOST_DIGITS, fmax(USUAL_DIGITS, needed));
}

static bool is_exact(fy_arena *arena, double number) {
    double size = fabs(number), slack = 1e-13 * size;
    return size >= LEAST_PLAIN && size < MOST_EXACT &&
           (fabs(number - round(number)) <= slack ||
            fabs(number - to_digits(arena, number, EXACT_DIGITS)) <= slack);
}

const char *fy_figures_within(fy_arena *arena, double number, const json_t *limits) {
    return is_exact(arena, number) ? in_full(arena, number)
                                   : rounded(arena, number, digits_for(number, limits));
}

const char *fy_figures(fy_arena *arena, double number) {
    return fy_figures_within(arena, number, NULL);
}

const char *fy_figures_at(fy_arena *arena, const json_t *object, const char *key) {
    return fy_figures_within(arena, fy_number_at(object, key), json_object_get(object, key));
}

const char *fy_percent(fy_arena *arena, double share) {
    return isnan(share) ? "–" : fy_format(arena, "%s%%", rounded(arena, 100 * share, USUAL_DIGITS));
}

const char *fy_chance(fy_arena *arena, double share) {
    if (share < 0.01 || share > 0.99)
        return share < 0.01 ? "under 1%" : "over 99%";
    return isnan(share) ? "–" : fy_format(arena, "%s%%", rounded(arena, 100 * share, 2));
}

const char *fy_range(fy_arena *arena, const json_t *limits) {
    double lower = fy_number_at(limits, "lower"), upper = fy_number_at(limits, "upper");
    const char *from = rounded(arena, lower, digits_for(lower, limits)),
               *to = rounded(arena, upper, digits_for(upper, limits));
    if (isnan(lower))
        return isnan(upper) ? NULL : fy_format(arena, "%s or less", to);
    return isnan(upper) ? fy_format(arena, "%s or more", from) : fy_format(arena, "%s to %s", from, to);
}

const char *fy_as_given(fy_arena *arena, const json_t *value) {
    if (json_is_string(value))
        return json_string_value(value);
    if (json_is_boolean(value))
        return json_is_true(value) ? "yes" : "no";
    fy_text out = {arena};
    if (json_is_number(value)) {
        fy_append_number(&out, json_number_value(value));
        /* Four digits may be a year. */
        return fabs(json_number_value(value)) < 10000 ? fy_text_string(&out)
                                                      : with_commas(arena, fy_text_string(&out));
    }
    size_t n = json_array_size(value);
    for (size_t i = 0; i < n && i < MOST_ITEMS; i++)
        fy_append_format(&out, i ? "; %s" : "%s", fy_as_given(arena, json_array_get(value, i)));
    if (n > MOST_ITEMS)
        fy_append_format(&out, "; and %zu more", n - MOST_ITEMS);
    const char *name = NULL;
    json_t *member = NULL;
    json_object_foreach ((json_t *)value, name, member) {
        if (!json_is_null(member))
            fy_append_format(&out, "%s%s: %s", out.size ? ", " : "", name, fy_as_given(arena, member));
    }
    return fy_text_string(&out);
}

const char *fy_field_unit(fy_arena *arena, const fy_method *method, const fy_field *field,
                          const json_t *answer) {
    fy_envelope envelope;
    fy_decode_envelope(&(fy_problem){arena}, answer, &envelope);
    const fy_field *measure = fy_quota_measure_of(method);
    bool quota_in_fish = measure && fy_same(fy_text_at(fy_member(answer, "request"), fy_field_name(measure)),
                                            measure->fish_choice);
    const char *unit = fy_unit_in_words(arena, field, envelope.units, quota_in_fish);
    fy_text out = {arena};
    for (const char *c = unit; c && *c; c++)
        fy_append(&out, *c == '/' ? " per " : *c == '2' ? "²" : (const char[]){*c, '\0'});
    return unit ? fy_text_string(&out) : NULL;
}

const char *fy_time_in_words(fy_arena *arena, const char *time) {
    struct tm parts = {0};
    char words[64];
    if (!time || !strptime(time, "%Y-%m-%dT%H:%M", &parts) ||
        !strftime(words, sizeof words, "%B %Y, %H:%M UTC", &parts))
        return time;
    return fy_format(arena, "%d %s", parts.tm_mday, words);
}
