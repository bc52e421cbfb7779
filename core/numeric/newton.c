#include "core/numeric/newton.h"

#include "core/numeric/cholesky.h"

#include <string.h>

enum { MOST_DAMPINGS = 40, MOST_SHORTENINGS = 30 };
static const double LONGEST_STEP = 2, FIRST_DAMPING = 0.1, LEAST_DAMPING = 1e-4;

typedef struct {
    const fy_smooth_function *function;
    fy_descent *best;
    bool *held;
    double *factor, *step, *trial;
    double damping; /* added to the Hessian's diagonal */
} search;

static void differentiate(search *at) {
    const fy_smooth_function *function = at->function;
    fy_descent *best = at->best;
    function->derivatives(function->model, best->x, best->gradient, best->hessian);
    best->max_gradient = 0;
    for (size_t i = 0; i < function->n; i++) {
        double slope = best->gradient[i];
        at->held[i] = function->lower && ((best->x[i] <= function->lower[i] && slope >= 0) ||
                                          (best->x[i] >= function->upper[i] && slope <= 0));
        if (!at->held[i])
            best->max_gradient = isnan(slope) ? INFINITY : fmax(best->max_gradient, fabs(slope));
    }
}

static bool factorise(search *at) {
    size_t n = at->function->n;
    for (size_t i = 0; i < n; i++) {
        memcpy(at->factor + i * n, at->best->hessian + i * n, (i + 1) * sizeof *at->factor);
        at->factor[i * n + i] += at->damping;
    }
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; at->held[i] && j < n; j++)
            at->factor[i * n + j] = at->factor[j * n + i] = i == j;
    return fy_factor_in_place(at->factor, n) == n;
}

static void damp_more(search *at) {
    at->damping = at->damping > 0 ? 4 * at->damping : FIRST_DAMPING;
}

/* False if no damping makes the Hessian positive definite, or time is up. */
static bool choose_step(const fy_work *work, search *at) {
    for (int tries = 0; !factorise(at); tries++) {
        if (tries == MOST_DAMPINGS || fy_in_time(work) != FY_OK)
            return false;
        damp_more(at);
    }
    for (size_t i = 0; i < at->function->n; i++)
        at->step[i] = at->held[i] ? 0 : -at->best->gradient[i];
    fy_solve_factored(at->factor, at->function->n, at->step);
    return true;
}

static double value_along(search *at, double length) {
    const fy_smooth_function *function = at->function;
    for (size_t i = 0; i < function->n; i++) {
        at->trial[i] = at->best->x[i] + length * at->step[i];
        if (function->lower)
            at->trial[i] = fy_clamp(at->trial[i], function->lower[i], function->upper[i]);
    }
    return function->value(function->model, at->trial);
}

/* Shortens the step until the value falls. False if it never does. */
static bool take_step(search *at) {
    fy_descent *best = at->best;
    double longest = LONGEST_STEP;
    for (size_t i = 0; i < at->function->n; i++)
        longest = fmax(longest, fabs(at->step[i]));
    /* The last steps gain less than the value's rounding error. */
    double length = LONGEST_STEP / longest, rounding = 1e-11 * (1 + fabs(best->value));
    for (int tries = 0; tries < MOST_SHORTENINGS; tries++, length /= 2) {
        double value = value_along(at, length);
        if (!isfinite(value) || value > best->value + rounding)
            continue;
        memcpy(best->x, at->trial, at->function->n * sizeof *best->x);
        best->value = value;
        if (length < 0.5)
            damp_more(at);
        else if (length == 1)
            at->damping = at->damping < 10 * LEAST_DAMPING ? 0 : at->damping / 10;
        return true;
    }
    at->function->value(at->function->model, best->x);
    return false;
}

fy_status fy_descend(fy_work *work, const fy_smooth_function *function, fy_descent_goal goal,
                     fy_descent *descent) {
    size_t n = function->n;
    descent->value = function->value(function->model, descent->x);
    descent->max_gradient = INFINITY;
    descent->steps = 0;
    descent->settled = false;
    if (!isfinite(descent->value))
        return FY_OK;
    fy_arena_mark mark = fy_mark(work->arena);
    search at = {.function = function,
                 .best = descent,
                 .held = FY_NEW(work, bool, n),
                 .factor = fy_alloc_unset(work->arena, n * n, sizeof(double)),
                 .step = FY_NEW(work, double, n),
                 .trial = FY_NEW(work, double, n)};
    for (;; descent->steps++) {
        differentiate(&at);
        descent->settled = descent->max_gradient <= goal.gradient;
        if (descent->settled || descent->steps == goal.most_steps || isinf(descent->max_gradient) ||
            fy_in_time(work) != FY_OK || !choose_step(work, &at))
            break;
        descent->settled =
            at.damping <= FIRST_DAMPING && -fy_dot(descent->gradient, at.step, n) / 2 < goal.gain;
        if (descent->settled || !take_step(&at))
            break;
    }
    fy_rewind(work->arena, mark);
    return fy_in_time(work);
}
