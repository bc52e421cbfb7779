#include "core/quota/projection.h"
#include "tests/unit/check.h"

static double caught_at(const fy_quota_stock *stock, size_t age, int lane, double f) {
    double fishing = f * stock->ages[age].selectivity, z = fishing + stock->m[age][lane];
    return stock->abundance[age][lane] * stock->ages[age].counts_as * fishing * -expm1(-z) / z;
}

static double baranov(const fy_quota_stock *stock, int lane, double f) {
    return caught_at(stock, 0, lane, f) + caught_at(stock, 1, lane, f);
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

/* Half of every age survives. */
static void survivors_move_up_an_age(void **state) {
    for (size_t n = 1; n <= 3; n++)
        for (int plus_group = 0; plus_group < 2; plus_group++) {
            fy_quota_stock stock = fy_quota_new_stock(*state, n, plus_group);
            for (size_t i = 0; i < n; i++) {
                stock.abundance[i] = FY_FOUR_OF(100 + (double)i);
                stock.m[i] = FY_FOUR_OF(M_LN2);
            }
            fy_quota_totals totals;
            fy_quota_catch_at(&stock, &FY_FOUR_OF(0), &totals.caught);
            fy_quota_advance(&stock, &FY_FOUR_OF(7), &totals);
            double total = 0;
            for (size_t i = 0; i < n; i++) {
                double stayed = plus_group && i + 1 == n ? (100 + (double)i) / 2 : 0;
                double expected = stayed + (i ? (99 + (double)i) / 2 : 7);
                assert_close(stock.abundance[i][3], expected, 1e-14);
                total += expected;
            }
            fy_quota_advance(&stock, &FY_FOUR_OF(7), &totals);
            assert_close(totals.abundance[3], total, 1e-14);
        }
}

static fy_quota_stock two_ages(fy_work *work, double m) {
    fy_quota_stock stock = fy_quota_new_stock(work, 2, true);
    stock.abundance[0] = FY_FOUR_OF(900);
    stock.abundance[1] = FY_FOUR_OF(70);
    stock.m[0] = stock.m[1] = FY_FOUR_OF(m);
    stock.ages[0] = (fy_quota_age){.selectivity = 0.01, .counts_as = 0.2};
    stock.ages[1] = (fy_quota_age){.selectivity = 1, .counts_as = 3, .mature_weight = 2};
    return stock;
}

/* The lanes need unlike numbers of steps. */
static void the_f_that_takes_a_quota_is_found_from_any_start(void **state) {
    const double fs[] = {0, 1e-12, 1e-4, 0.3, 2, 9.99}, starts[] = {0, 0.31, 10}, ms[] = {1e-9, 0.2, 30};
    for (int i = 0; i < 6 * 3 * 3; i++) {
        double m = ms[i / 18];
        fy_quota_stock stock = two_ages(*state, m);
        fy_four quota;
        fy_quota_catch_at(&stock, &FY_FOUR_OF(starts[i / 6 % 3]), &quota);
        for (int lane = 0; lane < 4; lane++)
            quota[lane] = baranov(&stock, lane, fs[(i + lane) % 6]);
        assert_true(fy_quota_take(&stock, &quota));
        const fy_quota_rates *rates = fy_quota_rates_of(&stock);
        for (int lane = 0; lane < 4; lane++) {
            double f = rates->f[lane];
            assert_close(f, fs[(i + lane) % 6], 1e-9);
            assert_close(rates->ages[1].survival[lane], exp(-f - m), 1e-13);
            assert_close(70 * 3 * rates->ages[1].exploitation[lane], caught_at(&stock, 1, lane, f), 1e-11);
        }
        quota[2] = 1.001 * baranov(&stock, 2, 10);
        assert_false(fy_quota_take(&stock, &quota));
        assert_close(fy_quota_rates_of(&stock)->f[2], 10, 0);
        assert_close(fy_quota_rates_of(&stock)->f[1], fs[(i + 1) % 6], 1e-9);
    }
}

/* The first lane is safe at the F given, the last is not even at 0, and the others have a root. */
static void f_is_lowered_until_enough_spawners_are_left(void **state) {
    const double limit = 1000, roots[] = {5, 0.02, 3, -0.1};
    fy_quota_stock stock = two_ages(*state, 0.2);
    for (int lane = 0; lane < 4; lane++) {
        double young = 2 * exp(-0.2 - 0.01 * roots[lane]), old = 2 * 70 * exp(-0.2 - roots[lane]);
        stock.abundance[0][lane] = (limit - old) / young;
    }
    fy_four f = FY_FOUR_OF(4);
    fy_quota_spare_spawners(&stock, &FY_FOUR_OF(50), &FY_FOUR_OF(FY_NONE), limit, &f);
    for (int lane = 0; lane < 4; lane++)
        assert_close(f[lane], fy_clamp(roots[lane], 0, 4), 1e-10);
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
          TEST(the_f_that_takes_a_quota_is_found_from_any_start),
          TEST(f_is_lowered_until_enough_spawners_are_left), TEST(threads_do_not_change_a_projection))
