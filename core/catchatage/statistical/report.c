#include "core/catchatage/statistical/report.h"

#include "core/catchatage/diagnostics.h"
#include "core/catchatage/listing.h"
#include "core/numeric/cholesky.h"
#include "core/numeric/intervals.h"
#include "core/numeric/joint.h"

/* The data say next to nothing of a parameter whose se is over this part of its prior's sd. */
static const double PRIOR_DRIVEN = 0.9;

static double se_of(const fy_scaa_model *model, const double *root, size_t parameter) {
    size_t n = model->parameters.n;
    return sqrt(fy_dot(root + parameter * n, root + parameter * n, n));
}

static double in_natural_units(const fy_scaa_parameter *parameter, double x) {
    return fy_given(parameter->origin) ? parameter->origin + parameter->unit * x : parameter->unit * exp(x);
}

static void report_parameters(fy_work *work, const fy_scaa_fit *fit, const double *root, fy_aged_out *out) {
    const fy_scaa_model *model = fit->model;
    double t = fy_t(model->stock->confidence, FY_INFINITE_DF);
    out->parameters.rows = FY_NEW(work, fy_aged_parameter, out->parameters.n = model->parameters.n);
    for (size_t i = 0; i < model->parameters.n; i++) {
        const fy_scaa_parameter *parameter = &model->parameters.rows[i];
        double se = se_of(model, root, i), value = in_natural_units(parameter, fit->x[i]);
        out->parameters.rows[i] = fy_scaa_parameter_row(model, i);
        out->parameters.rows[i].value = fy_given(parameter->origin)
                                            ? fy_normal_limits(value, parameter->unit * se, t)
                                            : fy_log_limits(value, se, t);
    }
    const char *driven = NULL;
    for (size_t i = 0; i < model->penalties.n; i++) {
        const fy_scaa_penalty *term = &model->penalties.rows[i];
        if (term->part == FY_SCAA_PRIORS && se_of(model, root, term->of) > PRIOR_DRIVEN * term->sd)
            fy_list_parameter(work, &driven, &out->parameters.rows[term->of]);
    }
    fy_warn_of_list(work, "prior_driven", driven);
}

/* The residuals are differences of arcsine roots, whose variance is 1/4n.
 * Pearson's would be huge for one fish of a rare age. n is the sample size that θ leaves. */
static void report_shares(const fy_scaa_fit *fit, size_t observation, fy_aged_out *out) {
    const fy_aged_stock *stock = fit->model->stock;
    const fy_scaa_observation *seen = &fit->model->observations.rows[observation];
    const fy_aged_series *series = seen->series->data;
    double n = seen->sample_size;
    if (seen->series->theta != FY_SCAA_ABSENT) {
        double theta = exp(fit->x[seen->series->theta]);
        n = (1 + theta * n) / (1 + theta);
    }
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        double observed = seen->shares[a], predicted = fit->state.predictions[observation].shares[a];
        double gap = asin(sqrt(fmin(observed, 1))) - asin(sqrt(fmin(predicted, 1)));
        out->age_fits.rows[out->age_fits.n++] = (fy_aged_residual){series->name,
                                                                   stock->first_year + (double)seen->year,
                                                                   stock->first_age + (double)a,
                                                                   observed,
                                                                   predicted,
                                                                   2 * sqrt(n) * gap};
    }
}

static void report_fits(fy_work *work, const fy_scaa_fit *fit, fy_aged_out *out) {
    const fy_scaa_model *model = fit->model;
    const fy_aged_stock *stock = model->stock;
    out->fits.rows = FY_NEW(work, fy_aged_residual, model->observations.n);
    out->age_fits.rows = FY_NEW(work, fy_aged_residual, model->observations.n * stock->ages);
    for (size_t s = 0; s < stock->series_count; s++)
        for (size_t i = 0; i < model->observations.n; i++) {
            const fy_scaa_observation *seen = &model->observations.rows[i];
            const fy_scaa_prediction *predicted = &fit->state.predictions[i];
            const fy_aged_series *series = &stock->series[s];
            if (seen->series->data != series)
                continue;
            out->fits.rows[out->fits.n++] =
                (fy_aged_residual){series->name,     stock->first_year + (double)seen->year,
                                   FY_NONE,          series->years[seen->year].total,
                                   predicted->total, predicted->residual / sqrt(predicted->variance)};
            if (seen->sample_size > 0)
                report_shares(fit, i, out);
        }
}

/* The last year's, where it walks. */
static void set_catchabilities(const fy_scaa_model *model, const fy_scaa_state *state, fy_aged_out *out) {
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        double *catchability = &out->series.rows[seen->series - model->series].catchability;
        if (seen->series->effort_catchability != FY_SCAA_ABSENT)
            *catchability = exp(state->x[seen->series->effort_catchability]);
        else if (!seen->series->data->is_fleet || fy_given(seen->log_effort))
            *catchability = exp(state->x[seen->rate] - fy_or(seen->log_effort, 0));
    }
}

/* Each block's last curve. */
static void set_selectivities(const fy_scaa_model *model, const fy_scaa_state *state, fy_aged_out *out) {
    const fy_aged_stock *stock = model->stock;
    out->selectivities.n = 0;
    for (size_t c = 0; c < model->curves.n; c++) {
        if (c + 1 < model->curves.n && model->curves.rows[c + 1].block == model->curves.rows[c].block)
            continue;
        const fy_scaa_block *block = &model->blocks.rows[model->curves.rows[c].block];
        for (size_t a = block->series->youngest; a <= block->series->oldest; a++)
            out->selectivities.rows[out->selectivities.n++] =
                (fy_aged_selectivity){block->series->name, stock->first_year + (double)block->first_year,
                                      stock->first_age + (double)a, state->selectivity[c * stock->ages + a]};
    }
}

static void diagnose(fy_work *work, const fy_scaa_fit *fit, fy_aged_out *out) {
    const fy_aged_stock *stock = fit->model->stock;
    double selected[FY_AGED_MOST_AGES] = {0};
    for (size_t s = 0; s < stock->series_count; s++) {
        const double *curve =
            fit->state.selectivity + fit->model->series[s].curves[stock->years - 1] * stock->ages;
        double greatest = 0;
        for (size_t a = 0; a < stock->ages; a++)
            greatest = fmax(greatest, curve[a]);
        for (size_t a = 0; a < stock->ages; a++)
            selected[a] = fmax(selected[a], curve[a] / greatest);
    }
    fy_aged_diagnose(work, stock, selected, out);
}

void fy_scaa_report(fy_work *work, const fy_scaa_fit *fit, const double *root, fy_aged_out *out) {
    out->objective = fit->objective;
    out->parameter_count = (double)fit->model->parameters.n;
    out->max_gradient = fit->max_gradient;
    report_parameters(work, fit, root, out);
    report_fits(work, fit, out);
    out->selectivities.rows =
        FY_NEW(work, fy_aged_selectivity, fit->model->blocks.n * fit->model->stock->ages);
    set_selectivities(fit->model, &fit->state, out);
    set_catchabilities(fit->model, &fit->state, out);
    diagnose(work, fit, out);
}

void fy_scaa_move_report(const fy_scaa_model *model, const fy_scaa_state *state, fy_aged_out *out) {
    for (size_t i = 0; i < model->parameters.n; i++)
        fy_move_estimate(&out->parameters.rows[i].value,
                         in_natural_units(&model->parameters.rows[i], state->x[i]));
    set_selectivities(model, state, out);
    set_catchabilities(model, state, out);
}
