/* Weighted non-linear least squares within bounds. It allocates nothing, so it suits a replicate's
 * inner loop. It finds the minimum nearest its start: a caller who needs the global one scans first. */
#ifndef FYKE_CORE_CURVE_FIT_H
#define FYKE_CORE_CURVE_FIT_H

#include "core/numeric/matrix.h"

typedef struct {
    double rss;                      /* r′Wr */
    double score[FY_MAX_PARAMETERS]; /* J′Wr */
    fy_matrix information;           /* J′WJ */
} fy_residual_sums;

/* The residual is observed − fitted, and the gradient is that of the fitted value. */
static inline void fy_add_residual(fy_residual_sums *sums, double residual, const double *gradient,
                                   double weight) {
    sums->rss += weight * residual * residual;
    for (size_t i = 0; i < sums->information.n; i++)
        sums->score[i] += weight * residual * gradient[i];
    fy_add_outer(&sums->information, gradient, weight);
}

typedef struct {
    /* Calls fy_add_residual once for each observation, so a model may run a recursion through them.
     * Parameters at which it returns false, or leaves a sum that is not finite, are stepped back from. */
    bool (*residuals)(const double *parameters, const void *data, fy_residual_sums *sums);
    const void *data;
    size_t n;                    /* parameters, up to FY_MAX_PARAMETERS */
    const double *lower, *upper; /* either may be NULL; equal bounds fix a parameter */
    double tolerance; /* the last step moves the fit by this share of the residuals' size; 0 for 1e-10 */
} fy_least_squares;

typedef struct {
    double parameters[FY_MAX_PARAMETERS];
    fy_residual_sums sums; /* at those parameters; rss is infinite if the start was impossible */
    bool converged;        /* no step lowers rss, whether at a minimum, on a bound or on a plateau */
} fy_curve_fit;

/* The sums at these parameters, brought within the bounds, with no search. */
fy_curve_fit fy_try_curve(const fy_least_squares *problem, const double *parameters);

/* Levenberg (1944) and Marquardt (1963), in at most 300 evaluations. */
fy_curve_fit fy_fit_curve(const fy_least_squares *problem, const double *start);

/* variance × (J′WJ)⁻¹, with rows and columns of 0 for fixed parameters. False if the data do not tell
 * the free ones apart. */
bool fy_curve_covariance(const fy_least_squares *problem, const fy_curve_fit *fit, double variance,
                         fy_matrix *covariance);

#endif
