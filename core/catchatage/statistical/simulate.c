#include "core/catchatage/statistical/simulate.h"

#include "core/numeric/cholesky.h"

#include <gsl/gsl_randist.h>

double *fy_scaa_draw_parameters(fy_work *work, const fy_scaa_fit *fit, const double *root,
                                fy_random *random) {
    size_t n = fit->model->parameters.n;
    double *x = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++)
        x[i] = fy_random_normal(random);
    /* The root is upper triangular, so a deviate is not needed once its own parameter is made. */
    for (size_t i = 0; i < n; i++)
        x[i] = fit->x[i] + fy_dot(root + i * n + i, x + i, n - i);
    return x;
}

double *fy_scaa_draw_shares(fy_work *work, size_t ages, const fy_scaa_observation *seen,
                            const double *expected, const double *x, fy_random *random) {
    gsl_rng generator = fy_random_as_gsl(random);
    size_t first = seen->series->data->youngest, count = seen->series->data->oldest + 1 - first;
    double chances[FY_AGED_MOST_AGES], alphas[FY_AGED_MOST_AGES], n = fmax(round(seen->sample_size), 1);
    for (size_t i = 0; i < count; i++)
        chances[i] = fy_or(expected[first + i], 0) + FY_SCAA_LEAST_SHARE;
    if (seen->series->theta != FY_SCAA_ABSENT) {
        fy_set_scaled(alphas, fy_clamp(exp(x[seen->series->theta]) * seen->sample_size, 0.1, 1e12), chances,
                      count);
        gsl_ran_dirichlet(&generator, count, alphas, chances);
    }
    unsigned fish[FY_AGED_MOST_AGES];
    gsl_ran_multinomial(&generator, count, (unsigned)n, chances, fish);
    double *shares = FY_NEW(work, double, ages);
    for (size_t i = 0; i < count; i++)
        shares[first + i] = fish[i] / n;
    return shares;
}

/* Effort is F over a catchability that deviates or walks. Its unit does not matter. */
static void draw_efforts(fy_scaa_model *model, const fy_scaa_series *series, const double *x,
                         fy_random *random) {
    const fy_scaa_observation *last = NULL;
    double log_q = 0, sd = series->settings->effort_sd;
    for (size_t i = 0; i < model->observations.n; i++) {
        fy_scaa_observation *seen = &model->observations.rows[i];
        if (seen->series != series || !fy_given(seen->log_effort))
            continue;
        if (series->effort_catchability != FY_SCAA_ABSENT)
            log_q = x[series->effort_catchability] + sd * fy_random_normal(random);
        else if (last)
            log_q += sd * sqrt((double)(seen->year - last->year)) * fy_random_normal(random);
        seen->log_effort = x[seen->rate] - log_q;
        last = seen;
    }
}

fy_scaa_model fy_scaa_simulate(fy_work *work, const fy_scaa_model *model, const fy_scaa_state *truth,
                               fy_random *random) {
    fy_scaa_model simulated = *model;
    size_t n = simulated.observations.room = model->observations.n;
    simulated.observations.rows =
        fy_copy(work->arena, model->observations.rows, n, sizeof(fy_scaa_observation));
    for (size_t i = 0; i < n; i++) {
        fy_scaa_observation *seen = &simulated.observations.rows[i];
        const fy_scaa_prediction *predicted = &truth->predictions[i];
        seen->log_total = log(predicted->total) + sqrt(predicted->variance) * fy_random_normal(random);
        if (seen->sample_size > 0)
            seen->shares =
                fy_scaa_draw_shares(work, model->stock->ages, seen, predicted->shares, truth->x, random);
    }
    for (size_t s = 0; s < model->stock->series_count; s++)
        draw_efforts(&simulated, &model->series[s], truth->x, random);
    fy_scaa_prepare(work, &simulated);
    return simulated;
}
