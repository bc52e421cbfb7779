#include "core/catchatage/statistical/model.h"

#include "core/base/order.h"
#include "core/catchatage/statistical/blocks.h"
#include "core/catchatage/statistical/equations.h"

static const double FLEET_CV = 0.1, SURVEY_CV = 0.3;

size_t fy_scaa_add_parameter(fy_work *work, fy_scaa_model *model, const char *name,
                             const fy_aged_series *series, double age, double year) {
    FY_APPEND(work->arena, model->parameters) = (fy_scaa_parameter){name, series, age, year, 1, FY_NONE};
    return model->parameters.n - 1;
}

fy_aged_parameter fy_scaa_parameter_row(const fy_scaa_model *model, size_t index) {
    const fy_scaa_parameter *parameter = &model->parameters.rows[index];
    return (fy_aged_parameter){parameter->name, parameter->series ? parameter->series->name : (fy_label){0},
                               parameter->age, parameter->year, FY_NO_ESTIMATE};
}

static size_t add_if(fy_work *work, fy_scaa_model *model, bool is_needed, const char *name,
                     const fy_aged_series *series) {
    return is_needed ? fy_scaa_add_parameter(work, model, name, series, FY_NONE, FY_NONE) : FY_SCAA_ABSENT;
}

/* Next year, if it has no stocking of its own, has that of the last. */
static const double *log_stockings(fy_work *work, const fy_scaa_in *in, const fy_aged_stock *stock) {
    double *logs = FY_NEW(work, double, stock->years + 1);
    logs[stock->years] = FY_NONE;
    for (size_t i = 0; in->recruitment == FY_RECRUITMENT_STOCKED && i < in->stockings.n; i++) {
        double year = in->stockings.rows[i].year - stock->first_year;
        if (year >= 0 && year <= (double)stock->years)
            logs[(size_t)year] = log(in->stockings.rows[i].stocked);
    }
    logs[stock->years] = fy_or(logs[stock->years], logs[stock->years - 1]);
    return logs;
}

static int by_reading(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_scaa_misreading *)left)->read_as,
                              ((const fy_scaa_misreading *)right)->read_as);
}

/* Fish that are read as older than a plus group join it. Those read as any other age that the model lacks are
 * lost from the sample. */
static const double *misreading_matrix(fy_work *work, const fy_scaa_in *in, const fy_aged_stock *stock) {
    if (!in->misreadings.n)
        return NULL;
    const fy_scaa_misreading *rows = FY_SORTED(work, in->misreadings, by_reading);
    size_t n = stock->ages;
    double *matrix = FY_NEW(work, double, n *n);
    for (size_t a = 0; a < n; a++) {
        double sum = FY_NONE, age = stock->first_age + (double)a;
        for (const fy_scaa_misreading *row = rows; row < rows + in->misreadings.n; row++) {
            if (row->age != age)
                continue;
            sum = fy_or(sum, 0) + row->share;
            double read =
                fy_at_most(row->read_as - stock->first_age, stock->plus_group ? (double)n - 1 : INFINITY);
            if (read >= 0 && read < (double)n)
                matrix[a * n + (size_t)read] += row->share;
        }
        if (sum == 0)
            fy_refuse(work, "never_read", .value = age);
        for (size_t b = 0; b < n; b++)
            matrix[a * n + b] = fy_given(sum) ? matrix[a * n + b] / sum : a == b;
    }
    return matrix;
}

static fy_scaa_observation observation_of(fy_work *work, const fy_aged_stock *stock,
                                          const fy_scaa_series *series, size_t y) {
    const fy_aged_series *data = series->data;
    const fy_aged_series_year *year = &data->years[y];
    const fy_scaa_series_row *settings = series->settings;
    double cv = fy_or(year->cv, fy_or(settings->cv, data->is_fleet ? FLEET_CV : SURVEY_CV));
    bool uses_effort = data->is_fleet && settings->effort_model != FY_SCAA_EFFORT_UNUSED && year->effort > 0;
    bool has_ages = data->oldest > data->youngest && year->counted > 0;
    fy_scaa_observation seen = {.series = series,
                                .year = y,
                                .weights = year->in_weight ? data->weight + y * stock->ages : NULL,
                                .log_total = log(year->total),
                                .variance = log1p(cv * cv),
                                .log_effort = uses_effort ? log(year->effort) : FY_NONE,
                                .sample_size = has_ages ? fy_or(year->sample_size, settings->sample_size) : 0,
                                .shares = FY_NEW(work, double, stock->ages)};
    for (size_t a = data->youngest; has_ages && a <= data->oldest; a++)
        seen.shares[a] = fy_or(data->count[y * stock->ages + a], 0) / year->counted;
    return seen;
}

static void list_observations(fy_work *work, fy_scaa_model *model) {
    const fy_aged_stock *stock = model->stock;
    model->first_observation = FY_NEW(work, size_t, stock->years + 1);
    for (size_t y = 0; y < stock->years; y++) {
        for (size_t s = 0; s < stock->series_count; s++)
            if (stock->series[s].years[y].total > 0)
                FY_APPEND(work->arena, model->observations) =
                    observation_of(work, stock, &model->series[s], y);
        model->first_observation[y + 1] = model->observations.n;
    }
}

/* Gives each of a series' observations its ln F or ln q. */
static void add_rates(fy_work *work, fy_scaa_model *model, const fy_scaa_series *series) {
    bool is_fleet = series->data->is_fleet, is_yearly = is_fleet || series->settings->catchability_sd > 0;
    size_t rate = FY_SCAA_ABSENT;
    for (size_t i = 0; i < model->observations.n; i++) {
        fy_scaa_observation *seen = &model->observations.rows[i];
        if (seen->series != series)
            continue;
        if (is_yearly || rate == FY_SCAA_ABSENT)
            rate = fy_scaa_add_parameter(work, model, is_fleet ? "f" : "catchability", series->data, FY_NONE,
                                         is_yearly ? model->stock->first_year + (double)seen->year : FY_NONE);
        seen->rate = rate;
    }
}

static void add_series_parameters(fy_work *work, fy_scaa_model *model, fy_scaa_series *series) {
    const fy_aged_series *data = series->data;
    if (!data->is_fleet)
        add_rates(work, model, series);
    fy_scaa_add_blocks(work, model, series);
    bool has_ages = false, has_effort = false;
    for (size_t i = 0; i < model->observations.n; i++) {
        fy_scaa_observation *seen = &model->observations.rows[i];
        if (seen->series != series)
            continue;
        seen->curve = series->curves[seen->year];
        has_ages |= seen->sample_size > 0;
        has_effort |= fy_given(seen->log_effort);
    }
    const fy_scaa_series_row *settings = series->settings;
    series->effort_catchability = add_if(
        work, model, has_effort && settings->effort_model == FY_SCAA_EFFORT_DEVIATIONS, "catchability", data);
    series->theta =
        add_if(work, model, has_ages && settings->composition == FY_SCAA_DIRICHLET, "theta", data);
    series->added_sd = add_if(work, model, !data->is_fleet && settings->added_variance, "added_sd", data);
}

static void add_parameters(fy_work *work, fy_scaa_model *model) {
    const fy_aged_stock *stock = model->stock;
    for (size_t y = 0; y < stock->years; y++)
        fy_scaa_add_parameter(work, model, "recruits", NULL, FY_NONE, stock->first_year + (double)y);
    for (size_t a = 1; a < stock->ages; a++)
        fy_scaa_add_parameter(work, model, "abundance", NULL, stock->first_age + (double)a,
                              stock->first_year);
    model->first_f = model->parameters.n;
    for (size_t s = 0; s < stock->series_count; s++)
        if (stock->series[s].is_fleet)
            add_rates(work, model, &model->series[s]);
    model->f_count = model->parameters.n - model->first_f;
    for (size_t s = 0; s < stock->series_count; s++)
        add_series_parameters(work, model, &model->series[s]);
    fy_recruitment recruitment = model->in->recruitment;
    bool has_curve = fy_is_recruitment_curve(recruitment);
    const char *level = recruitment == FY_RECRUITMENT_STOCKED ? "recruits_per_stocked" : "median_recruits";
    model->level =
        add_if(work, model, recruitment != FY_RECRUITMENT_RANDOM_WALK, has_curve ? "alpha" : level, NULL);
    model->density = add_if(work, model, has_curve, "beta", NULL);
    model->m_factor = add_if(work, model, model->in->m_cv > 0, "m_factor", NULL);
}

fy_status fy_scaa_build(fy_work *work, const fy_scaa_in *in, const fy_aged_stock *stock,
                        fy_scaa_model *model) {
    *model = (fy_scaa_model){.in = in,
                             .stock = stock,
                             .log_stocked = log_stockings(work, in, stock),
                             .misreading = misreading_matrix(work, in, stock),
                             .series = FY_NEW(work, fy_scaa_series, stock->series_count)};
    for (size_t s = 0; s < stock->series_count; s++)
        model->series[s] = (fy_scaa_series){&stock->series[s], &in->series.rows[stock->series[s].row]};
    list_observations(work, model);
    add_parameters(work, model);
    if (model->parameters.n > FY_SCAA_MOST_PARAMETERS)
        fy_refuse(work, "many_parameters", .limit = FY_SCAA_MOST_PARAMETERS);
    FY_TRY(fy_verdict(work));
    fy_scaa_prepare(work, model);
    return FY_OK;
}
