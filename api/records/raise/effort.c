#include "api/records/raise/effort.h"

#include "api/records/raise/mixtures.h"
#include "core/base/tally.h"

bool fy_round_weight(const fy_filling *filling, const fy_record *report, double *weight) {
    fy_rounding rounding = fy_landed_weight(report, weight);
    if (rounding == FY_LACKS_FACTOR)
        return fy_cannot_fill(
            filling,
            "The weight at %s is %s, and has no round_factor to make it round. Import that file again with "
            "such a column, or give your own factor with an option such as set=round_factor:1.17.",
            fy_place_in_words(filling->arena, report),
            fy_excerpt(filling->arena, fy_code_of(report, FY_COL_form)->text));
    if (rounding == FY_TAKEN_AS_DRESSED)
        fy_caution_of(filling, "form_assumed",
                      "Weights with a round_factor and no form were taken as dressed.");

    return true;
}

static bool list_reports(const fy_filling *filling, bool by_weight, fy_catch_rates *catch_rates) {
    fy_records reports = filling->subset->reports;
    fy_mixtures mixtures = {0};
    double all = 0, left_out = 0, unitless = 0;
    catch_rates->rows = fy_alloc_unset(filling->arena, reports.n, sizeof(fy_catch_rate));
    for (size_t i = 0; i < reports.n; i++) {
        const fy_record *report = reports.rows[i];
        double caught = fy_landed_fish(report), effort = fy_number(report, FY_COL_effort);
        if (by_weight && !fy_round_weight(filling, report, &caught))
            return false;
        all += report->alike;
        if (!fy_given(caught) || !(effort > 0)) {
            left_out += report->alike;
            continue;
        }
        fy_note_code(&mixtures, FY_COL_effort_unit, report);
        fy_note_code(&mixtures, FY_COL_gear, report);
        unitless += !fy_written(report, FY_COL_effort_unit);
        catch_rates->rows[catch_rates->n++] = (fy_catch_rate){
            report, fy_number(report, FY_COL_year),
            by_weight ? fy_in_units(caught, FY_OF_WEIGHT, &filling->query->units) : caught, effort, 1};
    }
    const fy_code *unit = mixtures.first[FY_COL_effort_unit], *other = mixtures.second[FY_COL_effort_unit];
    if (other || (unit && unitless > 0))
        return fy_fault_at(
            filling->problem, FY_AT_RECORDS "/effort_unit", FY_CONFLICT,
            "Effort is in %s and in %s, which do not add up. Select one effort_unit, or add it to group_by.",
            fy_excerpt(filling->arena, unit->text),
            other ? fy_excerpt(filling->arena, other->text) : "no stated unit");
    if (mixtures.second[FY_COL_gear])
        fy_serious_caution_of(
            filling, "mixed_gears",
            "The effort is of several gears, such as %s and %s. Select one gear, or add it to group_by.",
            fy_excerpt(filling->arena, mixtures.first[FY_COL_gear]->text),
            fy_excerpt(filling->arena, mixtures.second[FY_COL_gear]->text));
    if (left_out > 0)
        (fy_severity_of_part(left_out, all) == FY_SERIOUS ? fy_serious_caution_of : fy_caution_of)(
            filling, "incomplete_effort",
            "Reports that lack a catch or an effort were left out of the catch rate. There are %.0f of them.",
            left_out);
    return catch_rates->n ||
           fy_cannot_fill(
               filling,
               "None of the selected landings has both %s and effort. Import the landings again with both.",
               by_weight ? "catch_weight" : "catch");
}

/* A tow with only a catch rate stands for one unit of that effort, as do the empty tows beside it. */
static double effort_in(const fy_filling *filling, fy_effort per, const fy_haul *haul, fy_column *column) {
    fy_effort_measure measure = fy_measure_of_effort(per, haul->record);
    double stored = fy_number(haul->record, measure.column);
    unsigned rates_per = haul->per ? haul->per : filling->subset->rates_per;
    for (fy_effort unit = FY_PER_HOUR; rates_per > 1 && unit < FY_EFFORTS && !fy_given(stored); unit++)
        if ((rates_per & 1U << unit) && fy_measure_of_effort(unit, haul->record).column == measure.column)
            stored = fy_measure_of_effort(unit, haul->record).size;
    *column = measure.column;
    return stored / (per == FY_PER_AREA ? fy_ha_per(filling->query->units.area) : measure.size);
}

/* Without its effort, a rate can be given only per the same kind of effort. */
static bool can_be_rated(const fy_filling *filling, const fy_haul *haul, bool by_weight) {
    if (haul->per <= 1U << FY_PER_SAMPLE)
        return true;
    fy_effort unit = (fy_effort)__builtin_ctz(haul->per & ~(1U << FY_PER_SAMPLE));
    fy_column needed = fy_measure_of_effort(unit, haul->record).column;
    for (fy_effort per = FY_PER_HOUR; per < FY_EFFORTS && haul->per == 1U << unit && !by_weight; per++)
        if ((filling->query->per & 1U << per) && fy_measure_of_effort(per, haul->record).column == needed)
            return true;
    return fy_cannot_fill(
        filling,
        "The catch of %s is in fish per %s, and its %s is unknown. Import that, or ask for the count "
        "with \"per\": \"%s\".",
        fy_sample_in_words(filling->arena, haul->record), fy_effort_names[unit], fy_column_names[needed],
        fy_effort_names[unit]);
}

/* A tow with a density and no area stands for one unit of area. */
static bool rate_haul(const fy_filling *filling, const fy_haul *haul, bool by_weight,
                      fy_catch_rate *catch_rate) {
    const fy_record_query *query = filling->query;
    *catch_rate =
        (fy_catch_rate){haul->record, haul->year, by_weight ? haul->caught.weight : haul->caught.count, 1,
                        fy_times(filling, haul->unit)};
    double density = by_weight ? haul->caught.biomass_density : haul->caught.density;
    for (fy_effort per = FY_PER_AREA; per < FY_EFFORTS; per++) {
        fy_column column = 0;
        double effort = query->per & 1U << per ? effort_in(filling, per, haul, &column) : 1;
        if (per == FY_PER_AREA && !fy_given(effort) && fy_given(density))
            catch_rate->caught = density * fy_ha_per(query->units.area);
        else if (effort > 0)
            catch_rate->effort *= effort;
        else
            return fy_cannot_fill(
                filling,
                "A catch per %s needs the %s of %s. Add it to that file, choose another per, such as "
                "\"sample\", or select those that have it, with \"%s\": {\"from\": 1e-9}.",
                fy_effort_names[per], fy_column_names[column],
                fy_sample_in_words(filling->arena, haul->record), fy_column_names[column]);
    }
    if (by_weight)
        catch_rate->caught = fy_in_units(catch_rate->caught, FY_OF_WEIGHT, &query->units);
    return true;
}

/* An empty haul is always known. So a year in which most catches are unknown would be left with little but
 * its zeros, and goes as a whole. */
bool fy_leave_out_unknown(const fy_filling *filling, bool by_weight, const double *caught, bool *left_out) {
    enum { UNKNOWN, ABOVE_ZERO };
    const fy_haul *hauls = filling->subset->hauls.rows, *first = NULL;
    size_t n = filling->subset->hauls.n, lost = 0;
    for (size_t i = 0; i < n && !first; i++)
        first = fy_given(caught[i]) ? NULL : &hauls[i];
    if (!first)
        return true;
    fy_tally years = {filling->arena};
    for (size_t i = 0; i < n; i++)
        fy_tally_at(&years, hauls[i].year, 0, 0)[fy_given(caught[i]) ? ABOVE_ZERO : UNKNOWN] +=
            caught[i] != 0;
    double lost_year = FY_NONE;
    for (size_t i = 0; i < n; i++) {
        const double *year = fy_tally_find(&years, hauls[i].year, 0, 0);
        lost_year = year[UNKNOWN] > year[ABOVE_ZERO] ? hauls[i].year : lost_year;
        left_out[i] = !fy_given(caught[i]) || year[UNKNOWN] > year[ABOVE_ZERO];
        lost += left_out[i];
    }
    const char *measure = by_weight ? "catch_weight" : "count",
               *name = fy_sample_in_words(filling->arena, first->record);
    if (lost == n)
        return fy_cannot_fill(filling,
                              "The %s of most catches is unknown, for example in %s, and a blank cannot be "
                              "taken for 0. Add it to the file, or choose another measure.",
                              measure, name);
    (fy_severity_of_part((double)lost, (double)n) == FY_SERIOUS ? fy_serious_caution_of : fy_caution_of)(
        filling, by_weight ? "incomplete_weights" : "incomplete_counts",
        "The %s of %s is unknown. %zu of %zu tows or sets are left out for such blanks%s. If they held "
        "more than the rest, the mean is too low.",
        measure, name, lost, n,
        fy_given(lost_year) ? fy_format(filling->arena,
                                        ", with all those of a year in which most catches are blank, "
                                        "such as %.0f",
                                        lost_year)
                            : "");
    return true;
}

static void warn_of_net_lengths(const fy_filling *filling) {
    double shortest = FY_NONE, longest = FY_NONE;
    if (!filling->warnings || (filling->query->per & (1U << FY_PER_KM | 1U << FY_PER_1000_FT)))
        return;
    for (size_t i = 0; i < filling->subset->hauls.n; i++) {
        double length = fy_number(filling->subset->hauls.rows[i].record, FY_COL_net_length);
        shortest = fmin(shortest, length);
        longest = fmax(longest, length);
    }
    if (longest > shortest)
        fy_serious_caution_of(filling, "mixed_gears",
                              "The nets differ in length: the shortest is %.3g%% as long as the longest. Add "
                              "\"km\" or \"1000ft\" to per, or select or group by net_length.",
                              100 * shortest / longest);
}

bool fy_list_catch_rates(const fy_filling *filling, bool by_weight, fy_catch_rates *catch_rates) {
    *catch_rates = (fy_catch_rates){0};
    if (fy_is_of_landings(filling))
        return list_reports(filling, by_weight, catch_rates);
    *catch_rates =
        (fy_catch_rates){fy_alloc_unset(filling->arena, filling->subset->hauls.n, sizeof(fy_catch_rate)),
                         filling->subset->hauls.n};
    double *caught = fy_alloc_unset(filling->arena, catch_rates->n, sizeof *caught);
    bool *left_out = fy_alloc(filling->arena, catch_rates->n, sizeof *left_out);
    for (size_t i = 0; i < catch_rates->n; i++) {
        if (!can_be_rated(filling, &filling->subset->hauls.rows[i], by_weight) ||
            !rate_haul(filling, &filling->subset->hauls.rows[i], by_weight, &catch_rates->rows[i]))
            return false;
        caught[i] = catch_rates->rows[i].caught;
    }
    if (!fy_leave_out_unknown(filling, by_weight, caught, left_out))
        return false;
    for (size_t i = 0; i < catch_rates->n; i++) {
        catch_rates->rows[i].left_out = left_out[i];
        catch_rates->rows[i].times *= !left_out[i];
    }
    warn_of_net_lengths(filling);
    return true;
}

bool fy_is_by_weight(const fy_filling *filling) {
    const fy_subset *subset = filling->subset;
    for (size_t i = 0; i < subset->reports.n; i++)
        if (fy_given(fy_number(subset->reports.rows[i], FY_COL_catch_weight)))
            return true;
    bool weighed = false;
    for (size_t i = 0; i < subset->hauls.n; i++) {
        fy_amount caught = subset->hauls.rows[i].caught;
        if (caught.count > 0 || caught.density > 0)
            return false;
        weighed = weighed || caught.weight > 0 || caught.biomass_density > 0;
    }
    return weighed;
}

void fy_warn_of_years(const fy_filling *filling) {
    const fy_haul *hauls = filling->subset->hauls.rows;
    for (size_t i = 1; i < filling->subset->hauls.n && filling->warnings; i++) {
        if (hauls[i].year != hauls[0].year) {
            fy_serious_caution_of(
                filling, "mixed_years",
                "Tows or sets of several years, such as %.0f and %.0f, are pooled. Select one "
                "year, or add it to group_by.",
                hauls[0].year, hauls[i].year);
            return;
        }
    }
}
