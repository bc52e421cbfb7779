#include "core/numeric/joint.h"

#include "core/numeric/linear_algebra.h"

double fy_named_deviate(uint64_t seed, const char *name) {
    uint64_t stream = 0;
    for (const char *c = name; *c; c++)
        stream = stream * 131 + (unsigned char)*c;
    fy_random random = fy_random_stream(seed, stream);
    return fy_random_normal(&random);
}

double fy_correlated_deviate(double other, double correlation, fy_random *random) {
    double r = fy_clamp(fy_or(correlation, 0), -1, 1);
    return r * other + sqrt(1 - r * r) * fy_random_normal(random);
}

double fy_value_at_deviate(double value, double se, fy_domain domain, double deviate) {
    if (!(se > 0) || !fy_given(value))
        return value;
    if (value < 0 || domain == FY_DOMAIN_SIGNED)
        return value + se * deviate;
    bool is_share = domain == FY_DOMAIN_SHARE;
    if (value == 0 || (is_share && value == 1))
        return fy_clamp(value + se * deviate, 0, is_share ? 1 : INFINITY);
    if (is_share && value < 1)
        return 1 / (1 + (1 - value) / value * exp(-deviate * se / (value * (1 - value))));
    return value * exp(sqrt(log1p(fy_square(se / value))) * deviate);
}

void fy_move_estimate(fy_estimate *estimate, double value) {
    fy_estimate was = *estimate;
    double factor = was.estimate > 0 && value > 0 ? value / was.estimate : 1;
    double shift = value - was.estimate * factor;
    *estimate = (fy_estimate){value, was.se * factor, was.lower * factor + shift, was.upper * factor + shift};
}

void fy_draw_estimate(fy_estimate *estimate, fy_domain domain, double deviate) {
    fy_move_estimate(estimate, fy_value_at_deviate(estimate->estimate, estimate->se, domain, deviate));
}

void fy_move_in_proportion(fy_estimate *estimate, double was, double now) {
    if (was > 0)
        fy_move_estimate(estimate, estimate->estimate * (now / was));
}

double *fy_deviates_given(fy_work *work, const double *weights, size_t n, double deviate, fy_random *random) {
    double *deviates = FY_NEW(work, double, n);
    fy_error_sum whole = {0};
    for (size_t i = 0; i < n; i++) {
        deviates[i] = fy_random_normal(random);
        fy_add_error(&whole, weights[i], deviates[i]);
    }
    for (size_t i = 0; i < n && whole.norm > 0; i++)
        deviates[i] += fy_or(weights[i], 0) / whole.norm * (deviate - fy_deviate_of_sum(whole));
    return deviates;
}

double *fy_deviates_of_parts(fy_work *work, fy_estimate_column parts, double deviate, fy_random *random) {
    double *weights = FY_NEW(work, double, parts.n);
    for (size_t i = 0; i < parts.n; i++)
        weights[i] = fy_estimate_in(parts, i)->se;
    return fy_deviates_given(work, weights, parts.n, deviate, random);
}

void fy_scale_to_total(fy_estimate_column parts, double total) {
    double sum = 0;
    for (size_t i = 0; i < parts.n; i++)
        sum += fy_or(fy_estimate_in(parts, i)->estimate, 0);
    for (size_t i = 0; i < parts.n && fy_given(total); i++)
        fy_move_in_proportion(fy_estimate_in(parts, i), sum, total);
}

void fy_draw_total(fy_estimate *total, double deviate, fy_estimate_column parts, const double *deviates) {
    fy_draw_estimate(total, FY_DOMAIN_POSITIVE, deviate);
    for (size_t i = 0; i < parts.n; i++)
        fy_draw_estimate(fy_estimate_in(parts, i), FY_DOMAIN_POSITIVE, deviates[i]);
    if (total->se > 0)
        fy_scale_to_total(parts, total->estimate);
}

void fy_draw_total_of_parts(fy_estimate *total, fy_estimate_column parts, const double *deviates) {
    fy_error_sum errors = {0};
    for (size_t i = 0; i < parts.n; i++)
        fy_add_error(&errors, fy_estimate_in(parts, i)->se, deviates[i]);
    fy_draw_total(total, fy_deviate_of_sum(errors), parts, deviates);
}

fy_parameter_error fy_draw_parameter_error(fy_work *work, const fy_matrix *covariance, uint64_t seed) {
    fy_parameter_error error = {*covariance, {0}};
    fy_dense_matrix dense = fy_new_matrix(work->arena, covariance->n, covariance->n), root;
    for (size_t i = 0; i < covariance->n; i++)
        for (size_t j = 0; j < covariance->n; j++)
            fy_matrix_row(&dense, i)[j] = covariance->at[i][j];
    fy_random random = fy_random_stream(seed, 0);
    if (covariance->n && fy_covariance_root(work->arena, &dense, &root))
        fy_draw_from_covariance(&root, &random, error.shift);
    return error;
}

double fy_shift_along(const fy_parameter_error *error, const double *gradient) {
    double shift = 0;
    for (size_t i = 0; i < error->covariance.n; i++)
        shift += gradient[i] * error->shift[i];
    return shift;
}

double fy_deviate_along(const fy_parameter_error *error, const double *gradient) {
    double se = fy_delta_se(&error->covariance, gradient);
    return se > 0 ? fy_shift_along(error, gradient) / se : 0;
}

fy_line fy_draw_line(const fy_line *line, uint64_t seed) {
    fy_line drawn = *line;
    drawn.slope += fy_or(line->slope_se, 0) * fy_named_deviate(seed, "slope");
    drawn.mean_y += fy_or(fy_line_se_at(line, line->mean_x), 0) * fy_named_deviate(seed, "height");
    drawn.intercept = fy_line_at(&drawn, 0);
    return drawn;
}
