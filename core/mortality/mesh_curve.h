/* Selection curves that grow in proportion to mesh size, fitted to the way that each length's catch is
 * shared among the meshes (Millar and Holst 1997). */
#ifndef FYKE_CORE_MORTALITY_MESH_CURVE_H
#define FYKE_CORE_MORTALITY_MESH_CURVE_H

#include "core/mortality/mesh_catch.h"
#include "core/numeric/matrix.h"

typedef enum {
    FY_MESH_BEST = 1, /* a request for whichever of the others fits best */
    FY_MESH_NORMAL_LOCATION,
    FY_MESH_NORMAL_SCALE,
    FY_MESH_LOGNORMAL,
} fy_mesh_model;

/* The estimates are those of the smallest mesh. */
typedef struct {
    fy_mesh_model model;
    const char *failure; /* a refusal's code, in which case deviance is FY_NONE and the rest is not set */
    fy_estimate mode, sd, log_sd;
    double deviance, df, dispersion;
    double *log_shares; /* ln φ, laid out like the counts */
    /* Of the two coefficients, and the gradients in them of ln mode, ln sd and ln log_sd. */
    fy_matrix covariance;
    double gradients[3][2];
} fy_mesh_curve;

/* FY_OK, even for a curve that cannot be estimated, or FY_TIMEOUT. */
fy_status fy_fit_mesh_curve(fy_work *work, const fy_mesh_catch *table, fy_mesh_model model, double confidence,
                            fy_mesh_curve *curve);

/* ln s, in a mesh that is `ratio` times the smallest. */
double fy_log_selectivity(const fy_mesh_curve *curve, double length, double ratio);

/* 2 (count · ln(count/E) − count + E), from ln E, which does not underflow. */
double fy_cell_deviance(double count, double log_expected);

#endif
