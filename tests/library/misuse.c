/* The mistakes that a C caller can make, and each call's limits. tests/http/test_libfyke.py links and runs
 * it. */
#include <fyke.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    fyke_call call;
    fyke_biomass_swept_area_tows tows[2];
    fyke_biomass_swept_area_strata strata[2];
    fyke_biomass_swept_area_request request;
    fyke_biomass_swept_area_result result;
} survey;

/* Tows of 2 and 4 fish on 1 ha each stand for 300 fish on 100 ha. */
static int set_up(void **state) {
    static survey it;
    it = (survey){.request = fyke_biomass_swept_area_request_new()};
    for (int i = 0; i < 2; i++) {
        it.tows[i] = fyke_biomass_swept_area_tows_new();
        it.tows[i].stratum = "bay";
        it.tows[i].count = 2 + 2 * i;
        it.strata[i] = fyke_biomass_swept_area_strata_new();
        it.strata[i].stratum = "bay";
        it.strata[i].area = 100;
    }
    it.request.tows.rows = it.tows;
    it.request.tows.n = 2;
    it.request.strata.rows = it.strata;
    it.request.strata.n = 1;
    it.request.area_swept = 1;
    *state = &it;
    return 0;
}

static int tear_down(void **state) {
    fyke_free(&((survey *)*state)->call);
    return 0;
}

static void assert_refused(survey *it, const char *pointer, const char *code) {
    assert_false(fyke_biomass_swept_area(&it->call, &it->request, &it->result));
    assert_true(isnan(it->result.abundance.estimate) && it->result.strata.n == 0);
    for (size_t i = 0; i < it->call.errors.n; i++)
        if (strcmp(it->call.errors.rows[i].pointer, pointer) == 0 &&
            strcmp(it->call.errors.rows[i].code, code) == 0)
            return;
    fail_msg("no %s at %s, but: %s", code, pointer, it->call.errors.rows[0].message);
}

static void what_is_left_out_is_not_zero(void **state) {
    survey *it = *state;
    assert_true(fyke_biomass_swept_area(&it->call, &it->request, &it->result));
    assert_true(it->result.abundance.estimate == 300 && isnan(it->result.biomass.estimate));
    assert_string_equal(it->result.interval, "lognormal");
}

static void zeroed_structs_are_refused(void **state) {
    survey *it = *state;
    it->tows[1] = (fyke_biomass_swept_area_tows){.stratum = "bay", .count = 4};
    assert_refused(it, "/tows/1", "wrong_type");
    it->request = (fyke_biomass_swept_area_request){0};
    assert_refused(it, "", "wrong_type");
}

static void a_nan_does_not_become_the_default(void **state) {
    survey *it = *state;
    it->request.efficiency = NAN;
    assert_refused(it, "/efficiency", "out_of_range");
}

static void ranges_and_options_are_checked(void **state) {
    survey *it = *state;
    it->request.confidence = 95;
    it->request.units.area = "hectare";
    it->request.interval = "student";
    it->request.resamples = 200.5;
    it->tows[0].count = INFINITY;
    assert_refused(it, "/confidence", "out_of_range");
    assert_refused(it, "/units/area", "out_of_range");
    assert_refused(it, "/interval", "out_of_range");
    assert_refused(it, "/resamples", "wrong_type");
    assert_refused(it, "/tows/0/count", "out_of_range");
}

static void tables_are_checked(void **state) {
    survey *it = *state;
    it->request.strata.n = 2;
    it->tows[0].catch_weight = 1;
    assert_refused(it, "/strata/1", "duplicate");
    assert_refused(it, "/tows/1/catch_weight", "required");
    it->request.strata.rows = NULL;
    it->request.tows.n = 0;
    assert_refused(it, "/strata", "required");
    assert_refused(it, "/tows", "required");
}

static void limits_of_time_and_memory_hold(void **state) {
    survey *it = *state;
    it->request.interval = "bootstrap";
    it->call.seconds = 1e-9;
    assert_refused(it, "", "too_large");
    assert_non_null(strstr(it->call.errors.rows[0].message, "time limit"));
    it->call.seconds = 0;
    it->call.most_bytes = 100;
    assert_refused(it, "", "too_large");
    assert_non_null(strstr(it->call.errors.rows[0].message, "memory"));
    it->call.most_bytes = 0;
    assert_true(fyke_biomass_swept_area(&it->call, &it->request, &it->result));
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {TEST(what_is_left_out_is_not_zero),
                                       TEST(zeroed_structs_are_refused),
                                       TEST(a_nan_does_not_become_the_default),
                                       TEST(ranges_and_options_are_checked),
                                       TEST(tables_are_checked),
                                       TEST(limits_of_time_and_memory_hold)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
