#include "core/ypr/spawning_opportunity.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_spawner_sample *)left)->age,
                              ((const fy_spawner_sample *)right)->age);
}

static fy_status check(fy_work *work, const fy_spawning_opportunity_in *in, const fy_spawner_sample *rows) {
    bool has_column = fy_given(rows[0].maturity), has_fish = false;
    if (has_column == fy_given(in->maturity_age))
        return fy_refuse(work, has_column ? "maturity_twice" : "no_maturity");
    for (size_t i = 0; i < in->ages.n; i++) {
        has_fish |= rows[i].count > 0;
        if (has_column && i > 0 && rows[i].age != rows[i - 1].age + 1)
            return fy_refuse(work, "gap_in_ages", .value = rows[i - 1].age + 1);
    }
    return has_fish ? FY_OK : fy_refuse(work, "no_fish");
}

fy_status fy_spawning_opportunity(fy_work *work, const fy_spawning_opportunity_in *in,
                                  fy_spawning_opportunity_out *out) {
    const fy_spawner_sample *rows = FY_SORTED(work, in->ages, by_age);
    FY_TRY(check(work, in, rows));
    out->ages.n = in->ages.n;
    out->ages.rows = FY_NEW(work, fy_spawnings_at_age, in->ages.n);
    fy_moments ages = {0}, spawnings = {0};
    double mature_years = 0, immature_years = 0;
    bool counted = true;
    for (size_t i = 0; i < in->ages.n; i++) {
        double maturity = fy_or(rows[i].maturity, rows[i].age >= in->maturity_age);
        if (fy_given(in->maturity_age))
            mature_years = fmax(0, rows[i].age - in->maturity_age);
        double spawned = (mature_years + in->caught_after_spawning * maturity) / in->spawning_interval;
        out->ages.rows[i] = (fy_spawnings_at_age){rows[i].age, rows[i].count, spawned};
        fy_observe(&ages, rows[i].age, rows[i].count);
        fy_observe(&spawnings, spawned, rows[i].count);
        counted &= fy_is_whole(rows[i].count);
        mature_years += maturity;
        immature_years += 1 - maturity;
    }
    out->count = ages.n;
    out->maturity_age = fy_or(in->maturity_age, rows[0].age + immature_years);

    double t = counted && ages.n >= 2 ? fy_t(in->confidence, ages.n - 1) : FY_NONE;
    if (!fy_given(t))
        fy_warn(work, "no_interval");
    out->mean_age = fy_normal_limits(ages.mean, fy_se_of_mean(ages), t);
    out->abrosov_t = fy_normal_limits(ages.mean - out->maturity_age, fy_se_of_mean(ages), t);
    out->spawnings = fy_normal_limits(spawnings.mean, fy_se_of_mean(spawnings), t);
    /* A mean that is on the target must not fall below it by rounding. */
    if (spawnings.mean < in->target_spawnings * (1 - 1e-12))
        fy_warn(work, "few_spawnings", .value = spawnings.mean, .limit = in->target_spawnings);
    return FY_OK;
}

void fy_draw_spawning_opportunity(fy_work *work, const fy_spawning_opportunity_in *in,
                                  fy_spawning_opportunity_out *out, uint64_t seed) {
    (void)work, (void)in;
    double covariance = 0;
    for (const fy_spawnings_at_age *row = out->ages.rows; row < out->ages.rows + out->ages.n; row++)
        covariance +=
            row->count * (row->age - out->mean_age.estimate) * (row->spawnings - out->spawnings.estimate);
    covariance /= out->count * (out->count - 1);
    double correlation = fy_ratio(covariance, out->mean_age.se * out->spawnings.se);
    fy_random random = fy_random_stream(seed, 0);
    double deviate = fy_named_deviate(seed, "spawnings");
    fy_draw_estimate(&out->spawnings, FY_DOMAIN_POSITIVE, deviate);
    fy_draw_estimate(&out->mean_age, FY_DOMAIN_POSITIVE,
                     fy_correlated_deviate(deviate, correlation, &random));
    fy_move_estimate(&out->abrosov_t, out->mean_age.estimate - out->maturity_age);
}
