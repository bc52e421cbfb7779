#include "core/catchatage/statespace/residuals.h"

#include "core/catchatage/diagnostics.h"

double fy_observation_sd(const fy_state_space_fit *fit, const fy_observation *observation) {
    return exp(fit->parameters[fit->model.unknowns.series[observation->series].sd[observation->age]]);
}

/* Adds the rows of one series and year, whose observations start at `seen`, and returns the next year's. The
 * total is over the ages that were observed, and its sd is the delta method's. */
static const fy_observation *add_year(const fy_state_space_fit *fit, const fy_observation *seen,
                                      fy_aged_out *out) {
    const fy_aged_stock *stock = fit->model.stock;
    const fy_observation *first = seen, *end = fit->model.observations.rows + fit->model.observations.n;
    const fy_aged_series *series = &stock->series[first->series];
    const bool by_age = series->measure != FY_MEASURE_SPAWNING_BIOMASS;
    fy_aged_residual total = {series->name, stock->first_year + (double)first->year, FY_NONE};
    double variance = 0, carried = 0;
    for (; seen < end && seen->series == first->series && seen->year == first->year; seen++) {
        const size_t cell = seen->year * stock->ages + seen->age;
        const double predicted = exp(fy_sweeps_value(&fit->laplace.sweeps, seen->log_predicted));
        const double count = series->count[cell], sd = fy_observation_sd(fit, seen);
        const double weight = by_age && series->years[seen->year].in_weight ? series->weight[cell] : 1;
        if (by_age)
            out->age_fits.rows[out->age_fits.n++] =
                (fy_aged_residual){series->name, total.year, stock->first_age + (double)seen->age,
                                   count,        predicted,  log(count / predicted) / sd};
        total.observed += weight * count;
        total.predicted += weight * predicted;
        const double spread = weight * predicted * sd;
        carried *= fy_sweeps_value(&fit->laplace.sweeps, seen->correlation);
        variance += spread * (spread + 2 * carried);
        carried += spread;
    }
    total.residual = log(total.observed / total.predicted) * total.predicted / sqrt(variance);
    out->fits.rows[out->fits.n++] = total;
    return seen;
}

/* Adds the values over their greatest as a curve, and returns that greatest. */
static double add_curve(const fy_aged_stock *stock, const fy_aged_series *series, size_t year,
                        const double *values, double *selected, fy_aged_out *out) {
    double greatest = 0;
    for (size_t a = series->youngest; a <= series->oldest; a++)
        greatest = fmax(greatest, values[a]);
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        if (!fy_given(values[a]))
            continue;
        out->selectivities.rows[out->selectivities.n++] =
            (fy_aged_selectivity){series->name, stock->first_year + (double)year,
                                  stock->first_age + (double)a, values[a] / greatest};
        if (!series->is_fleet || year + 1 == stock->years)
            selected[a] = fmax(selected[a], values[a] / greatest);
    }
    return greatest;
}

static void add_survey(const fy_state_space_model *model, const fy_sweeps *sweeps, size_t s, double *selected,
                       fy_aged_out *out) {
    const fy_aged_stock *stock = model->stock;
    double q[FY_AGED_MOST_AGES];
    for (size_t a = 0; a < FY_AGED_MOST_AGES; a++) {
        const size_t index = model->unknowns.series[s].catchability[a];
        q[a] = index == FY_NO_INDEX ? FY_NONE : exp(fy_sweeps_value(sweeps, model->parameters[index]));
    }
    if (stock->series[s].measure != FY_MEASURE_SPAWNING_BIOMASS) {
        out->series.rows[s].catchability = add_curve(stock, &stock->series[s], 0, q, selected, out);
        return;
    }
    out->series.rows[s].catchability = q[0];
    for (size_t a = 0; a < stock->ages; a++)
        selected[a] = 1;
}

void fy_set_selectivities(const fy_state_space_model *model, const fy_sweeps *sweeps,
                          const fy_aged_history *history, double *selected, fy_aged_out *out) {
    const fy_aged_stock *stock = model->stock;
    out->selectivities.n = 0;
    for (size_t a = 0; a < stock->ages; a++)
        selected[a] = 0;
    for (size_t s = 0; s < stock->series_count; s++) {
        for (size_t y = 0; y < stock->years && stock->series[s].is_fleet; y++)
            add_curve(stock, &stock->series[s], y, history->fleet_f[s] + y * stock->ages, selected, out);
        if (!stock->series[s].is_fleet)
            add_survey(model, sweeps, s, selected, out);
    }
}

void fy_report_series(fy_work *work, const fy_state_space_fit *fit, const fy_aged_history *history,
                      fy_aged_out *out) {
    const fy_aged_stock *stock = fit->model.stock;
    const fy_observation *seen = fit->model.observations.rows, *end = seen + fit->model.observations.n;
    out->fits.rows = FY_NEW(work, fy_aged_residual, stock->series_count * stock->years);
    out->age_fits.rows = FY_NEW(work, fy_aged_residual, fit->model.observations.n);
    while (seen < end)
        seen = add_year(fit, seen, out);

    size_t curves = 0;
    for (size_t s = 0; s < stock->series_count; s++)
        curves += stock->series[s].is_fleet ? stock->years : 1;
    out->selectivities.rows = FY_NEW(work, fy_aged_selectivity, curves * stock->ages);
    double selected[FY_AGED_MOST_AGES];
    fy_set_selectivities(&fit->model, &fit->laplace.sweeps, history, selected, out);
    fy_aged_diagnose(work, stock, selected, out);
}
