#include "core/growth/curve_search.h"

#include "core/numeric/search.h"

enum { MOST_GRID_POINTS = 100, MOST_POLISHES = 4 };

static const double log_k_step = 0.3, scan_tolerance = 1e-4;

/* This leaves a refit within about 1/10,000 of a standard error of its minimum. */
static const double refit_tolerance = 2e-5;

/* linf over the longest fish. */
static const double most_linf = 1000, practically_infinite_linf = 1e7;

/* A curve that is within exp(−20) of its end at the youngest age is flat. */
static const double flat_log_u = -20;

typedef enum { A_MINIMUM, NO_BEND, NO_RISE, UNSETTLED } finding;

static finding judge(const fy_curve_model *model, const fy_curve_fit *fit, const fy_length_curve *curve) {
    const fy_curve_data *data = &model->data;
    bool free_linf = !fy_given(data->fixed.linf), free_k = !fy_given(data->fixed.k),
         free_t0 = !fy_given(data->fixed.t0);
    if (!isfinite(fit->sums.rss))
        return UNSETTLED;
    double log_u = fit->parameters[FY_LOG_RISE] - curve->k * (data->groups.rows[0].age - model->origin);
    if (((free_k || free_t0) && log_u < flat_log_u) || (free_k && curve->k > model->most_k))
        return NO_RISE;
    if ((free_linf && !(curve->linf / data->longest <= most_linf)) || (free_k && curve->k < model->least_k))
        return NO_BEND;
    for (size_t i = 0; i < FY_CURVE_PARAMETERS; i++)
        if (model->lower[i] < model->upper[i] &&
            (fit->parameters[i] <= model->lower[i] || fit->parameters[i] >= model->upper[i]))
            return UNSETTLED;
    return fit->converged ? A_MINIMUM : UNSETTLED;
}

static fy_curve_fit polish(const fy_curve_model *model, fy_curve_fit fit) {
    fy_least_squares problem = fy_curve_problem(model, 0);
    fit.converged = false;
    for (int round = 0; round < MOST_POLISHES && !fit.converged; round++)
        fit = fy_fit_curve(&problem, fit.parameters);
    return fit;
}

/* The search can pass linf = ∞ on a logistic curve. Such a fit counts only for what it reaches there. */
static double attainable_rss(const fy_curve_model *model, const fy_curve_fit *fit) {
    if (model->data.fixed.shape != FY_LOGISTIC || !isinf(fy_curve_from_search(model, fit->parameters).linf))
        return fit->sums.rss;
    fy_curve_data data = model->data;
    data.fixed.linf = practically_infinite_linf * data.longest;
    fy_curve_model edge = fy_model_curve(&data);
    double log_k = -log(model->span);
    return polish(&edge, fy_curve_start(&edge, fy_or(log(data.fixed.k), log_k))).sums.rss;
}

static fy_curve_fit best_at_k(fy_curve_model model, double log_k) {
    model.lower[FY_LOG_K] = model.upper[FY_LOG_K] = log_k;
    fy_least_squares problem = fy_curve_problem(&model, scan_tolerance);
    return fy_fit_curve(&problem, fy_curve_start(&model, log_k).parameters);
}

static fy_curve_fit polished_at_k(fy_curve_model model, double log_k) {
    model.lower[FY_LOG_K] = model.upper[FY_LOG_K] = log_k;
    return polish(&model, fy_curve_start(&model, log_k));
}

static double profile_slope(double log_k, void *model) {
    return polished_at_k(*(const fy_curve_model *)model, log_k).sums.score[FY_LOG_K];
}

/* Where scatter dwarfs growth, Levenberg-Marquardt misjudges the curvature in k and crawls. The root of
 * the profile's slope is slower to find, but needs no curvature. */
static fy_curve_fit valley_floor(fy_curve_model model, const fy_curve_fit *start, double step) {
    fy_curve_fit fit = polish(&model, *start);
    if (fit.converged || step == 0)
        return fit;
    double near = start->parameters[FY_LOG_K];
    double log_k = fy_root((fy_function){profile_slope, &model}, near - step, near + step, 1e-10);
    if (!fy_given(log_k))
        return fit;
    fy_curve_fit at_root = polished_at_k(model, log_k);
    return at_root.sums.rss <= fit.sums.rss * (1 + 1e-12) ? at_root : fit;
}

/* Profiles rss over a grid of ln k, and polishes the floor of every valley. */
static fy_status search(fy_work *work, const fy_curve_model *model, fy_curve_fit *best) {
    double first = model->lower[FY_LOG_K], width = model->upper[FY_LOG_K] - first, least = INFINITY;
    *best = (fy_curve_fit){.sums.rss = INFINITY};
    if (!isfinite(width))
        return FY_OK;
    size_t steps = (size_t)fy_clamp(ceil(width / log_k_step), 0, MOST_GRID_POINTS);
    double step = steps > 0 ? width / (double)steps : 0;
    fy_curve_fit here = best_at_k(*model, first);
    double before = INFINITY;
    for (size_t i = 0; i <= steps; i++) {
        FY_TRY(fy_in_time(work));
        fy_curve_fit next = {.sums.rss = INFINITY};
        if (i < steps)
            next = best_at_k(*model, first + step * (double)(i + 1));
        if (here.sums.rss < before && here.sums.rss <= next.sums.rss) {
            fy_curve_fit polished = valley_floor(*model, &here, step);
            double rss = attainable_rss(model, &polished);
            if (rss < least) {
                least = rss;
                *best = polished;
            }
        }
        before = here.sums.rss;
        here = next;
    }
    return FY_OK;
}

static fy_status check_ages(fy_work *work, const fy_curve_data *data) {
    size_t needed = fy_free_parameters(&data->fixed);
    if (data->groups.n < needed)
        return fy_refuse(work, "too_few_ages", .value = (double)data->groups.n, .limit = (double)needed);
    double youngest = data->groups.rows[0].age;
    if (data->logarithms && data->fixed.shape == FY_VON_BERTALANFFY && data->fixed.t0 >= youngest)
        return fy_refuse(work, "no_length_at_youngest", .value = youngest);
    return FY_OK;
}

fy_status fy_find_curve(fy_work *work, const fy_curve_data *data, fy_found_curve *found) {
    FY_TRY(check_ages(work, data));
    fy_curve_model model = fy_model_curve(data);
    fy_curve_fit fit;
    FY_TRY(search(work, &model, &fit));
    *found = (fy_found_curve){fy_curve_from_search(&model, fit.parameters), fit.sums.rss};
    finding verdict = judge(&model, &fit, &found->curve);
    if (verdict == A_MINIMUM && fy_curve_model_covariance(&model, &fit, &found->covariance))
        return FY_OK;
    return fy_refuse(work, verdict == NO_BEND ? "no_bend" : verdict == NO_RISE ? "no_rise" : "no_minimum");
}

fy_status fy_find_curve_near(fy_work *work, const fy_curve_data *data, const fy_length_curve *near,
                             fy_length_curve *curve) {
    FY_TRY(check_ages(work, data));
    fy_curve_model model = fy_model_curve(data);
    fy_least_squares problem = fy_curve_problem(&model, refit_tolerance);
    double start[FY_MAX_PARAMETERS] = {0};
    fy_curve_to_search(&model, near, start);
    fy_curve_fit fit = fy_fit_curve(&problem, start);
    *curve = fy_curve_from_search(&model, fit.parameters);
    finding verdict = judge(&model, &fit, curve);
    fy_matrix covariance;
    bool settled = fit.converged && fy_curve_covariance(&problem, &fit, 1, &covariance);
    if (settled && verdict == A_MINIMUM)
        return FY_OK;
    if (settled && verdict == NO_BEND)
        return fy_refuse(work, "no_bend");
    /* A long step may have stranded the search on a plateau. */
    fy_found_curve found;
    FY_TRY(fy_find_curve(work, data, &found));
    *curve = found.curve;
    return FY_OK;
}
