#include "core/catchatage/statespace/laplace.h"

#include <string.h>

enum { MOST_STEPS = 200, MOST_HALVINGS = 30 };

static size_t in_fours(size_t n) {
    return (n + 3) / 4;
}

fy_laplace fy_laplace_new(fy_work *work, const fy_graph *graph) {
    const size_t n = graph->states;
    fy_laplace laplace = {work, n, graph->parameters, fy_sweeps_new(work, graph)};
    size_t *reach = FY_NEW(work, size_t, n), errors = 0;
    fy_sweeps_reach(&laplace.sweeps, reach);
    laplace.hessian = fy_band_new(work, reach, n);
    laplace.start = FY_NEW(work, double, n);
    laplace.from = FY_NEW(work, double, n);
    laplace.step = FY_NEW(work, double, n);
    laplace.pulls = FY_NEW(work, double, graph->joint_nodes);
    laplace.sides = FY_NEW(work, fy_four, n);
    for (size_t k = 0; k < graph->joint_nodes; k++)
        errors += graph->nodes[k].function == FY_NODE_HALF_SQUARE;
    laplace.error_rates = fy_alloc_unset(work->arena, errors * in_fours(graph->parameters), sizeof(fy_four));
    return laplace;
}

/* Puts H⁻¹ g in the first lane of sides, by the last factors, and gives g′ H⁻¹ g. */
static double solve(fy_laplace *laplace, const double *gradient) {
    for (size_t i = 0; i < laplace->states; i++)
        laplace->sides[i] = (fy_four){gradient[i]};
    fy_band_solve(&laplace->hessian, laplace->sides);
    double decrement = 0;
    for (size_t i = 0; i < laplace->states; i++)
        decrement += gradient[i] * laplace->sides[i][0];
    return decrement;
}

/* Whether the factors are those of H itself. Far from x̂, it may be indefinite. */
static bool factor(fy_laplace *laplace) {
    fy_band *hessian = &laplace->hessian;
    fy_sweep_hessian(&laplace->sweeps, FY_CURVATURE_EXACT, hessian);
    laplace->factored = fy_band_factor(hessian);
    if (laplace->factored)
        return true;
    fy_sweep_hessian(&laplace->sweeps, FY_CURVATURE_GAUSS_NEWTON, hessian);
    for (size_t j = 0; j < hessian->n; j++)
        hessian->lower[j + j * hessian->lower_stride] += 1e-3;
    laplace->factored = fy_band_factor(hessian);
    return false;
}

/* Takes as much of the solved step as lowers J, which is left in *joint. */
static bool take_step(fy_laplace *laplace, double decrement, double *joint) {
    double *x = laplace->sweeps.values, longest = 0;
    for (size_t i = 0; i < laplace->states; i++) {
        laplace->from[i] = x[i];
        laplace->step[i] = laplace->sides[i][0];
        longest = fy_at_least(longest, fabs(laplace->step[i]));
    }
    /* A gain as small as the rounding of J cannot be checked. */
    const double most = *joint + (decrement < 1e-7 ? 1e-7 : 0);
    double share = fy_at_most(3 / longest, 1);
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
        for (size_t i = 0; i < laplace->states; i++)
            x[i] = laplace->from[i] - share * laplace->step[i];
        if ((*joint = fy_sweep_joint(&laplace->sweeps)) < most)
            return true;
    }
    return false;
}

/* Newton's method. Old factors are kept for as long as each step gains a digit, and new ones are always made
 * at the end. ln |H| errs in proportion to x̂, so the nearer the start, the more exactly x̂ is found. */
static double minimise_joint(fy_laplace *laplace) {
    fy_sweeps *sweeps = &laplace->sweeps;
    double joint = fy_sweep_joint(sweeps), before = INFINITY, enough = 0;
    for (int step = 0; step < MOST_STEPS && isfinite(joint) && fy_in_time(laplace->work) == FY_OK; step++) {
        fy_sweep_gradient(sweeps);
        double decrement = laplace->factored ? solve(laplace, sweeps->lambda) : INFINITY;
        if (step == 0)
            enough = fy_clamp(1e-12 * decrement, 1e-19, 1e-10);
        if (decrement < enough || !(decrement < fy_at_most(before / 50, 10))) {
            bool exact = factor(laplace);
            if (!laplace->factored)
                break;
            if (exact && decrement < enough)
                return joint;
            decrement = solve(laplace, sweeps->lambda);
            if (decrement < enough || (decrement < 1e-13 && decrement > before / 2))
                return exact ? joint : FY_NONE;
        }
        if (!take_step(laplace, decrement, &joint))
            break;
        before = decrement;
    }
    return FY_NONE;
}

double fy_laplace_objective(fy_laplace *laplace, const double *parameters) {
    double *inputs = laplace->sweeps.values;
    memcpy(inputs, laplace->start, laplace->states * sizeof(double));
    memcpy(inputs + laplace->states, parameters, laplace->parameters * sizeof(double));
    double joint = minimise_joint(laplace);
    if (!fy_given(joint)) {
        laplace->factored = false;
        return FY_NONE;
    }
    memcpy(laplace->start, inputs, laplace->states * sizeof(double));
    return joint + (fy_band_log_determinant(&laplace->hessian) - (double)laplace->states * log(2 * M_PI)) / 2;
}

/* With g the gradient of J + ½ ln |H| at fixed x, and dx̂/dθ = −H⁻¹ J_xθ, it is g_θ − J_θx H⁻¹ g_x. */
void fy_laplace_gradient(fy_laplace *laplace, double *gradient) {
    fy_sweeps *sweeps = &laplace->sweeps;
    const size_t n = laplace->states;
    fy_band_invert(&laplace->hessian);
    fy_sweep_log_determinant(sweeps, &laplace->hessian, laplace->pulls);
    for (size_t i = 0; i < n + laplace->parameters; i++)
        laplace->pulls[i] += sweeps->lambda[i];
    solve(laplace, laplace->pulls);
    memcpy(sweeps->rates, laplace->sides, n * sizeof(fy_four));
    memset(sweeps->rates + n, 0, laplace->parameters * sizeof(fy_four));
    fy_sweep_rates(sweeps);
    fy_sweep_curvature(sweeps, FY_CURVATURE_EXACT);
    for (size_t p = 0; p < laplace->parameters; p++)
        gradient[p] = laplace->pulls[n + p] - sweeps->pulls[n + p][0];
}

/* Given the parameters' rates, finds those of x̂, and then of the nodes of J. */
static void follow(fy_laplace *laplace, fy_curvature_kind kind) {
    fy_sweeps *sweeps = &laplace->sweeps;
    memset(sweeps->rates, 0, laplace->states * sizeof(fy_four));
    fy_sweep_rates(sweeps);
    fy_sweep_curvature(sweeps, kind);
    fy_band_solve(&laplace->hessian, sweeps->pulls);
    for (size_t i = 0; i < laplace->states; i++)
        sweeps->rates[i] = -sweeps->pulls[i];
    fy_sweep_rates(sweeps);
}

void fy_laplace_aim(const fy_laplace *laplace, size_t first, const double *factors, fy_four *directions) {
    memset(directions, 0, laplace->parameters * sizeof(fy_four));
    for (size_t p = first; p < first + 4 && p < laplace->parameters; p++)
        directions[p][p - first] = factors ? factors[p] : 1;
}

void fy_laplace_follow(fy_laplace *laplace, const fy_four *directions) {
    memcpy(laplace->sweeps.rates + laplace->states, directions, laplace->parameters * sizeof(fy_four));
    follow(laplace, FY_CURVATURE_EXACT);
    fy_sweep_reported_rates(&laplace->sweeps);
}

/* sums[i][j] = Σ left[·][i] × right[·][j] */
FY_WIDE static void multiply_lanes(const fy_four *left, const fy_four *right, size_t n, fy_four *sums) {
    fy_four first = {0}, second = {0}, third = {0}, fourth = {0};
    for (size_t k = 0; k < n; k++) {
        const double *lanes = (const double *)&left[k];
        first += lanes[0] * right[k];
        second += lanes[1] * right[k];
        third += lanes[2] * right[k];
        fourth += lanes[3] * right[k];
    }
    sums[0] = first, sums[1] = second, sums[2] = third, sums[3] = fourth;
}

void fy_laplace_information(fy_laplace *laplace, const double *factors, double *information) {
    const size_t n = laplace->parameters;
    fy_four *directions = laplace->sweeps.rates + laplace->states, *rates = laplace->error_rates;
    for (size_t row = 0, errors = 0; row < n; row += 4, rates += errors) {
        fy_laplace_aim(laplace, row, factors, directions);
        follow(laplace, FY_CURVATURE_GAUSS_NEWTON);
        errors = fy_sweeps_error_rates(&laplace->sweeps, rates);
        for (size_t column = 0; column <= row; column += 4) {
            fy_four sums[4];
            multiply_lanes(rates, laplace->error_rates + column / 4 * errors, errors, sums);
            for (size_t p = row; p < row + 4 && p < n; p++)
                for (size_t q = column; q < column + 4 && q <= p; q++)
                    information[p * n + q] = information[q * n + p] = sums[p - row][q - column];
        }
    }
}
