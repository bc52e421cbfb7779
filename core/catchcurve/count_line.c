#include "core/catchcurve/count_line.h"

#include "core/numeric/glm.h"
#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

bool fy_fit_count_line(fy_work *work, const fy_count_series *data, const double *start, fy_count_line *line) {
    double *design = FY_NEW(work, double, 2 * data->n);
    for (size_t i = 0; i < data->n; i++) {
        design[2 * i] = 1;
        design[2 * i + 1] = data->x[i];
    }
    fy_glm_fit fit = fy_fit_glm(&(fy_glm_model){FY_GLM_POISSON, data->n, 2, design, data->counts,
                                                .offset = data->offsets, .start = start});
    if (fit.verdict == FY_GLM_CONVERGED)
        *line = (fy_count_line){fit.coefficients[0], fit.coefficients[1], sqrt(fit.covariance.at[1][1])};
    return fit.verdict == FY_GLM_CONVERGED;
}

/* A log count has the variance σ² + 1/μ, and so the weight w that is its reciprocal. */
typedef struct {
    double slope_variance; /* 1/Σw(x − x̄)² */
    double sensitivity;    /* ∂ ln slope_variance/∂σ² */
    double score;       /* twice what restricting the likelihood adds to its slope in σ²: Σw·leverage */
    double information; /* twice that of the restricted likelihood about σ² */
} weighting;

static weighting weigh(const fy_count_series *data, fy_count_line line, double variance) {
    fy_moments x = {0};
    for (size_t i = 0; i < data->n; i++)
        fy_observe(&x, data->x[i],
                   1 / (variance + exp(-fy_count_predictor(data, line.level, line.slope, i))));
    double by_level = 0, by_slope = 0, across = 0, own = 0;
    for (size_t i = 0; i < data->n; i++) {
        double w = 1 / (variance + exp(-fy_count_predictor(data, line.level, line.slope, i)));
        double level = w / sqrt(x.n), slope = w * (data->x[i] - x.mean) / sqrt(x.squares);
        by_level += level * level;
        by_slope += slope * slope;
        across += level * slope;
        own += w * (w - 2 * (level * level + slope * slope));
    }
    return (weighting){1 / x.squares, by_slope, by_level + by_slope,
                       own + fy_square(by_level) + fy_square(by_slope) + 2 * fy_square(across)};
}

fy_estimate fy_calibrated_decline(const fy_count_series *data, fy_count_line line, double confidence) {
    double variance = fy_square(line.sd);
    weighting fitted = weigh(data, line, variance);
    double score = fitted.score;
    /* Only at σ = 0 is the slope of the likelihood itself not 0. */
    for (size_t i = 0; i < data->n && variance == 0; i++) {
        double mean = exp(fy_count_predictor(data, line.level, line.slope, i));
        score += fy_square(data->counts[i] - mean) - mean;
    }
    variance = fmax(0, variance + score / fitted.information);
    weighting restricted = weigh(data, line, variance);
    double se = line.slope_se * sqrt(restricted.slope_variance / fitted.slope_variance);
    /* σ² cannot be negative, so near 0 it is less uncertain than its information says. */
    double sd_of_variance = fmin(sqrt(2 / restricted.information), 2 * variance);
    double df = 2 / fy_square(restricted.sensitivity * sd_of_variance);
    return fy_normal_limits(-line.slope, fy_or(se, INFINITY), fy_t(confidence, fmax(df, 1)));
}

void fy_test_year_classes(fy_work *work, double *counts, size_t n) {
    fy_count_series data = {FY_NEW(work, double, n), counts, NULL, n};
    for (size_t i = 0; i < n; i++)
        data.x[i] = (double)i;
    fy_count_line line;
    if (n < 3 || !fy_fit_count_line(work, &data, NULL, &line))
        return;
    double chi_square = 0, df = -2;
    for (size_t i = 0; i < n; i++) {
        double mean = exp(fy_count_predictor(&data, line.level, line.slope, i));
        if (mean >= 1) {
            chi_square += fy_square(counts[i] - mean) / mean;
            df++;
        }
    }
    if (df > 0 && fy_chi_square_upper_tail(chi_square, df) < 0.01)
        fy_warn(work, "uneven_year_classes");
}
