/* gsl_multifit_nlinear has no bounds, and allocates a Jacobian for each size of problem. */
#include "core/numeric/curve_fit.h"

enum { MOST_STEPS = 300, MOST_IDLE_STEPS = 30 };

static const double first_damping = 1e-6, least_damping = 1e-13, usual_tolerance = 1e-10;

static double lower_bound(const fy_least_squares *problem, size_t i) {
    return problem->lower ? problem->lower[i] : -INFINITY;
}

static double upper_bound(const fy_least_squares *problem, size_t i) {
    return problem->upper ? problem->upper[i] : INFINITY;
}

fy_curve_fit fy_try_curve(const fy_least_squares *problem, const double *parameters) {
    fy_curve_fit fit = {.sums.information.n = problem->n};
    for (size_t i = 0; i < problem->n; i++)
        fit.parameters[i] = fy_clamp(parameters[i], lower_bound(problem, i), upper_bound(problem, i));
    bool possible = problem->residuals(fit.parameters, problem->data, &fit.sums) && isfinite(fit.sums.rss);
    for (size_t i = 0; i < problem->n; i++)
        possible = possible && isfinite(fit.sums.information.at[i][i]);
    if (!possible)
        fit.sums.rss = INFINITY;
    return fit;
}

/* Inverts the part of the matrix that belongs to the chosen parameters, and leaves the rest 0. */
static bool invert_part(const fy_matrix *matrix, const bool *chosen, double damping, fy_matrix *inverse) {
    size_t places[FY_MAX_PARAMETERS];
    fy_matrix part = {0};
    for (size_t i = 0; i < matrix->n; i++)
        if (chosen[i])
            places[part.n++] = i;
    for (size_t i = 0; i < part.n; i++)
        for (size_t j = 0; j < part.n; j++)
            part.at[i][j] = matrix->at[places[i]][places[j]] * (i == j ? 1 + damping : 1);
    fy_matrix inverted;
    if (!fy_invert(&part, &inverted))
        return false;
    *inverse = (fy_matrix){.n = matrix->n};
    for (size_t i = 0; i < part.n; i++)
        for (size_t j = 0; j < part.n; j++)
            inverse->at[places[i]][places[j]] = inverted.at[i][j];
    return true;
}

/* A parameter stays where it is if it has no effect, or if the way down leads through its bound. */
static bool damped_step(const fy_least_squares *problem, const fy_curve_fit *fit, double damping,
                        double *step) {
    bool moves[FY_MAX_PARAMETERS] = {0};
    for (size_t i = 0; i < problem->n; i++) {
        double score = fit->sums.score[i], value = fit->parameters[i];
        moves[i] = fit->sums.information.at[i][i] > 1e-290 &&
                   !(score <= 0 && value <= lower_bound(problem, i)) &&
                   !(score >= 0 && value >= upper_bound(problem, i));
    }
    fy_matrix inverse;
    if (!invert_part(&fit->sums.information, moves, damping, &inverse))
        return false;
    fy_multiply(&inverse, fit->sums.score, step);
    return true;
}

static double dot(const double *left, const double *right) {
    double sum = 0;
    for (size_t i = 0; i < FY_MAX_PARAMETERS; i++)
        sum += left[i] * right[i];
    return sum;
}

/* The fall in rss, over the fall that a linear model promised. */
static double gain_ratio(const fy_curve_fit *from, const fy_curve_fit *to) {
    double step[FY_MAX_PARAMETERS], bend[FY_MAX_PARAMETERS] = {0};
    for (size_t i = 0; i < FY_MAX_PARAMETERS; i++)
        step[i] = to->parameters[i] - from->parameters[i];
    fy_multiply(&from->sums.information, step, bend);
    double slope = dot(step, from->sums.score), promised = 2 * slope - dot(step, bend);
    double fall = from->sums.rss - to->sums.rss;
    /* Rounding hides so small a fall, but the slopes at the step's two ends still give it. */
    if (fabs(fall) < 1e-12 * from->sums.rss)
        fall = slope + dot(step, to->sums.score);
    return promised > 0 ? fall / promised : 0;
}

fy_curve_fit fy_fit_curve(const fy_least_squares *problem, const double *start) {
    fy_curve_fit fit = fy_try_curve(problem, start);
    double damping = first_damping, tolerance = problem->tolerance > 0 ? problem->tolerance : usual_tolerance;
    /* On data that fit exactly, the residuals end as rounding error, which steps can chase for ever. */
    double least_rss = fit.sums.rss;
    int idle_steps = 0;
    for (int steps = 1; steps < MOST_STEPS && isfinite(fit.sums.rss); steps++) {
        double step[FY_MAX_PARAMETERS] = {0}, next[FY_MAX_PARAMETERS] = {0};
        if (!damped_step(problem, &fit, damping, step)) {
            damping *= 10;
            continue;
        }
        bool moved = false;
        for (size_t i = 0; i < problem->n; i++) {
            next[i] = fit.parameters[i] + step[i];
            moved |= next[i] != fit.parameters[i];
        }
        fit.converged = !moved || idle_steps >= MOST_IDLE_STEPS ||
                        dot(step, fit.sums.score) <= tolerance * tolerance * fit.sums.rss;
        if (fit.converged)
            break;
        fy_curve_fit trial = fy_try_curve(problem, next);
        double gain = gain_ratio(&fit, &trial);
        if (gain > 0) {
            fit = trial;
            idle_steps = fit.sums.rss < least_rss ? 0 : idle_steps + 1;
            least_rss = fmin(least_rss, fit.sums.rss);
        }
        if (gain > 0.75)
            damping = fmax(damping / 5, least_damping);
        else if (!(gain > 0.25))
            damping *= gain > 0 ? 3 : 10;
    }
    return fit;
}

bool fy_curve_covariance(const fy_least_squares *problem, const fy_curve_fit *fit, double variance,
                         fy_matrix *covariance) {
    bool is_free[FY_MAX_PARAMETERS] = {0};
    for (size_t i = 0; i < problem->n; i++)
        is_free[i] = lower_bound(problem, i) < upper_bound(problem, i);
    if (!isfinite(fit->sums.rss) || !invert_part(&fit->sums.information, is_free, 0, covariance))
        return false;
    fy_scale_matrix(covariance, variance);
    return true;
}
