#include "core/mortality/gillnet_selectivity.h"
#include "core/mortality/rates.h"
#include "tests/unit/check.h"

static void exploitation_and_one_rate_give_the_other_at_any_size(void **state) {
    static const double sizes[] = {1e-3, 0.2, 3, 40};
    for (size_t i = 0; i < 32; i++) {
        double f = sizes[i % 4], m = sizes[i / 4 % 4], none = FY_NONE;
        fy_known_rates row = {{{0}, none, none, none, none, none, none, none, none, none, none, none, none},
                              none};
        row.forms.exploitation = f / (f + m) * (1 - exp(-f - m));
        if (i < 16)
            row.forms.f = f;
        else
            row.forms.m = m;
        fy_complete_rates_out out;
        assert_int_equal(fy_complete_rates(*state, &(fy_complete_rates_in){{&row, 1}, none}, &out), FY_OK);
        assert_close(out.rates.rows[0].forms.z, f + m, 1e-10);
    }
}

/* Counts exactly in proportion to normal curves with a mode of 250 r and an sd of 40. */
static fy_gillnet_selectivity_in exact_catch(fy_work *work) {
    fy_gilled_fish *fish = FY_NEW(work, fy_gilled_fish, 15);
    for (int i = 0; i < 5; i++) {
        for (int j = 0; j < 3; j++) {
            double length = 200 + 50 * i, mesh = 50 + 10 * j;
            fish[3 * i + j] =
                (fy_gilled_fish){length, mesh, 90.0 / (i + 1) * exp(-fy_square(length - 5 * mesh) / 3200)};
        }
    }
    return (fy_gillnet_selectivity_in){{.fish = {fish, 15}, .bin_width = FY_NONE}, .confidence = 0.95};
}

static void the_curve_behind_an_exact_catch_is_recovered(void **state) {
    fy_gillnet_selectivity_in in = exact_catch(*state);
    fy_gillnet_selectivity_out out;
    assert_int_equal(fy_gillnet_selectivity(*state, &in, &out), FY_OK);
    assert_int_equal(out.curve.model, FY_MESH_NORMAL_LOCATION);
    assert_close(out.curve.mode.estimate, 250, 1e-12);
    assert_close(out.curve.sd.estimate, 40, 1e-12);
    assert_close(out.curve.deviance, 0, 1e-20);
    for (size_t i = 0; i < 5; i++)
        assert_close(out.lengths.rows[i].adjusted_count * (double)(i + 1), out.lengths.rows[0].adjusted_count,
                     1e-11);
}

static bool always(void *clock) {
    (void)clock;
    return true;
}

static void the_gillnet_fit_keeps_its_deadline(void **state) {
    fy_work *work = *state;
    fy_gillnet_selectivity_in in = exact_catch(work);
    fy_gillnet_selectivity_out out;
    work->expired = always;
    assert_int_equal(fy_gillnet_selectivity(work, &in, &out), FY_TIMEOUT);
}

RUN_TESTS(TEST(exploitation_and_one_rate_give_the_other_at_any_size),
          TEST(the_curve_behind_an_exact_catch_is_recovered), TEST(the_gillnet_fit_keeps_its_deadline))
