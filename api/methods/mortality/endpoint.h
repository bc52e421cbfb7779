/* What the methods of /mortality share. */
#ifndef FYKE_API_MORTALITY_H
#define FYKE_API_MORTALITY_H

#include "api/declare.h"

/* clang-format off */
#define RATIO_POOLING \
    "**Ratio pooling** of n groups, each with a sum x at the younger ages and y at the older:\n\n" \
    "    S = Σy/Σx      z = −ln S      se(z) = √(n/(n − 1) · Σ(y − S·x)²)/Σy\n\n" \
    "The limits use Student's t on n − 1 degrees of freedom, so one group gives none. Zeros stay in. " \
    "Where Σx or Σy is 0, the rates are null.\n\n"

#define NEGATIVE_Z \
    {"negative_z", "Z is below 0, overall or at some age", \
     "Z is negative ({value}) overall or at some age: the older fish outnumber the younger. They may not be " \
     "fully recruited at min_age, or the samples may not be comparable.", FY_SERIOUS}

#define AGE_PAIR_REFUSALS \
    {"max_age_below_min_age", FY_CONFLICT, "/max_age", \
     "max_age ({value}) is below min_age ({limit}), which is the most abundant age unless you give it."}, \
    {"empty_side", FY_NOT_ESTIMABLE, NULL, \
     "Survival is the ratio of older fish to younger, and one of the two groups holds no fish at all. Check min_age and max_age."}

#define OUT_OF_SCALE \
    {"out_of_scale", FY_NOT_ESTIMABLE, NULL, \
     "The numbers are too large or too small to compute with. Check their sizes and units."}
/* clang-format on */

#endif
