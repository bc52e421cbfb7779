/* A projection's request, checked and put into the form that its runs read. */
#ifndef FYKE_CORE_QUOTA_SCENARIO_H
#define FYKE_CORE_QUOTA_SCENARIO_H

#include "core/quota/fleets.h"
#include "core/quota/projection.h"

/* The recruits of one year. */
typedef struct {
    double median, sigma;
} fy_quota_year_class;

/* Each sigma is the standard deviation of a logarithm. */
typedef struct {
    const fy_quota_projection_in *in;
    fy_quota_rule rule;
    fy_quota_stock start;
    fy_quota_fleets fleets; /* with any, start's selectivity only says which ages are fished */
    double youngest_age, recruits;
    bool has_maturity, is_uncertain;
    double abundance_sigma, m_sigma, recruits_sigma;
    const fy_quota_year_class *year_classes; /* that enter at the end of each year; NULL if all are alike */
    const double *age_sigmas;
    fy_dense_matrix age_root;  /* of the covariance of ln abundance; it has no rows if ages are independent */
    const double *age_medians; /* of the factors that replicates draw for each age; NULL for 1 */
} fy_quota_scenario;

fy_status fy_quota_scenario_of(fy_work *work, const fy_quota_projection_in *in, fy_quota_scenario *scenario);

#endif
