#include "core/quota/projection.h"
#include "tests/unit/check.h"

static double caught_at(const fy_quota_stock *stock, size_t age, double f) {
    double fishing = f * FY_AT_AGE(stock, age, selectivity), z = fishing + FY_AT_AGE(stock, age, m);
    return FY_AT_AGE(stock, age, abundance) * FY_AT_AGE(stock, age, counts_as) * fishing * -expm1(-z) / z;
}

static double baranov(const fy_quota_stock *stock, double f) {
    return caught_at(stock, 0, f) + caught_at(stock, 1, f);
}

static void four_decays_are_those_of_exp(void **state) {
    (void)state;
    for (int i = 0; i < 100000; i++) {
        fy_four z = {i * 1e-12, i * 1e-5, i * 2e-4, i * 7e-3}, decay;
        fy_four_decay(&z, &decay);
        for (int lane = 0; lane < 4; lane++)
            assert_close(decay[lane] / exp(-z[lane]), 1, 4e-16);
    }
    fy_four far = {708, 1e4, 1e300, INFINITY}, decay;
    fy_four_decay(&far, &decay);
    assert_true(FY_FOUR_SUM(decay) == 0);
}

/* The oldest age falls in each lane in turn. Half of every age survives. */
static void survivors_move_up_an_age(void **state) {
    for (size_t n = 1; n <= 9; n++)
        for (int plus_group = 0; plus_group < 2; plus_group++) {
            fy_quota_stock stock = fy_quota_new_stock(*state, n, plus_group);
            for (size_t i = 0; i < n; i++) {
                FY_AT_AGE(&stock, i, abundance) = 100 + (double)i;
                FY_AT_AGE(&stock, i, m) = M_LN2;
            }
            fy_quota_set_f(&stock, 0);
            fy_quota_advance(&stock, 7);
            double total = 0;
            for (size_t i = 0; i < n; i++) {
                double stayed = plus_group && i + 1 == n ? (100 + (double)i) / 2 : 0;
                double expected = stayed + (i ? (99 + (double)i) / 2 : 7);
                assert_close(FY_AT_AGE(&stock, i, abundance), expected, 1e-14);
                total += expected;
            }
            assert_close(fy_quota_advance(&stock, 7).abundance, total, 1e-14);
        }
}

static void the_f_that_takes_a_quota_is_found_from_any_start(void **state) {
    const double fs[] = {1e-12, 1e-4, 0.3, 2, 9.99}, starts[] = {0, 0.31, 10}, ms[] = {1e-9, 0.2, 30};
    for (int i = 0; i < 5 * 3 * 3; i++) {
        double f = fs[i % 5], m = ms[i / 15];
        fy_quota_stock stock = fy_quota_new_stock(*state, 2, false);
        stock.fours->abundance = (fy_four){900, 70};
        stock.fours->m = FY_FOUR_OF(m);
        stock.fours->selectivity = (fy_four){0.01, 1};
        stock.fours->counts_as = (fy_four){0.2, 3};
        fy_quota_set_f(&stock, starts[i / 5 % 3]);
        assert_true(fy_quota_take(&stock, baranov(&stock, f)));
        assert_close(stock.f, f, 1e-9);
        assert_close(FY_AT_AGE(&stock, 1, survival), exp(-stock.f - m), 1e-13);
        assert_close(70 * 3 * FY_AT_AGE(&stock, 1, exploitation), caught_at(&stock, 1, stock.f), 1e-11);
        assert_false(fy_quota_take(&stock, 1.001 * baranov(&stock, 10)));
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

RUN_TESTS(TEST(four_decays_are_those_of_exp), TEST(survivors_move_up_an_age),
          TEST(the_f_that_takes_a_quota_is_found_from_any_start), TEST(threads_do_not_change_a_projection))
