#include "core/growth/curve.h"
#include "core/growth/curve_search.h"
#include "tests/unit/check.h"

/* Gains of 100 and then 50 halve each year, and so add up to 200 more than the first length. */
static void finds_a_curve_at_any_scale(void **state) {
    for (int power = -100; power <= 100; power += 100) {
        double unit = pow(10, power);
        fy_measured_fish fish[] = {
            {1, 100 * unit, FY_NONE, unit}, {2, 200 * unit, FY_NONE, unit}, {3, 250 * unit, FY_NONE, unit}};
        fy_growth_curve_in in = {ROWS(fish), .linf = FY_NONE, .k = FY_NONE, .t0 = FY_NONE,
                                 .confidence = 0.95};
        fy_growth_curve_out out;
        assert_int_equal(fy_von_bertalanffy(*state, &in, &out), FY_OK);
        assert_close(out.linf.estimate, 300 * unit, 1e-10);
        assert_close(out.k.estimate, log(2), 1e-10);
        assert_close(out.t0.estimate, 1 - log2(1.5), 1e-10);
    }
}

static void a_refit_from_afar_reaches_the_curve(void **state) {
    for (int shape = FY_VON_BERTALANFFY; shape <= FY_LOGISTIC; shape++) {
        fy_age_group groups[6];
        for (int age = 1; age <= 6; age++) {
            double u = exp(-0.4 * (age - 0.5)), lengths[] = {0, 1 - u, exp(-u), 1 / (1 + u)};
            groups[age - 1] = (fy_age_group){age, 1.0 / 6, lengths[shape]};
        }
        fy_curve_data data = {{shape, FY_NONE, FY_NONE, FY_NONE}, false, 500, ROWS(groups)};
        fy_length_curve near = {shape, 900, 3, -2}, curve;
        assert_int_equal(fy_find_curve_near(*state, &data, &near, &curve), FY_OK);
        assert_close(curve.linf, 500, 1e-8);
        assert_close(curve.k, 0.4, 1e-8);
        assert_close(curve.t0, 0.5, 1e-8);
    }
}

static fy_growth_curve_in bootstrap_request(void) {
    static const fy_measured_fish fish[] = {{1, 170, 0, 3}, {1, 190, 0, 2}, {2, 260, 0, 4}, {3, 330, 0, 3},
                                            {5, 400, 0, 2}, {5, 420, 0, 2}, {9, 470, 0, 3}};
    return (fy_growth_curve_in){ROWS(fish),
                                .linf = FY_NONE,
                                .k = FY_NONE,
                                .t0 = FY_NONE,
                                .interval = FY_INTERVAL_BOOTSTRAP,
                                .resampling = {400, 7},
                                .confidence = 0.9};
}

static void threads_do_not_change_the_bootstrap(void **state) {
    fy_work *work = *state;
    fy_growth_curve_in in = bootstrap_request();
    fy_growth_curve_out one, three;
    assert_int_equal(fy_gompertz(work, &in, &one), FY_OK);
    work->threads = 3;
    assert_int_equal(fy_gompertz(work, &in, &three), FY_OK);
    assert_true(one.k.se > 0);
    assert_close(three.k.se, one.k.se, 0);
    assert_close(three.linf.upper, one.linf.upper, 0);
}

static bool always(void *clock) {
    (void)clock;
    return true;
}

static void the_search_keeps_the_deadline(void **state) {
    fy_work *work = *state;
    work->expired = always;
    fy_growth_curve_in in = bootstrap_request();
    fy_growth_curve_out out;
    assert_int_equal(fy_von_bertalanffy(work, &in, &out), FY_TIMEOUT);
}

RUN_TESTS(TEST(finds_a_curve_at_any_scale), TEST(a_refit_from_afar_reaches_the_curve),
          TEST(threads_do_not_change_the_bootstrap), TEST(the_search_keeps_the_deadline))
