#include "server/jobs/indicators.h"

#include "api/declare.h"
#include "api/json/reader.h"

enum { MOST_YEARS = 60 };

static bool has_text(const json_t *object, const char *key, const char *text) {
    return fy_same(json_string_value(fy_member(object, key)), text);
}

const char *fy_quota_step(const json_t *answer) {
    const char *name = NULL, *found = NULL;
    json_t *step = NULL;
    json_object_foreach (fy_member(answer, "steps"), name, step) {
        if (!has_text(step, "path", "/quota"))
            continue;
        bool sets_quota = fy_member(fy_member(step, "result"), "quota") != NULL;
        if (has_text(fy_member(answer, "headline"), "step", name))
            return sets_quota ? name : NULL;
        found = sets_quota ? name : found;
    }
    return found;
}

/* Only a chain that was resampled has looked for errors that its risks leave out. */
static bool may_leave_out_error(const json_t *answer) {
    const json_t *warnings = fy_member(answer, "warnings");
    bool found = !fy_member(answer, "uncertainty");
    for (size_t i = 0; i < json_array_size(warnings) && !found; i++)
        found = has_text(json_array_get(warnings, i), "code", "partial_risk");
    return found;
}

static json_t *risks_of(const json_t *answer) {
    const char *name = fy_quota_step(answer);
    const json_t *step = name ? fy_member(fy_member(answer, "steps"), name) : NULL;
    const json_t *first = json_array_get(fy_member(fy_member(step, "result"), "years"), 0);
    json_t *too_hard = fy_member(first, "p_above_f_limit"),
           *too_few = fy_member(first, "p_below_spawning_biomass_limit");
    if (!has_text(step, "method", "projection") || (!too_hard && !too_few))
        return NULL;
    return json_pack("{sO?sO?sb}", "p_above_f_limit", too_hard, "p_below_spawning_biomass_limit", too_few,
                     "partial", may_leave_out_error(answer));
}

/* From a result's table of years, or from groups by year alone. NULL unless there are two years or more, each
 * once. */
static json_t *by_year(const json_t *step, const char *field) {
    const json_t *groups = fy_member(step, "groups"),
                 *rows = groups ? groups : fy_member(fy_member(step, "result"), "years");
    json_t *years = json_array(), *previous = NULL;
    size_t n = json_array_size(rows);
    for (size_t i = n > MOST_YEARS ? n - MOST_YEARS : 0; i < n; i++) {
        const json_t *row = json_array_get(rows, i), *key = fy_member(row, "key");
        json_t *year = fy_member(groups ? key : row, "year"),
               *value = fy_member(groups ? fy_member(row, "result") : row, field);
        value = json_is_object(value) ? fy_member(value, "estimate") : value;
        if (json_object_size(key) > 1 || !json_is_number(year) ||
            (previous && json_number_value(year) <= json_number_value(previous)))
            return NULL;
        previous = year;
        if (json_is_number(value))
            json_array_append(years, json_pack("{sOsO}", "year", year, "value", value));
    }
    return json_array_size(years) > 1 ? years : NULL;
}

/* Of the last step that estimates it year by year. */
static json_t *biomass_of(const json_t *answer) {
    const char *name = NULL;
    json_t *step = NULL, *found = NULL;
    json_object_foreach (fy_member(answer, "steps"), name, step) {
        if (!has_text(step, "path", "/biomass"))
            continue;
        const char *field = by_year(step, "spawning_biomass") ? "spawning_biomass" : "biomass";
        json_t *years = by_year(step, field);
        if (years)
            found = json_pack("{sssssO?sO}", "step", name, "field", field, "unit",
                              fy_member(fy_member(step, "units"), "weight"), "years", years);
    }
    return found;
}

json_t *fy_indicators_of(const json_t *answer) {
    return json_pack("{sO?sO?}", "risks", risks_of(answer), "biomass", biomass_of(answer));
}
