#include "core/biomass/propagation.h"

#include "core/numeric/intervals.h"

fy_uncertain_input fy_add_error_source(fy_error_sources *sources, double value, double se) {
    if (fy_given(se))
        return (fy_uncertain_input){value, se, sources->with_se++};
    sources->without_se++;
    return fy_exact_input(value);
}

void fy_close_error_sources(fy_work *work, fy_error_sources *sources, double confidence) {
    sources->t = fy_t(confidence, FY_INFINITE_DF);
    if (sources->with_se > 0 && sources->without_se > 0)
        fy_warn(work, "partial_variance", .value = (double)sources->without_se,
                .limit = (double)(sources->with_se + sources->without_se));
}

fy_estimate fy_propagated_limits(const fy_error_sources *sources, double value, double se) {
    /* An se that is due and is not a number has overflowed. */
    return sources->with_se > 0 ? fy_lognormal_limits(value, fy_or(se, INFINITY), sources->t)
                                : fy_exact(value);
}

fy_amount_with_errors fy_new_amount(fy_work *work, const fy_error_sources *sources) {
    return (fy_amount_with_errors){0, FY_NEW(work, double, sources->with_se), sources->with_se};
}

void fy_amount_set(fy_amount_with_errors *amount, fy_uncertain_input input) {
    amount->value = input.value;
    for (size_t i = 0; i < amount->n; i++)
        amount->errors[i] = i == input.source ? input.se : 0;
}

void fy_amount_multiply(fy_amount_with_errors *amount, fy_uncertain_input input) {
    for (size_t i = 0; i < amount->n; i++)
        amount->errors[i] *= input.value;
    if (input.se != 0)
        amount->errors[input.source] += amount->value * input.se;
    amount->value *= input.value;
}

void fy_amount_divide(fy_amount_with_errors *amount, const fy_amount_with_errors *divisor) {
    amount->value = isinf(divisor->value) ? FY_NONE : amount->value / divisor->value;
    for (size_t i = 0; i < amount->n; i++)
        amount->errors[i] = (amount->errors[i] - amount->value * divisor->errors[i]) / divisor->value;
}

void fy_amount_add(fy_amount_with_errors *sum, const fy_amount_with_errors *amount, double factor) {
    sum->value += amount->value * factor;
    for (size_t i = 0; i < sum->n; i++)
        sum->errors[i] += amount->errors[i] * factor;
}

fy_estimate fy_amount_estimate(const fy_error_sources *sources, const fy_amount_with_errors *amount) {
    double variance = 0;
    for (size_t i = 0; i < amount->n; i++)
        variance += fy_square(amount->errors[i]);
    return fy_propagated_limits(sources, amount->value, sqrt(variance));
}
