#include "core/catchatage/statespace/parameters.h"

#include "core/catchatage/diagnostics.h"
#include "core/catchatage/listing.h"
#include "core/numeric/intervals.h"

#include <string.h>

/* Of a logarithm: 95% limits are then 50 times the estimate and a fiftieth of it. */
static const double VAGUE_SE = 2;

static bool is_alpha(const fy_state_space_model *model, size_t index) {
    return index == model->unknowns.recruits && fy_is_recruitment_curve(model->settings->recruitment);
}

fy_aged_parameter fy_name_unknown(const fy_state_space_model *model, size_t index) {
    static const char *const names[] = {
        [FY_UNKNOWN_CATCHABILITY] = "catchability",     [FY_UNKNOWN_MISREPORTING] = "catch_multiplier",
        [FY_UNKNOWN_RECRUITS] = "median_recruits",      [FY_UNKNOWN_BETA] = "beta",
        [FY_UNKNOWN_OBSERVATION_SD] = "observation_sd", [FY_UNKNOWN_STEP_SD] = "f_step_sd",
        [FY_UNKNOWN_RECRUITMENT_SD] = "recruitment_sd", [FY_UNKNOWN_SURVIVAL_SD] = "survival_sd",
        [FY_UNKNOWN_F_CORRELATION] = "f_correlation",   [FY_UNKNOWN_ERROR_CORRELATION] = "correlation"};
    const fy_aged_stock *stock = model->stock;
    const fy_unknown unknown = model->unknowns.parameters.rows[index];
    const fy_aged_series *series = unknown.series == FY_NO_INDEX ? NULL : &stock->series[unknown.series];
    const bool has_age =
        series && unknown.age != FY_NO_INDEX && series->measure != FY_MEASURE_SPAWNING_BIOMASS;
    return (fy_aged_parameter){
        is_alpha(model, index) ? "alpha" : names[unknown.kind], series ? series->name : (fy_label){0},
        has_age ? stock->first_age + (double)unknown.age : FY_NONE,
        unknown.year == FY_NO_INDEX ? FY_NONE : stock->first_year + (double)unknown.year, FY_NO_ESTIMATE};
}

/* On the scale that has normal errors. */
static fy_formula unbounded(const fy_state_space_model *model, size_t index) {
    if (is_alpha(model, index))
        return model->log_alpha;
    return index == model->unknowns.beta ? model->log_beta : model->parameters[index];
}

static double natural(fy_unknown_kind kind, double value) {
    if (kind == FY_UNKNOWN_F_CORRELATION)
        return tanh(value);
    return kind == FY_UNKNOWN_ERROR_CORRELATION ? 1 / (1 + exp(-value)) : exp(value);
}

static double natural_slope(fy_unknown_kind kind, double natural_value) {
    if (kind == FY_UNKNOWN_F_CORRELATION)
        return 1 - fy_square(natural_value);
    return kind == FY_UNKNOWN_ERROR_CORRELATION ? natural_value * (1 - natural_value) : natural_value;
}

double fy_unknown_value(const fy_state_space_model *model, const fy_sweeps *sweeps, size_t index) {
    return natural(model->unknowns.parameters.rows[index].kind,
                   fy_sweeps_value(sweeps, unbounded(model, index)));
}

/* The se on the unbounded scale. */
static double error_of(fy_state_space_fit *fit, size_t index) {
    fy_sweeps *sweeps = &fit->laplace.sweeps;
    const size_t n = fit->laplace.parameters;
    fy_four squares = {0}, rate;
    for (size_t k = 0; k < fit->root_fours; k++) {
        rate = fit->root[k * n + index];
        if (is_alpha(&fit->model, index)) {
            memcpy(sweeps->rates + fit->laplace.states, fit->root + k * n, n * sizeof(fy_four));
            fy_sweep_rates(sweeps);
            fy_sweeps_rate(sweeps, fit->model.log_alpha, &rate);
        }
        squares += rate * rate;
    }
    return sqrt(FY_FOUR_SUM(squares));
}

void fy_report_parameters(fy_work *work, fy_state_space_fit *fit, fy_aged_out *out) {
    const fy_state_space_model *model = &fit->model;
    const double t = fy_t(model->stock->confidence, FY_INFINITE_DF);
    const char *held = NULL, *exact = NULL, *vague = NULL;
    out->parameters.rows = FY_NEW(work, fy_aged_parameter, out->parameters.n = model->unknowns.parameters.n);
    for (size_t p = 0; p < out->parameters.n; p++) {
        const fy_unknown unknown = model->unknowns.parameters.rows[p];
        const double centre = fy_sweeps_value(&fit->laplace.sweeps, unbounded(model, p));
        const double value = natural(unknown.kind, centre), se = fit->held[p] ? FY_NONE : error_of(fit, p);
        const double upper = natural(unknown.kind, centre + t * se);
        fy_aged_parameter *row = &out->parameters.rows[p];
        *row = fy_name_unknown(model, p);
        row->value = (fy_estimate){value, se * natural_slope(unknown.kind, value),
                                   natural(unknown.kind, centre - t * se), isinf(upper) ? FY_NONE : upper};
        if (fit->held[p])
            fy_list_parameter(work, &held, row);
        if (fit->held[p] && unknown.kind == FY_UNKNOWN_OBSERVATION_SD &&
            !model->stock->series[unknown.series].is_fleet)
            fy_list_parameter(work, &exact, row);
        /* An sd near 0 has a vague logarithm, and is well known for all that. */
        if (se > VAGUE_SE && fy_unknown_is_of_mean(unknown.kind))
            fy_list_parameter(work, &vague, row);
    }
    fy_warn_of_list(work, "at_bound", held);
    fy_warn_of_list(work, "exact_survey", exact);
    fy_warn_of_list(work, "prior_driven", vague);
}
