#ifndef FYKE_CORE_GROWTH_MATURITY_H
#define FYKE_CORE_GROWTH_MATURITY_H

#include "core/base/age_or_length.h"
#include "core/growth/slips.h"
#include "core/numeric/glm.h"

typedef enum { FY_MATURITY_BY_AGE = 1, FY_MATURITY_BY_LENGTH } fy_maturity_variable;
typedef enum { FY_OGIVE_MAXIMUM_LIKELIHOOD = 1, FY_OGIVE_FIRTH } fy_ogive_fit;

/* mature is how many of count are, or FY_ALL. A measurement that was not taken is FY_NONE. */
typedef struct {
    double age, length, count, mature;
    fy_origin origin;
} fy_staged_fish;

typedef struct {
    FY_TABLE(const fy_staged_fish) fish;
    fy_maturity_variable by; /* 0 for age if any row has one */
    fy_numbers at;
    fy_slip_rule slips;
    double confidence;
} fy_maturity_in;

/* The fit is in z = (x − centre)/range, which keeps it clear of the unit and origin of x. */
typedef struct {
    fy_glm_fit fit;
    double centre, range, t;
} fy_ogive;

typedef struct {
    fy_age_or_length x;
    double count, mature, proportion, fitted;
} fy_observed_maturity;

typedef struct {
    fy_age_or_length x;
    fy_estimate proportion;
} fy_predicted_maturity;

typedef struct {
    fy_maturity_variable by;
    fy_ogive_fit fit;
    fy_estimate at_50, at_95, intercept, slope;
    double count, first_mature, last_immature;
    FY_TABLE(fy_observed_maturity) observed;
    FY_TABLE(fy_predicted_maturity) predictions;
    fy_slips slips;
    fy_ogive ogive; /* kept for drawing */
} fy_maturity_out;

/* The logistic ogive, with Fieller's (1954) limits. Separated data, which have no maximum of the
 * likelihood, get Firth's (1993) penalty, as Heinze and Schemper (2002) advise. */
fy_status fy_maturity(fy_work *work, const fy_maturity_in *in, fy_maturity_out *out);

/* Every estimate takes its deviate from one draw of the ogive. */
void fy_draw_maturity(fy_work *work, const fy_maturity_in *in, fy_maturity_out *out, uint64_t seed);

#endif
