#ifndef FYKE_CORE_BIOMASS_SURPLUS_PRODUCTION_H
#define FYKE_CORE_BIOMASS_SURPLUS_PRODUCTION_H

#include "core/biomass/schaefer.h"

typedef struct {
    double year, catch_weight, cpue, effort;
} fy_production_year;

typedef struct {
    FY_TABLE(const fy_production_year) years;
    double initial_depletion, confidence;
} fy_surplus_production_in;

typedef struct {
    double year, catch_weight, cpue;
    fy_estimate biomass;
    double fitted, residual, b_ratio, f_ratio;
    fy_schaefer_state state; /* kept for drawing */
} fy_production_state;

typedef struct {
    fy_estimate intrinsic_rate, carrying_capacity, catchability;
    fy_estimate msy, b_msy, f_msy, effort_msy;
    fy_estimate biomass, depletion; /* at the start of the year after the last */
    double residual_sd, df, initial_depletion;
    FY_TABLE(fy_production_state) years;
    fy_schaefer_state last_state; /* this and the next are kept for drawing */
    fy_matrix covariance;
} fy_surplus_production_out;

/* Schaefer's (1954) stock and its sustainable yield, from catches and an index of biomass. */
fy_status fy_surplus_production(fy_work *work, const fy_surplus_production_in *in,
                                fy_surplus_production_out *out);

/* ln r, ln K and ln q are drawn from their covariance. Biomass follows to first order in logarithms, as its
 * limits do: the model itself would run the stock to 0 wherever a draw left the curved ridge of good fits. */
void fy_draw_surplus_production(fy_work *work, const fy_surplus_production_in *in,
                                fy_surplus_production_out *out, uint64_t seed);

#endif
