#include "core/mortality/age_ratios.h"

#include "core/base/order.h"
#include "core/catchcurve/count_line.h"
#include "core/mortality/pooling.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"

typedef fy_age_ratio_pair pair;

static int by_year_age_and_count(const void *left, const void *right) {
    const fy_age_count *a = left, *b = right;
    int order = fy_compare_numbers(a->year, b->year);
    order = order ? order : fy_compare_numbers(a->age, b->age);
    return order ? order : fy_compare_numbers(a->count, b->count);
}

static bool is_used(const fy_age_ratios_in *in, const fy_age_count *row) {
    return in->ages.n > 0 || (row->count > 0 && fy_given(row->age));
}

/* The rows that count, in order. Refuses those without a year if others have one. */
static fy_age_counts usable_rows(fy_work *work, const fy_age_ratios_in *in) {
    fy_age_counts table = in->ages.n > 0 ? in->ages : in->fish;
    fy_age_count *kept = FY_NEW(work, fy_age_count, table.n);
    size_t n = 0, dated = 0, skipped = 0;
    for (size_t i = 0; i < table.n; i++) {
        if (is_used(in, &table.rows[i])) {
            kept[n++] = table.rows[i];
            dated += fy_given(table.rows[i].year);
        } else {
            skipped += table.rows[i].count > 0;
        }
    }
    for (size_t i = 0; i < table.n && dated > 0; i++)
        if (is_used(in, &table.rows[i]) && !fy_given(table.rows[i].year))
            fy_refuse(work, "year_missing", .row = i);
    if (skipped > 0)
        fy_warn(work, "rows_skipped", .value = (double)skipped);
    return (fy_age_counts){fy_sorted(work, kept, n, sizeof *kept, by_year_age_and_count), n};
}

static bool starts_sample(fy_age_counts table, size_t i) {
    return i == 0 || fy_compare_numbers(table.rows[i - 1].year, table.rows[i].year) != 0;
}

static fy_status choose_ages(fy_work *work, const fy_age_ratios_in *in, fy_age_counts table,
                             fy_age_ratios_out *out) {
    double totals[FY_MAX_AGE + 1], oldest = 0;
    for (int age = 0; age <= FY_MAX_AGE; age++)
        totals[age] = FY_NONE;
    for (size_t i = 0; i < table.n; i++) {
        double *total = &totals[(int)table.rows[i].age];
        *total = fy_or(*total, 0) + table.rows[i].count;
        oldest = fmax(oldest, table.rows[i].age);
        out->samples += starts_sample(table, i);
    }
    out->min_age = fy_or(in->min_age, fy_age_of_most(totals));
    out->max_age = fy_or(in->max_age, oldest);
    if (in->max_age < out->min_age)
        fy_refuse(work, "max_age_below_min_age", .value = in->max_age, .limit = out->min_age);
    FY_TRY(fy_verdict(work));
    if (table.n == 0)
        return fy_refuse(work, "no_aged_fish");
    double pairs = out->samples * (out->max_age - out->min_age);
    if (pairs <= 0)
        return fy_refuse(work, "no_pair", .value = out->min_age, .limit = out->max_age);
    if (pairs > FY_MAX_AGE_RATIO_PAIRS)
        return fy_refuse(work, "too_many_pairs", .value = pairs, .limit = FY_MAX_AGE_RATIO_PAIRS);
    for (int age = (int)out->min_age; age <= (int)out->max_age; age++)
        if (fy_or(totals[age], 0) < 5)
            fy_warn(work, "small_counts", .value = age);
    out->ages.n = (size_t)(out->max_age - out->min_age);
    return FY_OK;
}

static void form_pairs(fy_work *work, fy_age_counts table, fy_age_ratios_out *out) {
    size_t width = out->ages.n;
    out->pairs.rows = FY_NEW(work, pair, (size_t)out->samples * width);
    pair *sample = out->pairs.rows;
    for (size_t i = 0; i < table.n; i++) {
        const fy_age_count *row = &table.rows[i];
        if (starts_sample(table, i)) {
            sample = &out->pairs.rows[out->pairs.n];
            out->pairs.n += width;
            for (size_t j = 0; j < width; j++)
                sample[j] = (pair){.year = row->year, .age = out->min_age + (double)j};
        }
        if (row->age >= out->min_age && row->age < out->max_age)
            sample[(size_t)(row->age - out->min_age)].count += row->count;
        if (row->age > out->min_age && row->age <= out->max_age)
            sample[(size_t)(row->age - out->min_age) - 1].next_count += row->count;
    }
    for (pair *each = out->pairs.rows; each < out->pairs.rows + out->pairs.n; each++) {
        each->survival = fy_ratio(each->next_count, each->count);
        each->used = out->estimator != FY_AGE_RATIO_MEAN_DECLINING ||
                     (each->next_count > 0 && each->next_count < each->count);
        if (!each->used && each->count + each->next_count > 0)
            fy_warn(work, "ratios_dropped");
    }
}

/* With Poisson counts. The first age is only in Σx, the last only in Σy, and those between in both. */
static fy_estimate z_of_one_sample(const pair *pairs, size_t n, double confidence) {
    double between = 0, first = pairs[0].count, last = pairs[n - 1].next_count;
    for (size_t j = 1; j < n; j++)
        between += pairs[j].count;
    double x = first + between, y = between + last;
    double variance = first / x / x + between * (1 / y - 1 / x) * (1 / y - 1 / x) + last / y / y;
    return fy_normal_limits(fy_z_between(x, y), fy_or(sqrt(variance), INFINITY),
                            fy_t(confidence, FY_INFINITE_DF));
}

/* The ratio of sums over n ages from the first, with the samples as groups. */
static fy_estimate z_of_sums(fy_work *work, const fy_age_ratios_out *out, size_t first, size_t n,
                             double confidence) {
    size_t samples = (size_t)out->samples;
    if (samples == 1)
        return z_of_one_sample(&out->pairs.rows[first], n, confidence);
    double *younger = FY_NEW(work, double, samples), *older = FY_NEW(work, double, samples);
    for (size_t s = 0; s < samples; s++) {
        for (size_t j = first; j < first + n; j++) {
            younger[s] += out->pairs.rows[s * out->ages.n + j].count;
            older[s] += out->pairs.rows[s * out->ages.n + j].next_count;
        }
    }
    return fy_pooled_z(younger, older, samples, confidence);
}

static fy_estimate z_of_mean_ratio(const fy_age_ratios_out *out, size_t j, double confidence) {
    fy_moments ratios = {0};
    for (size_t i = j; i < out->pairs.n; i += out->ages.n)
        if (out->pairs.rows[i].used)
            fy_observe(&ratios, out->pairs.rows[i].survival, 1);
    if (ratios.n == 0)
        return FY_NO_ESTIMATE;
    return fy_normal_limits(-log(ratios.mean), fy_se_of_mean(ratios) / ratios.mean,
                            fy_t(confidence, ratios.n - 1));
}

static fy_estimate mean_z_of_ratios(const fy_age_ratios_out *out, double confidence) {
    fy_moments z = {0};
    for (const pair *each = out->pairs.rows; each < out->pairs.rows + out->pairs.n; each++)
        if (each->used)
            fy_observe(&z, log(each->count) - log(each->next_count), 1);
    if (z.n == 0)
        return FY_NO_ESTIMATE;
    return fy_normal_limits(z.mean, fy_se_of_mean(z), fy_t(confidence, z.n - 1));
}

/* One sample's limits allow for sampling alone. */
static void judge_one_sample(fy_work *work, const fy_age_ratios_out *out) {
    double *counts = FY_NEW(work, double, out->ages.n);
    for (size_t j = 0; j < out->ages.n; j++)
        counts[j] = out->pairs.rows[j].count;
    fy_test_year_classes(work, counts, out->ages.n);
}

static fy_rate_set rates_of(fy_work *work, fy_estimate z) {
    if (z.estimate < 0)
        fy_warn(work, "negative_z", .value = z.estimate);
    return fy_rate_set_of(z);
}

fy_status fy_age_ratios(fy_work *work, const fy_age_ratios_in *in, fy_age_ratios_out *out) {
    bool declining = in->estimator == FY_AGE_RATIO_MEAN_DECLINING;
    *out = (fy_age_ratios_out){.estimator = declining ? FY_AGE_RATIO_MEAN_DECLINING : FY_AGE_RATIO_OF_SUMS};
    fy_age_counts table = usable_rows(work, in);
    FY_TRY(choose_ages(work, in, table, out));
    form_pairs(work, table, out);

    fy_estimate z = declining ? mean_z_of_ratios(out, in->confidence)
                              : z_of_sums(work, out, 0, out->ages.n, in->confidence);
    if (!fy_given(z.estimate))
        return fy_refuse(work, declining ? "no_ratio_kept" : "empty_side");
    out->rates = rates_of(work, z);
    out->ages.rows = FY_NEW(work, fy_age_ratio_age, out->ages.n);
    for (size_t j = 0; j < out->ages.n; j++) {
        const pair *first = &out->pairs.rows[j];
        z = declining ? z_of_mean_ratio(out, j, in->confidence) : z_of_sums(work, out, j, 1, in->confidence);
        out->ages.rows[j] = (fy_age_ratio_age){first->age, rates_of(work, z)};
        if (!declining && out->samples == 1 && !(fy_is_whole(first->count) && fy_is_whole(first->next_count)))
            fy_warn(work, "fractional_counts");
    }
    if (!declining && out->samples == 1 && !fy_noted(&work->warnings, "fractional_counts"))
        judge_one_sample(work, out);
    return FY_OK;
}

/* The term of each sample, or with one sample of each age's count, in the error of z over n ages from the
 * first. */
static double *pulls_on(fy_work *work, const fy_age_ratios_out *out, size_t first, size_t n) {
    size_t samples = (size_t)out->samples, width = out->ages.n;
    double younger = 0, older = 0, *pulls = FY_NEW(work, double, samples > 1 ? samples : width + 1);
    double z = n == width ? out->rates.z.estimate : out->ages.rows[first].rates.z.estimate;
    for (size_t s = 0; s < samples; s++)
        for (size_t j = first; j < first + n; j++) {
            younger += out->pairs.rows[s * width + j].count;
            older += out->pairs.rows[s * width + j].next_count;
        }
    for (size_t s = 0; s < samples; s++)
        for (size_t j = first; j < first + n; j++) {
            const pair *each = &out->pairs.rows[s * width + j];
            if (samples == 1) {
                pulls[j] += sqrt(each->count) / younger;
                pulls[j + 1] -= sqrt(each->next_count) / older;
            } else if (out->estimator == FY_AGE_RATIO_OF_SUMS) {
                pulls[s] += fy_pull_on_z(each->count, each->next_count, younger, older);
            } else if (each->used) {
                pulls[s] += n == width ? -log(each->survival) - z : exp(-z) - each->survival;
            }
        }
    return pulls;
}

void fy_draw_age_ratios(fy_work *work, const fy_age_ratios_in *in, fy_age_ratios_out *out, uint64_t seed) {
    (void)in;
    size_t units = out->samples > 1 ? (size_t)out->samples : out->ages.n + 1;
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_named_deviate(seed, "z");
    const double *deviates =
        fy_deviates_given(work, pulls_on(work, out, 0, out->ages.n), units, deviate, &random);
    for (size_t j = 0; j < out->ages.n; j++) {
        fy_arena_mark before = fy_mark(work->arena);
        const double *pulls = pulls_on(work, out, j, 1);
        fy_error_sum errors = {0};
        for (size_t unit = 0; unit < units; unit++)
            fy_add_error(&errors, pulls[unit], deviates[unit]);
        fy_rewind(work->arena, before);
        fy_draw_rates(&out->ages.rows[j].rates, NULL, fy_deviate_of_sum(errors));
    }
    fy_draw_rates(&out->rates, NULL, deviate);
}
