#include "core/catchatage/statistical/catch_at_age.h"

#include "core/catchatage/calibration.h"
#include "core/catchatage/retrospective.h"
#include "core/catchatage/statistical/checks.h"
#include "core/catchatage/statistical/drift.h"
#include "core/catchatage/statistical/errors.h"
#include "core/catchatage/statistical/report.h"
#include "core/catchatage/statistical/simulate.h"

static fy_status build_and_fit(fy_work *work, const fy_scaa_in *in, const fy_aged_stock *stock,
                               fy_scaa_fit *fit) {
    fy_scaa_model *model = FY_NEW(work, fy_scaa_model, 1);
    FY_TRY(fy_scaa_build(work, in, stock, model));
    return fy_scaa_find_fit(work, model, NULL, fit);
}

/* From its own start, so that a peel is the answer that would have been given in its day. */
static fy_status fit_peel(fy_work *scratch, const void *in, fy_aged_stock *peeled, fy_aged_history *history) {
    fy_scaa_fit fit;
    FY_TRY(build_and_fit(scratch, in, peeled, &fit));
    *history = fy_scaa_history(scratch, fit.model, &fit.state);
    return FY_OK;
}

/* The true stock is a draw from the fit's error, since the fit itself has smoother recruits than a real
 * stock. */
static fy_status run_trial(fy_work *scratch, const void *result, fy_random *random, double *misses) {
    const fy_scaa_out *out = result;
    const fy_scaa_model *model = out->fit->model;
    const fy_aged_stock *stock = model->stock;
    fy_scaa_state truth = fy_scaa_new_state(scratch, model);
    fy_scaa_predict(model, fy_scaa_draw_parameters(scratch, out->fit, out->root, random), &truth);
    fy_scaa_model simulated = fy_scaa_simulate(scratch, model, &truth, random);
    fy_scaa_fit fit;
    FY_TRY(fy_scaa_find_fit(scratch, &simulated, truth.x, &fit));
    fy_aged_history true_history = fy_scaa_history(scratch, model, &truth);
    fy_aged_history history = fy_scaa_history(scratch, &simulated, &fit.state);
    fy_aged_errors errors = fy_scaa_errors(scratch, &fit, &history, fy_scaa_error_root(scratch, &fit));
    for (size_t y = 0; y < stock->years; y++)
        for (fy_aged_quantity q = 0; q < FY_AGED_QUANTITIES; q++)
            *misses++ = log(fy_aged_quantity_of(stock, &history, y, q, NULL) /
                            fy_aged_quantity_of(stock, &true_history, y, q, NULL)) /
                        errors.quantity_se[y * FY_AGED_QUANTITIES + q];
    size_t cells = stock->years * stock->ages;
    for (size_t i = 0; i < cells + stock->ages; i++) {
        double se = i < cells ? errors.abundance_se[i]
                              : sqrt(errors.next_covariance[(i - cells) * (stock->ages + 1)]);
        *misses++ = log(history.abundance[i] / true_history.abundance[i]) / se;
    }
    return FY_OK;
}

fy_status fy_catch_at_age(fy_work *work, const fy_scaa_in *in, fy_scaa_out *out) {
    fy_aged_stock *stock = FY_NEW(work, fy_aged_stock, 1);
    FY_TRY(fy_aged_lay_out(work, &in->tables, FY_AGED_SERIES_TABLE(in->series), in->recruitment,
                           FY_END_WITH_FLEETS, stock));
    FY_TRY(fy_scaa_check(work, in, stock));
    fy_scaa_fit *fit = FY_NEW(work, fy_scaa_fit, 1);
    FY_TRY(build_and_fit(work, in, stock, fit));

    *out = (fy_scaa_out){.parts = fy_copy(work->arena, fit->state.parts, 1, sizeof(fy_scaa_parts)),
                         .interval = in->interval,
                         .fit = fit,
                         .root = fy_scaa_error_root(work, fit)};
    fy_aged_history history = fy_scaa_history(work, fit->model, &fit->state);
    fy_aged_errors errors = fy_scaa_errors(work, fit, &history, out->root);
    fy_aged_report(work, stock, &history, &errors, &out->common);
    fy_scaa_report(work, fit, out->root, &out->common);
    FY_TRY(fy_scaa_look_for_drift(work, fit, &out->common));
    FY_TRY(fy_aged_retrospective(work, stock, (size_t)in->tables.peels, fit_peel, in, &out->common));
    if (in->interval != FY_INTERVAL_CALIBRATED)
        return FY_OK;
    return fy_aged_calibrate(work, stock, in->resampling, run_trial, out, &out->common);
}

void fy_draw_catch_at_age(fy_work *work, const fy_scaa_in *in, fy_scaa_out *out, uint64_t seed) {
    (void)in;
    const fy_scaa_model *model = out->fit->model;
    fy_random random = fy_random_stream(seed, 0);
    fy_scaa_state state = fy_scaa_new_state(work, model);
    fy_scaa_predict(model, fy_scaa_draw_parameters(work, out->fit, out->root, &random), &state);
    fy_aged_history history = fy_scaa_history(work, model, &state);
    fy_aged_move(work, model->stock, &history, &random, &out->common);
    fy_scaa_move_report(model, &state, &out->common);
}
