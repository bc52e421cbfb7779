/* A fit's `next_year`. */
#ifndef FYKE_API_NEXT_YEAR_FIELDS_H
#define FYKE_API_NEXT_YEAR_FIELDS_H

#include "api/declare.h"
#include "core/catchatage/next_year.h"

/* For OBJECT: fy_next_year, in a result. For TABLE: fy_next_year_fleet. */
extern const fy_field fy_next_year_fields[], fy_next_year_fleet_columns[];

#endif
