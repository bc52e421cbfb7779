#include "core/cpue/creel.h"
#include "core/cpue/trend.h"
#include "tests/unit/check.h"

static void a_trend_places_values_by_year_and_not_by_position(void **state) {
    static const fy_trend_point years[] = {{2003, 1}, {2000, 8}, {2002, FY_NONE}, {2001, 4}};
    fy_cpue_trend_in in = {ROWS(years), FY_TREND_LOG_LINEAR, .base_year = FY_NONE, .confidence = 0.95};
    fy_cpue_trend_out out;
    assert_int_equal(fy_cpue_trend(*state, &in, &out), FY_OK);
    assert_close(out.annual_change.estimate, -0.5, 1e-12);
    assert_close(out.years.rows[2].fitted.estimate, 2, 1e-12);
}

/* R = 50/20 leaves residuals of ±7.5, so se² = 112.5/(2 × 10²). */
static void effort_has_the_relative_error_of_the_rate(void **state) {
    static const fy_creel_interview trips[] = {{.caught = 20, .effort = 5}, {.caught = 30, .effort = 15}};
    fy_creel_in in = {.interviews = ROWS(trips),
                      .caught = 500,
                      .effort = FY_NONE,
                      .estimator = FY_CREEL_RATIO,
                      .interval = FY_INTERVAL_LOGNORMAL,
                      .confidence = 0.95};
    fy_creel_out out;
    assert_int_equal(fy_creel(*state, &in, &out), FY_OK);
    assert_close(out.effort.estimate, 200, 1e-14);
    assert_close(out.effort.se, 200 * 0.75 / 2.5, 1e-14);
}

RUN_TESTS(TEST(a_trend_places_values_by_year_and_not_by_position),
          TEST(effort_has_the_relative_error_of_the_rate))
