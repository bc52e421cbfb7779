#include "core/catchatage/statistical/drift.h"

#include "core/catchatage/listing.h"
#include "core/catchatage/statistical/derivatives.h"
#include "core/numeric/cholesky.h"
#include "core/numeric/distributions.h"

/* The chance is of a false alarm among all surveys. A drift matters if it moves ln stock by this much. */
static const double CHANCE = 0.01, LEAST_IN_STOCK = 0.1, NUDGE = 0.01;
enum { LONGEST_DRIFT = 10 };

typedef struct {
    const fy_scaa_fit *fit;
    size_t years; /* over which ln q would rise, by the drift in all */
    fy_scaa_sweep *sweep;
    fy_scaa_state state;
    double *cross, *shift, *unread_hessian;
} probe;

typedef struct {
    double size, chi_square;
} drift;

/* Leaves in shift how the parameters would fall with the drift. */
static drift score_drift(probe *at, const fy_scaa_series *survey) {
    const fy_scaa_model *model = at->fit->model;
    size_t n = model->parameters.n, before = model->stock->years - 1 - at->years;
    double score = 0, information = 0;
    fy_scaa_objective(model, at->fit->x, &at->state);
    for (size_t i = model->first_observation[before + 1]; i < model->observations.n; i++) {
        if (model->observations.rows[i].series != survey)
            continue;
        fy_scaa_prediction *predicted = &at->state.predictions[i];
        double part = (double)(model->observations.rows[i].year - before) / (double)at->years;
        score += part * predicted->residual / predicted->variance;
        information += part * part / predicted->variance;
        predicted->residual -= NUDGE * part;
    }
    if (information == 0)
        return (drift){0};
    /* The gradient was 0, so after that small drift it is the second derivative by the drift and each
     * parameter. */
    fy_scaa_derivatives(at->sweep, &at->state, at->cross, at->unread_hessian);
    fy_set_scaled(at->cross, 1 / NUDGE, at->cross, n);
    memcpy(at->shift, at->cross, n * sizeof *at->shift);
    fy_solve_factored(at->fit->factor, n, at->shift);
    double left = information - fy_dot(at->cross, at->shift, n);
    return left > 1e-3 * information ? (drift){score / left, score * score / left} : (drift){0};
}

static double last_log_stock(fy_work *work, const fy_scaa_model *model, const fy_scaa_state *state) {
    fy_aged_history history = fy_scaa_history(work, model, state);
    fy_aged_quantity quantity = model->stock->has_maturity ? FY_AGED_SPAWNING_BIOMASS : FY_AGED_BIOMASS;
    return log(fy_aged_quantity_of(model->stock, &history, model->stock->years - 1, quantity, NULL));
}

/* What allowing for the drift would add to the last year's ln stock, to first order. */
static double effect_of(fy_work *work, probe *at, drift found) {
    const fy_scaa_model *model = at->fit->model;
    double *x = fy_copy(work->arena, at->fit->x, model->parameters.n, sizeof *x);
    fy_add_scaled(x, -NUDGE, at->shift, model->parameters.n);
    fy_scaa_predict(model, x, &at->state);
    return found.size *
           (last_log_stock(work, model, &at->state) - last_log_stock(work, model, &at->fit->state)) / NUDGE;
}

static bool is_steady_survey(const fy_scaa_series *series) {
    return !series->data->is_fleet && series->settings->catchability_sd == 0;
}

fy_status fy_scaa_look_for_drift(fy_work *work, const fy_scaa_fit *fit, const fy_aged_out *out) {
    const fy_scaa_model *model = fit->model;
    size_t n = model->parameters.n, half = model->stock->years / 2, count = model->stock->series_count;
    double tests = 0, sizes[FY_AGED_MOST_SERIES] = {0}, effects[FY_AGED_MOST_SERIES] = {0};
    for (size_t s = 0; s < count; s++)
        tests += is_steady_survey(&model->series[s]);
    fy_arena_mark mark = fy_mark(work->arena);
    probe at = {.fit = fit,
                .years = half < LONGEST_DRIFT ? half : LONGEST_DRIFT,
                .sweep = fy_scaa_new_sweep(work, model),
                .state = fy_scaa_new_state(work, model),
                .cross = FY_NEW(work, double, n),
                .shift = FY_NEW(work, double, n),
                .unread_hessian = fy_alloc_unset(work->arena, n * n, sizeof(double))};
    for (size_t s = 0; s < count; s++) {
        FY_TRY(fy_in_time(work));
        drift found = is_steady_survey(&model->series[s]) ? score_drift(&at, &model->series[s]) : (drift){0};
        /* Where the totals scatter more than the model expects, so does the score. */
        double scatter = fmax(1, out->series.rows[s].residual_sd);
        if (found.chi_square > 0 &&
            fy_chi_square_upper_tail(found.chi_square / fy_square(scatter), 1) < CHANCE / tests) {
            sizes[s] = found.size;
            effects[s] = effect_of(work, &at, found);
        }
    }
    fy_rewind(work->arena, mark);
    const char *drifts = NULL;
    for (size_t s = 0; s < count; s++)
        if (fabs(effects[s]) > LEAST_IN_STOCK)
            fy_list_item(work, &drifts,
                         "the catchability of %s has %s (so the last year's stock is put too %s)",
                         model->series[s].data->name.text, sizes[s] > 0 ? "risen" : "fallen",
                         effects[s] > 0 ? "low" : "high");
    if (drifts)
        fy_warn(work, "recent_drift", .value = (double)at.years, .text = drifts);
    return FY_OK;
}
