/* For a method whose request holds one of catch_at_age. */
#ifndef FYKE_API_CATCH_AT_AGE_H
#define FYKE_API_CATCH_AT_AGE_H

#include "api/method.h"

/* For GROUP: fy_scaa_in. */
extern const fy_field fy_catch_at_age_fields[];
extern const fy_method fy_method_biomass_catch_at_age;

#endif
