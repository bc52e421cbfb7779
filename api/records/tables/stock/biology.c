/* A stock's weights, maturity and mortality at age, and the fish that were stocked. */
#include "api/records/raise/ages.h"
#include "api/records/tables/stock/parts.h"

static bool holds(fy_age_span ages, double age) {
    return fy_given(age) && !(age < ages.youngest) && !(age > ages.oldest);
}

static bool add_spawning_time(const fy_stock_sheets *sheets, const fy_filling *part) {
    const fy_record *first = NULL;
    for (size_t i = 0; i < part->subset->reports.n && !fy_sent(sheets->filling, "spawning_time"); i++) {
        const fy_record *row = part->subset->reports.rows[i];
        double time = fy_own_number(row, FY_COL_spawning_time);
        first = first || !fy_given(time) ? first : row;
        if (fy_given(time) && time != fy_own_number(first, FY_COL_spawning_time))
            return fy_fault_at(part->problem, FY_AT_RECORDS, FY_CONFLICT,
                               "The records at %s and %s differ in their spawning_time, and a model has only "
                               "one. Send it as spawning_time.",
                               fy_place_in_words(part->arena, first), fy_place_in_words(part->arena, row));
    }
    if (first)
        fy_fill_number(sheets->filling, "spawning_time", fy_own_number(first, FY_COL_spawning_time));
    return true;
}

bool fy_fill_stored_biology(fy_stock_sheets *sheets, const fy_filling *part, fy_age_span ages,
                            bool only_mortality) {
    static const fy_column columns[] = {FY_COL_m,        FY_COL_other_mortality,
                                        FY_COL_weight,   FY_COL_spawning_weight,
                                        FY_COL_maturity, FY_COL_length};
    static const fy_topic topic = {"mortality_from_records", "Mortality at age was taken from stored tables",
                                   "Cells that are sent in ages stand over those."};
    bool sends_m = fy_sent(sheets->filling, "m");
    const fy_file *named = NULL;
    for (size_t i = 0; i < part->subset->reports.n; i++) {
        const fy_record *row = part->subset->reports.rows[i];
        fy_cell_key key = {FY_NONE, fy_number(row, FY_COL_year), fy_own_number(row, FY_COL_age)};
        for (const fy_column *column = columns; column < columns + sizeof columns / sizeof *columns;
             column++) {
            double value =
                fy_in_units(fy_own_number(row, *column), fy_measure_of(*column), &part->query->units);
            bool is_mortality = *column == FY_COL_m || *column == FY_COL_other_mortality,
                 is_of_series =
                     fy_written(row, FY_COL_series) && (*column == FY_COL_weight || *column == FY_COL_length);
            if (!fy_given(value) || is_of_series || (only_mortality && !is_mortality) ||
                (*column == FY_COL_m && sends_m))
                continue;
            if (!fy_given(key.age))
                return fy_cannot_fill(part, "The %s at %s has no age. Import it with a row for each age.",
                                      fy_column_names[*column], fy_place_in_words(part->arena, row));
            if (holds(ages, key.age) &&
                !fy_fill_stored_cell(sheets, part, &sheets->ages, key, fy_column_names[*column], value, row))
                return false;
            if (only_mortality && row->file != named)
                fy_case_of(part, &topic, FY_NOTE, "%s", fy_file_in_words(part->arena, named = row->file));
        }
    }
    return add_spawning_time(sheets, part);
}

/* Old fish are rare, so the ages end before the first that was never weighed. */
static double last_weighed_age(const fy_tally *ages) {
    double last = FY_NONE;
    for (size_t i = 0; i < ages->n && !(ages->rows[i].key[1] > last + 1); i++)
        last = ages->rows[i].sum[FY_AGE_WEIGHED] > 0 ? ages->rows[i].key[1] : last;
    return last;
}

bool fy_fill_sampled_biology(fy_stock_sheets *sheets, const fy_filling *part, fy_age_span span) {
    enum { MEASURED, LENGTH };
    fy_aged_sample sample;
    if (!fy_sample_of_ages(part, &sample))
        return false;
    fy_tally all = fy_sum_by_age(part, sample, false), ages = {part->arena}, lengths = {part->arena};
    if (!sheets->ages.rows.n || !sheets->ages.rows.rows[0].sent)
        span.oldest = fmin(span.oldest, last_weighed_age(&all));
    bool has_plus_group = !json_is_false(fy_sent(sheets->filling, "plus_group"));
    for (const fy_aged_fish *one = sample.rows; one < sample.rows + sample.n; one++) {
        double age = has_plus_group ? fy_at_most(one->fish->age, span.oldest) : one->fish->age;
        if (!holds(span, age))
            continue;
        fy_add_to_age(fy_tally_at(&ages, age, 0, 0), one->n, one->fish->weight,
                      fy_number(one->fish->row, FY_COL_mature));
        double *sum = fy_tally_at(&lengths, age, 0, 0);
        sum[MEASURED] += fy_given(one->fish->length) ? one->n : 0;
        sum[LENGTH] += one->n * fy_or(one->fish->length, 0);
    }
    fy_sort_tally(&ages);
    for (size_t i = 0; i < ages.n; i++) {
        fy_cell_key key = {FY_NONE, FY_NONE, ages.rows[i].key[0]};
        const double *sum = ages.rows[i].sum, *length = fy_tally_find(&lengths, key.age, 0, 0);
        fy_fill_cell(sheets, &sheets->ages, key, "weight", fy_ratio(sum[FY_AGE_WEIGHT], sum[FY_AGE_WEIGHED]));
        fy_fill_cell(sheets, &sheets->ages, key, "maturity",
                     fy_ratio(sum[FY_AGE_MATURE], sum[FY_AGE_STAGED]));
        fy_fill_cell(sheets, &sheets->ages, key, "length", fy_ratio(length[LENGTH], length[MEASURED]));
    }
    fy_caution_of(part, "biology_pooled",
                  "Weight, length and maturity at age are the means of the sampled fish over all years, at "
                  "the time that they were caught. If growth has changed, give ages by year.");
    return true;
}

bool fy_fill_stockings(fy_stock_sheets *sheets, const fy_filling *part, double youngest) {
    fy_tally years = {part->arena}, ages = {part->arena};
    double all = 0, most_alike = 0;
    for (size_t i = 0; i < part->subset->reports.n; i++) {
        const fy_record *planting = part->subset->reports.rows[i];
        double stocked = fy_number(planting, FY_COL_stocked),
               year_class = fy_number(planting, FY_COL_year_class);
        if (stocked == 0)
            continue;
        if (!fy_given(stocked + year_class))
            return fy_cannot_fill(part,
                                  "The planting at %s has no %s. Add it to that file, or send stockings.",
                                  fy_place_in_words(part->arena, planting),
                                  fy_given(stocked) ? "age or year_class" : "stocked");
        *fy_tally_at(&years, year_class + youngest, 0, 0) += stocked;
        most_alike = fmax(
            most_alike, *fy_tally_at(&ages, fy_number(planting, FY_COL_year) - year_class, 0, 0) += stocked);
        all += stocked;
    }
    fy_sort_tally(&years);
    for (size_t i = 0; i < years.n; i++)
        fy_fill_cell(sheets, &sheets->stockings, (fy_cell_key){FY_NONE, years.rows[i].key[0], FY_NONE},
                     "stocked", years.rows[i].sum[0]);
    if (ages.n > 1)
        (fy_severity_of_part(all - most_alike, all) == FY_SERIOUS ? fy_serious_caution_of : fy_caution_of)(
            part, "mixed_stocking_ages",
            "Fish were stocked at several ages, and %s of them were not of the usual age. All were counted "
            "alike, although younger fish survive less well. Send stockings in yearling equivalents.",
            fy_share_in_words(part->arena, all - most_alike, all));
    return true;
}
