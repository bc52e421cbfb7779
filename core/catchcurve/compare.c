#include "core/catchcurve/compare.h"

#include "core/catchcurve/chapman_robson.h"
#include "core/catchcurve/heincke.h"
#include "core/catchcurve/poisson.h"
#include "core/catchcurve/regression.h"
#include "core/numeric/joint.h"
#include "core/numeric/summary.h"

static fy_status estimate(fy_work *work, const fy_catch_curve_in *in, fy_curve_estimator by,
                          fy_catch_curve *curve, double *recruitment_sd) {
    if (by == FY_Z_BY_HEINCKE)
        return fy_heincke(work, in, curve);
    if (by == FY_Z_BY_CHAPMAN_ROBSON) {
        fy_chapman_robson_out out;
        FY_TRY(fy_chapman_robson(work, in, &out));
        *curve = out.curve;
    } else if (by == FY_Z_BY_REGRESSION || by == FY_Z_BY_WEIGHTED_REGRESSION) {
        fy_curve_regression_out out;
        FY_TRY(fy_curve_regression(work, &(fy_curve_regression_in){*in, by == FY_Z_BY_WEIGHTED_REGRESSION},
                                   &out));
        *curve = out.curve;
    } else {
        fy_count_model model = by == FY_Z_BY_LOG_LINEAR ? FY_CURVE_LOG_LINEAR : FY_CURVE_RANDOM_INTERCEPT;
        fy_curve_poisson_out out;
        FY_TRY(fy_curve_poisson(work, &(fy_curve_poisson_in){*in, model}, &out));
        *curve = out.curve;
        *recruitment_sd = fy_or(out.recruitment_sd, 0);
    }
    return FY_OK;
}

static fy_status fill_row(fy_work *work, const fy_catch_curve_in *in, fy_curve_estimator by,
                          fy_compared_curve *row, double *recruitment_sd) {
    fy_work attempt = fy_attempt(work);
    fy_catch_curve curve;
    fy_status status = estimate(&attempt, in, by, &curve, recruitment_sd);
    if (status == FY_REFUSED) {
        *row = (fy_compared_curve){by,
                                   FY_NONE,
                                   FY_NONE,
                                   {FY_NO_ESTIMATE, FY_NO_ESTIMATE, FY_NO_ESTIMATE},
                                   {FY_NO_ESTIMATE, FY_NO_ESTIMATE},
                                   .reason = attempt.faults.rows[0]};
        return FY_OK;
    }
    FY_TRY(status);
    const char **codes = FY_NEW(work, const char *, attempt.warnings.n);
    for (size_t i = 0; i < attempt.warnings.n; i++) {
        codes[i] = attempt.warnings.rows[i].code;
        fy_add_warning(work, attempt.warnings.rows[i]);
    }
    *row = (fy_compared_curve){by,          curve.min_age, curve.max_age,
                               curve.rates, curve.fishing, {codes, attempt.warnings.n}};
    return FY_OK;
}

fy_status fy_compare_curves(fy_work *work, const fy_catch_curve_in *in, fy_curve_comparison *out) {
    fy_catch_curve table;
    FY_TRY(fy_tabulate_ages(work, in, &table));
    size_t n = FY_Z_BY_RANDOM_INTERCEPT;
    fy_compared_curve *rows = FY_NEW(work, fy_compared_curve, n);
    *out = (fy_curve_comparison){FY_NONE,    FY_NONE,   table.peak_age,
                                 table.pool, {rows, n}, {table.ages.rows, table.ages.n}};
    for (size_t i = 0; i < n; i++) {
        FY_TRY(fill_row(work, in, (fy_curve_estimator)(i + 1), &rows[i], &out->recruitment_sd));
        out->lowest_z = fmin(out->lowest_z, rows[i].rates.z.estimate);
        out->highest_z = fmax(out->highest_z, rows[i].rates.z.estimate);
    }
    if (!fy_given(out->lowest_z)) {
        /* The ordinary regression asks least of the data, so its reason is the one to mend first. */
        fy_add_fault(work, rows[0].reason);
        return FY_REFUSED;
    }
    if (out->highest_z > 1.5 * out->lowest_z)
        fy_warn(work, "estimators_disagree", .value = out->lowest_z, .limit = out->highest_z);
    return FY_OK;
}

/* Of ln count: sampling, and the year class's strength. */
static double log_variance(const fy_curve_comparison *out, const fy_curve_age *age) {
    return 1 / fmax(age->count, 1) + fy_square(out->recruitment_sd);
}

/* To first order, each estimator is the slope of ln count with these weights. */
static double weight_of_age(const fy_curve_comparison *out, const fy_compared_curve *row,
                            const fy_curve_age *age) {
    if (!(age->age >= row->min_age && age->age <= row->max_age))
        return 0;
    if (row->estimator == FY_Z_BY_REGRESSION)
        return age->count > 0;
    if (row->estimator == FY_Z_BY_WEIGHTED_REGRESSION)
        return log(fmax(age->count, 1));
    return row->estimator == FY_Z_BY_RANDOM_INTERCEPT ? 1 / log_variance(out, age) : age->count;
}

/* Heincke's estimator tells the first age from the rest, and no more. */
static double place_of_age(const fy_compared_curve *row, const fy_curve_age *age) {
    return row->estimator == FY_Z_BY_HEINCKE ? age->age > row->min_age : age->age;
}

static double deviate_of_row(const fy_curve_comparison *out, const fy_compared_curve *row,
                             const double *deviates) {
    const fy_curve_age *ages = out->ages.rows;
    fy_moments places = {0};
    for (size_t i = 0; i < out->ages.n; i++)
        fy_observe(&places, place_of_age(row, &ages[i]), weight_of_age(out, row, &ages[i]));
    fy_error_sum errors = {0};
    for (size_t i = 0; i < out->ages.n; i++) {
        double leverage = weight_of_age(out, row, &ages[i]) * (places.mean - place_of_age(row, &ages[i]));
        fy_add_error(&errors, leverage * sqrt(log_variance(out, &ages[i])), deviates[i]);
    }
    return fy_deviate_of_sum(errors);
}

void fy_draw_compared_curves(fy_work *work, const fy_catch_curve_in *in, fy_curve_comparison *out,
                             uint64_t seed) {
    (void)in;
    fy_random random = fy_random_stream(seed, 0);
    double *deviates = FY_NEW(work, double, out->ages.n);
    for (size_t i = 0; i < out->ages.n; i++)
        deviates[i] = fy_random_normal(&random);
    for (fy_compared_curve *row = out->estimators.rows; row < out->estimators.rows + out->estimators.n; row++)
        fy_draw_rates(&row->rates, &row->fishing, deviate_of_row(out, row, deviates));
}
