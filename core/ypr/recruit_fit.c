#include "core/ypr/recruit_fit.h"

#include "core/numeric/search.h"
#include "core/numeric/summary.h"

/* Beverton and Holt's β is looked for from this much under 1/(the greatest S) to as much over 1/(the least).
 * Past either, the curve is within a ten-thousandth of its limit at every S that was seen. */
static const double WIDEST = 1e4;
enum { SCAN_STEPS = 24 };

double fy_crowding_slope(const fy_recruitment_curve *curve, double spawning_biomass) {
    double crowding = curve->beta * spawning_biomass;
    if (curve->form == FY_CURVE_HOCKEY_STICK)
        return crowding > 1 + 1e-12;
    return curve->form == FY_CURVE_RICKER ? crowding : crowding / (1 + crowding);
}

static double crowding_loss(fy_recruitment_form form, double crowding) {
    if (form == FY_CURVE_HOCKEY_STICK)
        return crowding > 1 ? log(crowding) : 0;
    return form == FY_CURVE_RICKER ? crowding : log1p(crowding);
}

/* The best curve with this finite β. */
static fy_recruit_fit fit_at(fy_recruitment_form form, const fy_recruit_pairs *pairs, double beta) {
    fy_moments log_alpha = {0};
    for (size_t i = 0; i < pairs->n; i++)
        fy_observe(&log_alpha,
                   pairs->log_recruits[i] - pairs->log_spawners[i] +
                       crowding_loss(form, beta * pairs->spawners[i]),
                   1);
    double alpha = exp(log_alpha.mean);
    return (fy_recruit_fit){{form, alpha, beta}, alpha / beta, log_alpha.squares};
}

static fy_recruit_fit level_fit(fy_recruitment_form form, const fy_recruit_pairs *pairs) {
    fy_moments log_recruits = fy_moments_of(pairs->log_recruits, pairs->n);
    return (fy_recruit_fit){{form, INFINITY, INFINITY}, exp(log_recruits.mean), log_recruits.squares};
}

/* A tie goes to the first, whatever the rounding. */
static fy_recruit_fit better_of(fy_recruit_fit first, fy_recruit_fit second) {
    return second.rss < first.rss * (1 - 1e-12) - 1e-24 ? second : first;
}

/* ln(R/S) is a straight line in S. */
static fy_recruit_fit fit_ricker(const fy_recruit_pairs *pairs) {
    fy_moments spawners = fy_moments_of(pairs->spawners, pairs->n);
    double products = 0;
    for (size_t i = 0; i < pairs->n; i++)
        products += (pairs->spawners[i] - spawners.mean) * (pairs->log_recruits[i] - pairs->log_spawners[i]);
    return better_of(fit_at(FY_CURVE_RICKER, pairs, 0),
                     fit_at(FY_CURVE_RICKER, pairs, fmax(-products / spawners.squares, 0)));
}

/* Half the slope of the least sum of squares in ln β. */
static double beverton_holt_slope(double log_beta, void *data) {
    const fy_recruit_pairs *pairs = data;
    double beta = exp(log_beta), levels = 0, slopes = 0, products = 0, first = 0;
    for (size_t i = 0; i < pairs->n; i++) {
        double crowding = beta * pairs->spawners[i], slope = crowding / (1 + crowding);
        double level = pairs->log_recruits[i] - pairs->log_spawners[i] + log1p(crowding);
        first = i == 0 ? level : first;
        levels += level - first;
        slopes += slope;
        products += (level - first) * slope;
    }
    return products - levels * slopes / (double)pairs->n;
}

static fy_recruit_fit fit_beverton_holt(const fy_recruit_pairs *pairs) {
    fy_recruit_fit best =
        better_of(fit_at(FY_CURVE_BEVERTON_HOLT, pairs, 0), level_fit(FY_CURVE_BEVERTON_HOLT, pairs));
    fy_function slope = {beverton_holt_slope, (void *)pairs};
    double lowest = -log(WIDEST) - pairs->log_spawners[pairs->n - 1];
    double step = (log(WIDEST) - pairs->log_spawners[0] - lowest) / SCAN_STEPS, before = FY_NONE;
    for (int i = 0; i <= SCAN_STEPS; i++) {
        double log_beta = lowest + i * step, now = slope.at(log_beta, slope.data);
        double least = before < 0 && now >= 0 ? fy_root(slope, log_beta - step, log_beta, 1e-12) : FY_NONE;
        if (fy_given(least))
            best = better_of(best, fit_at(FY_CURVE_BEVERTON_HOLT, pairs, exp(least)));
        before = now;
    }
    return best;
}

/* With the bend between two neighbouring S, the years below it give ln α and those above it the level. If the
 * two lines do not cross there, the best bend is at the nearer of those two S. */
static fy_recruit_fit fit_hockey_stick(const fy_recruit_pairs *pairs) {
    fy_moments below = {0}, all = fy_moments_of(pairs->log_recruits, pairs->n);
    double n = (double)pairs->n, sum_above = 0, squares_above = all.squares, least = INFINITY, best_bend = 0;
    for (size_t i = 0; i + 1 < pairs->n; i++) {
        double deviation = pairs->log_recruits[i] - all.mean;
        fy_observe(&below, pairs->log_recruits[i] - pairs->log_spawners[i], 1);
        sum_above -= deviation;
        squares_above -= deviation * deviation;
        double above = n - below.n, crossing = all.mean + sum_above / above - below.mean;
        double bend = fy_clamp(crossing, pairs->log_spawners[i], pairs->log_spawners[i + 1]);
        double rss = below.squares + squares_above - sum_above * sum_above / above +
                     fy_square(bend - crossing) * below.n * above / n;
        if (rss < least) {
            least = rss;
            best_bend = bend;
        }
    }
    return better_of(
        better_of(fit_at(FY_CURVE_HOCKEY_STICK, pairs, 0), level_fit(FY_CURVE_HOCKEY_STICK, pairs)),
        fit_at(FY_CURVE_HOCKEY_STICK, pairs, exp(-best_bend)));
}

fy_recruit_fit fy_fit_recruits(fy_recruitment_form form, const fy_recruit_pairs *pairs) {
    if (form == FY_CURVE_RICKER)
        return fit_ricker(pairs);
    return form == FY_CURVE_HOCKEY_STICK ? fit_hockey_stick(pairs) : fit_beverton_holt(pairs);
}
