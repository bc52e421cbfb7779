/* The least-squares growth curve, found with no starting values. */
#ifndef FYKE_CORE_GROWTH_CURVE_SEARCH_H
#define FYKE_CORE_GROWTH_CURVE_SEARCH_H

#include "core/base/work.h"
#include "core/growth/curve_model.h"

typedef struct {
    fy_length_curve curve;
    double rss;           /* of the groups' means, weighted by their shares */
    fy_matrix covariance; /* for a variance of 1 in those terms */
} fy_found_curve;

/* The global minimum. Refuses where there is none at finite parameters. */
fy_status fy_find_curve(fy_work *work, const fy_curve_data *data, fy_found_curve *found);

/* The same for data whose curve is near a known one, in a few steps. */
fy_status fy_find_curve_near(fy_work *work, const fy_curve_data *data, const fy_length_curve *near,
                             fy_length_curve *curve);

#endif
