/* The logarithm of the rising factorial, lnΓ(x + k) − lnΓ(x), for x > 0 and k ≥ 0. Taken as a difference of
 * two lnΓ it would lose its digits once x is large. */
#ifndef FYKE_CORE_RISING_H
#define FYKE_CORE_RISING_H

double fy_log_rising(double x, double k);

typedef struct {
    double first, second;
} fy_derivatives;

/* By x. */
fy_derivatives fy_log_rising_derivatives(double x, double k);

#endif
