/* All of the model is here, after Nielsen and Berg (2014) and Berg and Nielsen (2016). Each fy_is_normal is
 * one term of the joint density. The first year's states have no terms of their own, which is a flat prior,
 * but for that of an assumed_age. */
#include "core/catchatage/statespace/equations.h"

typedef fy_state_space_model model;

static fy_formula number(const model *m, double value) {
    return fy_formula_number(m->graph, value);
}

static fy_formula log_f(const model *m, size_t year, size_t fleet, size_t group) {
    return fy_formula_state(m->graph, fy_f_state(&m->unknowns, year, fleet, group));
}

/* ln(1 + a) */
static fy_formula log_one_plus(fy_formula a) {
    return fy_ln(fy_shifted(a, 1));
}

/* A series' drift in this year, or M's for the series after the last. */
static fy_formula drift(const model *m, size_t series, size_t year) {
    const size_t years = fy_drift_years(m->stock), before = m->stock->years - 1 - years;
    if (year <= before)
        return number(m, 0);
    return fy_multiple((double)(year - before) / (double)years,
                       fy_formula_parameter(m->graph, m->unknowns.parameters.n + series));
}

/* Z = M + other mortality + Σ F */
static void write_mortality(model *m, size_t y) {
    const fy_aged_stock *stock = m->stock;
    for (size_t s = 0; s < stock->series_count; s++)
        for (size_t group = 0; group < m->unknowns.series[s].groups; group++)
            m->group_f[fy_f_state(&m->unknowns, y, s, group)] = fy_exp(log_f(m, y, s, group));
    for (size_t a = 0, cell = y * stock->ages; a < stock->ages; a++, cell++) {
        fy_formula f[FY_AGED_MOST_SERIES + 1];
        size_t n = 0;
        for (size_t s = 0; s < stock->series_count; s++)
            if (stock->series[s].is_fleet && a >= stock->series[s].youngest && a <= stock->series[s].oldest)
                f[n++] = m->group_f[fy_f_state(&m->unknowns, y, s, m->unknowns.series[s].group_at[a])];
        m->f[cell] = n ? fy_sum_of(f, NULL, n) : number(m, 0);
        m->z[cell] = fy_plus(m->f[cell], fy_shifted(drift(m, stock->series_count, y),
                                                    stock->m[cell] + stock->other_mortality[cell]));
    }
}

/* ln(N e^(−time × Z)): the fish that are alive when this fraction of the year has passed. */
static fy_formula log_alive_at(const model *m, size_t cell, double time) {
    return fy_minus(m->log_n[cell], fy_multiple(time, m->z[cell]));
}

/* S = Σ N e^(−spawning_time × Z) × maturity × spawning weight. It is written when first needed, so that it
 * costs a fit nothing unless a term depends on it. */
static fy_formula spawning_biomass(model *m, size_t y) {
    const fy_aged_stock *stock = m->stock;
    fy_formula *sum = &m->quantities[y * FY_AGED_QUANTITIES + FY_AGED_SPAWNING_BIOMASS];
    if (!sum->graph) {
        fy_formula spawners[FY_AGED_MOST_AGES];
        for (size_t a = 0; a < stock->ages; a++)
            spawners[a] = fy_exp(log_alive_at(m, y * stock->ages + a, stock->spawning_time));
        *sum = fy_sum_of(spawners, stock->mature_weight + y * stock->ages, stock->ages);
    }
    return *sum;
}

/* The median ln R: μ, last year's, ln α + ln S − ln(1 + βS), or ln α + ln S − βS. */
static fy_formula log_median_recruits(model *m, size_t y) {
    const fy_recruitment recruitment = m->settings->recruitment;
    if (recruitment == FY_RECRUITMENT_RANDOM_WALK)
        return m->log_n[(y - 1) * m->stock->ages];
    if (recruitment == FY_RECRUITMENT_MEAN)
        return m->parameters[m->unknowns.recruits];
    /* Next year's fish of age 0 have parents that are not known yet, so the last year's stand for them. */
    size_t parents_year = fy_aged_parents_year(m->stock, y);
    fy_formula log_parents = fy_ln(spawning_biomass(m, parents_year - (parents_year == m->stock->years)));
    fy_formula log_crowding = fy_plus(m->log_beta, log_parents);
    return fy_minus(fy_plus(m->log_alpha, log_parents), recruitment == FY_RECRUITMENT_RICKER
                                                            ? fy_exp(log_crowding)
                                                            : fy_ln_one_plus_exp(log_crowding));
}

/* The curve's parameters are R and βS at the usual S. Unlike α and β, they do not run off together. */
static void write_curve(model *m) {
    const double log_usual = log(m->usual_spawning_biomass);
    fy_formula log_crowding = m->parameters[m->unknowns.beta];
    fy_formula loss = m->settings->recruitment == FY_RECRUITMENT_RICKER ? fy_exp(log_crowding)
                                                                        : fy_ln_one_plus_exp(log_crowding);
    m->log_alpha = fy_shifted(fy_plus(m->parameters[m->unknowns.recruits], loss), -log_usual);
    m->log_beta = fy_shifted(log_crowding, -log_usual);
}

/* The expected ln N: the recruits' median, or last year's survivors, of two ages for a plus group. */
static fy_formula expected_log_n(model *m, size_t y, size_t a) {
    if (a == 0)
        return log_median_recruits(m, y);
    const size_t younger = (y - 1) * m->stock->ages + a - 1;
    fy_formula survivors = log_alive_at(m, younger, 1);
    if (m->stock->plus_group && a + 1 == m->stock->ages)
        return fy_plus(survivors, fy_ln_one_plus_exp(fy_minus(log_alive_at(m, younger + 1, 1), survivors)));
    return survivors;
}

static void write_abundance(model *m) {
    const fy_formula_sd recruitment_sd = fy_sd_from_log(m->parameters[m->unknowns.recruitment_sd]);
    const fy_formula_sd survival_sd = fy_sd_from_log(m->parameters[m->unknowns.survival_sd]);
    for (size_t y = 1; y < m->stock->years; y++)
        for (size_t a = 0; a < m->stock->ages; a++)
            fy_is_normal(fy_minus(m->log_n[y * m->stock->ages + a], expected_log_n(m, y, a)),
                         a == 0 ? recruitment_sd : survival_sd);
}

/* The first year's fish of one age are about as many as will survive of the age below. The sd puts 95% limits
 * at 50 times that and a fiftieth of it. */
static void write_assumed_age(model *m) {
    const size_t a = m->assumed_age;
    fy_is_normal(fy_minus(m->log_n[a], log_alive_at(m, a - 1, 1)), fy_sd_from_log(number(m, log(2))));
}

/* Correlated errors are taken one at a time. Given those before it, an error is normal, with this sd, about
 * slope × what it depends on. */
typedef struct {
    fy_formula slope;
    fy_formula_sd sd;
} conditional;

/* σ √unexplained. An sd near 0 with a ρ near 1 would leave H to rounding error, so this never falls below
 * 0.00003: its square gains the square of that. */
static fy_formula_sd conditional_sd(fy_formula log_sd, fy_formula log_unexplained) {
    const double log_least = 2 * log(3e-5);
    fy_formula log_variance = fy_plus(fy_multiple(2, log_sd), log_unexplained);
    return fy_sd_from_log(
        fy_multiple(0.5, fy_shifted(fy_ln_one_plus_exp(fy_shifted(log_variance, -log_least)), log_least)));
}

/* For an error that depends on the one before it alone: slope ρ σ/σ_before, and sd σ √(1 − ρ²). */
static conditional given_one_before(fy_formula rho, fy_formula log_sd, fy_formula log_sd_before) {
    fy_formula log_unexplained = log_one_plus(fy_multiple(-1, fy_product(rho, rho)));
    return (conditional){fy_product(rho, fy_exp(fy_minus(log_sd, log_sd_before))),
                         conditional_sd(log_sd, log_unexplained)};
}

/* For one that correlates alike with each of k before it, and so depends on Σ error/σ over them:
 * slope σ ρ/(1 + (k − 1)ρ), and sd σ √((1 − ρ)(1 + kρ)/(1 + (k − 1)ρ)). */
static conditional given_all_before(fy_formula rho, fy_formula log_sd, double k) {
    fy_formula log_divisor = log_one_plus(fy_multiple(k - 1, rho));
    fy_formula log_unexplained =
        fy_minus(fy_plus(log_one_plus(fy_multiple(-1, rho)), log_one_plus(fy_multiple(k, rho))), log_divisor);
    return (conditional){fy_product(rho, fy_exp(fy_minus(log_sd, log_divisor))),
                         conditional_sd(log_sd, log_unexplained)};
}

/* Each year, a fleet's ln F takes a normal step, which is correlated between its groups of ages. */
static void write_f_steps(model *m, size_t s) {
    const fy_series_unknowns *own = &m->unknowns.series[s];
    const bool correlated = own->f_correlation != FY_NO_INDEX;
    const bool constant = correlated && m->settings->sharing[s].f_correlation == FY_CORRELATION_CONSTANT;
    const fy_formula rho = correlated ? fy_tanh(m->parameters[own->f_correlation]) : number(m, 0);
    fy_formula_sd sd[FY_AGED_MOST_AGES];
    conditional given[FY_AGED_MOST_AGES];
    for (size_t i = 0; i < own->groups; i++) {
        sd[i] = fy_sd_from_log(m->parameters[own->step_sd[i]]);
        if (correlated && i > 0)
            given[i] = constant ? given_all_before(rho, sd[i].log, (double)i)
                                : given_one_before(rho, sd[i].log, sd[i - 1].log);
    }
    for (size_t y = 1; y < m->stock->years; y++) {
        fy_formula before = number(m, 0);
        for (size_t i = 0; i < own->groups; i++) {
            fy_formula step = fy_minus(log_f(m, y, s, i), log_f(m, y - 1, s, i));
            if (correlated && i > 0)
                fy_is_normal(fy_minus(step, fy_product(given[i].slope, before)), given[i].sd);
            else
                fy_is_normal(step, sd[i]);
            before = constant ? fy_plus(before, fy_product(sd[i].reciprocal, step)) : step;
        }
    }
}

/* ln of the reported catch, N F (1 − e^−Z)/Z ÷ the year's misreporting; or of q × what a survey sees. */
static fy_formula log_predicted(model *m, size_t s, size_t y, size_t a, fy_formula *log_mean_alive) {
    const fy_aged_series *series = &m->stock->series[s];
    const fy_series_unknowns *own = &m->unknowns.series[s];
    const size_t cell = y * m->stock->ages + a, misreporting = m->unknowns.misreporting[y];
    if (!series->is_fleet)
        return fy_plus(fy_plus(m->parameters[own->catchability[a]], drift(m, s, y)),
                       series->measure == FY_MEASURE_SPAWNING_BIOMASS
                           ? fy_ln(spawning_biomass(m, y))
                           : log_alive_at(m, cell, series->timing));
    if (!log_mean_alive[cell].graph)
        log_mean_alive[cell] = fy_ln_mean_alive(m->z[cell]);
    fy_formula caught =
        fy_plus(fy_plus(m->log_n[cell], log_f(m, y, s, own->group_at[a])), log_mean_alive[cell]);
    return misreporting == FY_NO_INDEX ? caught : fy_minus(caught, m->parameters[misreporting]);
}

/* How the error at an age depends on that at a younger one. It is kept for the next year with that pair. */
typedef struct {
    size_t younger;
    fy_formula rho;
    conditional given;
} age_link;

/* Two ages' errors correlate as the product of a ρ = 1/(1 + e^−parameter) for each step between them. */
static age_link link_ages(const model *m, const fy_series_unknowns *own, size_t younger, size_t a) {
    fy_formula log_rho = number(m, 0);
    for (size_t step = younger; step < a; step++)
        log_rho =
            fy_minus(log_rho, fy_ln_one_plus_exp(fy_multiple(-1, m->parameters[own->correlation[step]])));
    fy_formula rho = fy_exp(log_rho);
    return (age_link){younger, rho,
                      given_one_before(rho, m->parameters[own->sd[a]], m->parameters[own->sd[younger]])};
}

/* ln count is normal about its prediction. */
static void write_observations(model *m, size_t s, fy_formula *log_mean_alive) {
    const fy_aged_series *series = &m->stock->series[s];
    const fy_series_unknowns *own = &m->unknowns.series[s];
    fy_formula_sd sd[FY_AGED_MOST_AGES];
    age_link links[FY_AGED_MOST_AGES];
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        links[a].younger = FY_NO_INDEX;
        if (own->sd[a] != FY_NO_INDEX)
            sd[a] = fy_sd_from_log(m->parameters[own->sd[a]]);
    }
    for (size_t y = 0; y < m->stock->years; y++) {
        fy_formula error_before = number(m, 0);
        for (size_t a = series->youngest, younger = FY_NO_INDEX; a <= series->oldest; a++) {
            const double count = series->count[y * m->stock->ages + a];
            if (!fy_given(count))
                continue;
            fy_observation seen = {s, y, a, log_predicted(m, s, y, a, log_mean_alive), number(m, 0)};
            fy_formula error = fy_minus(number(m, log(count)), seen.log_predicted);
            if (younger != FY_NO_INDEX && m->settings->sharing[s].errors_correlate) {
                if (links[a].younger != younger)
                    links[a] = link_ages(m, own, younger, a);
                fy_is_normal(fy_minus(error, fy_product(links[a].given.slope, error_before)),
                             links[a].given.sd);
                seen.correlation = links[a].rho;
            } else {
                fy_is_normal(error, sd[a]);
            }
            m->observations.rows[m->observations.n++] = seen;
            error_before = error;
            younger = a;
        }
    }
}

/* What is reported of each year, and the next year's fish. */
static void write_reported(model *m) {
    const fy_aged_stock *stock = m->stock;
    const size_t f_ages = stock->f_oldest - stock->f_youngest + 1;
    for (size_t y = 0; y < stock->years; y++) {
        fy_formula n[FY_AGED_MOST_AGES], *of = m->quantities + y * FY_AGED_QUANTITIES;
        for (size_t a = 0; a < stock->ages; a++)
            n[a] = fy_exp(m->log_n[y * stock->ages + a]);
        of[FY_AGED_SPAWNING_BIOMASS] = spawning_biomass(m, y);
        of[FY_AGED_BIOMASS] = fy_sum_of(n, stock->weight + y * stock->ages, stock->ages);
        of[FY_AGED_ABUNDANCE] = fy_sum_of(n, NULL, stock->ages);
        of[FY_AGED_F] = fy_multiple(1 / (double)f_ages,
                                    fy_sum_of(m->f + y * stock->ages + stock->f_youngest, NULL, f_ages));
        of[FY_AGED_RECRUITS] = n[0];
    }
    for (size_t a = 0; a < stock->ages; a++)
        m->log_n[stock->years * stock->ages + a] = expected_log_n(m, stock->years, a);
}

static size_t count_observations(const fy_aged_stock *stock) {
    size_t n = 0;
    for (size_t s = 0; s < stock->series_count; s++)
        for (size_t cell = 0; cell < stock->years * stock->ages; cell++)
            n += fy_given(stock->series[s].count[cell]);
    return n;
}

static void name_unknowns(fy_work *work, model *m) {
    const size_t ages = m->stock->ages, cells = m->stock->years * ages, parameters = m->unknowns.parameters.n;
    m->graph = fy_graph_new(work, m->unknowns.states, parameters + m->stock->series_count + 1);
    m->parameters = FY_NEW(work, fy_formula, parameters);
    m->log_n = FY_NEW(work, fy_formula, cells + ages);
    m->group_f = FY_NEW(work, fy_formula, m->unknowns.states);
    m->f = FY_NEW(work, fy_formula, cells);
    m->z = FY_NEW(work, fy_formula, cells);
    m->quantities = FY_NEW(work, fy_formula, m->stock->years * FY_AGED_QUANTITIES);
    m->observations.rows = FY_NEW(work, fy_observation, count_observations(m->stock));
    m->observations.n = 0;
    for (size_t p = 0; p < parameters; p++)
        m->parameters[p] = fy_formula_parameter(m->graph, p);
    for (size_t cell = 0; cell < cells; cell++)
        m->log_n[cell] =
            fy_formula_state(m->graph, fy_abundance_state(&m->unknowns, cell / ages, cell % ages));
}

void fy_write_equations(fy_work *work, fy_state_space_model *m) {
    name_unknowns(work, m);
    for (size_t y = 0; y < m->stock->years; y++)
        write_mortality(m, y);
    if (fy_is_recruitment_curve(m->settings->recruitment))
        write_curve(m);
    write_abundance(m);
    if (m->assumed_age)
        write_assumed_age(m);
    fy_formula *log_mean_alive = FY_NEW(work, fy_formula, m->stock->years * m->stock->ages);
    for (size_t s = 0; s < m->stock->series_count; s++) {
        if (m->stock->series[s].is_fleet)
            write_f_steps(m, s);
        write_observations(m, s, log_mean_alive);
    }
    write_reported(m);
}
