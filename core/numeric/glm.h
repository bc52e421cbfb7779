/* Small generalised linear models, by iteratively reweighted least squares (McCullagh and Nelder 1989),
 * which for these links is Newton's method. Allocates nothing, and takes at most 200 steps. */
#ifndef FYKE_CORE_GLM_H
#define FYKE_CORE_GLM_H

#include "core/numeric/matrix.h"

typedef enum {
    FY_GLM_POISSON = 1, /* ln mean = offset + x′β */
    FY_GLM_BINOMIAL,    /* logit share = offset + x′β */
} fy_glm_family;

/* Counts need not be whole. Centre a column whose values lie far from 0 for their spread. */
typedef struct {
    fy_glm_family family;
    size_t n, parameters;
    const double *design; /* n rows of `parameters` values; an intercept is a column of ones */
    const double *y;      /* counts, or successes */
    const double *trials; /* binomial; NULL for 1 each */
    const double *offset; /* NULL for none */
    const double *start;  /* coefficients to start from; NULL to start from the data */
    bool firth;           /* maximise ln L + ½ ln det(X′WX), which separation leaves finite (Firth 1993) */
} fy_glm_model;

typedef enum {
    FY_GLM_CONVERGED,
    FY_GLM_SINGULAR,      /* the design does not determine every coefficient */
    FY_GLM_SEPARATED,     /* the likelihood rises for ever as some fitted values go to 0 or 1 */
    FY_GLM_NOT_CONVERGED, /* as when the sums overflow */
} fy_glm_verdict;

/* Nothing but the verdict is set unless the fit converged. */
typedef struct {
    fy_glm_verdict verdict;
    double coefficients[FY_MAX_PARAMETERS];
    fy_matrix covariance; /* (X′WX)⁻¹, with no factor for dispersion */
    double deviance, pearson_chi_square;
} fy_glm_fit;

fy_glm_fit fy_fit_glm(const fy_glm_model *model);

/* offset + x′β for one row of the design. */
double fy_glm_predictor(const fy_glm_model *model, const double *coefficients, size_t row);

static inline double fy_inverse_logit(double logit) {
    return 1 / (1 + exp(-logit));
}

#endif
