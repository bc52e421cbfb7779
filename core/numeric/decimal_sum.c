#include "core/numeric/decimal_sum.h"

#include <math.h>

/* The decimal of 15 digits that is nearest to the value, less the value. */
static double to_nearest_decimal(double value) {
    if (!(fabs(value) >= 1e-8 && fabs(value) < 1e15) || value == floor(value))
        return 0;
    double scale = 1; /* powers of ten are exact up to 1e22 */
    while (fabs(value) * scale < 1e10)
        scale *= 1e4;
    while (fabs(value) * scale < 1e14)
        scale *= 10;
    double scaled = value * scale, past_whole = (scaled - round(scaled)) + fma(value, scale, -scaled);
    return (round(past_whole) - past_whole) / scale;
}

void fy_add_decimal(fy_decimal_sum *sum, double value) {
    double high = sum->high + value, taken = high - sum->high;
    if (isfinite(high))
        sum->low += (sum->high - (high - taken)) + (value - taken) + to_nearest_decimal(value);
    sum->high = high;
}
