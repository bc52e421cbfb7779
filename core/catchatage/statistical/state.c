#include "core/catchatage/statistical/state.h"

fy_scaa_state fy_scaa_new_state(fy_work *work, const fy_scaa_model *model) {
    size_t years = model->stock->years, ages = model->stock->ages, cells = years * ages;
    fy_scaa_state state = {.selectivity = FY_NEW(work, double, model->curves.n *ages),
                           .m = FY_NEW(work, double, cells),
                           .f = FY_NEW(work, double, cells),
                           .z = FY_NEW(work, double, cells),
                           .dying = FY_NEW(work, double, cells),
                           .abundance = FY_NEW(work, double, cells + ages),
                           .spawners = FY_NEW(work, double, cells),
                           .spawning = FY_NEW(work, double, years),
                           .predictions = FY_NEW(work, fy_scaa_prediction, model->observations.n),
                           .initial_residuals = FY_NEW(work, double, ages),
                           .recruit_residuals = FY_NEW(work, double, years)};
    for (size_t i = 0; i < model->observations.n; i++) {
        state.predictions[i].fish = FY_NEW(work, double, ages);
        state.predictions[i].shares = FY_NEW(work, double, ages);
    }
    return state;
}

fy_aged_history fy_scaa_history(fy_work *work, const fy_scaa_model *model, const fy_scaa_state *state) {
    const fy_aged_stock *stock = model->stock;
    fy_aged_history history = {.abundance = state->abundance,
                               .f = state->f,
                               .z = state->z,
                               .recruitment_sd = model->in->recruitment_sd};
    for (size_t s = 0; s < stock->series_count; s++) {
        if (!stock->series[s].is_fleet)
            continue;
        double *f = FY_NEW(work, double, stock->years * stock->ages);
        for (size_t i = 0; i < model->observations.n; i++) {
            const fy_scaa_observation *seen = &model->observations.rows[i];
            for (size_t a = 0; seen->series == &model->series[s] && a < stock->ages; a++)
                f[seen->year * stock->ages + a] =
                    state->predictions[i].rate * state->selectivity[seen->curve * stock->ages + a];
        }
        history.fleet_f[s] = f;
    }
    return history;
}
