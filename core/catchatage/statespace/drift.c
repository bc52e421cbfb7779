#include "core/catchatage/statespace/drift.h"

#include "core/catchatage/listing.h"
#include "core/numeric/cholesky.h"
#include "core/numeric/distributions.h"

#include <string.h>

/* The chance is of a false alarm among all the tests. A drift matters if it is this large in M, or moves the
 * logarithm of the last year's stock by this much. */
static const double CHANCE = 0.01, LEAST_IN_MORTALITY = 0.05, LEAST_IN_STOCK = 0.1;

enum { MOST_DRIFTS = FY_AGED_MOST_SERIES + 1 };

/* Of each drift, at 0: the objective's slope, the information, and the rate of the last year's ln biomass.
 * The last two allow for how the parameters would move. */
typedef struct {
    size_t n;
    double slopes[MOST_DRIFTS], information[MOST_DRIFTS][MOST_DRIFTS], effects[MOST_DRIFTS];
} scores;

static void find_effects(fy_work *scratch, const fy_state_space_model *model, fy_laplace *laplace,
                         double *effects) {
    const fy_aged_stock *stock = model->stock;
    const fy_formula biomass =
        model->quantities[(stock->years - 1) * FY_AGED_QUANTITIES +
                          (stock->has_maturity ? FY_AGED_SPAWNING_BIOMASS : FY_AGED_BIOMASS)];
    const size_t n = laplace->parameters;
    fy_four *directions = FY_NEW(scratch, fy_four, n), rate;
    for (size_t first = 0; first < n; first += 4) {
        fy_laplace_aim(laplace, first, NULL, directions);
        fy_laplace_follow(laplace, directions);
        fy_sweeps_rate(&laplace->sweeps, biomass, &rate);
        for (size_t p = first; p < first + 4 && p < n; p++)
            effects[p] = rate[p - first] / fy_sweeps_value(&laplace->sweeps, biomass);
    }
}

/* Gauss's elimination of each free parameter of the means. Those of the scatter share no information with
 * them. */
static void allow_for_parameters(const fy_state_space_fit *fit, size_t n, double *information,
                                 double *effects) {
    for (size_t p = 0; p < fit->laplace.parameters; p++) {
        const double *pivot = information + p * n;
        if (fit->held[p] || !fy_unknown_is_of_mean(fit->model.unknowns.parameters.rows[p].kind))
            continue;
        for (size_t q = p + 1; q < n; q++) {
            fy_add_scaled(information + q * n, -pivot[q] / pivot[p], pivot, n);
            effects[q] -= pivot[q] / pivot[p] * effects[p];
        }
    }
}

/* Leaves the fit's states and factors as they were. */
static void score_drifts(fy_work *scratch, const fy_state_space_fit *fit, scores *found) {
    fy_laplace laplace = fit->laplace;
    const size_t first = laplace.parameters, n = laplace.parameters = fit->model.graph->parameters;
    double *gradient = FY_NEW(scratch, double, n), *effects = FY_NEW(scratch, double, n);
    double *information = FY_NEW(scratch, double, n *n);
    fy_laplace_gradient(&laplace, gradient);
    fy_laplace_information(&laplace, NULL, information);
    find_effects(scratch, &fit->model, &laplace, effects);
    allow_for_parameters(fit, n, information, effects);
    found->n = n - first;
    for (size_t i = 0; i < found->n; i++) {
        found->slopes[i] = gradient[first + i];
        found->effects[i] = effects[first + i];
        memcpy(found->information[i], information + (first + i) * n + first, found->n * sizeof(double));
    }
    memset(laplace.sweeps.rates + laplace.states, 0, n * sizeof(fy_four));
}

typedef struct {
    double size, effect;
} drift;

/* The one drift that the marked ones share; all 0 if its chance is not under `chance`. Where whole years
 * scatter more than the model expects, so does the score. */
static drift shared_drift(const scores *found, const bool *marked, const fy_aged_out *out, double chance) {
    double slope = 0, information = 0, effect = 0, scatter = 1;
    for (size_t i = 0; i < found->n; i++) {
        if (!marked[i])
            continue;
        slope += found->slopes[i];
        effect += found->effects[i];
        scatter = i < out->series.n ? fmax(scatter, out->series.rows[i].residual_sd) : scatter;
        for (size_t j = 0; j < found->n; j++)
            information += marked[j] ? found->information[i][j] : 0;
    }
    if (!(information > 1e-6 &&
          fy_chi_square_upper_tail(fy_square(slope / scatter) / information, 1) < chance))
        return (drift){0};
    return (drift){-slope / information, -slope / information * effect};
}

static void list_catchability(fy_work *work, const char **list, const char *name, drift found) {
    if (fabs(found.effect) > LEAST_IN_STOCK)
        fy_list_item(work, list,
                     "the catchability of %s has %s (the last year's stock would be about %.0f%% %s)", name,
                     found.size > 0 ? "risen" : "fallen", fabs(100 * expm1(found.effect)),
                     found.effect > 0 ? "larger" : "smaller");
}

void fy_look_for_drift(fy_work *work, const fy_state_space_fit *fit, const fy_aged_out *out) {
    const fy_aged_stock *stock = fit->model.stock;
    scores *found = FY_NEW(work, scores, 1);
    score_drifts(work, fit, found);

    bool surveys[MOST_DRIFTS] = {0}, one[MOST_DRIFTS] = {0};
    double survey_count = 0;
    for (size_t s = 0; s < stock->series_count; s++)
        survey_count += surveys[s] = !stock->series[s].is_fleet;
    const double chance = CHANCE / (survey_count + (survey_count > 1) + 1);
    const char *drifts = NULL;
    for (size_t s = 0; s < stock->series_count; s++) {
        one[s] = surveys[s];
        list_catchability(work, &drifts, stock->series[s].name.text, shared_drift(found, one, out, chance));
        one[s] = false;
    }
    if (survey_count > 1)
        list_catchability(work, &drifts, "all surveys", shared_drift(found, surveys, out, chance));
    one[stock->series_count] = true;
    const double mortality = shared_drift(found, one, out, chance).size;
    if (fabs(mortality) > LEAST_IN_MORTALITY)
        fy_list_item(work, &drifts, "m has %s by about %.2f", mortality > 0 ? "risen" : "fallen",
                     fabs(mortality));
    if (drifts)
        fy_warn(work, "recent_drift", .value = (double)fy_drift_years(stock), .text = drifts);
}
