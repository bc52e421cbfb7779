#include "core/mortality/selectivity.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"
#include "core/numeric/offset_log.h"
#include "core/numeric/rates.h"

typedef fy_selectivity_class class_row;

/* The curve, its quantile, and the range of x on which it rests. */
typedef struct {
    fy_efficiency_curve curve;
    double t, least, most;
} supported_curve;

static int by_age(const void *left, const void *right) {
    return fy_compare_numbers(((const class_row *)left)->age, ((const class_row *)right)->age);
}

static int by_length(const void *left, const void *right) {
    return fy_compare_numbers(((const class_row *)left)->length, ((const class_row *)right)->length);
}

static double x_of(const class_row *row, fy_selectivity_variable by) {
    return by == FY_SELECT_BY_AGE ? row->age : row->length;
}

static fy_age_or_length named(double x, fy_selectivity_variable by) {
    return by == FY_SELECT_BY_AGE ? (fy_age_or_length){x, FY_NONE} : (fy_age_or_length){FY_NONE, x};
}

static fy_selectivity_variable variable_of(const fy_selectivity_in *in) {
    if (in->by)
        return in->by;
    for (size_t i = 0; i < in->classes.n; i++)
        if (fy_given(in->classes.rows[i].age))
            return FY_SELECT_BY_AGE;
    return in->classes.n ? FY_SELECT_BY_LENGTH : FY_SELECT_BY_AGE;
}

static void check_source(fy_work *work, const fy_selectivity_in *in) {
    const char *known = fy_given(in->mode)     ? "mode"
                        : fy_given(in->sd)     ? "sd"
                        : fy_given(in->height) ? "height"
                                               : NULL;
    if (in->classes.n > 0) {
        if (known)
            fy_refuse(work, "curve_with_classes", .text = known);
        return;
    }
    if (!fy_given(in->mode) || !fy_given(in->sd))
        fy_refuse(work, "half_a_curve");
    else if (in->at.n == 0)
        fy_refuse(work, "nowhere_to_predict");
    if (fy_given(in->mode) && in->model == FY_SELECT_LOG_LINEAR)
        fy_refuse(work, "mode_of_a_line");
}

static bool is_out_of_range(double x, fy_selectivity_variable by) {
    return by == FY_SELECT_BY_AGE ? x > FY_MAX_AGE : x <= 0;
}

static void check_places(fy_work *work, const fy_selectivity_in *in, fy_selectivity_variable by) {
    for (size_t i = 0; i < in->at.n; i++)
        if (is_out_of_range(in->at.rows[i], by))
            fy_refuse(work, "at_out_of_range", .row = i, .value = in->at.rows[i]);
    if (is_out_of_range(in->reference, by))
        fy_refuse(work, "reference_out_of_range", .value = in->reference);
}

static void check_class(fy_work *work, const class_row *row, size_t i, fy_selectivity_variable by) {
    if (!fy_given(x_of(row, by)))
        fy_refuse(work, "x_missing", .row = i, .text = by == FY_SELECT_BY_AGE ? "age" : "length");
    bool cpue = fy_given(row->cpue), reference = fy_given(row->reference_cpue);
    if (!fy_given(row->efficiency) && !(cpue && reference))
        fy_refuse(work, "efficiency_missing", .row = i,
                  .text = cpue        ? "reference_cpue"
                          : reference ? "cpue"
                                      : "efficiency");
}

/* Fills the table of classes, and gives their x in its order. */
static fy_numbers observe(fy_work *work, const fy_selectivity_in *in, fy_selectivity_out *out) {
    size_t n = in->classes.n;
    const size_t *order = FY_ORDER(work, in->classes, out->by == FY_SELECT_BY_AGE ? by_age : by_length);
    double *x = FY_NEW(work, double, n);
    out->classes.n = n;
    out->classes.rows = FY_NEW(work, fy_observed_efficiency, n);
    for (size_t i = 0; i < n; i++) {
        check_class(work, &in->classes.rows[i], i, out->by);
        const class_row *row = &in->classes.rows[order[i]];
        x[i] = x_of(row, out->by);
        if (i > 0 && x[i] == x[i - 1])
            fy_refuse(work, "class_repeated", .row = order[i], .value = x[i]);
        double efficiency = fy_or(row->efficiency, fy_ratio(row->cpue, row->reference_cpue));
        out->classes.rows[i] = (fy_observed_efficiency){named(x[i], out->by), efficiency, efficiency > 0};
    }
    return (fy_numbers){x, n};
}

static fy_status fit(fy_work *work, fy_numbers x, double confidence, const fy_selectivity_out *out,
                     supported_curve *fitted) {
    double *used = FY_NEW(work, double, x.n), *logarithms = FY_NEW(work, double, x.n);
    size_t n = 0, parameters = out->model == FY_SELECT_NORMAL ? 3 : 2;
    for (size_t i = 0; i < x.n; i++) {
        if (out->classes.rows[i].used) {
            used[n] = x.rows[i];
            logarithms[n++] = log(out->classes.rows[i].efficiency);
        }
    }
    if (n < parameters)
        return fy_refuse(work, "too_few_classes", .value = (double)n, .limit = (double)parameters);
    if (!fy_fit_efficiency_curve(used, logarithms, n, parameters, &fitted->curve) ||
        !isfinite(fitted->curve.c[0]))
        return fy_refuse(work, "out_of_scale");
    if (out->model == FY_SELECT_NORMAL && fitted->curve.c[2] >= 0)
        return fy_refuse(work, "no_dome");
    fitted->t = fy_t(confidence, fitted->curve.df);
    fitted->least = used[0];
    fitted->most = used[n - 1];
    if (n < x.n)
        fy_warn(work, "zeros_dropped", .value = (double)(x.n - n));
    if (fitted->curve.df < 2)
        fy_warn(work, "few_classes", .value = (double)n);
    return FY_OK;
}

static bool is_outside(const supported_curve *fitted, double x) {
    return x < fitted->least || x > fitted->most;
}

static void describe(fy_work *work, const supported_curve *fitted, fy_selectivity_out *out) {
    const fy_efficiency_curve *curve = &fitted->curve;
    if (out->model == FY_SELECT_LOG_LINEAR) {
        out->intercept = fy_log_efficiency(curve, 0, fitted->t);
        out->slope = fy_normal_limits(curve->c[1] / curve->scale,
                                      sqrt(curve->covariance.at[1][1]) / curve->scale, fitted->t);
        return;
    }
    fy_dome dome = fy_dome_of(curve, fitted->t);
    out->mode = dome.mode;
    out->sd = dome.sd;
    out->height = dome.height;
    if (is_outside(fitted, dome.mode.estimate))
        fy_warn(work, "mode_outside_data", .value = dome.mode.estimate);
}

static void predict(fy_work *work, const fy_selectivity_in *in, const supported_curve *fitted, fy_numbers at,
                    fy_selectivity_out *out) {
    double log_reference = fy_log_efficiency(&fitted->curve, in->reference, fitted->t).estimate;
    if (is_outside(fitted, in->reference))
        fy_warn(work, "extrapolated", .value = in->reference);
    out->predictions.n = at.n;
    out->predictions.rows = FY_NEW(work, fy_predicted_efficiency, at.n);
    for (size_t i = 0; i < at.n; i++) {
        /* Kept as logarithms to the end, since far from the mode an efficiency underflows. */
        fy_estimate y = fy_log_efficiency(&fitted->curve, at.rows[i], fitted->t);
        double relative =
            fy_given(in->reference) ? fy_or(exp(y.estimate - log_reference), INFINITY) : FY_NONE;
        double f = relative * in->f;
        out->predictions.rows[i] =
            (fy_predicted_efficiency){named(at.rows[i], out->by), fy_offset_exp(y, 0), relative, f,
                                      fy_given(in->m) ? fy_exploitation_rate(f, in->m) : FY_NONE};
        if (is_outside(fitted, at.rows[i]))
            fy_warn(work, "extrapolated", .value = at.rows[i]);
    }
}

fy_status fy_selectivity(fy_work *work, const fy_selectivity_in *in, fy_selectivity_out *out) {
    fy_selectivity_model usual = fy_given(in->mode) ? FY_SELECT_NORMAL : FY_SELECT_LOG_LINEAR;
    *out = (fy_selectivity_out){.by = variable_of(in), .model = in->model ? in->model : usual};
    out->intercept = out->slope = out->mode = out->sd = out->height = FY_NO_ESTIMATE;
    check_source(work, in);
    fy_numbers x = observe(work, in, out);
    check_places(work, in, out->by);
    FY_TRY(fy_verdict(work));

    supported_curve fitted = {.t = FY_NONE, .least = -INFINITY, .most = INFINITY};
    if (in->classes.n > 0) {
        FY_TRY(fit(work, x, in->confidence, out, &fitted));
        describe(work, &fitted, out);
    } else {
        out->mode = fy_exact(in->mode);
        out->sd = fy_exact(in->sd);
        out->height = fy_exact(fy_or(in->height, 1));
        fitted.curve = fy_known_efficiency_curve(in->mode, in->sd, out->height.estimate);
    }
    out->curve = fitted.curve;
    out->df = fitted.curve.df;
    out->r_squared = fitted.curve.r_squared;
    predict(work, in, &fitted, in->at.n ? fy_distinct(work, in->at) : x, out);
    return FY_OK;
}

void fy_draw_selectivity(fy_work *work, const fy_selectivity_in *in, fy_selectivity_out *out, uint64_t seed) {
    fy_parameter_error error = fy_draw_parameter_error(work, &out->curve.covariance, seed);
    supported_curve drawn = {out->curve, fy_t(in->confidence, out->df), -INFINITY, INFINITY};
    for (size_t i = 0; i < error.covariance.n; i++)
        drawn.curve.c[i] += error.shift[i];
    double *at = FY_NEW(work, double, out->predictions.n);
    for (size_t i = 0; i < out->predictions.n; i++)
        at[i] = fy_or(out->predictions.rows[i].x.age, out->predictions.rows[i].x.length);
    predict(work, in, &drawn, (fy_numbers){at, out->predictions.n}, out);
    if (out->model == FY_SELECT_LOG_LINEAR) {
        describe(work, &drawn, out);
        return;
    }
    /* A drawn parabola may have no peak, so the dome moves to first order. */
    double gradients[3][3];
    fy_dome_gradients(&out->curve, gradients);
    fy_draw_estimate(&out->mode, FY_DOMAIN_SIGNED, fy_deviate_along(&error, gradients[0]));
    fy_draw_estimate(&out->sd, FY_DOMAIN_POSITIVE, fy_deviate_along(&error, gradients[1]));
    fy_draw_estimate(&out->height, FY_DOMAIN_POSITIVE, fy_deviate_along(&error, gradients[2]));
}
