#include "core/catchatage/statespace/fit.h"

#include "core/catchatage/diagnostics.h"
#include "core/catchatage/statespace/parameters.h"
#include "core/catchatage/statespace/start.h"
#include "core/numeric/cholesky.h"
#include "core/numeric/newton.h"

#include <string.h>

enum { MOST_STEPS = 200, MOST_POLISHING_STEPS = 10 };
static const double MOST_GRADIENT = 1e-4;

/* A curvature under the first is an se of over 10 in a logarithm. The others are eigenvalues of the Hessian
 * when it is scaled to a diagonal of ones. */
static const double FLAT = 1e-2, DOUBTFUL = 1e-3, SINGULAR = 1e-6;

typedef struct {
    fy_work *work;
    fy_state_space_fit *fit;
    size_t n;
    double *lower, *upper, *factors;
    fy_descent descent;

    /* The quasi-Newton search's last point. */
    double *before, *gradient_before, *bent;
    double value, value_before;
    size_t since_information;
} search;

static double objective_at(void *context, const double *x) {
    search *at = context;
    return at->value = fy_laplace_objective(&at->fit->laplace, x);
}

/* The update of Broyden, Fletcher, Goldfarb and Shanno. False if the last step met no upward curvature. */
static bool learn_from_step(search *at, const double *x, const double *gradient, double *hessian) {
    const size_t n = at->n;
    double *step = at->before, *change = at->gradient_before;
    for (size_t i = 0; i < n; i++) {
        step[i] = x[i] - step[i];
        change[i] = gradient[i] - change[i];
    }
    for (size_t i = 0; i < n; i++)
        at->bent[i] = fy_dot(hessian + i * n, step, n);
    const double expected = fy_dot(step, at->bent, n), met = fy_dot(step, change, n);
    if (!(met > 0 && expected > 0))
        return false;
    for (size_t i = 0; i < n; i++) {
        fy_add_scaled(hessian + i * n, change[i] / met, change, n);
        fy_add_scaled(hessian + i * n, -at->bent[i] / expected, at->bent, n);
    }
    return true;
}

/* The curvature is the average information while steps gain much, and from time to time after that. Between
 * those, it is learnt from the steps. */
static void gradient_and_curvature(void *context, const double *x, double *gradient, double *hessian) {
    enum { BETWEEN_INFORMATIONS = 12 };
    search *at = context;
    fy_laplace_gradient(&at->fit->laplace, gradient);
    if (at->value_before - at->value > 1 || ++at->since_information == BETWEEN_INFORMATIONS ||
        !learn_from_step(at, x, gradient, hessian)) {
        fy_laplace_information(&at->fit->laplace, at->factors, hessian);
        at->since_information = 0;
    }
    memcpy(at->before, x, at->n * sizeof *x);
    memcpy(at->gradient_before, gradient, at->n * sizeof *x);
    at->value_before = at->value;
}

static search new_search(fy_work *work, fy_state_space_fit *fit) {
    const size_t n = fit->model.unknowns.parameters.n;
    fy_write_equations(work, &fit->model);
    fit->laplace = fy_laplace_new(work, fit->model.graph);
    fit->laplace.parameters = n;
    fit->parameters = FY_NEW(work, double, n);
    fit->held = FY_NEW(work, bool, n);
    search at = {work,
                 fit,
                 n,
                 FY_NEW(work, double, n),
                 FY_NEW(work, double, n),
                 FY_NEW(work, double, n),
                 .descent = {fit->parameters, FY_NEW(work, double, n), FY_NEW(work, double, n *n)},
                 FY_NEW(work, double, n),
                 FY_NEW(work, double, n),
                 FY_NEW(work, double, n)};
    for (size_t p = 0; p < n; p++)
        at.factors[p] = fy_unknown_is_sd(fit->model.unknowns.parameters.rows[p].kind) ? M_SQRT2 : 1;
    return at;
}

static fy_unknown_range range_of(const search *at, size_t p) {
    return fy_range_of(&at->fit->model, at->fit->model.unknowns.parameters.rows[p]);
}

/* Whether a parameter lies where the objective is flat, though its slope leads back. It is then put back. */
static bool recall_strays(search *at) {
    bool any = false;
    for (size_t p = 0; p < at->n; p++) {
        const fy_unknown_range range = range_of(at, p);
        const double x = at->fit->parameters[p], near = fy_clamp(x, range.near_lower, range.near_upper);
        if ((near - x) * at->descent.gradient[p] < 0 && at->descent.hessian[p * at->n + p] < FLAT) {
            at->fit->parameters[p] = near;
            any = true;
        }
    }
    return any;
}

static fy_status descend(search *at, double gain) {
    for (size_t p = 0; p < at->n; p++) {
        at->lower[p] = range_of(at, p).lower;
        at->upper[p] = range_of(at, p).upper;
    }
    const fy_smooth_function function = {at->n,     at,       objective_at, gradient_and_curvature,
                                         at->lower, at->upper};
    const fy_descent_goal goal = {1e-6, gain, MOST_STEPS};
    at->value_before = INFINITY;
    FY_TRY(fy_descend(at->work, &function, goal, &at->descent));
    if (!isfinite(at->descent.value) || !recall_strays(at))
        return FY_OK;
    at->value_before = INFINITY;
    return fy_descend(at->work, &function, goal, &at->descent);
}

/* The Hessian, from differences of the exact gradient. Those on one side take half the time, and err by about
 * a millionth. */
static fy_status take_hessian(search *at, bool both_sides) {
    fy_laplace *laplace = &at->fit->laplace;
    const size_t n = at->n;
    const double h = both_sides ? 1e-4 : 1e-5;
    double *x = at->fit->parameters, *hessian = at->descent.hessian, *back = at->gradient_before;
    objective_at(at, x);
    fy_laplace_gradient(laplace, back);
    for (size_t p = 0; p < n; p++) {
        const double centre = x[p];
        double *row = hessian + p * n;
        for (int side = 0; side <= both_sides; side++) {
            x[p] = side ? centre - h : centre + h;
            const bool defined = fy_given(objective_at(at, x));
            x[p] = centre;
            FY_TRY(fy_in_time(at->work));
            if (!defined)
                return FY_REFUSED;
            fy_laplace_gradient(laplace, side ? back : row);
        }
        for (size_t q = 0; q < n; q++)
            row[q] = (row[q] - back[q]) / (both_sides ? 2 * h : h);
        for (size_t q = 0; q < p; q++)
            row[q] = hessian[q * n + p] = (row[q] + hessian[q * n + p]) / 2;
    }
    return FY_OK;
}

/* Holds what has run to a bound, or toward one until the objective no longer feels it. So is a fleet's
 * correlation held once its F has stopped moving. */
static void hold_flat(search *at) {
    const size_t n = at->n;
    double *hessian = at->descent.hessian;
    for (size_t p = 0; p < n; p++) {
        const fy_unknown_range range = range_of(at, p);
        const double x = at->fit->parameters[p];
        const bool far = x < range.near_lower || x > range.near_upper ||
                         at->fit->model.unknowns.parameters.rows[p].kind == FY_UNKNOWN_F_CORRELATION;
        at->fit->held[p] =
            x <= range.lower || x >= range.upper ||
            (far && fabs(hessian[p * n + p]) < FLAT && fabs(at->descent.gradient[p]) < FLAT / 10);
        for (size_t q = 0; at->fit->held[p] && q < n; q++)
            hessian[p * n + q] = hessian[q * n + p] = p == q;
    }
}

/* The vector of the scaled Hessian's least eigenvalue. */
static const double *weakest_direction(search *at) {
    const size_t n = at->n;
    const double *hessian = at->descent.hessian;
    fy_dense_matrix scaled = fy_new_matrix(at->work->arena, n, n), vectors;
    for (size_t p = 0; p < n; p++)
        for (size_t q = 0; q <= p; q++)
            scaled.cells[p * n + q] =
                hessian[p * n + q] / sqrt(fy_at_least(fabs(hessian[p * n + p] * hessian[q * n + q]), 1e-100));
    if (!fy_symmetric_eigenvalues(at->work->arena, &scaled, at->before, &vectors))
        return at->descent.gradient;
    for (size_t p = 0; p < n; p++)
        at->bent[p] = vectors.cells[p * n];
    return at->bent;
}

/* Whether the scaled Hessian's eigenvalues are all above this. */
static bool curves_up_by(search *at, double least) {
    const size_t n = at->n;
    double *lessened = fy_copy(at->work->arena, at->descent.hessian, n * n, sizeof(double));
    for (size_t p = 0; p < n; p++)
        lessened[p * n + p] *= 1 - least;
    return fy_factor_in_place(lessened, n) == n;
}

/* From the factored Hessian, makes the fit ready to be reported. */
static void finish(search *at) {
    fy_state_space_fit *fit = at->fit;
    const size_t n = at->n;
    double *root = FY_NEW(at->work, double, n *n);
    fy_inverse_root(at->descent.hessian, n, root);
    fit->root_fours = (n + 3) / 4;
    fit->root = FY_NEW(at->work, fy_four, n * fit->root_fours);
    for (size_t p = 0; p < n; p++)
        for (size_t q = p; q < n && !fit->held[p]; q++)
            fit->root[q / 4 * n + p][q % 4] = root[p * n + q];
    fit->objective = at->descent.value;
    fit->max_gradient = at->descent.max_gradient;
    fy_sweep_reported_values(&fit->laplace.sweeps);
    fy_sweep_reported_slopes(&fit->laplace.sweeps);
}

/* The parameters that have the greatest parts in a vector. */
static const char *name_greatest(search *at, const double *parts) {
    double greatest = 0;
    for (size_t p = 0; p < at->n; p++)
        greatest = at->fit->held[p] ? greatest : fmax(greatest, fabs(parts[p]));
    const char *names = NULL;
    for (size_t p = 0; p < at->n; p++)
        if (!at->fit->held[p] && !(fabs(parts[p]) < greatest / 3)) {
            const fy_aged_parameter named = fy_name_unknown(&at->fit->model, p);
            fy_list_parameter(at->work, &names, &named);
        }
    return names;
}

/* Whether F has slid toward 0 and the stock toward infinity, as when the catches leave no mark on it. */
static bool has_lost_scale(const fy_state_space_fit *fit) {
    const fy_unknowns *unknowns = &fit->model.unknowns;
    for (size_t i = 0; i < unknowns->states; i++)
        if (i % unknowns->yearly_states >= fit->model.stock->ages && fit->laplace.start[i] > log(0.005))
            return false;
    return true;
}

/* The first year's fish have no prior, so each age's must be seen then or later. Those that join the plus
 * group together can only be told apart before they do. */
static bool is_first_age_seen(const fy_aged_stock *stock, size_t first) {
    for (size_t y = 0; y < stock->years && first + y < stock->ages; y++)
        for (size_t s = 0; s < stock->series_count && (y == 0 || first + y + stock->plus_group < stock->ages);
             s++)
            if (fy_given(stock->series[s].count[y * stock->ages + first + y]))
                return true;
    return false;
}

/* The oldest age that is not seen, or FY_NONE. */
static double unseen_first_age(const fy_aged_stock *stock) {
    for (size_t first = stock->ages; first-- > 0;)
        if (!is_first_age_seen(stock, first))
            return stock->first_age + (double)first;
    return FY_NONE;
}

/* If only one of the first year's two oldest ages is seen, the other is what the later plus group has to
 * spare. Where it has none, that ln N slides down for ever, and the objective with it. Gives that age, or 0.
 */
static size_t age_seen_only_in_plus_group(const fy_aged_stock *stock) {
    const size_t oldest = stock->ages - 1;
    if (!stock->plus_group || is_first_age_seen(stock, oldest) == is_first_age_seen(stock, oldest - 1))
        return 0;
    return is_first_age_seen(stock, oldest) ? oldest - 1 : oldest;
}

/* Whether that has happened. The slide can end in rounding error, which passes for an optimum. */
static bool has_lost_first_age(const fy_state_space_fit *fit) {
    const size_t age = age_seen_only_in_plus_group(fit->model.stock);
    const double *log_n = fit->laplace.start + fy_abundance_state(&fit->model.unknowns, 0, 0);
    return age && log_n[age] < log_n[age - 1] + log(1e-6);
}

/* Newton's steps with the factored Hessian. They gain too little to show in the objective, so only the
 * gradient judges them. */
static void polish(search *at) {
    fy_descent *best = &at->descent;
    for (int step = 0; step <= MOST_POLISHING_STEPS; step++) {
        best->max_gradient = INFINITY;
        if (!fy_given(best->value = objective_at(at, best->x)))
            return;
        fy_laplace_gradient(&at->fit->laplace, best->gradient);
        best->max_gradient = 0;
        for (size_t p = 0; p < at->n; p++) {
            at->bent[p] = at->fit->held[p] ? 0 : best->gradient[p];
            best->max_gradient = fy_at_least(fabs(at->bent[p]), best->max_gradient);
        }
        if (!(best->max_gradient > MOST_GRADIENT / 100) || step == MOST_POLISHING_STEPS)
            return;
        fy_solve_factored(best->hessian, at->n, at->bent);
        fy_add_scaled(best->x, -1, at->bent, at->n);
    }
}

/* Whether the search ended at an optimum. If so, it leaves the Hessian factored. */
static fy_status confirm(search *at) {
    if (!isfinite(at->descent.value) || take_hessian(at, false) != FY_OK)
        return fy_in_time(at->work) == FY_OK ? fy_refuse(at->work, "states_not_found") : FY_TIMEOUT;
    hold_flat(at);
    if (!curves_up_by(at, DOUBTFUL) && take_hessian(at, true) == FY_OK)
        hold_flat(at);
    FY_TRY(fy_in_time(at->work));
    if (!curves_up_by(at, SINGULAR))
        return fy_refuse(at->work, "parameters_confounded", .text = name_greatest(at, weakest_direction(at)));
    const double before = at->descent.value;
    fy_factor_in_place(at->descent.hessian, at->n);
    polish(at);
    FY_TRY(fy_in_time(at->work));
    /* After a change as large as this, the Hessian would be that of another point. */
    if (!(at->descent.max_gradient < MOST_GRADIENT && fabs(before - at->descent.value) < 1e-4))
        return fy_refuse(at->work, "not_converged", .text = name_greatest(at, at->descent.gradient));
    return FY_OK;
}

static fy_status fit_from(fy_work *work, double last_f, fy_state_space_fit *fit) {
    const double *states = fy_start_states(work, &fit->model, last_f);
    search at = new_search(work, fit);
    memcpy(fit->laplace.start, states, fit->laplace.states * sizeof *states);
    fy_start_parameters(&fit->model, states, &fit->laplace.sweeps, fit->parameters);
    FY_TRY(descend(&at, 1e-7));
    FY_TRY(confirm(&at));
    if (has_lost_first_age(fit))
        return fy_refuse(work, "states_not_found");
    finish(&at);
    return FY_OK;
}

fy_status fy_fit_state_space(fy_work *work, const fy_aged_stock *stock,
                             const fy_state_space_settings *settings, fy_state_space_fit *fit) {
    *fit = (fy_state_space_fit){{stock, settings}};
    FY_TRY(fy_number_unknowns(work, stock, settings, &fit->model.unknowns));
    const fy_arena_mark mark = fy_mark(work->arena);
    static const double last_f[] = {0.3, 0.8, 0.1};
    const size_t starts = sizeof last_f / sizeof *last_f, doubtful_age = age_seen_only_in_plus_group(stock);
    fy_work attempt;
    /* SAM's own model is tried from every start before any age is given a prior. */
    for (size_t i = 0; i < (doubtful_age ? 2 * starts : starts); i++) {
        fit->model.assumed_age = i < starts ? 0 : doubtful_age;
        fy_rewind(work->arena, mark);
        attempt = fy_attempt(work);
        const fy_status status = fit_from(&attempt, last_f[i % starts], fit);
        fit->laplace.work = work;
        if (status != FY_REFUSED)
            return status;
    }
    if (fy_noted(&attempt.faults, "states_not_found") && fy_given(unseen_first_age(stock)))
        return fy_refuse(work, "cohort_unseen", .value = unseen_first_age(stock), .limit = stock->first_year);
    if (has_lost_scale(fit))
        return fy_refuse(work, "scale_unbounded");
    fy_add_fault(work, attempt.faults.rows[0]);
    return FY_REFUSED;
}

fy_status fy_refit_state_space(fy_work *work, const fy_aged_stock *stock, const fy_state_space_fit *first,
                               double gain, fy_state_space_fit *fit) {
    *fit = (fy_state_space_fit){{stock, first->model.settings,
                                 .usual_spawning_biomass = first->model.usual_spawning_biomass,
                                 .assumed_age = first->model.assumed_age}};
    FY_TRY(fy_number_unknowns(work, stock, first->model.settings, &fit->model.unknowns));
    search at = new_search(work, fit);
    memcpy(fit->laplace.start, first->laplace.start, fit->laplace.states * sizeof(double));
    /* Its parameters are among the first fit's. */
    for (size_t p = 0; p < at.n; p++) {
        size_t same = 0;
        while (!fy_same_unknown(first->model.unknowns.parameters.rows[same],
                                fit->model.unknowns.parameters.rows[p]))
            same++;
        const fy_unknown_range range = range_of(&at, p);
        fit->parameters[p] = fy_clamp(first->parameters[same], range.near_lower, range.near_upper);
    }
    FY_TRY(descend(&at, gain));
    if (!at.descent.settled)
        return FY_REFUSED;
    fy_laplace_information(&fit->laplace, at.factors, at.descent.hessian);
    hold_flat(&at);
    if (!curves_up_by(&at, SINGULAR))
        return FY_REFUSED;
    fy_factor_in_place(at.descent.hessian, at.n);
    finish(&at);
    return FY_OK;
}
