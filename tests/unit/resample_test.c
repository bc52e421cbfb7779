#include "core/numeric/resample.h"
#include "core/numeric/summary.h"
#include "tests/unit/check.h"

#include <stdatomic.h>

enum { DRAWS = 20000, REPLICATES = 1003 };

/* The first outputs of Blackman and Vigna's reference code from this state. */
static void the_generator_is_xoshiro256_plus_plus(void **state) {
    (void)state;
    static const uint64_t due[] = {
        41943041U,           58720359U, 3588806011781223U, 3591011842654386U, 9228616714210784205U,
        9973669472204895162U};
    fy_random random = {{1, 2, 3, 4}};
    for (size_t i = 0; i < 6; i++)
        assert_int_equal(fy_random_bits(&random), due[i]);
}

static void every_seed_and_stream_starts_differently(void **state) {
    (void)state;
    static const uint64_t numbers[] = {0, 1, 2, 3, 1ULL << 32, (1ULL << 32) + 1};
    uint64_t first[36];
    for (size_t i = 0; i < 36; i++) {
        fy_random random = fy_random_stream(numbers[i / 6], numbers[i % 6]);
        first[i] = fy_random_bits(&random);
        for (size_t j = 0; j < i; j++)
            assert_int_not_equal(first[i], first[j]);
    }
}

/* The mean within 4 standard errors, and the variance within 4 of a normal sample's. */
static void assert_moments(fy_moments got, double mean, double variance) {
    assert_close(got.mean - mean, 0, 4 * sqrt(variance / DRAWS));
    assert_close(fy_variance(got), variance, 4 * sqrt(2.0 / DRAWS));
}

/* Across streams, as replicates draw them. */
static void draws_have_their_distributions_moments(void **state) {
    (void)state;
    fy_moments uniform = {0}, index = {0}, normal = {0}, logarithm = {0};
    for (size_t i = 0; i < DRAWS; i++) {
        fy_random random = fy_random_stream(1, i);
        fy_observe(&uniform, fy_random_uniform(&random), 1);
        fy_observe(&index, (double)fy_random_index(&random, 7), 1);
        fy_observe(&normal, fy_random_normal(&random), 1);
        fy_observe(&logarithm, log(fy_random_lognormal(&random, 0.8)), 1);
        assert_true(fy_random_lognormal(&random, 0) == 1);
    }
    assert_moments(uniform, 0.5, 1.0 / 12);
    assert_moments(index, 3, 4);
    assert_moments(normal, 0, 1);
    assert_moments(logarithm, 0, log(1.64));
}

/* Adds, so that a replicate that ran twice would show. */
static void draw(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    double *values = FY_NEW(scratch, double, 2000);
    values[index] += fy_random_uniform(random);
    fy_warn(scratch, "passing");
    ((double *)problem)[index] += values[index];
}

/* The budget would not hold the scratch space of all the replicates at once. */
static void each_replicate_runs_once_on_its_own_stream_with_any_thread_count(void **state) {
    fy_work *work = *state;
    static const unsigned threads[] = {0, 1, 2, 3, 8, 200};
    work->arena->budget = 1000000;
    for (size_t k = 0; k < 6; k++) {
        work->threads = threads[k];
        double *values = FY_NEW(work, double, REPLICATES);
        assert_int_equal(fy_resample(work, (fy_resampling){REPLICATES, 42}, draw, values), FY_OK);
        for (size_t i = 0; i < REPLICATES; i++) {
            fy_random random = fy_random_stream(42, i);
            assert_true(values[i] == fy_random_uniform(&random));
        }
    }
    work->arena->budget = 0;
    assert_int_equal(work->warnings.n, 0);
}

static void count(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)scratch, (void)index, (void)random;
    atomic_fetch_add((atomic_int *)problem, 1);
}

static bool after_a_hundred(void *clock) {
    return atomic_load((atomic_int *)clock) >= 100;
}

static void a_deadline_stops_every_thread(void **state) {
    for (unsigned threads = 1; threads <= 4; threads++) {
        atomic_int done = 0;
        fy_work work = {((fy_work *)*state)->arena, threads, after_a_hundred, &done};
        assert_int_equal(fy_resample(&work, (fy_resampling){100000, 1}, count, &done), FY_TIMEOUT);
        assert_in_range(atomic_load(&done), 100, 200);
    }
}

static void overspend(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)problem, (void)random;
    fy_alloc(scratch->arena, index == 500 ? 2000000 : 1, 1);
}

static void a_replicate_past_the_budget_exhausts_the_callers_arena(void **state) {
    (void)state;
    static jmp_buf spent;
    static fy_arena arena = {.budget = 1000000, .exhausted = &spent};
    if (setjmp(spent) == 0) {
        fy_resample(&(fy_work){&arena, 4}, (fy_resampling){REPLICATES, 1}, overspend, NULL);
        fail();
    }
}

RUN_TESTS(TEST(the_generator_is_xoshiro256_plus_plus), TEST(every_seed_and_stream_starts_differently),
          TEST(draws_have_their_distributions_moments),
          TEST(each_replicate_runs_once_on_its_own_stream_with_any_thread_count),
          TEST(a_deadline_stops_every_thread), TEST(a_replicate_past_the_budget_exhausts_the_callers_arena))
