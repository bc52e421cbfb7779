/* Bounded searches in one variable. They allocate nothing, so they suit a replicate's inner loop. */
#ifndef FYKE_CORE_SEARCH_H
#define FYKE_CORE_SEARCH_H

#include "core/base/types.h"

typedef struct {
    double (*at)(double x, void *data);
    void *data;
} fy_function;

/* A root between the ends, by Brent's method, to this relative tolerance. FY_NONE if the function
 * has one sign at both ends, or is not a number on the way. */
double fy_root(fy_function function, double lower, double upper, double tolerance);

/* Where the function is least between the ends, by Brent's method, to this absolute tolerance. It needs
 * a guess between them at which the function is lower than at both, and otherwise returns the guess. */
double fy_minimum(fy_function function, double lower, double guess, double upper, double tolerance);

/* The least whole number from lower to upper at which a condition holds that, once true, stays true.
 * FY_NONE if it does not hold at upper. */
double fy_first_whole(bool (*holds)(double x, void *data), void *data, double lower, double upper);

#endif
