#include "core/catchatage/statespace/start.h"

#include <string.h>

/* A fleet's count at an age, from the nearest year that has one; 0 if none does. */
static double nearest_count(const fy_aged_stock *stock, const fy_aged_series *fleet, size_t y, size_t a) {
    for (size_t gap = 0; gap < stock->years; gap++) {
        double before = gap <= y ? fleet->count[(y - gap) * stock->ages + a] : FY_NONE;
        double after = y + gap < stock->years ? fleet->count[(y + gap) * stock->ages + a] : FY_NONE;
        if (fy_given(fy_or(before, after)))
            return fy_or(before, after);
    }
    return 0;
}

static double natural_mortality(const fy_aged_stock *stock, size_t cell) {
    return stock->m[cell] + stock->other_mortality[cell];
}

/* One year of Pope's (1972) cohort analysis, from the next year's fish. Where a cohort ends, the ages that
 * are younger than the most caught are taken to be fished less, and so to outnumber their elders. */
static void work_back(const fy_aged_stock *stock, size_t y, double last_f, double *abundance) {
    double caught[FY_AGED_MOST_AGES] = {0}, *n = abundance + y * stock->ages;
    size_t peak = 0;
    for (size_t a = 0; a < stock->ages; a++) {
        for (size_t s = 0; s < stock->series_count; s++)
            caught[a] += stock->series[s].is_fleet ? nearest_count(stock, &stock->series[s], y, a) : 0;
        peak = caught[a] > caught[peak] ? a : peak;
    }
    for (size_t a = stock->ages; a-- > 0;) {
        const double m = natural_mortality(stock, y * stock->ages + a), z = m + last_f;
        if (y + 1 < stock->years && a + 1 + stock->plus_group < stock->ages)
            n[a] = n[stock->ages + a + 1] * exp(m) + caught[a] * exp(m / 2);
        else if (a < peak)
            n[a] = fy_at_least(n[a + 1] * exp(m), caught[a] * z / (last_f * -expm1(-z)));
        else
            n[a] = fy_at_least(caught[a], 1e-4 * caught[peak]) * z / (last_f * -expm1(-z));
    }
}

static void start_f(const fy_state_space_model *model, size_t s, size_t y, const double *abundance,
                    double *states) {
    const fy_aged_stock *stock = model->stock;
    const fy_series_unknowns *own = &model->unknowns.series[s];
    double caught[FY_AGED_MOST_AGES] = {0}, alive[FY_AGED_MOST_AGES] = {0};
    for (size_t a = stock->series[s].youngest; a <= stock->series[s].oldest; a++) {
        const size_t cell = y * stock->ages + a;
        caught[own->group_at[a]] += nearest_count(stock, &stock->series[s], y, a);
        alive[own->group_at[a]] += abundance[cell] * exp(-natural_mortality(stock, cell) / 2);
    }
    for (size_t group = 0; group < own->groups; group++)
        states[fy_f_state(&model->unknowns, y, s, group)] =
            log(-log1p(-fy_clamp(caught[group] / alive[group], 1e-12, 0.8)));
}

double *fy_start_states(fy_work *work, fy_state_space_model *model, double last_f) {
    const fy_aged_stock *stock = model->stock;
    double *states = FY_NEW(work, double, model->unknowns.states);
    double *abundance = FY_NEW(work, double, stock->years * stock->ages);
    model->usual_spawning_biomass = 0;
    for (size_t y = stock->years; y-- > 0;) {
        work_back(stock, y, last_f, abundance);
        for (size_t a = 0, cell = y * stock->ages; a < stock->ages; a++, cell++) {
            states[fy_abundance_state(&model->unknowns, y, a)] = log(abundance[cell]);
            model->usual_spawning_biomass +=
                abundance[cell] * stock->mature_weight[cell] / (double)stock->years;
        }
        for (size_t s = 0; s < stock->series_count; s++)
            if (stock->series[s].is_fleet)
                start_f(model, s, y, abundance, states);
    }
    return states;
}

/* Each ln q is the mean error that it would leave if it were 0. */
static void start_catchabilities(const fy_state_space_model *model, const fy_sweeps *sweeps,
                                 double *parameters) {
    double seen[FY_STATE_SPACE_MOST_PARAMETERS] = {0};
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_observation *row = &model->observations.rows[i];
        const size_t p = model->unknowns.series[row->series].catchability[row->age];
        if (p == FY_NO_INDEX)
            continue;
        const double count =
            model->stock->series[row->series].count[row->year * model->stock->ages + row->age];
        parameters[p] +=
            (log(count) - fy_sweeps_value(sweeps, row->log_predicted) - parameters[p]) / ++seen[p];
    }
}

void fy_start_parameters(const fy_state_space_model *model, const double *states, fy_sweeps *sweeps,
                         double *parameters) {
    static const double usual[] = {[FY_UNKNOWN_OBSERVATION_SD] = -0.7,  [FY_UNKNOWN_STEP_SD] = -1.2,
                                   [FY_UNKNOWN_RECRUITMENT_SD] = -0.35, [FY_UNKNOWN_SURVIVAL_SD] = -1.4,
                                   [FY_UNKNOWN_F_CORRELATION] = 0.5,    [FY_UNKNOWN_ERROR_CORRELATION] = 0};
    const fy_unknowns *unknowns = &model->unknowns;
    for (size_t p = 0; p < unknowns->parameters.n; p++)
        parameters[p] = usual[unknowns->parameters.rows[p].kind];
    for (size_t y = 0; y < model->stock->years && unknowns->recruits != FY_NO_INDEX; y++)
        parameters[unknowns->recruits] +=
            states[fy_abundance_state(unknowns, y, 0)] / (double)model->stock->years;
    memcpy(sweeps->values, states, unknowns->states * sizeof *states);
    memcpy(sweeps->values + unknowns->states, parameters, unknowns->parameters.n * sizeof *parameters);
    fy_sweep_joint(sweeps);
    start_catchabilities(model, sweeps, parameters);
}

/* At these bounds the objective is within about 0.001 of its limit, and H can still be factored. */
fy_unknown_range fy_range_of(const fy_state_space_model *model, fy_unknown unknown) {
    if (fy_unknown_is_sd(unknown.kind))
        return (fy_unknown_range){log(1e-4), log(100), log(0.02), INFINITY};
    if (unknown.kind == FY_UNKNOWN_BETA)
        return (fy_unknown_range){log(1e-5), log(1e5), -3, 3};
    if (unknown.kind == FY_UNKNOWN_ERROR_CORRELATION)
        return (fy_unknown_range){log(1e-6), -log(1e-6), -3, 3};
    if (unknown.kind != FY_UNKNOWN_F_CORRELATION)
        return (fy_unknown_range){-INFINITY, INFINITY, -INFINITY, INFINITY};
    /* k values cannot all correlate by less than −1/(k − 1). */
    const bool constant = model->settings->sharing[unknown.series].f_correlation == FY_CORRELATION_CONSTANT;
    const double least = constant ? -1 / ((double)model->unknowns.series[unknown.series].groups - 1) : -1;
    return (fy_unknown_range){atanh(0.999999 * least), atanh(0.999999), atanh(0.98 * least), atanh(0.98)};
}
