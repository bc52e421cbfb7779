/* Where a curve by age or by length is read. */
#ifndef FYKE_CORE_AGE_OR_LENGTH_H
#define FYKE_CORE_AGE_OR_LENGTH_H

#include "core/base/types.h"

/* The one that is not the curve's variable is FY_NONE. */
typedef struct {
    double age, length;
} fy_age_or_length;

#endif
