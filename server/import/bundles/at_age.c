#include "server/import/bundles/at_age.h"

#include <math.h>
#include <stdio.h>

enum { SERIES = FY_AT_AGE_NUMBERS, SERIES_KIND, MEASURE, TIMING, YEAR, AGE };
#define AFTER_COUNT \
    {"catch_weight"}, {"cpue"}, {"weight"}, {"spawning_weight"}, {"maturity"}, {"m"}, {"spawning_time"}, \
        {"sample_size"}, {"cv"}, {"series"}, {"series_kind"}, {"measure"}, {"timing"}, {"year"}, {"age"}, { \
        0 \
    }
static const fy_translated_column AT_AGE[] = {{"count"}, AFTER_COUNT}, LANDINGS[] = {{"catch"}, AFTER_COUNT};

static double factor_of(fy_unit unit) {
    return unit.times / unit.over;
}

static fy_unit scaled(double factor, const char *suffix) {
    fy_unit unit = {"", factor, 1};
    snprintf(unit.name, sizeof unit.name, "%.10g%s", factor, suffix);
    return unit;
}

/* In these files a total weight is the sum of counts times weights, so any two of the units give the third.
 */
static void settle_units(fy_import *upload, fy_translation *table, bool has_counts) {
    fy_import *import = fy_import_of(table);
    const char *kind = import->kind->name,
               *count_field = import->kind->bit == FY_LANDINGS ? "catch" : "count";
    fy_unit count = fy_stated_unit(upload, kind, count_field),
            weight = fy_stated_unit(upload, kind, "weight"),
            total = fy_stated_unit(upload, kind, "catch_weight");
    weight = *weight.name ? weight : (fy_unit){"kg", 1, 1};
    if (!*count.name && *total.name)
        count = scaled(factor_of(total) / factor_of(weight), "");
    if (!*count.name && has_counts)
        fy_import_warn_seriously(
            import, "units_not_stated", 0,
            "The format states no units, so the figures were stored as written, as single fish and %s. Such "
            "files "
            "usually count thousands: if so, send it again with unit=%s:1000, and if not, with unit=%s:1.",
            weight.name, count_field, count_field);
    double implied = factor_of(count) * factor_of(weight);
    if (*total.name && fabs(factor_of(total) / implied - 1) > 1e-6)
        fy_import_warn_seriously(
            import, "units_disagree", 0,
            "Counts in units of %s times weights in %s are not totals in %s. Check the three unit options.",
            count.name, weight.name, total.name);
    fy_give_unit(table, FY_AT_AGE_COUNT, count);
    fy_give_unit(table, FY_AT_AGE_WEIGHT, weight);
    fy_give_unit(table, FY_AT_AGE_SPAWNING_WEIGHT, weight);
    fy_give_unit(table, FY_AT_AGE_CATCH_WEIGHT,
                 implied == 1      ? (fy_unit){"kg", 1, 1}
                 : implied == 1000 ? (fy_unit){"t", 1000, 1}
                                   : scaled(implied, "kg"));
}

static bool sets_species(const fy_import *upload) {
    for (size_t i = 0; i < upload->in_force.n; i++)
        if (fy_same(upload->in_force.rows[i].name, "set") &&
            strstr(upload->in_force.rows[i].value, "species"))
            return true;
    return false;
}

fy_translation *fy_start_at_age(fy_import *upload, bool has_counts) {
    fy_translation *table =
        fy_start_translation(upload, "at-age", "", upload->kind->bit == FY_LANDINGS ? LANDINGS : AT_AGE);
    settle_units(upload, table, has_counts);
    if (!sets_species(upload))
        fy_import_warn_seriously(fy_import_of(table), "no_species", 0,
                                 "The format names no species, so these records serve only analyses that "
                                 "name none. Add set=species:NAME.");
    return table;
}

void fy_end_at_age_row(fy_translation *table, const fy_at_age_series *series, double year, double age) {
    fy_arena *arena = fy_import_of(table)->arena;
    fy_give_text(table, SERIES, series->name);
    fy_give_text(table, SERIES_KIND, series->kind);
    fy_give_text(table, MEASURE, series->measure);
    fy_give_number(table, TIMING, fy_same(series->kind, "survey") ? series->timing : NAN);
    fy_give_number(table, YEAR, year);
    fy_give_number(table, AGE, age);
    const char *whose = series->name ? series->name : "The stock";
    fy_end_gathered_row(table, isnan(age) ? fy_format(arena, "%s in %.0f", whose, year)
                                          : fy_format(arena, "%s in %.0f, at age %.0f", whose, year, age));
}
