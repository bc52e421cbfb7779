#include "core/numeric/search.h"

#include <assert.h>
#include <float.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_min.h>
#include <gsl/gsl_roots.h>

/* Enough for bisection alone to cross the whole range of a double. */
enum { MOST_STEPS = 2200, MOST_MINIMUM_STEPS = 200, STATE_DOUBLES = 16 };

/* GSL refuses an infinite value, though its sign is all that a search needs. */
static double finite_value(double x, void *data) {
    const fy_function *function = data;
    return fy_clamp(function->at(x, function->data), -1e300, 1e300);
}

double fy_root(fy_function function, double lower, double upper, double tolerance) {
    double state[STATE_DOUBLES] = {0};
    assert(gsl_root_fsolver_brent->size <= sizeof state);
    gsl_root_fsolver solver = {.type = gsl_root_fsolver_brent, .state = state};
    gsl_function wrapped = {finite_value, &function};
    if (!(lower <= upper) || gsl_root_fsolver_set(&solver, &wrapped, lower, upper) != GSL_SUCCESS)
        return FY_NONE;
    for (int step = 0; step < MOST_STEPS; step++) {
        if (gsl_root_fsolver_iterate(&solver) != GSL_SUCCESS)
            return FY_NONE;
        if (gsl_root_test_interval(solver.x_lower, solver.x_upper, DBL_MIN,
                                   fmax(tolerance, 4 * DBL_EPSILON)) == GSL_SUCCESS)
            break;
    }
    return solver.root;
}

double fy_minimum(fy_function function, double lower, double guess, double upper, double tolerance) {
    double state[STATE_DOUBLES] = {0};
    assert(gsl_min_fminimizer_brent->size <= sizeof state);
    gsl_min_fminimizer minimizer = {.type = gsl_min_fminimizer_brent, .state = state};
    gsl_function wrapped = {finite_value, &function};
    if (gsl_min_fminimizer_set(&minimizer, &wrapped, guess, lower, upper) != GSL_SUCCESS)
        return guess;
    /* Brent's steps are never shorter than √ε of x, so the bracket cannot close further. */
    for (int step = 0; step < MOST_MINIMUM_STEPS; step++)
        if (gsl_min_fminimizer_iterate(&minimizer) != GSL_SUCCESS ||
            gsl_min_test_interval(minimizer.x_lower, minimizer.x_upper, tolerance,
                                  4 * GSL_SQRT_DBL_EPSILON) == GSL_SUCCESS)
            break;
    return minimizer.x_minimum;
}

double fy_first_whole(bool (*holds)(double x, void *data), void *data, double lower, double upper) {
    if (!(lower <= upper) || !holds(upper, data))
        return FY_NONE;
    if (holds(lower, data))
        return lower;
    for (int step = 0; step < MOST_STEPS; step++) {
        double middle = floor(lower + (upper - lower) / 2);
        if (middle <= lower || middle >= upper)
            break;
        *(holds(middle, data) ? &upper : &lower) = middle;
    }
    return upper;
}
