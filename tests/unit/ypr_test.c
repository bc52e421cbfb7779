#include "core/numeric/distributions.h"
#include "core/ypr/biomass_integral.h"
#include "core/ypr/cohort.h"
#include "tests/unit/check.h"

/* From t0 on, the integral is W∞ B(Z/k, b + 1)/k (Jones 1957). */
static void the_integral_of_a_whole_life_is_a_beta_function(void **state) {
    const double ks[] = {0.001, 0.2, 3}, bs[] = {0.3, 2.7, 3.3, 9}, ms[] = {0.001, 0.2, 5},
                 fs[] = {0, 0.4, 10};
    for (int i = 0; i < 3 * 4 * 3 * 3; i++) {
        fy_ypr_weight_curve curve = {.linf = 1, .k = ks[i % 3], .t0 = -0.5, .a = 1, .b = bs[i / 3 % 4]};
        double m = ms[i / 12 % 3], f = fs[i / 36];
        fy_ypr_integral integral;
        assert_int_equal(fy_ypr_prepare_integral(*state, &curve, m, curve.t0, INFINITY, &integral), FY_OK);
        assert_close(fy_ypr_integrate(&integral, f).biomass,
                     exp(fy_log_beta((f + m) / curve.k, curve.b + 1)) / curve.k, 1e-9);
    }
}

static double closes_twice(double f, void *data) {
    (void)data;
    return (f - 0.123) * (f - 0.2) * (3 - f);
}

static void the_first_of_several_roots_is_found(void **state) {
    double f = FY_NONE;
    assert_int_equal(fy_ypr_first_closing(*state, (fy_function){closes_twice, NULL}, &f), FY_OK);
    assert_close(f, 0.123, 1e-10);
}

RUN_TESTS(TEST(the_integral_of_a_whole_life_is_a_beta_function), TEST(the_first_of_several_roots_is_found))
