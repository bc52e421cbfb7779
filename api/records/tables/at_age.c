/* Numbers, mean weight and maturity at age, of a sample or of a fishery's landings. */
#include "api/records/raise/ages.h"
#include "api/records/raise/landings.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/plus_groups.h"

bool fy_fill_age_counts(fy_filling *filling) {
    fy_aged_sample sample;
    if (!fy_sample_of_ages(filling, &sample))
        return false;
    bool dated = fy_given(sample.rows[0].year);
    if (!dated && fy_given(sample.rows[sample.n - 1].year))
        fy_caution_of(filling, "mixed_years", "Some fish have no year, so all years are pooled by age.");
    fy_tally ages = fy_sum_by_age(filling, sample, dated);
    fy_fill_from_tally(filling, "ages", NAMES("year", "age", "count"), 2, &ages);
    fy_end_before_plus_group(filling);
    return true;
}

enum { COUNTS = 1, WEIGHTS = 2, MATURITY = 4 };

static bool fill_ages(fy_filling *filling, unsigned columns, fy_completion completion) {
    fy_aged_sample sample;
    if (!fy_sample_of_ages(filling, &sample))
        return false;
    fy_tally ages = fy_sum_by_age(filling, sample, false);
    fy_filled_table *table = fy_new_table(filling, "ages", NAMES("age", "count", "weight", "maturity"));
    bool any_staged = false;
    for (size_t i = 0; i < ages.n; i++) {
        const double *sum = ages.rows[i].sum;
        FY_ADD_ROW(filling, table, {ages.rows[i].key[1]}, {columns & COUNTS ? sum[FY_AGE_FISH] : FY_NONE},
                   {columns & WEIGHTS ? fy_ratio(sum[FY_AGE_WEIGHT], sum[FY_AGE_WEIGHED]) : FY_NONE},
                   {columns & MATURITY ? fy_ratio(sum[FY_AGE_MATURE], sum[FY_AGE_STAGED]) : FY_NONE});
        any_staged |= (columns & MATURITY) && sum[FY_AGE_STAGED] > 0;
    }
    if (!fy_complete_table(filling, table, 1, completion))
        return false;
    /* No fish was seen of an age that only the request names. */
    for (size_t row = 0; (columns & COUNTS) && row < table->n; row++) {
        double *count = &table->cells.rows[row * table->width + 1].number;
        *count = fy_or(*count, 0);
    }
    return (!(columns & WEIGHTS) ||
            fy_require_column(
                filling, table, "weight",
                "Import weighed fish of that age, send its weight in ages, or select fewer ages.")) &&
           (!any_staged ||
            fy_require_column(filling, table, "maturity",
                              "Send its maturity in ages, send maturity_age, or select fewer ages."));
}

static unsigned maturity_unless_sent(const fy_filling *filling) {
    return fy_sent(filling, "maturity_age") ? 0 : MATURITY;
}

bool fy_fill_weight_at_age(fy_filling *filling) {
    bool has_growth = fy_sent(filling, "a") || fy_sends_column(filling, "ages", "growth");
    return fill_ages(filling, (has_growth ? 0 : WEIGHTS) | maturity_unless_sent(filling), FY_SENT_ROWS_ONLY);
}

bool fy_fill_spawners(fy_filling *filling) {
    if (!fy_filter_on(&filling->subset->filters, FY_COL_sex))
        fy_caution_of(filling, "mixed_sexes", "The method is for females, and no sex was selected.");
    return fill_ages(filling, COUNTS | maturity_unless_sent(filling), FY_ALL_ROWS);
}

bool fy_fill_surveyed_ages(fy_filling *filling) {
    return fill_ages(filling, COUNTS | WEIGHTS, FY_ALL_ROWS);
}

/* The first column is a district or a year. */
static void add_catch(const fy_filling *filling, fy_filled_table *table, fy_filled_cell first, double age,
                      const double *sum) {
    FY_ADD_ROW(filling, table, first, {age}, {sum ? sum[FY_AGE_FISH] : 0},
               {sum ? fy_ratio(sum[FY_AGE_WEIGHT], sum[FY_AGE_WEIGHED]) : FY_NONE});
}

static bool add_district(const fy_filling *filling, const fy_code *district, fy_filled_table *table) {
    fy_landed_years years = fy_list_landed_years(filling, district);
    fy_tally ages;
    if (years.n > 1)
        return fy_fault_at(
            filling->problem, FY_AT_RECORDS "/year", FY_REQUIRED,
            "This method takes the landings of one year. Select one, or add year to group_by.");
    if (!fy_landings_at_age(filling, &years.rows[0], district, &ages))
        return false;
    for (size_t i = 0; i < ages.n; i++)
        add_catch(filling, table, (fy_filled_cell){FY_NONE, district ? district->text : NULL},
                  ages.rows[i].key[1], ages.rows[i].sum);
    return true;
}

/* By district if the request's own rows are. */
bool fy_fill_exploitation(fy_filling *filling) {
    fy_filled_table *table = fy_new_table(filling, "ages", NAMES("district", "age", "catch", "weight"));
    fy_tally districts = {filling->arena};
    bool by_district = fy_sends_column(filling, "ages", "district");
    for (size_t i = 0; i < filling->subset->reports.n; i++) {
        const fy_record *report = filling->subset->reports.rows[i];
        const fy_code *district = by_district ? fy_written(report, FY_COL_district) : NULL;
        if (by_district && !district)
            return fy_cannot_fill(filling, "ages is by district, and the report at %s has none.",
                                  fy_place_in_words(filling->arena, report));
        if ((*fy_tally_at(&districts, district ? (double)district->same->order : 0, 0, 0))++ == 0 &&
            !add_district(filling, district, table))
            return false;
    }
    return fy_complete_table(filling, table, 2, FY_ALL_ROWS);
}

bool fy_fill_catch_at_age(fy_filling *filling) {
    fy_landed_years years = fy_list_landed_years(filling, NULL);
    fy_tally *ages = fy_alloc(filling->arena, years.n, sizeof *ages), seen = {filling->arena};
    double plus_age = fy_declare_plus_group(filling);
    for (size_t i = 0; i < years.n; i++) {
        if (!fy_landings_at_age(filling, &years.rows[i], NULL, &ages[i]))
            return false;
        if (fy_given(plus_age))
            ages[i] = fy_fold_old_ages(filling, &ages[i], plus_age);
        for (size_t j = 0; j < ages[i].n; j++) {
            const double *own = ages[i].rows[j].sum;
            double *sum = fy_tally_at(&seen, ages[i].rows[j].key[1], 0, 0);
            sum[FY_AGE_WEIGHED] += own[FY_AGE_WEIGHED];
            sum[FY_AGE_WEIGHT] += own[FY_AGE_WEIGHT];
            if (own[FY_AGE_WEIGHED] > 0)
                fy_caution_of(
                    filling, "weights_in_catch",
                    "Biomass rests on mean weights in the catch, and not at the start of the year.");
        }
    }
    fy_sort_tally(&seen);
    fy_filled_table *table = fy_new_table(filling, "ages", NAMES("year", "age", "catch", "weight"));
    int youngest = seen.n ? (int)fy_clamp(seen.rows[0].key[0], 0, FY_MAX_AGE) : 1;
    int oldest = seen.n ? (int)fy_clamp(seen.rows[seen.n - 1].key[0], 0, FY_MAX_AGE) : 0;
    for (size_t i = 0; i < seen.n; i++)
        if (!fy_is_whole(seen.rows[i].key[0]) || seen.rows[i].key[0] < youngest ||
            seen.rows[i].key[0] > oldest)
            return fy_cannot_fill(filling, "A fish is of age %g, and this method needs whole ages up to %d.",
                                  seen.rows[i].key[0], FY_MAX_AGE);
    /* An age that a year's sample lacks has no catch, and the mean weight of the other years. */
    for (size_t i = 0; i < years.n; i++) {
        for (int age = youngest; age <= oldest; age++) {
            const double *sum = fy_tally_find(&ages[i], FY_NONE, age, 0);
            add_catch(filling, table, (fy_filled_cell){years.rows[i].year}, age,
                      sum ? sum : fy_tally_find(&seen, age, 0, 0));
        }
    }
    return fy_complete_table(filling, table, 2, FY_ALL_ROWS);
}
