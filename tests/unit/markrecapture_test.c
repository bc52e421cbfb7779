#include "core/markrecapture/histories.h"
#include "core/markrecapture/two_samples.h"
#include "tests/unit/check.h"

/* With one mark and one fish examined, a recapture has the chance 1/N, which is 0.025 at N = 40. */
static void an_exact_limit_includes_its_boundary(void **state) {
    (void)state;
    fy_estimate n = fy_two_sample_abundance((fy_two_samples){1, 1, 1}, FY_TWO_SAMPLE_CHAPMAN,
                                            FY_INTERVAL_HYPERGEOMETRIC, 0.95);
    assert_close(n.lower, 1, 0);
    assert_close(n.upper, 40, 0);
}

/* Rare marks are Poisson, and one or more come with chance 0.025 when the mean is −ln 0.975. */
static void exact_limits_hold_past_32_bits(void **state) {
    (void)state;
    fy_estimate n = fy_two_sample_abundance((fy_two_samples){1e8, 1e8, 1}, FY_TWO_SAMPLE_CHAPMAN,
                                            FY_INTERVAL_HYPERGEOMETRIC, 0.95);
    assert_close(n.upper, 1e16 / -log(0.975), 1e-6);
}

static void a_fish_is_missed_only_between_its_captures(void **state) {
    static const fy_capture_history fish[] = {{"10010", 3, true}, {"01001", 4, false}};
    static const double missed[] = {0, 3, 7, 4, 0};
    fy_capture_tallies tallies;
    assert_int_equal(fy_tally_captures(*state, &(fy_capture_records){.histories = ROWS(fish)}, &tallies),
                     FY_OK);
    assert_int_equal(tallies.n, 5);
    for (size_t i = 0; i < tallies.n; i++)
        assert_close(tallies.rows[i].missed, missed[i], 0);
}

RUN_TESTS(TEST(an_exact_limit_includes_its_boundary), TEST(exact_limits_hold_past_32_bits),
          TEST(a_fish_is_missed_only_between_its_captures))
