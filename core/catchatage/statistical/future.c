#include "core/catchatage/statistical/future.h"

#include "core/base/order.h"
#include "core/catchatage/statistical/simulate.h"
#include "core/numeric/summary.h"

/* Parameters with their values, which outlive the model that they came from. */
typedef struct {
    fy_scaa_parameter *rows;
    double *x;
    size_t n;
} solution;

struct fy_scaa_future {
    size_t past_years;
    uint64_t seed;

    const fy_scaa_model *true_model; /* of all the years */
    double *true_x;
    fy_scaa_state truth;
    fy_aged_history true_history; /* its past alone stays true */
    fy_next_year *true_start;
    double rate_per_f[FY_AGED_MOST_SERIES]; /* a fleet's F for each unit of the F at the most fished age */
    double *log_effort_catchability;        /* by observation */

    fy_aged_stock data; /* of the years so far */
    solution last_fit;
    double expected_recruits; /* next year's median, by that fit */
};

static bool is_same_parameter(const fy_scaa_parameter *left, const fy_scaa_parameter *right) {
    return fy_compare_numbers(left->year, right->year) == 0 &&
           fy_compare_numbers(left->age, right->age) == 0 &&
           (left->series && right->series ? left->series->row == right->series->row
                                          : left->series == right->series) &&
           strcmp(left->name, right->name) == 0;
}

/* A model of more years has the same parameters in the same order, with each new year's after the year
 * before's, whose value it takes. */
static double *carried_into(fy_work *work, const fy_scaa_model *model, const solution *shorter) {
    double *x = FY_NEW(work, double, model->parameters.n);
    for (size_t i = 0, next = 0; i < model->parameters.n; i++) {
        bool is_old =
            next < shorter->n && is_same_parameter(&model->parameters.rows[i], &shorter->rows[next]);
        x[i] = is_old || i == 0 ? shorter->x[next++] : x[i - 1];
    }
    return x;
}

static void remember(fy_scaa_future *self, const fy_scaa_fit *fit) {
    solution *kept = &self->last_fit;
    self->expected_recruits = fit->state.abundance[fit->model->stock->years * fit->model->stock->ages];
    kept->n = fit->model->parameters.n;
    memcpy(kept->rows, fit->model->parameters.rows, kept->n * sizeof *kept->rows);
    memcpy(kept->x, fit->x, kept->n * sizeof *kept->x);
}

/* The truth */

/* Gives a fleet its recent mean F in every year to come, which sets its share of the whole. */
static double continue_fishing(fy_scaa_future *self, const fy_scaa_series *series, size_t first_recent) {
    const fy_scaa_model *model = self->true_model;
    double mean = 0;
    for (size_t i = model->first_observation[first_recent]; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        if (seen->series == series && seen->year < self->past_years)
            mean += exp(self->true_x[seen->rate]) / (double)(self->past_years - first_recent);
        else if (seen->series == series)
            self->true_x[seen->rate] = log(mean);
    }
    return mean;
}

/* A fleet's catchability deviates about one value or walks on from its last. A survey's may walk too. */
static void draw_catchabilities(fy_scaa_future *self, const fy_scaa_series *series, fy_random *random) {
    const fy_scaa_model *model = self->true_model;
    bool is_fleet = series->data->is_fleet;
    double *x = self->true_x, sd = is_fleet ? series->settings->effort_sd : series->settings->catchability_sd;
    double log_q = 0;
    size_t last_year = 0;
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        if (seen->series != series || (is_fleet && !fy_given(seen->log_effort)))
            continue;
        if (seen->year < self->past_years)
            log_q = x[seen->rate] - (is_fleet ? seen->log_effort : 0);
        else if (series->effort_catchability != FY_SCAA_ABSENT)
            log_q = x[series->effort_catchability] + sd * fy_random_normal(random);
        else
            log_q += sd * sqrt((double)(seen->year - last_year)) * fy_random_normal(random);
        last_year = seen->year;
        *(is_fleet ? &self->log_effort_catchability[i] : &x[seen->rate]) = log_q;
    }
}

/* The rates of the first year to come, as the means over that one year, and its fish. */
static fy_next_year *start_of(fy_work *work, const fy_scaa_future *self) {
    fy_aged_stock one_more = *self->true_model->stock;
    one_more.years = one_more.fished_years = self->past_years + 1;
    one_more.recent_years = 1;
    fy_next_year *start = fy_aged_next_year(work, &one_more, &self->true_history);
    start->year--;
    for (size_t a = 0; a < one_more.ages; a++)
        start->ages.rows[a].abundance.estimate = self->truth.abundance[self->past_years * one_more.ages + a];
    return start;
}

/* A copy with room for all the years, of which the first so many have been observed. */
static fy_aged_stock own_data(fy_work *work, const fy_aged_stock *all, size_t years) {
    fy_aged_stock data = fy_aged_peeled(work, all, 0);
    data.years = data.fished_years = years;
    return data;
}

fy_scaa_future *fy_scaa_begin_future(fy_work *work, const fy_scaa_outlook *outlook,
                                     const fy_scaa_truth *truth, fy_random *random) {
    const fy_scaa_model *past = truth->fit->model,
                        *model = fy_scaa_with_m_times(work, &outlook->model, truth->m_factor);
    size_t most = model->parameters.n, series_count = model->stock->series_count;
    solution drawn = {past->parameters.rows, fy_scaa_draw_parameters(work, truth->fit, truth->root, random),
                      past->parameters.n};
    fy_scaa_future *self = FY_NEW(work, fy_scaa_future, 1);
    *self = (fy_scaa_future){.past_years = past->stock->years,
                             .seed = fy_random_bits(random),
                             .true_model = model,
                             .true_x = carried_into(work, model, &drawn),
                             .truth = fy_scaa_new_state(work, model),
                             .log_effort_catchability = FY_NEW(work, double, model->observations.n),
                             .data = own_data(work, outlook->model.stock, past->stock->years),
                             .last_fit = {FY_NEW(work, fy_scaa_parameter, most), FY_NEW(work, double, most)}};
    remember(self, outlook->fit);
    for (size_t s = 0; s < series_count; s++) {
        fy_random of_series = fy_random_stream(~self->seed, s);
        draw_catchabilities(self, &model->series[s], &of_series);
        if (model->series[s].data->is_fleet)
            self->rate_per_f[s] =
                continue_fishing(self, &model->series[s], fy_aged_first_recent_year(past->stock));
    }
    fy_scaa_predict(model, self->true_x, &self->truth);
    self->true_history = fy_scaa_history(work, model, &self->truth);
    self->true_start = start_of(work, self);
    for (size_t s = 0; s < series_count; s++)
        self->rate_per_f[s] /= self->true_start->f;
    return self;
}

const fy_next_year *fy_scaa_true_start(const fy_scaa_future *future) {
    return future->true_start;
}

double fy_scaa_true_parents(const fy_scaa_future *future, size_t years_ahead) {
    const fy_aged_stock *stock = future->true_model->stock;
    return fy_aged_quantity_of(stock, &future->true_history,
                               fy_aged_parents_year(stock, future->past_years + years_ahead),
                               FY_AGED_SPAWNING_BIOMASS, NULL);
}

/* A random walk has no level to return to, and over decades would wander to any size. So its recruits are
 * taken to vary as they have, about their past median. */
fy_scaa_recruitment fy_scaa_true_recruitment(const fy_scaa_future *future) {
    const fy_scaa_model *model = future->true_model;
    const double *x = future->true_x;
    fy_recruitment kind = model->in->recruitment;
    fy_scaa_recruitment found = {.sd = model->in->recruitment_sd,
                                 .log_stocked = model->log_stocked + future->past_years};
    if (fy_is_recruitment_curve(kind)) {
        found.curve =
            (fy_recruitment_curve){kind == FY_RECRUITMENT_RICKER ? FY_CURVE_RICKER : FY_CURVE_BEVERTON_HOLT,
                                   exp(x[model->level]), exp(x[model->density])};
    } else if (kind == FY_RECRUITMENT_RANDOM_WALK) {
        fy_moments past = fy_moments_of(x, future->past_years);
        found.median = exp(past.mean);
        found.sd = sqrt(fy_variance(past));
    } else {
        found.median = exp(x[model->level]);
    }
    return found;
}

/* The data */

static void observe(fy_work *work, fy_scaa_future *self, size_t observation) {
    const fy_scaa_model *model = self->true_model;
    const fy_scaa_observation *seen = &model->observations.rows[observation];
    const fy_scaa_prediction *predicted = &self->truth.predictions[observation];
    fy_aged_series *series = &self->data.series[seen->series - model->series];
    fy_aged_series_year *year = &series->years[seen->year];
    fy_random random = fy_random_stream(self->seed, observation);
    year->total = predicted->total * exp(sqrt(predicted->variance) * fy_random_normal(&random));
    if (fy_given(seen->log_effort))
        year->effort = predicted->rate / exp(self->log_effort_catchability[observation]);
    year->counted = year->total > 0 && seen->sample_size > 0;
    if (year->counted > 0)
        memcpy(series->count + seen->year * self->data.ages,
               fy_scaa_draw_shares(work, self->data.ages, seen, predicted->shares, self->true_x, &random),
               self->data.ages * sizeof *series->count);
}

void fy_scaa_add_year(fy_work *work, fy_scaa_future *future, double recruits, double f) {
    const fy_scaa_model *model = future->true_model;
    size_t year = future->data.years, first = model->first_observation[year],
           end = model->first_observation[year + 1];
    future->true_x[year] = log(recruits);
    for (size_t i = first; i < end; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        if (seen->series->data->is_fleet)
            future->true_x[seen->rate] = log(f * future->rate_per_f[seen->series - model->series]);
    }
    fy_scaa_predict(model, future->true_x, &future->truth);
    for (size_t i = first; i < end; i++)
        observe(work, future, i);
    future->data.years = future->data.fished_years = year + 1;
}

/* The fits */

/* Moves the newest year's F and recruits toward its own catches and youngest fish. Two passes of this save
 * about two of the search's six steps. */
static void follow_newest_data(const fy_scaa_model *model, fy_scaa_state *state, double *x) {
    size_t year = model->stock->years - 1;
    /* Young fish, each observation's counted by its worth. The first one is the recruits' own median. */
    double observed = 1, expected = 1;
    fy_scaa_predict(model, x, state);
    for (size_t i = model->first_observation[year]; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        const fy_scaa_prediction *predicted = &state->predictions[i];
        const fy_aged_series *series = seen->series->data;
        double excess = exp(predicted->residual);
        if (series->is_fleet)
            x[seen->rate] += predicted->residual;
        if (series->oldest == 0 && !series->is_fleet) {
            observed += excess / predicted->variance;
            expected += 1 / predicted->variance;
        } else if (seen->sample_size > 0) {
            observed += seen->sample_size * seen->shares[0] * (series->is_fleet ? 1 : excess);
            expected += seen->sample_size * predicted->shares[0];
        }
    }
    x[year] += log(observed / expected);
}

const fy_next_year *fy_scaa_assess(fy_work *work, fy_scaa_future *future) {
    fy_scaa_model model;
    fy_scaa_fit fit;
    if (fy_scaa_build(work, future->true_model->in, &future->data, &model) != FY_OK)
        return NULL;
    double *start = carried_into(work, &model, &future->last_fit);
    start[future->data.years - 1] = log(future->expected_recruits);
    fy_scaa_state guess = fy_scaa_new_state(work, &model);
    for (int pass = 0; pass < 2; pass++)
        follow_newest_data(&model, &guess, start);
    if (fy_scaa_find_fit(work, &model, start, &fit) != FY_OK)
        return NULL;
    remember(future, &fit);
    fy_aged_history history = fy_scaa_history(work, &model, &fit.state);
    return fy_aged_next_year(work, &future->data, &history);
}
