#include "core/catchatage/statespace/state_space.h"

#include "core/catchatage/statespace/drift.h"
#include "core/catchatage/statespace/estimates.h"
#include "core/catchatage/statespace/parameters.h"
#include "core/catchatage/statespace/refits.h"
#include "core/catchatage/statespace/residuals.h"
#include "core/numeric/joint.h"

static void report(fy_work *work, fy_state_space_fit *fit, fy_aged_out *out) {
    const fy_aged_history history = fy_history_at(work, &fit->model, &fit->laplace.sweeps);
    const fy_aged_errors errors = fy_state_space_errors(work, fit);
    out->objective = fit->objective;
    out->parameter_count = (double)fit->laplace.parameters;
    out->max_gradient = fit->max_gradient;
    fy_aged_report(work, fit->model.stock, &history, &errors, out);
    if (fit->model.assumed_age)
        fy_warn(work, "first_year_assumed",
                .value = fit->model.stock->first_age + (double)fit->model.assumed_age,
                .limit = fit->model.stock->first_year);
    fy_report_parameters(work, fit, out);
    fy_report_series(work, fit, &history, out);
    fy_look_for_drift(work, fit, out);
}

fy_status fy_state_space(fy_work *work, const fy_state_space_in *in, fy_state_space_out *out) {
    fy_aged_stock *stock = FY_NEW(work, fy_aged_stock, 1);
    fy_state_space_settings *settings = FY_NEW(work, fy_state_space_settings, 1);
    fy_state_space_fit *fit = FY_NEW(work, fy_state_space_fit, 1);
    FY_TRY(fy_aged_lay_out(work, &in->tables, FY_AGED_SERIES_TABLE(in->series), in->recruitment,
                           FY_END_WITH_ANY_SERIES, stock));
    FY_TRY(fy_state_space_settle(work, in, stock, settings));
    FY_TRY(fy_fit_state_space(work, stock, settings, fit));
    *out = (fy_state_space_out){.interval = in->interval, .fit = fit};
    report(work, fit, &out->common);
    FY_TRY(
        fy_aged_retrospective(work, stock, (size_t)in->tables.peels, fy_state_space_peel, fit, &out->common));
    if (in->interval == FY_INTERVAL_CALIBRATED)
        return fy_aged_calibrate(work, stock, in->resampling, fy_state_space_trial, fit, &out->common);
    return FY_OK;
}

void fy_draw_state_space(fy_work *work, const fy_state_space_in *in, fy_state_space_out *out, uint64_t seed) {
    (void)in;
    const fy_state_space_model *model = &out->fit->model;
    const fy_aged_stock *stock = model->stock;
    const fy_sweeps *fitted = &out->fit->laplace.sweeps;
    fy_random random = fy_random_stream(seed, 0);
    const fy_sweeps drawn = fy_draw_states(work, out->fit, true, &random);
    fy_aged_history history = fy_history_at(work, model, &drawn);

    /* Next year varies by the fitted sds, as its errors say. fy_aged_move draws the recruits' variation. */
    double *abundance =
        fy_copy(work->arena, history.abundance, (stock->years + 1) * stock->ages, sizeof *abundance);
    for (size_t a = 1; a < stock->ages; a++)
        abundance[stock->years * stock->ages + a] *=
            exp(fy_process_sd(model, fitted, a) * fy_random_normal(&random));
    history.abundance = abundance;
    history.recruitment_sd = fy_process_sd(model, fitted, 0);

    fy_aged_move(work, stock, &history, &random, &out->common);
    for (size_t p = 0; p < out->common.parameters.n; p++)
        fy_move_estimate(&out->common.parameters.rows[p].value, fy_unknown_value(model, &drawn, p));
    double selected[FY_AGED_MOST_AGES];
    fy_set_selectivities(model, &drawn, &history, selected, &out->common);
}
