/* After Fournier and Archibald (1982) and Legault and Restrepo (1999). φ(r, σ) is the negative log of the
 * normal density. A term that is φ of one parameter, or of the difference of two, is a penalty: it is only
 * listed, and needs no derivatives of its own. Any other new term needs them in derivatives.c. */
#include "core/catchatage/statistical/equations.h"

#include "core/numeric/rising.h"

static const double HALF_LN_2PI = 0.91893853320467274;
static const double USUAL_F = 0.3, USUAL_WIDTH = 0.5, USUAL_ADDED_SD = 0.2;

static double phi(double residual, double sd) {
    return fy_square(residual / sd) / 2 + log(sd) + HALF_LN_2PI;
}

static double sd_of(double cv) {
    return sqrt(log1p(cv * cv));
}

/* The stock */

static double selectivity_at(const fy_scaa_block *block, const double *x, double position, double scale,
                             size_t age) {
    if (block->form == FY_SCAA_BY_AGE)
        return block->free[age] == FY_SCAA_ABSENT ? block->fixed[age] : exp(x[block->free[age]]);
    double distance = (position - x[block->location]) / scale;
    return block->form == FY_SCAA_LOGISTIC ? 1 / (1 + exp(-FY_SCAA_LN_19 * distance))
                                           : exp(-distance * distance / 2);
}

static void select_fish(const fy_scaa_model *model, fy_scaa_state *state) {
    for (size_t c = 0; c < model->curves.n; c++) {
        const fy_scaa_curve *curve = &model->curves.rows[c];
        const fy_scaa_block *block = &model->blocks.rows[curve->block];
        double scale = block->form == FY_SCAA_BY_AGE ? 1 : exp(state->x[block->scale]);
        for (size_t a = block->series->youngest; a <= block->series->oldest; a++)
            state->selectivity[c * model->stock->ages + a] =
                selectivity_at(block, state->x, curve->position[a], scale, a);
    }
}

/* Z = M + other mortality + Σ F × selectivity */
static void add_mortality(const fy_scaa_model *model, fy_scaa_state *state) {
    const fy_aged_stock *stock = model->stock;
    size_t ages = stock->ages, cells = stock->years * ages;
    memset(state->f, 0, cells * sizeof *state->f);
    state->all_f = 0;
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        double rate = state->predictions[i].rate = exp(state->x[seen->rate]);
        if (!seen->series->data->is_fleet)
            continue;
        state->all_f += rate;
        for (size_t a = 0; a < ages; a++)
            state->f[seen->year * ages + a] += rate * state->selectivity[seen->curve * ages + a];
    }
    double factor = model->m_factor == FY_SCAA_ABSENT ? 1 : exp(state->x[model->m_factor]);
    for (size_t i = 0; i < cells; i++) {
        state->m[i] = factor * stock->m[i];
        state->z[i] = state->m[i] + stock->other_mortality[i] + state->f[i];
        state->dying[i] = -expm1(-state->z[i]);
    }
}

static void follow_year_classes(const fy_scaa_model *model, fy_scaa_state *state) {
    const fy_aged_stock *stock = model->stock;
    size_t ages = stock->ages;
    for (size_t a = 1; a < ages; a++)
        state->abundance[a] = exp(state->x[fy_scaa_initial_age(model, a)]);
    for (size_t y = 0; y < stock->years; y++) {
        double *now = state->abundance + y * ages, *next = now + ages;
        const double *z = state->z + y * ages;
        now[0] = exp(state->x[y]);
        for (size_t a = 0; a + 1 < ages; a++)
            next[a + 1] = now[a] * exp(-z[a]);
        if (stock->plus_group)
            next[ages - 1] += now[ages - 1] * exp(-z[ages - 1]);
    }
}

static void spawn(const fy_aged_stock *stock, fy_scaa_state *state) {
    state->all_spawning = 0;
    for (size_t y = 0; y < stock->years; y++) {
        state->spawning[y] = 0;
        for (size_t i = y * stock->ages; i < (y + 1) * stock->ages; i++)
            state->spawning[y] += state->spawners[i] =
                state->abundance[i] * exp(-stock->spawning_time * state->z[i]) * stock->mature_weight[i];
        state->all_spawning += state->spawning[y];
    }
}

fy_scaa_crowding fy_scaa_crowding_at(fy_recruitment recruitment, double u) {
    return recruitment == FY_RECRUITMENT_RICKER
               ? (fy_scaa_crowding){u, u, u}
               : (fy_scaa_crowding){log1p(u), u / (1 + u), u / fy_square(1 + u)};
}

/* The median ln R of a curve: ln α + ln S, less ln(1 + βS) or βS. */
static double median_on_curve(const fy_scaa_model *model, const fy_scaa_state *state, size_t parents) {
    double spawning = state->spawning[parents];
    return state->x[model->level] + log(spawning) -
           fy_scaa_crowding_at(model->in->recruitment, exp(state->x[model->density]) * spawning).loss;
}

size_t fy_scaa_next_parents(const fy_aged_stock *stock) {
    return stock->first_age > 0 ? fy_aged_parents_year(stock, stock->years) : stock->years - 1;
}

static double next_median_recruits(const fy_scaa_model *model, const fy_scaa_state *state) {
    size_t years = model->stock->years;
    if (fy_is_recruitment_curve(model->in->recruitment))
        return exp(median_on_curve(model, state, fy_scaa_next_parents(model->stock)));
    return exp(model->level == FY_SCAA_ABSENT ? state->x[years - 1]
                                              : state->x[model->level] + model->log_stocked[years]);
}

/* What is observed */

/* A fleet catches N F (1 − e^−Z)/Z, and a survey sees q × selectivity × N e^(−timing Z). */
static void predict_total(const fy_scaa_model *model, const fy_scaa_state *state,
                          const fy_scaa_observation *seen, fy_scaa_prediction *predicted) {
    const fy_aged_series *series = seen->series->data;
    size_t ages = model->stock->ages;
    predicted->total = 0;
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        size_t cell = seen->year * ages + a;
        double z = state->z[cell];
        double exposure = !series->is_fleet ? exp(-series->timing * z) : z > 0 ? state->dying[cell] / z : 1;
        predicted->fish[a] =
            predicted->rate * state->selectivity[seen->curve * ages + a] * state->abundance[cell] * exposure;
        predicted->total += predicted->fish[a] * (seen->weights ? seen->weights[a] : 1);
    }
    size_t added_sd = seen->series->added_sd;
    predicted->residual = seen->log_total - log(predicted->total);
    predicted->variance = seen->variance + (added_sd == FY_SCAA_ABSENT ? 0 : exp(2 * state->x[added_sd]));
}

/* The fish as they would be read, cut to the series' ages. */
static void predict_shares(const fy_scaa_model *model, const fy_aged_series *series,
                           fy_scaa_prediction *predicted) {
    predicted->sampled = 0;
    for (size_t read = series->youngest; read <= series->oldest; read++) {
        double fish = model->misreading ? 0 : predicted->fish[read];
        for (size_t a = series->youngest; model->misreading && a <= series->oldest; a++)
            fish += predicted->fish[a] * model->misreading[a * model->stock->ages + read];
        predicted->sampled += predicted->shares[read] = fish;
    }
    for (size_t a = series->youngest; a <= series->oldest; a++)
        predicted->shares[a] /= predicted->sampled;
}

void fy_scaa_predict(const fy_scaa_model *model, const double *x, fy_scaa_state *state) {
    state->x = x;
    select_fish(model, state);
    add_mortality(model, state);
    follow_year_classes(model, state);
    if (fy_is_recruitment_curve(model->in->recruitment))
        spawn(model->stock, state);
    state->abundance[model->stock->years * model->stock->ages] = next_median_recruits(model, state);
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        predict_total(model, state, seen, &state->predictions[i]);
        if (seen->sample_size > 0)
            predict_shares(model, seen->series->data, &state->predictions[i]);
    }
}

/* The objective */

/* Multinomial: n Σ p ln(p/p̂). Dirichlet-multinomial (Thorson et al. 2017): −[lnΓ(n + 1) + lnΓ(θn) − lnΓ(n +
 * θn)
 * + Σ (lnΓ(np + θnp̂) − lnΓ(θnp̂) − lnΓ(np + 1))]. Sums are over p > 0. */
static double composition(const fy_scaa_observation *seen, const fy_scaa_prediction *predicted,
                          const double *x) {
    bool is_dirichlet = seen->series->theta != FY_SCAA_ABSENT;
    double n = seen->sample_size, alpha = is_dirichlet ? exp(x[seen->series->theta]) * n : 0;
    double term = seen->constant + (is_dirichlet ? fy_log_rising(alpha, n) : 0);
    for (size_t a = seen->series->data->youngest; a <= seen->series->data->oldest; a++) {
        double fish = n * seen->shares[a], share = predicted->shares[a] + FY_SCAA_LEAST_SHARE;
        if (fish > 0)
            term -= is_dirichlet ? fy_log_rising(alpha * share, fish) : fish * log(share);
    }
    return term;
}

static double composition_constant(const fy_scaa_observation *seen) {
    bool is_dirichlet = seen->series->theta != FY_SCAA_ABSENT;
    double n = seen->sample_size, constant = is_dirichlet ? -fy_log_rising(1, n) : 0;
    for (size_t a = seen->series->data->youngest; a <= seen->series->data->oldest; a++)
        if (n * seen->shares[a] > 0)
            constant += is_dirichlet ? fy_log_rising(1, n * seen->shares[a])
                                     : n * seen->shares[a] * log(seen->shares[a]);
    return constant;
}

/* The first year's ages lie about those of a steady stock, with the mean ln R and that year's Z. */
static double initial_ages(const fy_scaa_model *model, fy_scaa_state *state) {
    const fy_aged_stock *stock = model->stock;
    double expected = 0, sum = 0;
    for (size_t y = 0; y < stock->years; y++)
        expected += state->x[y] / (double)stock->years;
    for (size_t a = 1; a < stock->ages; a++) {
        expected -= state->z[a - 1];
        if (stock->plus_group && a == stock->ages - 1)
            expected -= log(state->dying[a]);
        state->initial_residuals[a] = state->x[fy_scaa_initial_age(model, a)] - expected;
        sum += phi(state->initial_residuals[a], model->in->initial_sd);
    }
    return sum;
}

static void add_recruitment_curve(const fy_scaa_model *model, fy_scaa_state *state) {
    const fy_aged_stock *stock = model->stock;
    for (size_t y = 1; y < stock->years; y++) {
        state->recruit_residuals[y] =
            state->x[y] - median_on_curve(model, state, fy_aged_parents_year(stock, y));
        state->parts[FY_SCAA_RECRUITMENTS] += phi(state->recruit_residuals[y], model->in->recruitment_sd);
    }
    state->density_residual = state->x[model->density] + log(state->all_spawning / (double)stock->years);
    state->parts[FY_SCAA_PRIORS] += phi(state->density_residual, FY_SCAA_WEAK_SD);
}

double fy_scaa_objective(const fy_scaa_model *model, const double *x, fy_scaa_state *state) {
    fy_scaa_predict(model, x, state);
    double *parts = memcpy(state->parts, model->constants, sizeof state->parts);
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_prediction *predicted = &state->predictions[i];
        parts[FY_SCAA_TOTALS] += phi(predicted->residual, sqrt(predicted->variance));
        if (model->observations.rows[i].sample_size > 0)
            parts[FY_SCAA_COMPOSITIONS] += composition(&model->observations.rows[i], predicted, x);
    }
    for (size_t i = 0; i < model->penalties.n; i++) {
        const fy_scaa_penalty *term = &model->penalties.rows[i];
        parts[term->part] += fy_square(fy_scaa_penalty_residual(term, x) / term->sd) / 2;
    }
    if (fy_is_recruitment_curve(model->in->recruitment))
        add_recruitment_curve(model, state);
    state->mean_f_residual = log(state->all_f / (double)model->stock->years / USUAL_F);
    parts[FY_SCAA_PRIORS] += initial_ages(model, state) + phi(state->mean_f_residual, FY_SCAA_WEAK_SD);
    double objective = 0;
    for (fy_scaa_part part = 0; part < FY_SCAA_PARTS; part++)
        objective += parts[part];
    return objective;
}

/* The penalties */

static void penalise(fy_work *work, fy_scaa_model *model, fy_scaa_penalty term) {
    FY_APPEND(work->arena, model->penalties) = term;
    model->constants[term.part] += phi(0, term.sd);
}

static void prior(fy_work *work, fy_scaa_model *model, size_t parameter, double centre, double sd) {
    if (parameter != FY_SCAA_ABSENT)
        penalise(work, model, (fy_scaa_penalty){FY_SCAA_PRIORS, parameter, FY_SCAA_ABSENT, centre, sd});
}

/* ln R lies about μ + ln(fish stocked), or about last year's. */
static void penalise_recruits(fy_work *work, fy_scaa_model *model) {
    double sd = model->in->recruitment_sd;
    for (size_t y = 0; y < model->stock->years; y++)
        if (model->in->recruitment != FY_RECRUITMENT_RANDOM_WALK)
            penalise(work, model,
                     (fy_scaa_penalty){FY_SCAA_RECRUITMENTS, y, model->level, model->log_stocked[y], sd});
        else if (y > 0)
            penalise(work, model, (fy_scaa_penalty){FY_SCAA_RECRUITMENTS, y, y - 1, 0, sd});
}

/* A fleet's ln(F/effort) lies about one ln q, or takes a random walk. So may a survey's ln q. */
static void penalise_catchability(fy_work *work, fy_scaa_model *model, const fy_scaa_series *series) {
    const fy_scaa_series_row *settings = series->settings;
    bool is_fleet = series->data->is_fleet;
    double sd = is_fleet ? settings->effort_sd : settings->catchability_sd;
    const fy_scaa_observation *last = NULL;
    for (size_t i = 0; i < model->observations.n; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        if (seen->series != series || (is_fleet && !fy_given(seen->log_effort)))
            continue;
        if (series->effort_catchability != FY_SCAA_ABSENT)
            penalise(work, model,
                     (fy_scaa_penalty){FY_SCAA_EFFORTS, seen->rate, series->effort_catchability,
                                       seen->log_effort, sd});
        else if (last && sd > 0)
            penalise(work, model,
                     (fy_scaa_penalty){FY_SCAA_EFFORTS, seen->rate, last->rate,
                                       is_fleet ? seen->log_effort - last->log_effort : 0,
                                       sd * sqrt((double)(seen->year - last->year))});
        if (!last && fy_given(settings->catchability))
            prior(work, model, seen->rate, log(settings->catchability), sd_of(settings->catchability_cv));
        last = seen;
    }
}

static void penalise_selectivity(fy_work *work, fy_scaa_model *model, const fy_scaa_block *block) {
    if (block->form == FY_SCAA_LOGISTIC) {
        /* φ(x₅₀ − middle, range) + φ(ln(spread/(range/4)), 2), with both in quarters of the range. */
        prior(work, model, block->location, 0, 4);
        model->constants[FY_SCAA_PRIORS] += log(block->range / 4);
        prior(work, model, block->scale, 0, FY_SCAA_WEAK_SD);
    } else if (block->form == FY_SCAA_LOGNORMAL) {
        prior(work, model, block->location, 0, FY_SCAA_WEAK_SD);
        prior(work, model, block->scale, log(USUAL_WIDTH), FY_SCAA_WEAK_SD);
    } else {
        for (size_t a = 0; a < model->stock->ages; a++)
            prior(work, model, block->free[a], 0, 5);
    }
}

void fy_scaa_prepare(fy_work *work, fy_scaa_model *model) {
    memset(&model->penalties, 0, sizeof model->penalties);
    memset(model->constants, 0, sizeof model->constants);
    for (size_t i = 0; i < model->observations.n; i++)
        model->observations.rows[i].constant = composition_constant(&model->observations.rows[i]);
    if (!fy_is_recruitment_curve(model->in->recruitment))
        penalise_recruits(work, model);
    for (const fy_scaa_series *series = model->series; series < model->series + model->stock->series_count;
         series++) {
        penalise_catchability(work, model, series);
        prior(work, model, series->theta, 0, FY_SCAA_WEAK_SD);
        prior(work, model, series->added_sd, log(USUAL_ADDED_SD), 1);
    }
    for (size_t b = 0; b < model->blocks.n; b++)
        penalise_selectivity(work, model, &model->blocks.rows[b]);
    prior(work, model, model->m_factor, 0, sd_of(model->in->m_cv));
}
