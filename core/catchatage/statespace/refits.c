#include "core/catchatage/statespace/refits.h"

#include "core/catchatage/statespace/estimates.h"
#include "core/catchatage/statespace/residuals.h"

/* A gain of g leaves the estimates about √(2g) standard errors from the optimum. */
static const double PEEL_GAIN = 1e-8, TRIAL_GAIN = 1e-3;

/* The number of years up to the last in which the series has a total or a count, even of 0. */
static size_t years_of_data(const fy_aged_stock *stock, const fy_aged_series *series) {
    size_t years = stock->years;
    while (years > 0 && !fy_given(fy_or(series->years[years - 1].total, series->years[years - 1].counted)))
        years--;
    return years;
}

fy_status fy_state_space_peel(fy_work *scratch, const void *fit, fy_aged_stock *peeled,
                              fy_aged_history *history) {
    const fy_state_space_fit *first = fit;
    const fy_aged_stock *whole = first->model.stock;
    /* A series that lags a year behind the others now would have done so then. */
    for (size_t s = 0; s < whole->series_count; s++) {
        if (years_of_data(whole, &whole->series[s]) + 1 != whole->years)
            continue;
        for (size_t a = 0; a < whole->ages; a++)
            peeled->series[s].count[(peeled->years - 1) * whole->ages + a] = FY_NONE;
    }
    fy_state_space_fit peel;
    fy_status status = fy_refit_state_space(scratch, peeled, first, PEEL_GAIN, &peel);
    if (status == FY_REFUSED)
        status = fy_fit_state_space(scratch, peeled, first->model.settings, &peel);
    if (status == FY_OK)
        *history = fy_history_at(scratch, &peel.model, &peel.laplace.sweeps);
    return status;
}

/* The fit's stock, with each observation drawn afresh about its prediction from the true states. */
static fy_aged_stock observe(fy_work *work, const fy_state_space_fit *fit, const fy_sweeps *truth,
                             fy_random *random) {
    fy_aged_stock stock = fy_aged_peeled(work, fit->model.stock, 0);
    double deviate = 0;
    for (size_t i = 0; i < fit->model.observations.n; i++) {
        const fy_observation *seen = &fit->model.observations.rows[i];
        const double rho = fy_sweeps_value(truth, seen->correlation);
        deviate = rho * deviate + sqrt(1 - rho * rho) * fy_random_normal(random);
        stock.series[seen->series].count[seen->year * stock.ages + seen->age] =
            exp(fy_sweeps_value(truth, seen->log_predicted) + fy_observation_sd(fit, seen) * deviate);
    }
    return stock;
}

/* The true states are drawn from their error. The fitted ones would be too smooth, and new random walks would
 * wander to a stock that is nothing like this one. */
fy_status fy_state_space_trial(fy_work *scratch, const void *fit, fy_random *random, double *misses) {
    const fy_state_space_fit *first = fit;
    const fy_sweeps truth = fy_draw_states(scratch, first, false, random);
    const fy_aged_stock stock = observe(scratch, first, &truth, random);
    const size_t n = fy_aged_estimate_count(&stock);
    double *true_logs = fy_log_estimates(scratch, &first->model, &truth);
    for (size_t a = 0; a < stock.ages; a++)
        true_logs[n - stock.ages + a] += fy_process_sd(&first->model, &truth, a) * fy_random_normal(random);

    fy_state_space_fit refit;
    FY_TRY(fy_refit_state_space(scratch, &stock, first, TRIAL_GAIN, &refit));
    const double *logs = fy_log_estimates(scratch, &refit.model, &refit.laplace.sweeps);
    const double *errors = fy_state_space_errors(scratch, &refit).quantity_se;
    for (size_t i = 0; i < n; i++)
        misses[i] = fy_ratio(logs[i] - true_logs[i], errors[i]);
    return FY_OK;
}
