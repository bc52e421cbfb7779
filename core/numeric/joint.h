/* Drawing the estimates of one analysis together, for a chain's replicates.
 *
 * Each estimate keeps its own standard error and a shape that suits its range. What ties them together is
 * their standard normal deviates, which are correlated as the estimates are. */
#ifndef FYKE_CORE_JOINT_H
#define FYKE_CORE_JOINT_H

#include "core/base/work.h"
#include "core/numeric/line.h"
#include "core/numeric/matrix.h"
#include "core/numeric/random.h"

/* A deviate that depends on the seed and the name alone, so that adding another never changes it. */
double fy_named_deviate(uint64_t seed, const char *name);

/* A deviate that has this correlation with another. FY_NONE counts as 0. */
double fy_correlated_deviate(double other, double correlation, fy_random *random);

/* Log-normal, normal, and logit-normal. */
typedef enum { FY_DOMAIN_POSITIVE, FY_DOMAIN_SIGNED, FY_DOMAIN_SHARE } fy_domain;

/* The value is the median of the draws, and se their standard deviation to first order. With no se above 0,
 * it is the value. */
double fy_value_at_deviate(double value, double se, fy_domain domain, double deviate);

/* Both take the se and limits along. */
void fy_move_estimate(fy_estimate *estimate, double value);
void fy_draw_estimate(fy_estimate *estimate, fy_domain domain, double deviate);

/* Moves an estimate in proportion to another, such as a density with its abundance. */
void fy_move_in_proportion(fy_estimate *estimate, double was, double now);

/* Independent deviates eᵢ, drawn on the condition that Σ wᵢ eᵢ/√Σ wᵢ² is `deviate`. A weight of FY_NONE is 0.
 */
double *fy_deviates_given(fy_work *work, const double *weights, size_t n, double deviate, fy_random *random);

/* Σ wᵢ eᵢ/√Σ wᵢ², the deviate of a weighted sum of independent errors. Starts as all zeros. */
typedef struct {
    double sum, norm;
} fy_error_sum;

static inline void fy_add_error(fy_error_sum *errors, double weight, double deviate) {
    errors->sum += fy_or(weight, 0) * deviate;
    errors->norm = hypot(errors->norm, fy_or(weight, 0));
}

static inline double fy_deviate_of_sum(fy_error_sum errors) {
    return errors.norm > 0 ? errors.sum / errors.norm : 0;
}

/* One estimate in each row of a table. */
typedef struct {
    fy_estimate *first;
    size_t n, stride;
} fy_estimate_column;

#define FY_ESTIMATE_COLUMN(table, member) \
    ((fy_estimate_column){(table).n ? &(table).rows->member : NULL, (table).n, sizeof *(table).rows})

static inline fy_estimate *fy_estimate_in(fy_estimate_column column, size_t row) {
    return (fy_estimate *)(void *)((char *)column.first + row * column.stride);
}

/* The deviates of independent parts, given that of their total. */
double *fy_deviates_of_parts(fy_work *work, fy_estimate_column parts, double deviate, fy_random *random);

/* Draws a total and its independent parts, and scales the parts so that they still add up to it. Adding up
 * log-normal parts instead would centre the total too high. */
void fy_draw_total(fy_estimate *total, double deviate, fy_estimate_column parts, const double *deviates);

/* The same with the total's deviate worked out from those of the parts. */
void fy_draw_total_of_parts(fy_estimate *total, fy_estimate_column parts, const double *deviates);

/* Scales parts that have been drawn so that they add up to their total. */
void fy_scale_to_total(fy_estimate_column parts, double total);

/* One draw of the error in a small fit's parameters; all zeros if the covariance is unknown. */
typedef struct {
    fy_matrix covariance;
    double shift[FY_MAX_PARAMETERS];
} fy_parameter_error;

fy_parameter_error fy_draw_parameter_error(fy_work *work, const fy_matrix *covariance, uint64_t seed);

/* What that does to a quantity with this gradient, to first order, and the same as a deviate. */
double fy_shift_along(const fy_parameter_error *error, const double *gradient);
double fy_deviate_along(const fy_parameter_error *error, const double *gradient);

/* The line with its slope and its height at the mean x drawn, which are independent. */
fy_line fy_draw_line(const fy_line *line, uint64_t seed);

#endif
