#include "core/catchcurve/chapman_robson.h"
#include "core/catchcurve/poisson.h"
#include "core/catchcurve/regression.h"
#include "tests/unit/check.h"

static const fy_age_count with_empty_age[] = {{3, 80, FY_NONE}, {4, 40, FY_NONE}, {6, 10, FY_NONE}};

static fy_catch_curve_in from_age_three(void) {
    return (fy_catch_curve_in){.ages = ROWS(with_empty_age),
                               .pool = FY_POOL_BY_AGE,
                               .year = FY_NONE,
                               .min_age = 3,
                               .max_age = FY_NONE,
                               .m = FY_NONE,
                               .confidence = 0.95};
}

static void regression_places_counts_by_age_and_not_by_position(void **state) {
    fy_work *work = *state;
    fy_curve_regression_out out;
    assert_int_equal(fy_curve_regression(work, &(fy_curve_regression_in){.curve = from_age_three()}, &out),
                     FY_OK);
    assert_close(out.curve.rates.z.estimate, log(2), 1e-12);
    assert_true(fy_noted(&work->warnings, "zeros_dropped"));
}

/* n = 130 and T = 40 + 3 × 10. */
static void chapman_robson_keeps_an_empty_age(void **state) {
    fy_catch_curve_in in = from_age_three();
    fy_chapman_robson_out out;
    assert_int_equal(fy_chapman_robson(*state, &in, &out), FY_OK);
    assert_close(out.curve.rates.survival.estimate, 70.0 / 199, 1e-14);
}

static void counts_on_the_curve_leave_no_spread_between_year_classes(void **state) {
    static const fy_age_count halving[] = {{3, 80, FY_NONE}, {4, 40, FY_NONE}, {5, 20, FY_NONE}};
    fy_curve_poisson_in in = {from_age_three(), FY_CURVE_RANDOM_INTERCEPT};
    in.curve.ages = (fy_age_counts)ROWS(halving);
    in.curve.max_age = 5;
    fy_curve_poisson_out out;
    assert_int_equal(fy_curve_poisson(*state, &in, &out), FY_OK);
    assert_close(out.recruitment_sd, 0, 0);
    assert_close(out.curve.rates.z.estimate, log(2), 1e-10);
    assert_close(out.intercept, log(640), 1e-10);
}

RUN_TESTS(TEST(regression_places_counts_by_age_and_not_by_position), TEST(chapman_robson_keeps_an_empty_age),
          TEST(counts_on_the_curve_leave_no_spread_between_year_classes))
