#include "api/records/amounts.h"

#include "api/json/text.h"

/* A sex or a mark with no amount beside it is of one fish; beside an amount it may sort a total. */
bool fy_describes_single_fish(const fy_record_kind *kind, fy_columns filled) {
    const fy_columns measured = FY_WITH(length) | FY_WITH(weight) | FY_AGE_COLUMNS | FY_WITH(tag),
                     sorted = FY_WITH(sex) | FY_WITH(mature) | FY_WITH(mark) | FY_WITH(recaptured);
    return kind->bit == FY_FISH || (filled & measured) ||
           ((filled & sorted) && !(filled & FY_AMOUNT_COLUMNS));
}

static double effort_behind_rate(const fy_record *row) {
    fy_effort unit = fy_unit_of_rate(row);
    fy_effort_measure measure = fy_measure_of_effort(unit, row);
    return unit == FY_PER_SAMPLE ? 1 : fy_number(row, measure.column) / measure.size;
}

bool fy_is_bare_rate(const fy_record *row) {
    return fy_given(fy_own_number(row, FY_COL_cpue)) && !fy_given(fy_own_number(row, FY_COL_count)) &&
           !fy_given(effort_behind_rate(row));
}

static fy_amount as_given(const fy_record *row) {
    double count = fy_number(row, FY_COL_count), rate = fy_own_number(row, FY_COL_cpue);
    return (fy_amount){fy_given(rate) && !fy_given(count) ? (rate == 0 ? 0 : rate * effort_behind_rate(row))
                                                          : count,
                       fy_number(row, FY_COL_catch_weight), fy_number(row, FY_COL_density),
                       fy_number(row, FY_COL_biomass_density)};
}

void fy_note_habits(fy_file_habits *habits, const fy_record *row) {
    fy_amount given = as_given(row);
    bool is_named = fy_written(row, FY_COL_species),
         has_amount =
             fy_given(fy_or(fy_or(given.count, given.weight), fy_or(given.density, given.biomass_density))) ||
             fy_given(fy_own_number(row, FY_COL_cpue));
    habits->names_species |= is_named;
    habits->has_named_amounts |= is_named && has_amount;
    habits->has_unnamed_amounts |= !is_named && has_amount;
    habits->has_single_fish |= fy_is_individual(row);
}

/* A row with no species is a catch only in a file that has amounts and names no species at all. */
bool fy_is_placeholder(const fy_file_habits *habits, const fy_record *row) {
    return !fy_written(row, FY_COL_species) && !fy_is_individual(row) &&
           (habits->names_species || !habits->has_unnamed_amounts);
}

/* In a file that lists single fish and counts none, a row with no amount is one fish, and not a blank count.
 */
fy_amount fy_stated_amount(const fy_file_habits *habits, const fy_record *row) {
    fy_amount one = as_given(row);
    bool lists_fish = habits && habits->has_single_fish && !habits->has_named_amounts;
    if (!fy_given(one.count) && !fy_given(one.density) && !fy_given(fy_own_number(row, FY_COL_cpue)) &&
        (lists_fish || fy_is_individual(row)))
        one.count = fy_or(fy_ratio(one.weight, fy_number(row, FY_COL_weight)), 1);
    return one;
}

static fy_amount completed(fy_amount stated, double fish_weight, const fy_record *row) {
    stated.count *= fy_raising_of(row);
    return fy_scaled_amount(fy_complete_amount(stated, fish_weight, fy_number(row, FY_COL_area_swept)),
                            row->alike);
}

fy_amount fy_amount_of(const fy_file_habits *habits, const fy_record *row) {
    return completed(fy_stated_amount(habits, row), fy_number(row, FY_COL_weight), row);
}

fy_amount fy_analysed_amount(const fy_file_habits *habits, fy_weight_curve curve, const fy_record *row) {
    fy_amount stated = fy_stated_amount(habits, row);
    double weight = fy_number(row, FY_COL_weight);
    if (!fy_given(stated.count))
        stated.count = fy_own_number(row, FY_COL_cpue);
    if (!fy_given(weight) && fy_given(curve.a))
        weight = curve.a * pow(fy_number(row, FY_COL_length), curve.b);
    return completed(stated, weight, row);
}

double fy_landed_fish(const fy_record *report) {
    return fy_or(fy_number(report, FY_COL_catch),
                 fy_ratio(fy_number(report, FY_COL_catch_weight), fy_number(report, FY_COL_weight)));
}

fy_rounding fy_landed_weight(const fy_record *report, double *weight) {
    const fy_code *form = fy_code_of(report, FY_COL_form);
    double factor = fy_number(report, FY_COL_round_factor);
    *weight = fy_or(fy_number(report, FY_COL_catch_weight),
                    fy_number(report, FY_COL_catch) * fy_number(report, FY_COL_weight));
    if (form && fy_same(form->text, "round"))
        return FY_ROUND;
    *weight *= fy_or(factor, 1);
    if (!(*weight > 0))
        return FY_ROUND;
    return form && !fy_given(factor) ? FY_LACKS_FACTOR : !form && factor > 1 ? FY_TAKEN_AS_DRESSED : FY_ROUND;
}
