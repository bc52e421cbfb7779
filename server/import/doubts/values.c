/* Values that are possible but unlikely, each judged beside the others of its record. */
#include "server/import/doubts/watchers.h"

/* Fulton's K = 100 g / cm³ is about 0.15 for an eel and 3 for a sunfish. Small fish are weighed too coarsely
 * to judge, so each bound has some grams of slack. */
static const double LEAST_CONDITION = 0.05, MOST_CONDITION = 8, SLACK_GRAMS = 5;
static const double LONGEST_MM = 6000, OLDEST = 210, MOST_ROUND_FACTOR = 5;

/* A net's mouth is narrower than its wings, and its doors far wider, so the two areas may differ a little. */
static const double MOST_AREA_RATIO = 1.5;

typedef struct {
    fy_import *import;
    const fy_feed *year, *species, *count, *catch_weight, *density, *biomass_density, *length, *weight, *age,
        *year_class, *area_swept, *distance, *wing_spread, *duration, *round_factor, *raising_factor;
    int this_year;
    size_t sized, unlikely_sizes;
} values;

static void *start(fy_import *import) {
    struct tm today = {0};
    gmtime_r(&(time_t){time(NULL)}, &today);
    values row = {import,
                  FY_FEED(year),
                  FY_FEED(species),
                  FY_FEED(count),
                  FY_FEED(catch_weight),
                  FY_FEED(density),
                  FY_FEED(biomass_density),
                  FY_FEED(length),
                  FY_FEED(weight),
                  FY_FEED(age),
                  FY_FEED(year_class),
                  FY_FEED(area_swept),
                  FY_FEED(distance),
                  FY_FEED(wing_spread),
                  FY_FEED(duration),
                  FY_FEED(round_factor),
                  FY_FEED(raising_factor),
                  .this_year = today.tm_year + 1900};
    return fy_copy(import->arena, &row, 1, sizeof row);
}

static bool is_zero(const fy_feed *feed) {
    return feed->known && feed->number == 0;
}

bool fy_is_likely_size(double mm, double kg) {
    double grams = 1000 * kg, at_one = mm * mm * mm / 1e5;
    return grams + SLACK_GRAMS >= LEAST_CONDITION * at_one && grams - SLACK_GRAMS <= MOST_CONDITION * at_one;
}

static void doubt_fish(values *row, size_t line) {
    fy_import *import = row->import;
    double mm = row->length->number, kg = row->weight->number;
    bool is_sized = fy_is_above(row->length, 0) && fy_is_above(row->weight, 0),
         is_unlikely = is_sized && !fy_is_likely_size(mm, kg);
    row->sized += is_sized;
    row->unlikely_sizes += is_unlikely;
    if (is_unlikely)
        fy_import_warn(
            import, "unlikely_size", line,
            "a fish of %g mm and %g g is unlikely, and was kept. Check the values and their units.", mm,
            1000 * kg);
    else if (fy_is_above(row->length, LONGEST_MM) || (is_zero(row->length) && !is_zero(row->count)))
        fy_import_warn(import, "unlikely_length", line,
                       "a length of %g mm is unlikely, and was kept. If it stands for an unknown length, "
                       "add missing=length:VALUE.",
                       mm);
    if (fy_is_above(row->age, OLDEST))
        fy_import_warn_seriously(
            import, "unlikely_age", line,
            "an age of %g is unlikely, and was kept. If it stands for an unknown age, add missing=age:%g.",
            row->age->number, row->age->number);
}

/* A year's slack, for agencies whose fish have their birthday in another month. */
static void doubt_year_class(const values *row, size_t line) {
    if (row->year->known && row->age->known && row->year_class->known &&
        fabs(row->year->number - floor(row->age->number) - row->year_class->number) > 1)
        fy_import_warn(row->import, "unlikely_year_class", line,
                       "a fish of age %g in %.0f is not of the year class %.0f. Both were kept; correct one.",
                       row->age->number, row->year->number, row->year_class->number);
}

static void doubt_catch(const values *row, size_t line) {
    fy_import *import = row->import;
    bool has_fish = fy_is_above(row->count, 0) || fy_is_above(row->density, 0);
    bool has_weight = fy_is_above(row->catch_weight, 0) || fy_is_above(row->biomass_density, 0);
    if ((has_fish && (is_zero(row->catch_weight) || is_zero(row->biomass_density))) ||
        (is_zero(row->weight) && !is_zero(row->count) && import->kind->bit != FY_AT_AGE))
        fy_import_warn(import, "zero_weight", line,
                       "fish were caught, but their weight is 0, and counts as 0. If they were not weighed, "
                       "add missing=%s:0.",
                       is_zero(row->weight)         ? "weight"
                       : is_zero(row->catch_weight) ? "catch_weight"
                                                    : "biomass_density");
    if (has_weight && (is_zero(row->count) || is_zero(row->density)))
        fy_import_warn(import, "zero_count", line,
                       "the catch has a weight, but its count is 0, and counts as 0. If it was not counted, "
                       "add missing=%s:0.",
                       is_zero(row->count) ? "count" : "density");
    if (fy_has_source(row->species) && !row->species->known &&
        (has_fish || has_weight || fy_is_above(row->length, 0)))
        fy_import_warn_seriously(
            import, "catch_without_species", line,
            "there is a catch but no species, so no analysis of a species will count it.");
}

static void doubt_effort(const values *row, size_t line) {
    if (is_zero(row->area_swept) || is_zero(row->duration))
        fy_import_warn(row->import, "zero_effort", line,
                       "the area swept or the duration is 0, so it gives no catch rate.");
    if (!fy_is_above(row->area_swept, 0) || !fy_is_above(row->distance, 0) ||
        !fy_is_above(row->wing_spread, 0))
        return;
    double given = row->area_swept->number,
           worked_out = row->distance->number * row->wing_spread->number / 1e4;
    if (given > MOST_AREA_RATIO * worked_out || worked_out > MOST_AREA_RATIO * given)
        fy_import_warn_seriously(
            row->import, "area_disagrees", line,
            "the area swept is %g ha, and that is used, but distance times wing spread is %g "
            "ha. Check their units. To use the product, add map=area_swept:; to keep the "
            "area as it is, add map=wing_spread:",
            given, worked_out);
}

static void doubt_factors(const values *row, size_t line) {
    const fy_feed *round = row->round_factor, *raising = row->raising_factor;
    if (round->known && (round->number < 1 || round->number > MOST_ROUND_FACTOR))
        fy_import_warn_seriously(
            row->import, "unlikely_round_factor", line,
            "a round_factor of %g is unlikely. It is the round weight divided by the dressed weight.",
            round->number);
    if (raising->known && raising->number < 1)
        fy_import_warn_seriously(
            row->import, "unlikely_raising_factor", line,
            "a raising_factor of %g lowers the count. If it is the share of the catch that "
            "was sampled, add unit=raising_factor:share.",
            raising->number);
    if (fy_is_above(raising, 1) && row->catch_weight->known)
        fy_import_warn(
            row->import, "weight_not_raised", line,
            "the raising_factor multiplies the count alone, so catch_weight was taken to be that of "
            "the whole catch.");
}

static void watch(void *state, size_t line) {
    values *row = state;
    doubt_fish(row, line);
    doubt_year_class(row, line);
    doubt_catch(row, line);
    doubt_effort(row, line);
    doubt_factors(row, line);
    int century = row->import->century;
    row->import->has_other_century |=
        century && row->year->known && (row->year->number < century || row->year->number >= century + 100);
    if (fy_is_above(row->year, row->this_year + 1))
        fy_import_warn(row->import, "future_year", line, "the year %.0f is still to come.",
                       row->year->number);
}

/* One such fish is a slip of the pen, but a tenth of them is a wrong unit. */
static void report(void *state) {
    const values *all = state;
    if (all->unlikely_sizes > 1 && 10 * all->unlikely_sizes >= all->sized)
        fy_import_warn_seriously(
            all->import, "sizes_disagree", 0,
            "The weights of %zu of %zu fish do not suit their lengths. Check unit=length: and "
            "unit=weight:, and that the weight is of one fish; for a unit that varies, add "
            "unit_from=FIELD:COLUMN.",
            all->unlikely_sizes, all->sized);
}

const fy_watcher fy_unlikely_values = {start, watch, report};
