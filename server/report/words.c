#include "server/report/words.h"

#include "api/engine/envelope.h"
#include "api/json/reader.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

enum { DIGITS = 3, AMOUNT_DIGITS = 5, MOST_ITEMS = 12 };
static const double LEAST_PLAIN = 1e-5, MOST_PLAIN = 1e15;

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

static double rounded(fy_arena *arena, double number) {
    return strtod(fy_format(arena, "%.*e", DIGITS - 1, number), NULL);
}

const char *fy_figures(fy_arena *arena, double number) {
    double size = fabs(number);
    if (isnan(number))
        return "–";
    if (size == 0)
        return "0";
    if (size < LEAST_PLAIN || size >= MOST_PLAIN)
        return fy_format(arena, "%.*e", DIGITS - 1, number);
    if (size >= 100)
        return with_commas(arena, fy_format(arena, "%.0f", round(number)));
    return size < 1e-4 ? fy_format(arena, "%.7f", number) : fy_format(arena, "%.*g", DIGITS, number);
}

const char *fy_amount(fy_arena *arena, double number) {
    const char *digits = fy_format(arena, "%.*g", AMOUNT_DIGITS, number);
    bool is_short = !strchr(digits, 'e') && fabs(strtod(digits, NULL) - number) < 1e-12 * fabs(number);
    return is_short ? with_commas(arena, digits) : fy_figures(arena, number);
}

const char *fy_rough_figures(fy_arena *arena, double number) {
    return fy_figures(arena, rounded(arena, number));
}

const char *fy_percent(fy_arena *arena, double share) {
    return isnan(share) ? "–" : fy_format(arena, "%s%%", fy_figures(arena, 100 * share));
}

const char *fy_range(fy_arena *arena, const json_t *limits) {
    double lower = fy_number_at(limits, "lower"), upper = fy_number_at(limits, "upper");
    if (isnan(lower))
        return isnan(upper) ? NULL : fy_format(arena, "%s or less", fy_rough_figures(arena, upper));
    if (isnan(upper))
        return fy_format(arena, "%s or more", fy_rough_figures(arena, lower));
    /* Rounding must not close a narrow range, or move it off its estimate. */
    const char *(*say)(fy_arena *, double) =
        upper - lower < 0.1 * fabs(upper) ? fy_figures : fy_rough_figures;
    return fy_format(arena, "%s to %s", say(arena, lower), say(arena, upper));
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
