#include "core/catchatage/statistical/fit.h"

#include "core/catchatage/diagnostics.h"
#include "core/catchatage/statistical/derivatives.h"
#include "core/catchatage/statistical/start.h"
#include "core/numeric/cholesky.h"
#include "core/numeric/newton.h"

static const double GREATEST_GRADIENT = 1e-4;
static const fy_descent_goal ROUGHLY = {.gain = 0.5, .most_steps = 60};
static const fy_descent_goal FULLY = {.gradient = 1e-6, .gain = 1e-16, .most_steps = 200};
static const fy_descent_goal FOR_A_REFIT = {.gradient = 5e-5, .most_steps = 50};

/* The later ones are tried only if the first leads to no optimum. */
static const double STARTING_F[] = {0.3, 0.1, 0.8};

typedef struct {
    const fy_scaa_model *model;
    fy_scaa_state *state;
    fy_scaa_sweep *sweep;
    fy_descent descent;
    double *lower, *upper;
} search;

static double value(void *data, const double *x) {
    search *at = data;
    return fy_scaa_objective(at->model, x, at->state);
}

static void derivatives(void *data, const double *x, double *gradient, double *hessian) {
    search *at = data;
    at->state->x = x;
    fy_scaa_derivatives(at->sweep, at->state, gradient, hessian);
}

static void hold(search *at, size_t parameter) {
    if (parameter != FY_SCAA_ABSENT)
        at->lower[parameter] = at->upper[parameter] = at->descent.x[parameter];
}

/* From a rough start, free θ, τ and M would explain the misfit away, and F could slide to 0. */
static fy_status warm_up(fy_work *work, search *at) {
    const fy_scaa_model *model = at->model;
    for (size_t i = 0; i < model->parameters.n; i++) {
        at->lower[i] = -INFINITY;
        at->upper[i] = INFINITY;
    }
    for (size_t s = 0; s < model->stock->series_count; s++) {
        hold(at, model->series[s].theta);
        hold(at, model->series[s].added_sd);
    }
    hold(at, model->m_factor);
    fy_smooth_function function = {model->parameters.n, at, value, derivatives, at->lower, at->upper};
    return fy_descend(work, &function, ROUGHLY, &at->descent);
}

static fy_status finish(fy_work *work, search *at, fy_descent_goal goal, fy_scaa_fit *fit, bool *converged) {
    size_t n = at->model->parameters.n;
    FY_TRY(fy_descend(work, &(fy_smooth_function){n, at, value, derivatives}, goal, &at->descent));
    fit->objective = at->descent.value;
    fit->max_gradient = at->descent.max_gradient;
    fit->state.x = fit->x;
    *converged = fit->max_gradient < GREATEST_GRADIENT && fy_factor_in_place(fit->factor, n) == n;
    return FY_OK;
}

/* The direction in which the objective curves least, by inverse iteration. It starts from the gradient, so
 * that it is where the search was heading if there are several. False if the Hessian is not finite. */
static bool find_flattest(search *at, double *direction) {
    enum { MOST_DAMPINGS = 30, ITERATIONS = 20 };
    size_t n = at->model->parameters.n;
    double *factor = at->descent.hessian, damping = 1e-8;
    if (!isfinite(value(at, at->descent.x)))
        return false;
    for (int tries = 0;; tries++, damping *= 10) {
        derivatives(at, at->descent.x, direction, factor);
        for (size_t i = 0; i < n; i++) {
            factor[i * n + i] += damping;
            direction[i] += 1e-6;
        }
        if (fy_factor_in_place(factor, n) == n)
            break;
        if (tries == MOST_DAMPINGS)
            return false;
    }
    for (int i = 0; i < ITERATIONS; i++) {
        fy_solve_factored(factor, n, direction);
        fy_set_scaled(direction, 1 / sqrt(fy_dot(direction, direction, n)), direction, n);
    }
    return true;
}

static fy_status refuse(fy_work *work, search *at) {
    enum { NAMED = 4 };
    const fy_scaa_model *model = at->model;
    double *direction = at->descent.gradient, greatest = 0;
    if (!find_flattest(at, direction))
        return fy_refuse(work, "undefined");
    const char *names = NULL;
    for (int named = 0; named < NAMED; named++) {
        size_t most = 0;
        for (size_t i = 0; i < model->parameters.n; i++)
            most = fabs(direction[i]) > fabs(direction[most]) ? i : most;
        greatest = fmax(greatest, fabs(direction[most]));
        if (fabs(direction[most]) < greatest / 4)
            break;
        fy_aged_parameter row = fy_scaa_parameter_row(model, most);
        fy_list_parameter(work, &names, &row);
        direction[most] = 0;
    }
    return fy_refuse(work, "not_converged", .text = names);
}

fy_status fy_scaa_find_fit(fy_work *work, const fy_scaa_model *model, const double *start, fy_scaa_fit *fit) {
    size_t n = model->parameters.n;
    *fit = (fy_scaa_fit){.model = model,
                         .x = FY_NEW(work, double, n),
                         .state = fy_scaa_new_state(work, model),
                         .factor = FY_NEW(work, double, n *n)};
    fy_arena_mark mark = fy_mark(work->arena);
    search at = {.model = model,
                 .state = &fit->state,
                 .sweep = fy_scaa_new_sweep(work, model),
                 .descent = {.x = fit->x, .gradient = FY_NEW(work, double, n), .hessian = fit->factor},
                 .lower = FY_NEW(work, double, n),
                 .upper = FY_NEW(work, double, n)};
    bool converged = false;
    if (start) {
        memcpy(fit->x, start, n * sizeof *start);
        FY_TRY(finish(work, &at, FOR_A_REFIT, fit, &converged));
    }
    for (size_t i = 0; !converged && i < sizeof STARTING_F / sizeof *STARTING_F; i++) {
        fy_scaa_start(model, STARTING_F[i], &fit->state, fit->x);
        FY_TRY(warm_up(work, &at));
        FY_TRY(finish(work, &at, FULLY, fit, &converged));
    }
    if (!converged)
        return refuse(work, &at);
    fy_rewind(work->arena, mark);
    return FY_OK;
}
