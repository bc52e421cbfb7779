#include "core/catchcurve/limb.h"

#include "core/catchcurve/count_line.h"
#include "core/numeric/intervals.h"

typedef struct {
    double counts[FY_MAX_AGE + 1];
    int youngest, oldest;
    double year; /* to which ages were carried, if pooled by year class */
} composition;

static bool is_used(const fy_catch_curve_in *in, const fy_age_count *row) {
    return in->ages.n > 0 || (row->count > 0 && fy_given(row->age));
}

/* The year in which ages are reckoned, once the rows' years are found complete. */
static fy_status pooling_year(fy_work *work, const fy_catch_curve_in *in, fy_age_counts table, double *year) {
    bool by_year_class = in->pool == FY_POOL_BY_YEAR_CLASS;
    double latest = FY_NONE;
    for (size_t i = 0; i < table.n; i++)
        if (is_used(in, &table.rows[i]))
            latest = fmax(latest, table.rows[i].year);
    for (size_t i = 0; i < table.n; i++)
        if (is_used(in, &table.rows[i]) && !fy_given(table.rows[i].year) &&
            (by_year_class || fy_given(latest)))
            fy_refuse(work, "year_missing", .row = i);
    if (!by_year_class && fy_given(in->year))
        fy_refuse(work, "year_without_year_class");
    else if (in->year < latest)
        fy_refuse(work, "year_before_sample", .value = in->year, .limit = latest);
    *year = by_year_class ? fy_or(in->year, latest) : FY_NONE;
    return fy_verdict(work);
}

static fy_status pool_ages(fy_work *work, const fy_catch_curve_in *in, composition *pooled) {
    fy_age_counts table = in->ages.n > 0 ? in->ages : in->fish;
    *pooled = (composition){.youngest = FY_MAX_AGE, .oldest = -1};
    FY_TRY(pooling_year(work, in, table, &pooled->year));
    double skipped = 0;
    for (size_t i = 0; i < table.n; i++) {
        const fy_age_count *row = &table.rows[i];
        if (!is_used(in, row)) {
            skipped += row->count > 0;
            continue;
        }
        double carried = row->age + fy_or(pooled->year - row->year, 0);
        if (!(carried >= 0 && carried <= FY_MAX_AGE))
            return fy_refuse(work, "carried_too_far", .value = carried);
        int age = (int)carried;
        pooled->counts[age] += row->count;
        pooled->youngest = age < pooled->youngest ? age : pooled->youngest;
        pooled->oldest = age > pooled->oldest ? age : pooled->oldest;
    }
    if (skipped > 0)
        fy_warn(work, "rows_skipped", .value = skipped);
    return pooled->oldest < 0 ? fy_refuse(work, "no_aged_fish") : FY_OK;
}

static void tabulate(fy_work *work, const composition *pooled, int first, fy_catch_curve *curve) {
    curve->ages.n = (size_t)pooled->oldest - (size_t)first + 1;
    curve->ages.rows = FY_NEW(work, fy_curve_age, curve->ages.n);
    for (int age = first; age <= pooled->oldest; age++) {
        double next = age < pooled->oldest ? pooled->counts[age + 1] : FY_NONE;
        curve->ages.rows[age - first] =
            (fy_curve_age){.age = age,
                           .year_class = pooled->year - age,
                           .count = pooled->counts[age],
                           .fitted = FY_NONE,
                           .survival_to_next = fy_ratio(next, pooled->counts[age])};
    }
}

fy_status fy_tabulate_ages(fy_work *work, const fy_catch_curve_in *in, fy_catch_curve *curve) {
    if (in->max_age < in->min_age)
        fy_refuse(work, "max_age_below_min_age", .value = in->max_age, .limit = in->min_age);
    composition pooled;
    FY_TRY(pool_ages(work, in, &pooled));
    int peak = pooled.youngest;
    for (int age = peak; age <= (int)fmin(in->max_age, pooled.oldest); age++)
        if (pooled.counts[age] > pooled.counts[peak])
            peak = age;
    *curve = (fy_catch_curve){.peak_age = peak, .pool = in->pool};
    tabulate(work, &pooled, (int)fmin(in->min_age, pooled.youngest), curve);
    return FY_OK;
}

fy_status fy_find_limb(fy_work *work, const fy_catch_curve_in *in, int ages_past_peak, fy_catch_curve *curve,
                       fy_limb *limb) {
    FY_TRY(fy_tabulate_ages(work, in, curve));
    curve->min_age = fy_or(in->min_age, curve->peak_age + ages_past_peak);
    size_t first = (size_t)(curve->min_age - curve->ages.rows[0].age);
    *limb = (fy_limb){0};
    for (size_t i = first; i < curve->ages.n; i++) {
        const fy_curve_age *row = &curve->ages.rows[i];
        if (row->count > 0 && row->age > in->max_age) {
            limb->truncated = true;
        } else if (row->count > 0) {
            curve->max_age = row->age;
            curve->count += row->count;
            limb->n = i - first + 1;
            limb->occupied++;
            limb->fractional |= !fy_is_whole(row->count);
        }
    }
    if (limb->occupied < 2)
        return fy_refuse(work, "short_limb", .value = limb->occupied, .limit = curve->min_age);
    if (isinf(curve->count))
        return fy_refuse(work, "overflow");
    if (limb->occupied < 4)
        fy_warn(work, "few_ages", .value = limb->occupied);
    limb->rows = &curve->ages.rows[first];
    for (size_t j = 0; j < limb->n; j++)
        limb->rows[j].used = true;
    return FY_OK;
}

double fy_count_of_one_fish(fy_limb limb) {
    double least = limb.fractional ? INFINITY : 1;
    for (size_t j = 0; j < limb.n; j++)
        least = limb.rows[j].count > 0 ? fmin(least, limb.rows[j].count) : least;
    return least;
}

void fy_judge_year_classes(fy_work *work, fy_limb limb) {
    double *counts = FY_NEW(work, double, limb.n);
    for (size_t j = 0; j < limb.n; j++)
        counts[j] = limb.rows[j].count;
    if (!limb.fractional && !fy_noted(&work->warnings, "overdispersed"))
        fy_test_year_classes(work, counts, limb.n - 1);
}

fy_status fy_catch_curve_rates(fy_work *work, fy_estimate z, double m, fy_rate_set *rates,
                               fy_fishing *fishing) {
    if (z.estimate <= 1e-9)
        return fy_refuse(work, "no_decline", .value = z.estimate);
    if (!isfinite(z.estimate) || isinf(z.se) || isinf(z.upper))
        return fy_refuse(work, "overflow");
    z = fy_clip(work, z);
    *rates = fy_rate_set_of(z);
    *fishing = fy_split_z(work, z, m);
    return FY_OK;
}
