#include "core/catchatage/statistical/start.h"

#include "core/numeric/summary.h"

/* Each curve rises or peaks where its series' fish are commonest. */
static void start_selectivity(const fy_scaa_model *model, const fy_scaa_block *block, double *x) {
    if (block->form == FY_SCAA_BY_AGE) {
        for (size_t a = 0; a < model->stock->ages; a++)
            if (block->free[a] != FY_SCAA_ABSENT)
                x[block->free[a]] = -0.5;
        return;
    }
    fy_moments position = {0};
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        const fy_scaa_curve *curve = &model->curves.rows[seen->curve];
        for (size_t a = 0; &model->blocks.rows[curve->block] == block && a < model->stock->ages; a++)
            fy_observe(&position, curve->position[a], seen->shares[a] * seen->sample_size);
    }
    if (block->form == FY_SCAA_LOGISTIC)
        x[block->location] = position.n > 0 ? position.mean - sqrt(position.squares / position.n) / 2 : -1;
    else
        x[block->location] = position.mean;
    x[block->scale] = block->form == FY_SCAA_LOGISTIC ? 0 : log(0.6);
}

/* One recruit a year, in a stock that is steady at the first year's Z. */
static void start_steady(const fy_scaa_model *model, fy_scaa_state *state, double *x) {
    const fy_aged_stock *stock = model->stock;
    fy_scaa_predict(model, x, state);
    double level = 0;
    for (size_t a = 1; a < stock->ages; a++) {
        level -= state->z[a - 1];
        bool piles_up = stock->plus_group && a == stock->ages - 1;
        x[fy_scaa_initial_age(model, a)] = level - (piles_up ? log(fmax(state->dying[a], 0.05)) : 0);
    }
    fy_scaa_predict(model, x, state);
}

static double mean_residual(const fy_scaa_model *model, const fy_scaa_state *state,
                            const fy_scaa_series *series) {
    fy_moments residuals = {0};
    for (size_t i = 0; i < model->observations.n; i++)
        if (model->observations.rows[i].series == series)
            fy_observe(&residuals, state->predictions[i].residual, 1);
    return residuals.mean;
}

/* Scales the stock to the sum of the fleets' catches, and then each series' rates to its own totals. */
static void match_totals(const fy_scaa_model *model, fy_scaa_state *state, double *x) {
    const fy_aged_stock *stock = model->stock;
    double shifts[FY_AGED_MOST_SERIES] = {0}, caught = 0;
    for (size_t s = 0; s < stock->series_count; s++)
        shifts[s] = mean_residual(model, state, &model->series[s]);
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_series *series = model->observations.rows[i].series;
        caught +=
            series->data->is_fleet ? state->predictions[i].rate * exp(shifts[series - model->series]) : 0;
    }
    double scale = log(caught / state->all_f);
    for (size_t i = 0; i < model->first_f; i++)
        x[i] += scale;
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        double shift = shifts[seen->series - model->series], own = state->predictions[i].residual - shift;
        x[seen->rate] = log(state->predictions[i].rate) + shift - scale;
        /* A year's catch is high partly for its stock, and partly for its F. */
        if (seen->series->data->is_fleet)
            x[seen->rate] += own < 0 ? own / 2 : fmin(own / 2, 0.5);
    }
}

/* Puts each parameter that others lie about, and each θ and τ, where its penalties are least. */
static void centre_penalties(const fy_scaa_model *model, double *x, size_t parameter) {
    fy_moments wanted = {0};
    for (size_t i = 0; parameter != FY_SCAA_ABSENT && i < model->penalties.n; i++) {
        const fy_scaa_penalty *term = &model->penalties.rows[i];
        if (term->less == parameter)
            fy_observe(&wanted, x[term->of] - term->centre, 1);
        else if (term->of == parameter)
            fy_observe(&wanted, term->centre, 1);
    }
    if (wanted.n > 0)
        x[parameter] = wanted.mean;
}

void fy_scaa_start(const fy_scaa_model *model, double f, fy_scaa_state *state, double *x) {
    const fy_aged_stock *stock = model->stock;
    memset(x, 0, model->parameters.n * sizeof *x);
    for (size_t b = 0; b < model->blocks.n; b++)
        start_selectivity(model, &model->blocks.rows[b], x);
    for (size_t i = 0; i < model->f_count; i++)
        x[model->first_f + i] = log(f * fmin(1, (double)stock->years / (double)model->f_count));
    start_steady(model, state, x);
    match_totals(model, state, x);
    for (size_t s = 0; s < stock->series_count; s++) {
        centre_penalties(model, x, model->series[s].effort_catchability);
        centre_penalties(model, x, model->series[s].added_sd);
    }
    centre_penalties(model, x, model->level);
    if (model->density != FY_SCAA_ABSENT) {
        fy_scaa_predict(model, x, state);
        x[model->density] = -log(state->all_spawning / (double)stock->years);
        x[model->level] = x[0] + x[model->density] + fy_scaa_crowding_at(model->in->recruitment, 1).loss;
    }
}
