/* What the growth methods share. */
#ifndef FYKE_API_GROWTH_H
#define FYKE_API_GROWTH_H

#include "api/declare.h"

/* clang-format off */
#define FISH_ALIKE(Row) NUMBER(Row, count, "Fish alike.", .fallback = "1")
/* clang-format on */

#endif
