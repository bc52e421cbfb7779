#include "core/mortality/cohort_cpue.h"

#include "core/base/order.h"
#include "core/mortality/pooling.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

#include <stdlib.h>

typedef fy_cohort_catch_rate catch_rate;
typedef fy_cohort_cpue_pair pair;

static int by_year_and_age(const void *left, const void *right) {
    const catch_rate *a = left, *b = right;
    int order = fy_compare_numbers(a->year, b->year);
    return order ? order : fy_compare_numbers(a->age, b->age);
}

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const pair *)left)->age, ((const pair *)right)->age);
}

static int by_year(const void *left, const void *right) {
    return fy_compare_numbers(((const pair *)left)->year, ((const pair *)right)->year);
}

static int by_year_class(const void *left, const void *right) {
    return fy_compare_numbers(((const pair *)left)->year_class, ((const pair *)right)->year_class);
}

static void index_by_age(fy_cohort_age_values table, double fallback, double values[FY_MAX_AGE + 1]) {
    for (int age = 0; age <= FY_MAX_AGE; age++)
        values[age] = fallback;
    for (size_t i = 0; i < table.n; i++)
        values[(int)table.rows[i].age] = table.rows[i].value;
}

static void divide_by_efficiency(fy_work *work, const fy_cohort_cpue_in *in, catch_rate *rows) {
    if (in->efficiency_at_age.n == 0)
        return;
    double efficiency[FY_MAX_AGE + 1];
    index_by_age(in->efficiency_at_age, FY_NONE, efficiency);
    for (size_t i = 0; i < in->ages.n; i++) {
        double *divisor = &efficiency[(int)rows[i].age];
        if (!fy_given(*divisor)) {
            fy_refuse(work, "efficiency_missing", .value = rows[i].age);
            *divisor = 1; /* so that each age is reported once */
        }
        rows[i].cpue /= *divisor;
    }
}

static fy_status choose_ages(fy_work *work, const fy_cohort_cpue_in *in, const catch_rate *rows,
                             fy_cohort_cpue_out *out) {
    double means[FY_MAX_AGE + 1] = {0}, years[FY_MAX_AGE + 1] = {0}, oldest = 0;
    for (size_t i = 0; i < in->ages.n; i++) {
        means[(int)rows[i].age] += rows[i].cpue;
        years[(int)rows[i].age]++;
        oldest = fmax(oldest, rows[i].age);
    }
    for (int age = 0; age <= FY_MAX_AGE; age++)
        means[age] = fy_ratio(means[age], years[age]);
    out->min_age = fy_or(in->min_age, fy_age_of_most(means));
    out->max_age = fy_or(in->max_age, oldest);
    if (in->max_age < out->min_age)
        fy_refuse(work, "max_age_below_min_age", .value = in->max_age, .limit = out->min_age);
    return fy_verdict(work);
}

static void find_pairs(fy_work *work, const catch_rate *rows, size_t n, fy_cohort_cpue_out *out) {
    out->pairs.rows = FY_NEW(work, pair, n);
    for (const catch_rate *row = rows; row < rows + n; row++) {
        if (row->age < out->min_age || row->age >= out->max_age)
            continue;
        catch_rate wanted = {.year = row->year + 1, .age = row->age + 1};
        const catch_rate *next = bsearch(&wanted, rows, n, sizeof *rows, by_year_and_age);
        if (!next)
            continue;
        if (row->cpue == 0 || next->cpue == 0)
            fy_warn(work, "zero_cpue", .value = row->age, .limit = row->year);
        out->pairs.rows[out->pairs.n++] = (pair){.year = row->year,
                                                 .age = row->age,
                                                 .year_class = row->year - row->age,
                                                 .cpue = row->cpue,
                                                 .next_cpue = next->cpue,
                                                 .survival = fy_ratio(next->cpue, row->cpue),
                                                 .z = fy_z_between(row->cpue, next->cpue)};
    }
}

/* The pairs' sums within each age, year or year class. Group g is pairs[starts[g]] up to the next start. */
typedef struct {
    const pair *pairs;
    size_t *starts, n;
    double *younger, *older;
} groups;

static groups group_pairs(fy_work *work, const fy_cohort_cpue_out *out, fy_comparison *compare) {
    size_t n = out->pairs.n;
    groups found = {.pairs = FY_SORTED(work, out->pairs, compare),
                    .starts = FY_NEW(work, size_t, n + 1),
                    .younger = FY_NEW(work, double, n),
                    .older = FY_NEW(work, double, n)};
    for (size_t i = 0; i < n; i++) {
        if (i == 0 || compare(&found.pairs[i - 1], &found.pairs[i]) != 0)
            found.starts[found.n++] = i;
        found.younger[found.n - 1] += found.pairs[i].cpue;
        found.older[found.n - 1] += found.pairs[i].next_cpue;
    }
    found.starts[found.n] = n;
    return found;
}

static fy_estimate pooled_z(fy_work *work, const fy_cohort_cpue_in *in, const double *younger,
                            const double *older, size_t n) {
    return fy_choose_limits(work, in->interval, fy_pooled_z(younger, older, n, in->confidence),
                            fy_calibrated_pooled_z(younger, older, n, in->confidence));
}

static void pool_each_age(fy_work *work, const fy_cohort_cpue_in *in, fy_cohort_cpue_out *out) {
    double m[FY_MAX_AGE + 1];
    index_by_age(in->m_at_age, in->m, m);
    groups ages = group_pairs(work, out, by_age);
    double *younger = FY_NEW(work, double, out->pairs.n), *older = FY_NEW(work, double, out->pairs.n);
    out->ages.n = ages.n;
    out->ages.rows = FY_NEW(work, fy_cohort_cpue_age, ages.n);
    for (size_t g = 0; g < ages.n; g++) {
        const pair *pairs = &ages.pairs[ages.starts[g]];
        size_t n = ages.starts[g + 1] - ages.starts[g];
        for (size_t i = 0; i < n; i++) {
            younger[i] = pairs[i].cpue;
            older[i] = pairs[i].next_cpue;
        }
        fy_work unheard = fy_attempt(work); /* narrow_limits is for the overall rate */
        fy_estimate z = pooled_z(&unheard, in, younger, older, n);
        if (z.estimate < 0)
            fy_warn(work, "negative_z", .value = z.estimate);
        double natural = m[(int)pairs->age];
        out->ages.rows[g] = (fy_cohort_cpue_age){pairs->age, (double)n, fy_rate_set_of(z), natural,
                                                 fy_split_z(work, z, natural)};
    }
}

static void pool_each_year(fy_work *work, fy_cohort_cpue_out *out) {
    groups years = group_pairs(work, out, by_year);
    out->years.n = years.n;
    out->years.rows = FY_NEW(work, fy_cohort_cpue_year, years.n);
    for (size_t g = 0; g < years.n; g++)
        out->years.rows[g] = (fy_cohort_cpue_year){years.pairs[years.starts[g]].year,
                                                   fy_ratio(years.older[g], years.younger[g]),
                                                   fy_z_between(years.younger[g], years.older[g])};
}

fy_status fy_cohort_cpue(fy_work *work, const fy_cohort_cpue_in *in, fy_cohort_cpue_out *out) {
    *out = (fy_cohort_cpue_out){.interval = in->interval};
    catch_rate *rows = FY_SORTED(work, in->ages, by_year_and_age);
    divide_by_efficiency(work, in, rows);
    FY_TRY(choose_ages(work, in, rows, out));
    find_pairs(work, rows, in->ages.n, out);
    if (out->pairs.n == 0)
        return fy_refuse(work, "no_pair", .value = out->min_age, .limit = out->max_age);

    /* Successive pairs of a year class share an observation, so only year classes are independent. */
    groups year_classes = group_pairs(work, out, by_year_class);
    fy_estimate z = pooled_z(work, in, year_classes.younger, year_classes.older, year_classes.n);
    if (!fy_given(z.estimate))
        return fy_refuse(work, "empty_side");
    if (z.estimate < 0)
        fy_warn(work, "negative_z", .value = z.estimate);
    if (year_classes.n < 3)
        fy_warn(work, "few_year_classes", .value = (double)year_classes.n);
    out->year_classes = (double)year_classes.n;
    out->rates = fy_rate_set_of(z);
    out->fishing = fy_split_z(work, z, in->m);
    pool_each_age(work, in, out);
    pool_each_year(work, out);
    return FY_OK;
}

void fy_draw_cohort_cpue(fy_work *work, const fy_cohort_cpue_in *in, fy_cohort_cpue_out *out, uint64_t seed) {
    (void)in;
    groups classes = group_pairs(work, out, by_year_class), ages = group_pairs(work, out, by_age);
    double younger = 0, older = 0, *pulls = FY_NEW(work, double, classes.n);
    for (size_t g = 0; g < classes.n; g++) {
        younger += classes.younger[g];
        older += classes.older[g];
    }
    for (size_t g = 0; g < classes.n; g++)
        pulls[g] = fy_pull_on_z(classes.younger[g], classes.older[g], younger, older);
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_named_deviate(seed, "z");
    const double *deviates = fy_deviates_given(work, pulls, classes.n, deviate, &random);
    fy_draw_rates(&out->rates, &out->fishing, deviate);

    size_t row_of_age[FY_MAX_AGE + 1] = {0};
    for (size_t a = 0; a < ages.n; a++)
        row_of_age[(int)out->ages.rows[a].age] = a;
    fy_error_sum *errors = FY_NEW(work, fy_error_sum, ages.n);
    for (size_t g = 0; g < classes.n; g++)
        for (const pair *each = classes.pairs + classes.starts[g];
             each < classes.pairs + classes.starts[g + 1]; each++) {
            size_t a = row_of_age[(int)each->age];
            fy_add_error(&errors[a],
                         fy_pull_on_z(each->cpue, each->next_cpue, ages.younger[a], ages.older[a]),
                         deviates[g]);
        }
    for (size_t a = 0; a < ages.n; a++)
        fy_draw_rates(&out->ages.rows[a].rates, &out->ages.rows[a].fishing, fy_deviate_of_sum(errors[a]));
}
