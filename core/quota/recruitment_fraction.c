#include "core/quota/recruitment_fraction.h"

#include "core/base/order.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"
#include "core/quota/product.h"

static int by_year(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_quota_recruit_sample *)left)->year,
                              ((const fy_quota_recruit_sample *)right)->year);
}

/* Years are clusters, so the ratio's se holds where it is above the binomial one. Wilson's limits then
 * take the binomial sample that would be as precise. */
static fy_estimate pooled(fy_ratio_estimate sums, double confidence) {
    double p = sums.ratio, spread = p * (1 - p);
    double se = fmax(sqrt(spread / sums.sum_x), sums.se);
    double size = spread > 0 ? fmin(sums.sum_x, spread / se / se) : sums.sum_x;
    fy_estimate wilson = fy_wilson(p * size, size, fy_t(confidence, FY_INFINITE_DF));
    return (fy_estimate){p, se, fy_at_most(wilson.lower, p), fy_at_least(wilson.upper, p)};
}

static fy_estimate mean_of_years(fy_moments fractions, double confidence) {
    fy_estimate mean =
        fy_normal_limits(fractions.mean, fy_se_of_mean(fractions), fy_t(confidence, fractions.n - 1));
    return (fy_estimate){mean.estimate, mean.se, fy_at_least(mean.lower, 0), fy_at_most(mean.upper, 1)};
}

static fy_status estimate_fraction(fy_work *work, const fy_quota_recruitment_in *in,
                                   fy_quota_recruitment_out *out) {
    const fy_quota_recruit_sample *rows = FY_SORTED(work, in->years, by_year);
    double *counts = FY_NEW(work, double, in->years.n), *recruits = FY_NEW(work, double, in->years.n);
    out->years.rows = FY_NEW(work, fy_quota_recruit_year, in->years.n);
    fy_moments fractions = {0};
    for (const fy_quota_recruit_sample *row = rows; row < rows + in->years.n; row++) {
        if (row->count == 0)
            continue;
        size_t i = out->years.n++;
        counts[i] = row->count;
        recruits[i] = row->recruits;
        out->years.rows[i] =
            (fy_quota_recruit_year){row->year, row->count, row->recruits, row->recruits / row->count};
        fy_observe(&fractions, out->years.rows[i].fraction, 1);
    }
    if (out->years.n == 0)
        return fy_refuse(work, "no_fish");
    fy_ratio_estimate sums = fy_ratio_of_sums(recruits, counts, out->years.n);
    if (isinf(sums.sum_x))
        return fy_refuse(work, "countless_fish");
    if (sums.sum_y < 10)
        fy_warn(work, "few_recruits", .value = sums.sum_y);
    out->estimator = in->estimator;
    out->fraction = in->estimator == FY_RECRUITS_YEARLY_MEAN ? mean_of_years(fractions, in->confidence)
                                                             : pooled(sums, in->confidence);
    return FY_OK;
}

fy_status fy_quota_recruitment_fraction(fy_work *work, const fy_quota_recruitment_in *in,
                                        fy_quota_recruitment_out *out) {
    fy_quota_check_terms(work, &in->terms, FY_QUOTA_IN_NUMBER);
    for (size_t i = 0; i < in->years.n; i++)
        if (in->years.rows[i].recruits > in->years.rows[i].count)
            fy_refuse(work, "recruits_exceed_count", .row = i, .value = in->years.rows[i].recruits,
                      .limit = in->years.rows[i].count);
    FY_TRY(fy_verdict(work));
    *out = (fy_quota_recruitment_out){.fraction = fy_exact(in->fraction)};
    if (!fy_given(in->fraction))
        FY_TRY(estimate_fraction(work, in, out));

    double p = out->fraction.estimate, log_variance = 0;
    if (p > 0)
        log_variance =
            fy_quota_log_variance(in->abundance_cv) + fy_quota_log_variance(fy_or(out->fraction.se, 0) / p);
    out->allowable = fy_quota_product(in->abundance * p, log_variance, in->confidence);
    out->allocation = fy_quota_allocate(work, &in->terms, FY_QUOTA_IN_NUMBER, out->allowable.estimate);
    return FY_OK;
}

void fy_draw_recruitment_fraction(fy_work *work, const fy_quota_recruitment_in *in,
                                  fy_quota_recruitment_out *out, uint64_t seed) {
    (void)work;
    double p = out->fraction.estimate, was = out->allowable.estimate;
    if (!(p > 0 && out->fraction.se > 0))
        return;
    fy_estimate own = fy_quota_product(was, fy_quota_log_variance(out->fraction.se / p), in->confidence);
    double now = fy_value_at_deviate(was, own.se, FY_DOMAIN_POSITIVE, fy_named_deviate(seed, "allowable"));
    fy_move_estimate(&out->allowable, now);
    fy_move_estimate(&out->fraction, fmin(now / in->abundance, 1));
    fy_quota_scale(&out->allocation, now / was);
}
