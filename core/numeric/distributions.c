/* The only file that includes Rmath.h, which claims names such as df and beta and prints warnings
 * to standard output when it is given arguments out of range. */
#include "core/numeric/distributions.h"

#define MATHLIB_STANDALONE
#include <Rmath.h>
#undef df

/* Outside these, libRmath's beta functions print warnings. */
static const double least_shape = 1e-100, most_shape = 1e100;

static bool are_shapes(double a, double b) {
    return a >= least_shape && b >= least_shape && a <= most_shape && b <= most_shape;
}

static bool is_probability(double p) {
    return p >= 0 && p <= 1;
}

double fy_t(double confidence, double df) {
    if (!(confidence > 0 && confidence < 1 && df > 0))
        return FY_NONE;
    double tail = (1 - confidence) / 2;
    return isinf(df) ? qnorm(tail, 0, 1, false, false) : qt(tail, df, false, false);
}

double fy_t_two_sided_p(double statistic, double df) {
    if (df > most_shape)
        return 2 * fy_normal_cdf(-fabs(statistic));
    return df > 0 && fy_given(statistic) ? 2 * pt(-fabs(statistic), df, true, false) : FY_NONE;
}

double fy_normal_quantile(double p) {
    return is_probability(p) ? qnorm(p, 0, 1, true, false) : FY_NONE;
}

double fy_normal_cdf(double x) {
    return pnorm(x, 0, 1, true, false);
}

double fy_chi_square_upper_tail(double statistic, double df) {
    return df > 0 && statistic >= 0 ? pchisq(statistic, df, false, false) : FY_NONE;
}

double fy_gamma_quantile(double p, double shape) {
    if (!is_probability(p) || !(shape >= 0 && isfinite(shape)))
        return FY_NONE;
    return shape == 0 ? 0 : qgamma(p, shape, 1, true, false);
}

double fy_log_gamma(double x) {
    return x > 0 ? lgammafn(x) : FY_NONE;
}

double fy_log_beta(double a, double b) {
    return are_shapes(a, b) ? lbeta(a, b) : FY_NONE;
}

/* The continued fraction of I(x; a, b) (DLMF 8.17.22). Far below the mean, a few terms settle it. */
static double beta_fraction(double x, double a, double b) {
    double tail = 1;
    for (int m = 40; m >= 0; m--) {
        double odd = -(a + m) / (a + 2 * m) * (a + b + m) / (a + 2 * m + 1) * x;
        double even = (m + 1) / (a + 2 * m + 1) * (b - m - 1) / (a + 2 * m + 2) * x;
        tail = 1 + odd / (1 + even / tail);
    }
    return tail;
}

double fy_log_beta_cdf(double x, double a, double b, bool lower_tail) {
    if (!is_probability(x) || !are_shapes(a, b))
        return FY_NONE;
    /* With one shape under 40, pbeta's series underflows in the other's far tail, even as a logarithm. */
    bool low = a > b;
    double log_front = a * log(x) + b * log1p(-x) - log(fmax(a, b)) - lbeta(a, b);
    if (fmin(a, b) < 40 && log_front < -400 && (low ? (1 - x) * a > b + 100 : x * b > a + 100)) {
        double far = log_front - log(low ? beta_fraction(x, a, b) : beta_fraction(1 - x, b, a));
        return low == lower_tail ? far : -exp(far);
    }
    return pbeta(x, a, b, lower_tail, true);
}
