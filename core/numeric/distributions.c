/* The only file that includes Rmath.h, which claims names such as df and beta and prints warnings
 * to standard output when it is given arguments out of range. */
#include "core/numeric/distributions.h"

#define MATHLIB_STANDALONE
#include <Rmath.h>
#undef df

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
    return a > 0 && b > 0 ? lbeta(a, b) : FY_NONE;
}

double fy_log_beta_cdf(double x, double a, double b, bool lower_tail) {
    if (!is_probability(x) || !(a > 0 && b > 0 && isfinite(a + b)))
        return FY_NONE;
    return pbeta(x, a, b, lower_tail, true);
}
