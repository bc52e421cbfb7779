#include "server/import/bundles/catch_weights.h"

#include <math.h>
#include <stdlib.h>

/* The median catch is within the first of these factors of what its fish imply, and any one catch within the
 * second. */
static const double TYPICAL_FACTOR = 6, GREATEST_FACTOR = 300;

void fy_compare_weight(fy_arena *arena, fy_weight_check *check, double written, double grams_of_fish) {
    check->has_weights = check->has_weights || written > 0;
    if (written > 0 && grams_of_fish > 0 && isfinite(grams_of_fish / written))
        FY_APPEND(arena, check->grams_per_unit) = grams_of_fish / written;
}

static int by_value(const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static bool is_within(double factor, double one, double other) {
    return one < factor * other && other < factor * one;
}

static const char *name_of(double grams) {
    return grams == 1 ? "grams" : "kilograms";
}

static void warn_of_strays(fy_import *import, const fy_weight_check *check) {
    size_t strays = 0, compared = check->grams_per_unit.n;
    for (size_t i = 0; i < compared; i++)
        strays += !is_within(GREATEST_FACTOR, check->grams_per_unit.rows[i], check->grams);
    if (strays)
        (20 * strays > compared ? fy_import_warn_seriously
                                : fy_import_warn)(import, "unlikely_catch_weight", 0,
                                                  "Of %zu catches of %s, %zu weigh over %.0f times more or "
                                                  "less than their fish imply. Check whether they are in "
                                                  "another unit than the rest.",
                                                  compared, check->whose, strays, GREATEST_FACTOR);
}

void fy_judge_weights(fy_import *import, fy_weight_check *check, double documented_grams, fy_unit stated) {
    size_t compared = check->grams_per_unit.n;
    check->grams = *stated.name ? 1000 * stated.times / stated.over : documented_grams;
    if (!compared) {
        if (check->has_weights && !*stated.name)
            fy_import_warn_seriously(
                import, "weight_unit_unchecked", 0,
                "The catch weights of %s were read in %s, as the format has it, but no measured fish bear "
                "that out, and real files differ. State it, with unit=catch_weight:kg or "
                "unit=catch_weight:g.",
                check->whose, name_of(documented_grams));
        return;
    }
    qsort(check->grams_per_unit.rows, compared, sizeof(double), by_value);
    double median = check->grams_per_unit.rows[compared / 2], other = 1000 / documented_grams;
    if (is_within(TYPICAL_FACTOR, median, check->grams)) {
        warn_of_strays(import, check);
    } else if (*stated.name) {
        fy_import_warn_seriously(
            import, "unlikely_catch_weight", 0,
            "The catch weights of %s were read in %s, as the option says, but their fish imply a unit of "
            "about %.2g g.",
            check->whose, stated.name, median);
    } else if (is_within(TYPICAL_FACTOR, median, other)) {
        check->grams = other;
        fy_import_warn(import, "weight_unit_corrected", 0,
                       "The catch weights of %s were read in %s, as the sizes of their fish show, and not in "
                       "the format's %s.",
                       check->whose, name_of(other), name_of(documented_grams));
        warn_of_strays(import, check);
    } else {
        check->grams = NAN;
        fy_import_warn_seriously(
            import, "unlikely_catch_weight", 0,
            "The catch weights of %s were left unknown, since their fish imply a unit of about %.2g g, which "
            "is neither grams nor kilograms. To use them, add unit=catch_weight:UNIT.",
            check->whose, median);
    }
}
