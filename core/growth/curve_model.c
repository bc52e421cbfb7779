#include "core/growth/curve_model.h"

enum { MOST_ANCHORS = 8 };

/* The search runs a little past the k that it accepts, so as to tell a minimum from an edge. */
static const double log_k_margin = 1;
static const double log_scale_reach = 25, least_log_rise = -40, most_log_rise = 300, most_k_by_range = 1e9;

static void bound(fy_curve_model *model, size_t i, double fixed, double lower, double upper) {
    model->lower[i] = fy_or(fixed, lower);
    model->upper[i] = fy_or(fixed, upper);
}

fy_curve_model fy_model_curve(const fy_curve_data *data) {
    const fy_length_curve *fixed = &data->fixed;
    const fy_age_group *groups = data->groups.rows;
    double youngest = groups[0].age, range = groups[data->groups.n - 1].age - youngest;
    /* One age can only give k by its distance from a fixed t0. */
    if (data->groups.n == 1)
        range = fabs(youngest - fixed->t0);
    double gap = data->groups.n > 1 ? groups[1].age - youngest : range;
    fy_curve_model model = {.data = *data,
                            .origin = fy_or(fixed->t0, youngest),
                            .span = fy_given(fixed->linf) || fy_given(fixed->t0) ? INFINITY : range,
                            .least_k = 0.001 / range,
                            .most_k = fmin(20 / gap, most_k_by_range / range)};
    bound(&model, FY_LOG_SCALE, log(fixed->linf) - log(data->longest), -log_scale_reach, log_scale_reach);
    bound(&model, FY_LOG_RISE, fy_given(fixed->t0) ? 0 : FY_NONE, least_log_rise, most_log_rise);
    bound(&model, FY_LOG_K, log(fixed->k), log(model.least_k) - log_k_margin,
          log(model.most_k) + log_k_margin);
    return model;
}

/* What w needs of k: E, 1 − E, and k·span·E/(1 − E), which is the derivative of ln(1 − E) by ln k. */
typedef struct {
    double k, end, fall, fall_slope;
} decay;

static decay decay_at(const fy_curve_model *model, double log_k) {
    double k = exp(log_k), end = exp(-k * model->span), fall = -expm1(-k * model->span);
    return (decay){k, end, fall, end > 0 ? k * model->span * end / fall : 0};
}

static double w_at(const fy_curve_model *model, const decay *d, double age) {
    return (exp(-d->k * (age - model->origin)) - d->end) / d->fall;
}

static bool residuals(const double *parameters, const void *data, fy_residual_sums *sums) {
    const fy_curve_model *model = data;
    fy_curve_shape shape = model->data.fixed.shape;
    decay d = decay_at(model, parameters[FY_LOG_K]);
    double scale = exp(parameters[FY_LOG_SCALE]), reach = exp(parameters[FY_LOG_RISE]) / d.fall;
    for (size_t i = 0; i < model->data.groups.n; i++) {
        const fy_age_group *group = &model->data.groups.rows[i];
        double elapsed = d.k * (group->age - model->origin), left = exp(fy_at_most(-elapsed, 600));
        double v = reach * (left - d.end);
        double v_by_log_k = reach * (d.fall_slope * (1 - left) - (left > 0 ? elapsed * left : 0));
        double fitted, by_log_scale = 1, by_v;
        if (model->data.logarithms) {
            fitted = parameters[FY_LOG_SCALE] + (shape == FY_GOMPERTZ ? -v : log(fy_shape_at(shape, v)));
            by_v = -1 / fy_shape_run(shape, v);
        } else {
            double s = fy_shape_at(shape, v);
            fitted = by_log_scale = scale * s;
            by_v = scale * fy_shape_slope(shape, s);
        }
        fy_add_residual(sums, group->mean - fitted,
                        (double[FY_MAX_PARAMETERS]){by_log_scale, by_v * v, by_v * v_by_log_k}, group->share);
    }
    return true;
}

fy_least_squares fy_curve_problem(const fy_curve_model *model, double tolerance) {
    return (fy_least_squares){residuals, model, FY_CURVE_PARAMETERS, model->lower, model->upper, tolerance};
}

static double length_of(const fy_curve_data *data, size_t group) {
    return data->logarithms ? exp(data->groups.rows[group].mean) : data->groups.rows[group].mean;
}

fy_curve_fit fy_curve_start(const fy_curve_model *model, double log_k) {
    const fy_curve_data *data = &model->data;
    fy_curve_shape shape = data->fixed.shape;
    fy_least_squares problem = fy_curve_problem(model, 0);
    decay d = decay_at(model, log_k);
    double scale = 0;
    for (size_t i = 0; i < data->groups.n; i++)
        scale = fmax(scale, length_of(data, i));
    scale = fy_or(data->fixed.linf / data->longest, scale);

    fy_curve_fit best = fy_try_curve(&problem, (double[]){log(scale), log(0.3), log_k});
    size_t anchors = data->groups.n < MOST_ANCHORS ? data->groups.n : MOST_ANCHORS;
    for (size_t i = 0; i < anchors; i++) {
        size_t group = anchors > 1 ? i * (data->groups.n - 1) / (anchors - 1) : 0;
        double w = w_at(model, &d, data->groups.rows[group].age), length = length_of(data, group);
        double start[] = {log(scale), 0, log_k};
        if (fy_given(data->fixed.t0))
            start[FY_LOG_SCALE] = log(length / fy_shape_at(shape, w));
        else
            start[FY_LOG_RISE] = log(fy_shape_inverse(shape, length / scale) / w);
        if (!isfinite(start[FY_LOG_SCALE] + start[FY_LOG_RISE]))
            continue;
        fy_curve_fit trial = fy_try_curve(&problem, start);
        if (trial.sums.rss < best.sums.rss)
            best = trial;
    }
    return best;
}

/* rise·w at an infinite age. */
static double final_v(const decay *d, const double *parameters) {
    return -exp(parameters[FY_LOG_RISE]) * d->end / d->fall;
}

fy_length_curve fy_curve_from_search(const fy_curve_model *model, const double *parameters) {
    const fy_length_curve *fixed = &model->data.fixed;
    decay d = decay_at(model, parameters[FY_LOG_K]);
    double v = final_v(&d, parameters), run = fy_shape_run(fixed->shape, v);
    double linf = run > 0 ? exp(parameters[FY_LOG_SCALE]) * fy_shape_at(fixed->shape, v) : INFINITY;
    double t0 = model->origin + (parameters[FY_LOG_RISE] - log(d.fall * run)) / d.k;
    return (fy_length_curve){fixed->shape, fy_or(fixed->linf, linf * model->data.longest),
                             fy_or(fixed->k, d.k), fy_or(fixed->t0, t0)};
}

void fy_curve_to_search(const fy_curve_model *model, const fy_length_curve *curve, double *parameters) {
    parameters[FY_LOG_K] = log(curve->k);
    decay d = decay_at(model, parameters[FY_LOG_K]);
    double log_u = curve->k * (curve->t0 - model->origin), last_u = d.end > 0 ? exp(log_u) * d.end : 0;
    parameters[FY_LOG_SCALE] = log(curve->linf / model->data.longest * fy_shape_at(curve->shape, last_u));
    parameters[FY_LOG_RISE] = log_u + log(d.fall / fy_shape_run(curve->shape, last_u));
}

/* The derivatives of linf, t0 and k by the parameters of the search. */
static fy_matrix change_of_parameters(const fy_curve_model *model, const double *parameters) {
    fy_length_curve curve = fy_curve_from_search(model, parameters);
    decay d = decay_at(model, parameters[FY_LOG_K]);
    double v = final_v(&d, parameters), run = fy_shape_run(curve.shape, v);
    double linf_by_log_v = -curve.linf * v / run, log_run_by_log_v = 1 - 1 / run;
    double log_v_by_log_k = d.end > 0 ? -d.fall_slope - d.k * model->span : 0;
    double log_u_by_log_k = -d.fall_slope - log_run_by_log_v * log_v_by_log_k;
    return (fy_matrix){FY_CURVE_PARAMETERS,
                       {[FY_LINF] = {curve.linf, linf_by_log_v, linf_by_log_v * log_v_by_log_k},
                        [FY_T0] = {0, 1 / run / d.k, log_u_by_log_k / d.k - (curve.t0 - model->origin)},
                        [FY_K] = {0, 0, d.k}}};
}

bool fy_curve_model_covariance(const fy_curve_model *model, const fy_curve_fit *fit, fy_matrix *covariance) {
    fy_least_squares problem = fy_curve_problem(model, 0);
    fy_matrix searched, change = change_of_parameters(model, fit->parameters);
    if (!fy_curve_covariance(&problem, fit, 1, &searched))
        return false;
    *covariance = (fy_matrix){.n = FY_CURVE_PARAMETERS};
    for (size_t i = 0; i < FY_CURVE_PARAMETERS; i++) {
        double product[FY_MAX_PARAMETERS];
        fy_multiply(&searched, change.at[i], product);
        fy_multiply(&change, product, covariance->at[i]);
    }
    return true;
}
