#include "server/report/words.h"

#include "api/declare.h"
#include "api/json/reader.h"

#include <ctype.h>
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

static const char *const symbols[][2] = {
    {"z", "Total mortality Z"},
    {"f", "Fishing mortality F"},
    {"m", "Natural mortality M"},
    {"k", "Growth coefficient K"},
    {"linf", "Asymptotic length L∞"},
    {"t0", "Age t₀"},
    {"a", "a"},
    {"b", "b"},
    {"x", "x"},
    {"allowable", "Allowable catch"},
    {"at_50", "Half mature at"},
    {"at_95", "95% mature at"},
    {"b_msy", "Biomass at MSY"},
    {"df", "Degrees of freedom"},
    {"f_0_1", "F0.1"},
    {"f_max", "Fmax"},
    {"f_spr", "F at the target SPR"},
    {"f_msy", "F at MSY"},
    {"p_above_f_limit", "Chance that F passes its limit"},
    {"p_below_spawning_biomass_limit", "Chance of too few spawners a year on"},
    {"p_star", "P*"},
    {"p_star_catch", "Catch at P*"},
    {"r_squared", "R²"},
};

static const char *const initials[] = {"aic", "cpue", "cv", "f", "m", "msy", "rss", "sd", "se", "spr", "z"};

static bool is_initials(const char *word, size_t size) {
    for (size_t i = 0; i < sizeof initials / sizeof *initials; i++)
        if (strlen(initials[i]) == size && strncmp(initials[i], word, size) == 0)
            return true;
    return false;
}

const char *fy_name_in_words(fy_arena *arena, const char *name) {
    for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++)
        if (fy_same(name, symbols[i][0]))
            return symbols[i][1];
    char *words = fy_copy_text(arena, name, strlen(name));
    for (char *word = words; *word;) {
        size_t size = strcspn(word, "_"), capitals = is_initials(word, size) ? size : word == words;
        for (size_t i = 0; i < capitals; i++)
            word[i] = (char)toupper((unsigned char)word[i]);
        word += size;
        if (*word)
            *word++ = ' ';
    }
    return words;
}

static bool is_among(const char *name, fy_names names) {
    while (*names && !fy_same(*names, name))
        names++;
    return *names != NULL;
}

static const char *unit_of(fy_arena *arena, const char *dimension, const json_t *answer) {
    const char *unit = fy_text_at(fy_member(answer, "units"), dimension);
    if (!unit)
        return dimension;
    int size = (int)strcspn(unit, "2");
    return fy_format(arena, "%.*s%s", size, unit, unit[size] ? "²" : "");
}

const char *fy_field_unit(fy_arena *arena, const fy_field *field, const json_t *answer) {
    const char *name = fy_field_name(field);
    bool counts_fish = fy_same(fy_text_at(fy_member(answer, "result"), "quota_in"), "number");
    if (counts_fish &&
        is_among(name, NAMES("allowable", "quota", "reserved", "p_star_catch", "previous_quota", "round_to")))
        return "fish";
    if (!field->unit)
        return is_among(name, NAMES("abundance", "exploitable_abundance")) ? "fish" : NULL;
    size_t size = strcspn(field->unit, "/");
    const char *top = unit_of(arena, fy_copy_text(arena, field->unit, size), answer);
    if (!field->unit[size])
        return top;
    const char *bottom = unit_of(arena, field->unit + size + 1, answer);
    return fy_same(top, "1") ? fy_format(arena, "per %s", bottom)
                             : fy_format(arena, "%s per %s", top, bottom);
}

const char *fy_time_in_words(fy_arena *arena, const char *time) {
    struct tm parts = {0};
    char words[64];
    if (!time || !strptime(time, "%Y-%m-%dT%H:%M", &parts) ||
        !strftime(words, sizeof words, "%B %Y, %H:%M UTC", &parts))
        return time;
    return fy_format(arena, "%d %s", parts.tm_mday, words);
}
