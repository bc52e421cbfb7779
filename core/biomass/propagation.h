/* The delta method for independent inputs, carried through the arithmetic step by step. */
#ifndef FYKE_CORE_BIOMASS_PROPAGATION_H
#define FYKE_CORE_BIOMASS_PROPAGATION_H

#include "core/base/work.h"

/* The uncertain inputs in use. Starts as all zeros. */
typedef struct {
    size_t with_se, without_se;
    double t;
} fy_error_sources;

typedef struct {
    double value, se; /* se is 0 if the value counts as exact */
    size_t source;
} fy_uncertain_input;

static inline fy_uncertain_input fy_exact_input(double value) {
    return (fy_uncertain_input){.value = value};
}

/* Enters one more input, whose se may be FY_NONE. */
fy_uncertain_input fy_add_error_source(fy_error_sources *sources, double value, double se);

/* Comes after the last input and before any amount. Warns partial_variance. */
void fy_close_error_sources(fy_work *work, fy_error_sources *sources, double confidence);

/* With log-normal limits, or with no se if no input has one. */
fy_estimate fy_propagated_limits(const fy_error_sources *sources, double value, double se);

/* errors[i] is ∂value/∂θ × se(θ) for source i. */
typedef struct {
    double value;
    double *errors;
    size_t n;
} fy_amount_with_errors;

/* An amount of exactly 0. */
fy_amount_with_errors fy_new_amount(fy_work *work, const fy_error_sources *sources);

void fy_amount_set(fy_amount_with_errors *amount, fy_uncertain_input input);
void fy_amount_multiply(fy_amount_with_errors *amount, fy_uncertain_input input);
void fy_amount_divide(fy_amount_with_errors *amount, const fy_amount_with_errors *divisor);

/* sum += amount × factor. A factor of FY_NONE leaves the sum unknown. */
void fy_amount_add(fy_amount_with_errors *sum, const fy_amount_with_errors *amount, double factor);

fy_estimate fy_amount_estimate(const fy_error_sources *sources, const fy_amount_with_errors *amount);

#endif
