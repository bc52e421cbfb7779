#include "core/catchatage/statespace/estimates.h"

#include "core/catchatage/calibration.h"

#include <string.h>

static double *fleet_f(fy_work *work, const fy_state_space_model *model, const fy_sweeps *sweeps, size_t s) {
    const fy_aged_stock *stock = model->stock;
    double *f = FY_NEW(work, double, stock->years * stock->ages);
    for (size_t y = 0; y < stock->years; y++)
        for (size_t a = stock->series[s].youngest; a <= stock->series[s].oldest; a++)
            f[y * stock->ages + a] = fy_sweeps_value(
                sweeps,
                model->group_f[fy_f_state(&model->unknowns, y, s, model->unknowns.series[s].group_at[a])]);
    return f;
}

double fy_process_sd(const fy_state_space_model *model, const fy_sweeps *sweeps, size_t age) {
    const size_t index = age == 0 ? model->unknowns.recruitment_sd : model->unknowns.survival_sd;
    return exp(fy_sweeps_value(sweeps, model->parameters[index]));
}

fy_aged_history fy_history_at(fy_work *work, const fy_state_space_model *model, const fy_sweeps *sweeps) {
    const fy_aged_stock *stock = model->stock;
    const size_t cells = stock->years * stock->ages;
    double *abundance = FY_NEW(work, double, cells + stock->ages);
    double *f = FY_NEW(work, double, cells), *z = FY_NEW(work, double, cells);
    for (size_t cell = 0; cell < cells + stock->ages; cell++)
        abundance[cell] = exp(fy_sweeps_value(sweeps, model->log_n[cell]));
    for (size_t cell = 0; cell < cells; cell++) {
        f[cell] = fy_sweeps_value(sweeps, model->f[cell]);
        z[cell] = fy_sweeps_value(sweeps, model->z[cell]);
    }
    fy_aged_history history = {abundance, f, z, .recruitment_sd = fy_process_sd(model, sweeps, 0)};
    for (size_t s = 0; s < stock->series_count; s++)
        history.fleet_f[s] = stock->series[s].is_fleet ? fleet_f(work, model, sweeps, s) : NULL;
    return history;
}

static size_t quantity_count(const fy_state_space_model *model) {
    return model->stock->years * FY_AGED_QUANTITIES;
}

/* The quantities are amounts, and the rest are logarithms. */
static fy_formula listed(const fy_state_space_model *model, size_t index) {
    return index < quantity_count(model) ? model->quantities[index]
                                         : model->log_n[index - quantity_count(model)];
}

double *fy_log_estimates(fy_work *work, const fy_state_space_model *model, const fy_sweeps *sweeps) {
    const size_t n = fy_aged_estimate_count(model->stock);
    double *logs = FY_NEW(work, double, n);
    for (size_t i = 0; i < n; i++) {
        const double value = fy_sweeps_value(sweeps, listed(model, i));
        logs[i] = i < quantity_count(model) ? log(value) : value;
    }
    return logs;
}

/* Of next year's expected ln N, given the parameters. A curve's parents may lie outside the band of the last
 * year, so this solves for H⁻¹ ∇ and takes each age's rate along that. */
static void set_next_covariance(fy_laplace *laplace, const fy_formula *next, size_t ages,
                                double *covariance) {
    fy_sweeps *sweeps = &laplace->sweeps;
    for (size_t first = 0; first < ages; first += 4) {
        memset(sweeps->rates, 0, (laplace->states + laplace->parameters) * sizeof(fy_four));
        for (size_t b = first; b < first + 4 && b < ages; b++)
            fy_sweeps_add_slopes(sweeps, next[b], sweeps->rates, b - first);
        fy_band_solve(&laplace->hessian, sweeps->rates);
        fy_sweep_rates(sweeps);
        fy_sweep_reported_rates(sweeps);
        for (size_t a = 0; a < ages; a++) {
            fy_four rate;
            fy_sweeps_rate(sweeps, next[a], &rate);
            for (size_t b = first; b < first + 4 && b < ages; b++)
                covariance[a * ages + b] = rate[b - first];
        }
    }
}

static void add_parameters_part(fy_work *work, fy_state_space_fit *fit, double *variances,
                                double *covariance) {
    fy_laplace *laplace = &fit->laplace;
    const size_t ages = fit->model.stock->ages, past = fy_aged_estimate_count(fit->model.stock) - ages;
    fy_four *rates = FY_NEW(work, fy_four, past + ages), *next = rates + past;
    fit->state_rates = FY_NEW(work, fy_four, fit->root_fours * laplace->states);
    for (size_t k = 0; k < fit->root_fours; k++) {
        fy_laplace_follow(laplace, fit->root + k * laplace->parameters);
        memcpy(fit->state_rates + k * laplace->states, laplace->sweeps.rates,
               laplace->states * sizeof(fy_four));
        for (size_t i = 0; i < past + ages; i++)
            fy_sweeps_rate(&laplace->sweeps, listed(&fit->model, i), &rates[i]);
        for (size_t i = 0; i < past; i++)
            variances[i] += FY_FOUR_SUM(rates[i] * rates[i]);
        for (size_t a = 0; a < ages; a++)
            for (size_t b = 0; b < ages; b++)
                covariance[a * ages + b] += FY_FOUR_SUM(next[a] * next[b]);
    }
}

fy_aged_errors fy_state_space_errors(fy_work *work, fy_state_space_fit *fit) {
    const fy_state_space_model *model = &fit->model;
    const fy_sweeps *sweeps = &fit->laplace.sweeps;
    const size_t ages = model->stock->ages, past = fy_aged_estimate_count(model->stock) - ages;
    double *errors = FY_NEW(work, double, past + ages), *covariance = FY_NEW(work, double, ages *ages);
    for (size_t i = 0; i < past; i++)
        errors[i] = fy_sweeps_variance(sweeps, &fit->laplace.hessian, listed(model, i));
    set_next_covariance(&fit->laplace, model->log_n + model->stock->years * ages, ages, covariance);
    add_parameters_part(work, fit, errors, covariance);
    for (size_t a = 0; a < ages; a++)
        errors[past + a] = covariance[a * ages + a] += fy_square(fy_process_sd(model, sweeps, a));
    for (size_t i = 0; i < past + ages; i++) {
        const double amount = i < quantity_count(model) ? fy_sweeps_value(sweeps, listed(model, i)) : 1;
        errors[i] = amount > 0 ? sqrt(fy_at_least(errors[i], 0)) / amount : 0;
    }
    return (fy_aged_errors){errors, errors + quantity_count(model), covariance};
}

fy_sweeps fy_draw_states(fy_work *work, const fy_state_space_fit *fit, bool move_parameters,
                         fy_random *random) {
    const size_t states = fit->laplace.states, parameters = fit->laplace.parameters;
    fy_sweeps drawn = fy_sweeps_for_values(work, fit->model.graph);
    double *inputs = drawn.values;
    for (size_t i = 0; i < states; i++)
        inputs[i] = fy_random_normal(random);
    fy_band_correlate(&fit->laplace.hessian, inputs);
    for (size_t i = 0; i < states + parameters; i++)
        inputs[i] += fit->laplace.sweeps.values[i];
    for (size_t k = 0; move_parameters && k < fit->root_fours; k++) {
        fy_four deviates;
        for (size_t lane = 0; lane < 4; lane++)
            deviates[lane] = fy_random_normal(random);
        for (size_t i = 0; i < states; i++)
            inputs[i] += FY_FOUR_SUM(deviates * fit->state_rates[k * states + i]);
        for (size_t p = 0; p < parameters; p++)
            inputs[states + p] += FY_FOUR_SUM(deviates * fit->root[k * parameters + p]);
    }
    /* A β near 0 has a vague logarithm, whose long tail would give a curve that the data rule out. */
    const size_t beta = fit->model.unknowns.beta;
    if (beta != FY_NO_INDEX)
        inputs[states + beta] = fy_at_most(inputs[states + beta], fit->parameters[beta] + 2);
    fy_sweep_joint(&drawn);
    fy_sweep_reported_values(&drawn);
    return drawn;
}
