/* A growth curve as a least-squares problem, in parameters that the data determine well.
 *
 * linf, k and t0 are so correlated that a search in them crawls, and it cannot reach the straight line
 * that linf → ∞ leaves. The search is therefore in ln scale, ln rise and ln k, where
 *
 *     length = scale·s(rise·w),   w = (exp(−k·(age − origin)) − E)/(1 − E),   E = exp(−k·span).
 *
 * With linf and t0 both free, origin and span are the youngest age and the range of ages, so that scale is
 * the length at the oldest age, much as in Schnute (1981). Otherwise span is infinite and scale is linf;
 * a fixed t0 is the origin, with a rise of 1. */
#ifndef FYKE_CORE_GROWTH_CURVE_MODEL_H
#define FYKE_CORE_GROWTH_CURVE_MODEL_H

#include "core/growth/curve_shape.h"
#include "core/numeric/curve_fit.h"

/* All that least squares needs of the fish of one age: their share of all the fish, and the mean of their
 * length over the longest fish's, or of its logarithm. So no unit or sample size strains the search. */
typedef struct {
    double age, share, mean;
} fy_age_group;

typedef struct {
    fy_length_curve fixed; /* a free parameter is FY_NONE */
    bool logarithms;
    double longest;
    FY_TABLE(const fy_age_group) groups; /* from the youngest; at least one */
} fy_curve_data;

/* In the places of linf, t0 and k, which they fix when those are fixed. */
enum { FY_LOG_SCALE, FY_LOG_RISE, FY_LOG_K };

typedef struct {
    fy_curve_data data;
    double origin, span;
    double least_k, most_k; /* a free k outside these counts as 0 or infinite */
    double lower[FY_CURVE_PARAMETERS], upper[FY_CURVE_PARAMETERS];
} fy_curve_model;

static inline size_t fy_free_parameters(const fy_length_curve *fixed) {
    return (size_t)!fy_given(fixed->linf) + !fy_given(fixed->k) + !fy_given(fixed->t0);
}

fy_curve_model fy_model_curve(const fy_curve_data *data);

/* The problem points into the model. Its rss leaves out the scatter within ages. */
fy_least_squares fy_curve_problem(const fy_curve_model *model, double tolerance);

/* A start at this k, among those that pass through the mean of a few ages. */
fy_curve_fit fy_curve_start(const fy_curve_model *model, double log_k);

/* linf is infinite for a logistic curve that bends upward for ever. */
fy_length_curve fy_curve_from_search(const fy_curve_model *model, const double *parameters);
void fy_curve_to_search(const fy_curve_model *model, const fy_length_curve *curve, double *parameters);

/* (J′WJ)⁻¹ of linf, t0 and k, in the terms of the groups. False if the data do not tell them apart. */
bool fy_curve_model_covariance(const fy_curve_model *model, const fy_curve_fit *fit, fy_matrix *covariance);

#endif
