#include "core/quota/projection.h"
#include "tests/unit/check.h"

static double baranov(const fy_quota_cohort *ages, size_t n, double f) {
    double taken = 0;
    for (size_t i = 0; i < n; i++) {
        double fishing = f * ages[i].selectivity, z = fishing + ages[i].m;
        taken += ages[i].abundance * ages[i].counts_as * fishing * -expm1(-z) / z;
    }
    return taken;
}

static void the_f_that_takes_a_quota_is_found_from_any_start(void **state) {
    (void)state;
    const double fs[] = {1e-12, 1e-4, 0.3, 2, 9.99}, starts[] = {0, 0.31, 10}, ms[] = {1e-9, 0.2, 30};
    for (int i = 0; i < 5 * 3 * 3; i++) {
        double f = fs[i % 5], m = ms[i / 15];
        fy_quota_cohort ages[] = {{.abundance = 900, .m = m, .selectivity = 0.01, .counts_as = 0.2},
                                  {.abundance = 70, .m = m, .selectivity = 1, .counts_as = 3}};
        fy_quota_stock stock = {ages, 2};
        fy_quota_forget_rates(&stock);
        fy_quota_set_f(&stock, starts[i / 5 % 3]);
        assert_true(fy_quota_take(&stock, baranov(ages, 2, f)));
        assert_close(stock.f, f, 1e-9);
        assert_close(ages[1].survival, exp(-stock.f - m), 1e-13);
        assert_close(70 * 3 * ages[1].exploitation, baranov(&ages[1], 1, stock.f), 1e-11);
        assert_false(fy_quota_take(&stock, 1.001 * baranov(ages, 2, 10)));
        assert_close(stock.f, 10, 0);
    }
}

static void threads_do_not_change_a_projection(void **state) {
    fy_work *work = *state;
    const fy_quota_projection_age ages[] = {{1, 0.3, 0.2, 0.5, FY_NONE, 0, 900, 0.2},
                                            {2, 0.2, 1, 1.5, FY_NONE, 1, 400, 0}};
    const fy_quota_rule rule = {FY_RULE_FIXED_F, 0.3, FY_NONE, FY_NONE, FY_NONE};
    const fy_quota_projection_in in = {.ages = ROWS(ages),
                                       .rule = &rule,
                                       .m = FY_NONE,
                                       .maturity_age = FY_NONE,
                                       .horizon = 4,
                                       .recruits = 800,
                                       .quota_in = FY_QUOTA_IN_WEIGHT,
                                       .max_change = 0.1,
                                       .previous_quota = FY_NONE,
                                       .f_limit = 0.35,
                                       .spawning_biomass_limit = 500,
                                       .abundance_cv = 0.3,
                                       .m_cv = 0.2,
                                       .recruits_cv = 0.6,
                                       .p_star = 0.3,
                                       .confidence = 0.9,
                                       .resampling = {500, 3},
                                       .terms = {0.1, FY_NONE, FY_NONE}};
    fy_quota_projection_out alone, shared;
    assert_int_equal(fy_quota_projection(work, &in, &alone), FY_OK);
    work->threads = 3;
    assert_int_equal(fy_quota_projection(work, &in, &shared), FY_OK);
    assert_true(alone.years.rows[3].of[FY_YEARLY_F].se > 0);
    assert_memory_equal(alone.years.rows, shared.years.rows, 4 * sizeof *alone.years.rows);
}

RUN_TESTS(TEST(the_f_that_takes_a_quota_is_found_from_any_start), TEST(threads_do_not_change_a_projection))
