#include "core/catchcurve/compare.h"

#include "core/catchcurve/chapman_robson.h"
#include "core/catchcurve/heincke.h"
#include "core/catchcurve/poisson.h"
#include "core/catchcurve/regression.h"

static fy_status estimate(fy_work *work, const fy_catch_curve_in *in, fy_curve_estimator by,
                          fy_catch_curve *curve) {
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
        fy_curve_model model = by == FY_Z_BY_LOG_LINEAR ? FY_CURVE_LOG_LINEAR : FY_CURVE_RANDOM_INTERCEPT;
        fy_curve_poisson_out out;
        FY_TRY(fy_curve_poisson(work, &(fy_curve_poisson_in){*in, model}, &out));
        *curve = out.curve;
    }
    return FY_OK;
}

static fy_status fill_row(fy_work *work, const fy_catch_curve_in *in, fy_curve_estimator by,
                          fy_compared_curve *row) {
    fy_work attempt = fy_attempt(work);
    fy_catch_curve curve;
    fy_status status = estimate(&attempt, in, by, &curve);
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
        FY_TRY(fill_row(work, in, (fy_curve_estimator)(i + 1), &rows[i]));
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
