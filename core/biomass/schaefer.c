/* The sum of squares has false minima, and its valley can run within a hair of the K at which the stock
 * collapses. So K is searched by its distance from that edge, on a log scale, at each of many r; every dip
 * in that profile is then polished. */
#include "core/biomass/schaefer.h"

#include "core/numeric/curve_fit.h"
#include "core/numeric/search.h"
#include "core/numeric/summary.h"

enum { R_POINTS = 60, K_POINTS = 36, EDGE_POINTS = 32, EDGE_HALVINGS = 40, MOST_POLISHES = 10 };

static const double least_r = 0.01, most_r = 2, most_k = 1000;
static const double nearest_to_edge = 1e-10; /* in ln K */

static bool survives(const fy_schaefer_series *series, double r, double log_k) {
    fy_schaefer_state state = {.depletion = series->initial_depletion};
    double per_k = exp(-log_k);
    for (size_t y = 0; y + 1 < series->n && state.depletion > 0; y++)
        state = fy_schaefer_step(state, r, series->catches[y] * per_k);
    return state.depletion > 0;
}

/* Of ln I − ln B, whose mean is the best ln q. squares is infinite if the stock collapses. */
static fy_moments log_ratios(const fy_schaefer_series *series, double r, double log_k) {
    fy_schaefer_state state = {.depletion = series->initial_depletion};
    fy_moments ratios = {0};
    double per_k = exp(-log_k);
    for (size_t y = 0; y < series->n; y++) {
        if (!(state.depletion > 0))
            return (fy_moments){.squares = INFINITY};
        if (fy_given(series->log_index[y]))
            fy_observe(&ratios, series->log_index[y] - log(state.depletion) - log_k, 1);
        state = fy_schaefer_step(state, r, series->catches[y] * per_k);
    }
    return ratios;
}

/* The least ln K at which the stock outlasts its catches, or FY_NONE. */
static double collapse_edge(const fy_schaefer_series *series, double r) {
    double step = log(most_k) / EDGE_POINTS;
    int point = 0;
    while (!survives(series, r, point * step))
        if (++point > EDGE_POINTS)
            return FY_NONE;
    double edge = point * step;
    for (int i = 0; point > 0 && i < EDGE_HALVINGS; i++) {
        step /= 2;
        if (survives(series, r, edge - step))
            edge -= step;
    }
    return edge;
}

typedef struct {
    const fy_schaefer_series *series;
    double r, edge;
} slice;

/* x runs from 0 at the greatest K to 1 beside the edge. Squaring it spends more points on the far part,
 * where a step on the log scale of the distance is a long one in K. */
static double log_k_at(const slice *at, double x) {
    double room = fmax(log(most_k) - at->edge, nearest_to_edge);
    return at->edge + room * pow(nearest_to_edge / room, x * (1 + 2 * x) / 3);
}

static double slice_squares(double x, void *data) {
    const slice *at = data;
    return log_ratios(at->series, at->r, log_k_at(at, x)).squares;
}

static bool is_dip(const double *values, int n, int i) {
    return isfinite(values[i]) && (i == 0 || values[i] < values[i - 1]) &&
           (i + 1 == n || values[i] <= values[i + 1]);
}

/* The least sum of squares at this r, and the ln K that gives it. */
static double best_k(const fy_schaefer_series *series, double log_r, double *log_k) {
    slice at = {series, exp(log_r), collapse_edge(series, exp(log_r))};
    double squares[K_POINTS], least = INFINITY, step = 1.0 / (K_POINTS - 1);
    *log_k = log(most_k);
    if (!fy_given(at.edge))
        return least;
    for (int i = 0; i < K_POINTS; i++)
        squares[i] = slice_squares(i * step, &at);
    for (int i = 0; i < K_POINTS; i++) {
        if (!is_dip(squares, K_POINTS, i))
            continue;
        double x = i * step;
        if (i > 0 && i + 1 < K_POINTS)
            x = fy_minimum((fy_function){slice_squares, &at}, x - step, x, x + step, 1e-6);
        double found = slice_squares(x, &at);
        if (found < least) {
            least = found;
            *log_k = log_k_at(&at, x);
        }
    }
    return least;
}

static double profile_squares(double log_r, void *series) {
    double log_k = 0;
    return best_k(series, log_r, &log_k);
}

static bool residuals(const double *parameters, const void *data, fy_residual_sums *sums) {
    const fy_schaefer_series *series = data;
    double r = exp(parameters[FY_SCHAEFER_LOG_R]), per_k = exp(-parameters[FY_SCHAEFER_LOG_K]);
    double log_qk = parameters[FY_SCHAEFER_LOG_Q] + parameters[FY_SCHAEFER_LOG_K];
    fy_schaefer_state state = {.depletion = series->initial_depletion};
    for (size_t y = 0; y < series->n; y++) {
        double b = state.depletion;
        if (!(b > 0))
            return false;
        if (fy_given(series->log_index[y]))
            fy_add_residual(sums, series->log_index[y] - log_qk - log(b),
                            (const double[FY_MAX_PARAMETERS]){state.by_log_r / b, 1 + state.by_log_k / b, 1},
                            1);
        state = fy_schaefer_step(state, r, series->catches[y] * per_k);
    }
    return true;
}

static fy_curve_fit polish(const fy_least_squares *problem, double log_r) {
    double log_k = 0;
    best_k(problem->data, log_r, &log_k);
    double log_q = log_ratios(problem->data, exp(log_r), log_k).mean;
    fy_curve_fit fit = fy_fit_curve(problem, (const double[FY_MAX_PARAMETERS]){log_r, log_k, log_q});
    for (int i = 1; i < MOST_POLISHES && !fit.converged; i++)
        fit = fy_fit_curve(problem, fit.parameters);
    return fit;
}

static fy_status search(fy_work *work, const fy_least_squares *problem, fy_curve_fit *best) {
    fy_schaefer_series series = *(const fy_schaefer_series *)problem->data;
    double squares[R_POINTS], step = log(most_r / least_r) / (R_POINTS - 1);
    for (int i = 0; i < R_POINTS; i++) {
        FY_TRY(fy_in_time(work));
        squares[i] = profile_squares(log(least_r) + i * step, &series);
    }
    *best = (fy_curve_fit){.sums.rss = INFINITY};
    for (int i = 0; i < R_POINTS; i++) {
        if (!is_dip(squares, R_POINTS, i))
            continue;
        FY_TRY(fy_in_time(work));
        double log_r = log(least_r) + i * step;
        if (i > 0 && i + 1 < R_POINTS)
            log_r =
                fy_minimum((fy_function){profile_squares, &series}, log_r - step, log_r, log_r + step, 1e-4);
        fy_curve_fit fit = polish(problem, log_r);
        if (fit.sums.rss < best->sums.rss)
            *best = fit;
    }
    return isfinite(best->sums.rss) ? FY_OK : fy_refuse(work, "stock_collapses");
}

fy_status fy_fit_schaefer(fy_work *work, const fy_schaefer_series *series, double df, fy_schaefer_fit *fit) {
    const double lower[] = {log(least_r), 0, -INFINITY}, upper[] = {log(most_r), log(most_k), INFINITY};
    fy_least_squares problem = {residuals, series, FY_SCHAEFER_PARAMETERS, lower, upper};
    fy_curve_fit best;
    FY_TRY(search(work, &problem, &best));
    for (int i = 0; i < FY_SCHAEFER_PARAMETERS; i++) {
        fit->parameters[i] = best.parameters[i];
        if (fmin(best.parameters[i] - lower[i], upper[i] - best.parameters[i]) < 1e-3)
            return fy_refuse(work, "fit_on_bound",
                             .text = i == FY_SCHAEFER_LOG_R ? "intrinsic_rate" : "carrying_capacity");
    }
    fit->residual_sd = sqrt(best.sums.rss / df);
    return fy_curve_covariance(&problem, &best, best.sums.rss / df, &fit->covariance)
               ? FY_OK
               : fy_refuse(work, "fit_singular");
}
