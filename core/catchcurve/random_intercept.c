/* The likelihood can peak at more than one σ, and is always level at σ = 0. So it is profiled: Newton's
 * method finds the best line for each σ of a grid, and every peak between grid points is refined. */
#include "core/catchcurve/random_intercept.h"

#include "core/numeric/matrix.h"
#include "core/numeric/search.h"

enum { GRID_STEPS = 24, MOST_STEPS = 100, MOST_HALVINGS = 40 };
enum { LEVEL, SLOPE, VARIANCE, PARAMETERS };

static const double least_sd = 1e-3;

/* θ = η + σû, the root of θ − η = σ²(y − e^θ). That is convex, so Newton's steps from above never overshoot.
 */
static double log_mean_at_mode(double y, double eta, double variance) {
    double theta = fmin(eta + variance * y, fmax(0, log(y + fmax(eta, 0) / variance)));
    for (int steps = 0; steps < MOST_STEPS; steps++) {
        double mean = exp(theta), step = (theta - eta + variance * (mean - y)) / (1 + variance * mean);
        theta -= step;
        if (!(step > 1e-9))
            break;
    }
    return theta;
}

/* One count's part of ℓ, less a constant, with its derivatives in η and v = σ². */
typedef struct {
    double value, by_eta, by_v, by_eta_eta, by_eta_v, by_v_v;
} term;

/* With r = y − μ̂, w = vμ̂ and d = 1 + w, the mode moves as ∂θ/∂η = 1/d and ∂θ/∂v = r/d. */
static term term_at(double y, double eta, double v) {
    double theta = log_mean_at_mode(y, eta, v), mean = exp(theta), w = v * mean, d = 1 + w;
    double r = w > 1 ? (theta - eta) / v : y - mean; /* whichever loses fewer digits */
    double excess = y > 0 ? theta - log(y) : 0, damped = mean / d, pull = v * r / d;
    double misfit = y > 0 ? y * (expm1(excess) - excess) : mean;
    double log_d_by_v = damped * (1 + pull), bend = (1 - w) / d / d;
    double w_by_v_v_over_d = (log_d_by_v * r + damped * (r / d - v * r * log_d_by_v)) / d;
    return (term){.value = -misfit - (v * r * r + log1p(w)) / 2,
                  .by_eta = r - w / d / d / 2,
                  .by_v = (r * r - log_d_by_v) / 2,
                  .by_eta_eta = -damped * (1 + v * bend / d / 2),
                  .by_eta_v = -damped * r - bend * log_d_by_v / 2,
                  .by_v_v = -damped * r * r - (w_by_v_v_over_d - fy_square(log_d_by_v)) / 2};
}

typedef struct {
    double level, slope, sd;
    double likelihood, score[PARAMETERS];
    fy_matrix information;
} position;

typedef struct {
    const fy_count_series *data;
    position here;
} search;

static position evaluate(const search *fit, double level, double slope, double sd) {
    position at = {level, slope, sd, .information = {.n = PARAMETERS}};
    for (size_t i = 0; i < fit->data->n; i++) {
        const double row[PARAMETERS] = {[LEVEL] = 1, [SLOPE] = fit->data->x[i]};
        term t = term_at(fit->data->counts[i], fy_count_predictor(fit->data, level, slope, i), sd * sd);
        at.likelihood += t.value;
        fy_add_outer(&at.information, row, -t.by_eta_eta);
        for (size_t j = LEVEL; j <= SLOPE; j++) {
            at.score[j] += t.by_eta * row[j];
            at.information.at[j][VARIANCE] -= t.by_eta_v * row[j];
            at.information.at[VARIANCE][j] -= t.by_eta_v * row[j];
        }
        at.score[VARIANCE] += t.by_v;
        at.information.at[VARIANCE][VARIANCE] -= t.by_v_v;
    }
    return at;
}

/* Halves the step until ℓ rises. A short step is trusted, as rounding can hide its gain. */
static bool advance(search *fit, const double *step, bool is_short) {
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        position next = evaluate(fit, fit->here.level + ldexp(step[LEVEL], -halvings),
                                 fit->here.slope + ldexp(step[SLOPE], -halvings), fit->here.sd);
        if (is_short || next.likelihood > fit->here.likelihood) {
            fit->here = next;
            return true;
        }
    }
    return false;
}

/* Moves to the best line for this σ, and returns ∂ℓ/∂σ² there, or FY_NONE if it is not found. */
static double profile_slope(double sd, void *context) {
    search *fit = context;
    fit->here = evaluate(fit, fit->here.level, fit->here.slope, sd);
    for (int steps = 0; steps < MOST_STEPS; steps++) {
        fy_matrix of_line = fit->here.information, inverse;
        of_line.n = 2;
        double step[PARAMETERS] = {0};
        if (!fy_invert(&of_line, &inverse))
            break;
        fy_multiply(&inverse, fit->here.score, step);
        double size = fabs(step[LEVEL]) + fabs(step[SLOPE]);
        double gain = step[LEVEL] * fit->here.score[LEVEL] + step[SLOPE] * fit->here.score[SLOPE];
        if (!advance(fit, step, size < 1e-6 || gain < 1e-10 * fabs(fit->here.likelihood)))
            break;
        if (size < 1e-7)
            return fit->here.score[VARIANCE];
    }
    return FY_NONE;
}

static fy_status find_best(fy_work *work, search *fit, position *best) {
    double before = least_sd, rise_before = profile_slope(before, fit);
    *best = fit->here;
    for (int i = 1; i <= GRID_STEPS; i++) {
        FY_TRY(fy_in_time(work));
        double sd = FY_MAX_RECRUITMENT_SD * pow(least_sd / FY_MAX_RECRUITMENT_SD, 1 - (double)i / GRID_STEPS);
        double rise = profile_slope(sd, fit);
        if (!fy_given(rise) || !fy_given(rise_before))
            return fy_refuse(work, "no_fit");
        if (rise_before > 0 && rise <= 0) {
            double peak = fy_root((fy_function){profile_slope, fit}, before, sd, 1e-9);
            if (!fy_given(peak) || !fy_given(profile_slope(peak, fit)))
                return fy_refuse(work, "no_fit");
        }
        if (fit->here.likelihood > best->likelihood)
            *best = fit->here;
        before = sd;
        rise_before = rise;
    }
    return FY_OK;
}

fy_status fy_fit_random_intercept(fy_work *work, const fy_count_series *data, fy_count_line *line) {
    search fit = {data, {line->level, line->slope}};
    position best;
    FY_TRY(find_best(work, &fit, &best));
    if (best.sd == least_sd)
        return FY_OK;
    if (best.sd == FY_MAX_RECRUITMENT_SD)
        return fy_refuse(work, "wild_recruitment", .limit = FY_MAX_RECRUITMENT_SD);
    /* At a peak, the slope's variance is the same whether the third parameter is σ or σ². */
    fy_matrix covariance;
    if (!fy_invert(&best.information, &covariance))
        return fy_refuse(work, "no_fit");
    *line = (fy_count_line){best.level, best.slope, sqrt(covariance.at[SLOPE][SLOPE]), best.sd};
    return FY_OK;
}
