#include "core/numeric/rising.h"

#include <math.h>

/* From here up, the series below are right to 1e-12. A smaller x is raised by Γ(x + 1) = x Γ(x). */
enum { LARGE = 8 };

/* What Stirling's formula leaves out of lnΓ(x), and its two derivatives, for u = 1/x (DLMF 5.11.1). */
static double remainder_of(double u) {
    double v = u * u;
    return u *
           (1.0 / 12 -
            v * (1.0 / 360 - v * (1.0 / 1260 - v * (1.0 / 1680 - v * (1.0 / 1188 - v * (691.0 / 360360))))));
}

static fy_derivatives remainder_derivatives(double u) {
    double v = u * u;
    return (fy_derivatives){
        -v * (1.0 / 12 -
              v * (1.0 / 120 - v * (1.0 / 252 - v * (1.0 / 240 - v * (1.0 / 132 - v * (691.0 / 32760)))))),
        u * v *
            (1.0 / 6 -
             v * (1.0 / 30 - v * (1.0 / 42 - v * (1.0 / 30 - v * (5.0 / 66 - v * (691.0 / 2730))))))};
}

double fy_log_rising(double x, double k) {
    double below = 1, above = 1;
    for (int i = 0; i < LARGE && x < LARGE; i++) {
        below *= x;
        above *= x + k;
        x++;
    }
    return (below == above ? 0 : log(below / above)) + (x - 0.5) * log1p(k / x) + k * (log(x + k) - 1) +
           remainder_of(1 / (x + k)) - remainder_of(1 / x);
}

fy_derivatives fy_log_rising_derivatives(double x, double k) {
    fy_derivatives sum = {0};
    for (int i = 0; i < LARGE && x < LARGE; i++) {
        double both = 1 / (x * (x + k));
        sum.first += k * both;
        sum.second -= k * (2 * x + k) * both * both;
        x++;
    }
    double low = 1 / x, high = 1 / (x + k), gap = k * low * high;
    fy_derivatives at_low = remainder_derivatives(low), at_high = remainder_derivatives(high);
    sum.first += log1p(k * low) + gap / 2 + at_high.first - at_low.first;
    sum.second += -gap - gap * (low + high) / 2 + at_high.second - at_low.second;
    return sum;
}
