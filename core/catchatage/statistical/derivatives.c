/* One sweep from the last year back to the first, as in dynamic programming. A year's terms, and all later
 * ones, depend on earlier years only through its ln N at age. So the sweep carries their derivatives by that
 * year's variables, which are ln N and Z at each age, and by the parameters. It then writes Z in terms of the
 * parameters, and ln N in terms of the year before. This costs about as much as five values of the objective,
 * where differences of the gradient would cost hundreds. */
#include "core/catchatage/statistical/derivatives.h"

#include "core/catchatage/statistical/slopes.h"
#include "core/numeric/cholesky.h"

enum { MOST_VARIABLES = 2 * FY_AGED_MOST_AGES };

struct fy_scaa_sweep {
    const fy_scaa_model *model;
    const fy_scaa_state *state;
    fy_scaa_levers *levers;
    size_t ages, variables; /* ln N at age a is variable a, and its Z is variable ages + a */
    size_t width;           /* the parameters, and a last column that gathers the gradient of ln mean S */

    double *gradient;
    double *half; /* the Hessian is this plus its transpose, so that cross terms can be added along rows */
    double by_variable[MOST_VARIABLES];
    double *among;  /* variables × variables */
    double *across; /* variables × width */
    fy_scaa_fish_slopes fish;
};

fy_scaa_sweep *fy_scaa_new_sweep(fy_work *work, const fy_scaa_model *model) {
    size_t ages = model->stock->ages, variables = 2 * ages, width = model->parameters.n + 1;
    fy_scaa_sweep *sweep = FY_NEW(work, fy_scaa_sweep, 1);
    *sweep = (fy_scaa_sweep){.model = model,
                             .levers = fy_scaa_new_levers(work, model),
                             .ages = ages,
                             .variables = variables,
                             .width = width,
                             .half = fy_alloc_unset(work->arena, width * width, sizeof(double)),
                             .among = FY_NEW(work, double, variables *variables),
                             .across = FY_NEW(work, double, variables *width),
                             .fish.hessian = FY_NEW(work, double, ages *ages)};
    return sweep;
}

static double dot_over(const double *left, const double *right, size_t first, size_t end) {
    double sum = 0;
    for (size_t i = first; i < end; i++)
        sum += left[i] * right[i];
    return sum;
}

/* Adds to the second derivative by two parameters. Each ordered pair of a symmetric term adds its own. */
static void add_ordered(fy_scaa_sweep *sweep, size_t parameter, size_t other, double value) {
    sweep->half[parameter * sweep->width + other] += value / 2;
}

/* Terms of ln fish */

/* ln fish is ln N, plus a function of Z with these derivatives, plus what the parameters add. */
typedef struct {
    double slope[FY_AGED_MOST_AGES], bend[FY_AGED_MOST_AGES];
} exposure;

static void expose_at_time(size_t ages, double timing, exposure *to) {
    for (size_t a = 0; a < ages; a++) {
        to->slope[a] = -timing;
        to->bend[a] = 0;
    }
}

/* Of ln((1 − e^−Z)/Z), by its series where the exact forms cancel. */
static void expose_all_year(const fy_scaa_sweep *sweep, size_t year, exposure *to) {
    for (size_t a = 0; a < sweep->ages; a++) {
        double z = sweep->state->z[year * sweep->ages + a],
               dying = sweep->state->dying[year * sweep->ages + a];
        bool is_small = z < 0.01;
        to->slope[a] = is_small ? -0.5 + z / 12 - z * z * z / 720 : (1 - dying) / dying - 1 / z;
        to->bend[a] = is_small ? 1.0 / 12 - z * z / 240 : 1 / (z * z) - (1 - dying) / (dying * dying);
    }
}

static void add_fish_terms(fy_scaa_sweep *sweep, const exposure *by_z) {
    const fy_scaa_fish_slopes *fish = &sweep->fish;
    size_t ages = sweep->ages;
    for (size_t a = fish->first; a < fish->end; a++) {
        double *n_row = sweep->among + a * sweep->variables, *z_row = n_row + ages * sweep->variables;
        for (size_t b = fish->first; b < fish->end; b++) {
            double second = fish->hessian[a * ages + b], through_z = second * by_z->slope[b];
            n_row[b] += second;
            n_row[ages + b] += through_z;
            z_row[b] += by_z->slope[a] * second;
            z_row[ages + b] += by_z->slope[a] * through_z;
        }
        z_row[ages + a] += fish->gradient[a] * by_z->bend[a];
        sweep->by_variable[a] += fish->gradient[a];
        sweep->by_variable[ages + a] += fish->gradient[a] * by_z->slope[a];
    }
}

/* cross holds second derivatives by the parameter and each ln fish. */
static void add_fish_cross(fy_scaa_sweep *sweep, const exposure *by_z, size_t parameter,
                           const double *cross) {
    for (size_t a = sweep->fish.first; a < sweep->fish.end; a++) {
        sweep->across[a * sweep->width + parameter] += cross[a];
        sweep->across[(sweep->ages + a) * sweep->width + parameter] += cross[a] * by_z->slope[a];
    }
}

/* Adds the second derivatives of ln selectivity, weighted by the objective's slope at each age. */
static void add_bends(fy_scaa_sweep *sweep, const fy_scaa_levers *levers, const double *weights) {
    for (size_t i = 0; levers->bends[0][0] && i < 2; i++)
        for (size_t j = 0; j < 2; j++)
            add_ordered(sweep, levers->rows[1 + i].parameter, levers->rows[1 + j].parameter,
                        dot_over(weights, levers->bends[i][j], levers->rows[0].first, levers->rows[0].end));
}

/* Adds factor × the cross terms of a parameter with each lever. */
static void add_lever_cross(fy_scaa_sweep *sweep, const fy_scaa_levers *levers, size_t parameter,
                            const double *cross, double factor) {
    for (const fy_scaa_lever *lever = levers->rows; lever < levers->rows + levers->n; lever++)
        add_ordered(sweep, parameter, lever->parameter,
                    factor * dot_over(cross, lever->slope, lever->first, lever->end));
}

static void add_observation(fy_scaa_sweep *sweep, size_t observation, const exposure *by_z) {
    fy_scaa_fish_slopes *fish = &sweep->fish;
    fy_scaa_own_slopes own[2];
    size_t own_count = fy_scaa_observation_slopes(sweep->model, sweep->state, observation, fish, own);
    add_fish_terms(sweep, by_z);
    const fy_scaa_levers *levers =
        fy_scaa_levers_of(sweep->levers, &sweep->model->observations.rows[observation]);
    for (const fy_scaa_lever *lever = levers->rows; lever < levers->rows + levers->n; lever++) {
        double cross[FY_AGED_MOST_AGES];
        for (size_t a = fish->first; a < fish->end; a++)
            cross[a] = dot_over(fish->hessian + a * sweep->ages, lever->slope, lever->first, lever->end);
        sweep->gradient[lever->parameter] += dot_over(fish->gradient, lever->slope, lever->first, lever->end);
        add_fish_cross(sweep, by_z, lever->parameter, cross);
        add_lever_cross(sweep, levers, lever->parameter, cross, 1);
    }
    add_bends(sweep, levers, fish->gradient);
    for (size_t i = 0; i < own_count; i++) {
        sweep->gradient[own[i].parameter] += own[i].first;
        add_ordered(sweep, own[i].parameter, own[i].parameter, own[i].second);
        add_fish_cross(sweep, by_z, own[i].parameter, own[i].cross);
        add_lever_cross(sweep, levers, own[i].parameter, own[i].cross, 2);
    }
}

/* Terms of spawning biomass, whose ln fish are the logarithms of its parts */

/* Adds one year class's term by the parameters, and its derivatives by its parents' ln S to first and second.
 */
static void add_year_class(fy_scaa_sweep *sweep, size_t year, const exposure *by_z, const double *parts,
                           double *first, double *second) {
    const fy_scaa_model *model = sweep->model;
    double spawning = sweep->state->spawning[fy_aged_parents_year(model->stock, year)];
    fy_scaa_crowding crowding =
        fy_scaa_crowding_at(model->in->recruitment, exp(sweep->state->x[model->density]) * spawning);
    double precision = 1 / fy_square(model->in->recruitment_sd),
           pull = sweep->state->recruit_residuals[year] * precision;
    /* The residual's slopes. */
    const size_t parameters[] = {year, model->level, model->density};
    const double slopes[] = {1, -1, crowding.slope}, by_spawning = crowding.slope - 1;
    *first += pull * by_spawning;
    *second += precision * by_spawning * by_spawning + pull * crowding.bend;
    add_ordered(sweep, model->density, model->density, pull * crowding.bend);
    for (size_t i = 0; i < 3; i++) {
        sweep->gradient[parameters[i]] += pull * slopes[i];
        for (size_t j = 0; j < 3; j++)
            add_ordered(sweep, parameters[i], parameters[j], precision * slopes[i] * slopes[j]);
        double cross[FY_AGED_MOST_AGES];
        double factor = precision * slopes[i] * by_spawning +
                        (parameters[i] == model->density ? pull * crowding.bend : 0);
        for (size_t a = 0; a < sweep->ages; a++)
            cross[a] = factor * parts[a];
        add_fish_cross(sweep, by_z, parameters[i], cross);
    }
}

static double density_pull(const fy_scaa_state *state) {
    return state->density_residual / fy_square(FY_SCAA_WEAK_SD);
}

static void add_spawning(fy_scaa_sweep *sweep, size_t year) {
    const fy_aged_stock *stock = sweep->model->stock;
    const fy_scaa_state *state = sweep->state;
    fy_scaa_fish_slopes *fish = &sweep->fish;
    size_t ages = sweep->ages;
    fish->first = 0;
    fish->end = ages;
    exposure by_z;
    expose_at_time(ages, stock->spawning_time, &by_z);
    double parts[FY_AGED_MOST_AGES], parts_of_all[FY_AGED_MOST_AGES], first = 0, second = 0;
    for (size_t a = 0; a < ages; a++) {
        parts[a] = fy_or(fy_ratio(state->spawners[year * ages + a], state->spawning[year]), 0);
        parts_of_all[a] = state->spawners[year * ages + a] / state->all_spawning;
    }
    for (size_t y = year ? year : 1; y < stock->years; y++)
        if (fy_aged_parents_year(stock, y) == year)
            add_year_class(sweep, y, &by_z, parts, &first, &second);
    for (size_t a = 0; a < ages; a++) {
        for (size_t b = 0; b < ages; b++)
            fish->hessian[a * ages + b] = (second - first) * parts[a] * parts[b];
        fish->gradient[a] = first * parts[a] + density_pull(state) * parts_of_all[a];
        fish->hessian[a * ages + a] += fish->gradient[a];
    }
    add_fish_terms(sweep, &by_z);
    add_fish_cross(sweep, &by_z, sweep->width - 1, parts_of_all);
}

/* The rest of β's prior, which joins all years through the gradient of ln mean S. */
static void add_density_prior(fy_scaa_sweep *sweep) {
    size_t n = sweep->width - 1, density = sweep->model->density;
    double precision = 1 / fy_square(FY_SCAA_WEAK_SD), pull = density_pull(sweep->state);
    double *slopes = sweep->half + n * sweep->width;
    for (size_t i = 0; i < n; i++)
        slopes[i] = sweep->half[i * sweep->width + n];
    for (size_t i = 0; i < n; i++)
        fy_add_scaled(sweep->half + i * sweep->width, (precision - pull) * slopes[i] / 2, slopes, n);
    fy_add_scaled(sweep->half + density * sweep->width, precision, slopes, n);
    add_ordered(sweep, density, density, precision);
    sweep->gradient[density] += pull;
}

/* The other terms */

/* Each residual is ln N − the mean ln R + the younger ages' Z, and for a plus group + ln(1 − e^−Z). */
static void add_initial_ages(fy_scaa_sweep *sweep) {
    const fy_aged_stock *stock = sweep->model->stock;
    size_t ages = sweep->ages, variables = sweep->variables;
    double precision = 1 / fy_square(sweep->model->in->initial_sd), by_recruits = -1 / (double)stock->years;
    double slopes[MOST_VARIABLES] = {0}, all_slopes[MOST_VARIABLES] = {0}, all_pulls = 0;
    for (size_t a = 1; a < ages; a++) {
        double pull = sweep->state->initial_residuals[a] * precision;
        slopes[a - 1] = 0;
        slopes[a] = slopes[ages + a - 1] = 1;
        if (stock->plus_group && a == ages - 1) {
            double dying = sweep->state->dying[a];
            slopes[ages + a] = (1 - dying) / dying;
            sweep->among[variables * variables - 1] -= pull * slopes[ages + a] / dying;
        }
        for (size_t i = 0; i < variables; i++)
            fy_add_scaled(sweep->among + i * variables, precision * slopes[i], slopes, variables);
        fy_add_scaled(sweep->by_variable, pull, slopes, variables);
        fy_add_scaled(all_slopes, 1, slopes, variables);
        all_pulls += pull;
    }
    for (size_t y = 0; y < stock->years; y++) {
        sweep->gradient[y] += all_pulls * by_recruits;
        for (size_t i = 0; i < variables; i++)
            sweep->across[i * sweep->width + y] += precision * all_slopes[i] * by_recruits;
        for (size_t other = 0; other < stock->years; other++)
            add_ordered(sweep, y, other, (double)(ages - 1) * precision * by_recruits * by_recruits);
    }
}

static void add_mean_f_prior(fy_scaa_sweep *sweep) {
    size_t first = sweep->model->first_f, count = sweep->model->f_count;
    double precision = 1 / fy_square(FY_SCAA_WEAK_SD), pull = sweep->state->mean_f_residual * precision;
    double *parts = sweep->across; /* which the sweep has done with */
    for (size_t i = 0; i < count; i++)
        parts[i] = exp(sweep->state->x[first + i]) / sweep->state->all_f;
    for (size_t i = 0; i < count; i++) {
        sweep->gradient[first + i] += pull * parts[i];
        add_ordered(sweep, first + i, first + i, pull * parts[i]);
        fy_add_scaled(sweep->half + (first + i) * sweep->width + first, (precision - pull) * parts[i] / 2,
                      parts, count);
    }
}

static void add_penalty(fy_scaa_sweep *sweep, const fy_scaa_penalty *term) {
    double precision = 1 / fy_square(term->sd),
           pull = fy_scaa_penalty_residual(term, sweep->state->x) * precision;
    sweep->gradient[term->of] += pull;
    add_ordered(sweep, term->of, term->of, precision);
    if (term->less == FY_SCAA_ABSENT)
        return;
    sweep->gradient[term->less] -= pull;
    add_ordered(sweep, term->less, term->less, precision);
    add_ordered(sweep, term->of, term->less, -2 * precision);
}

/* The chain rule */

/* Lets a parameter move count variables, from the first, by these slopes. */
static void tie(fy_scaa_sweep *sweep, size_t parameter, size_t first, size_t count, const double *slopes) {
    size_t width = sweep->width, variables = sweep->variables;
    double cross[MOST_VARIABLES];
    memset(cross, 0, variables * sizeof *cross);
    fy_add_rows(cross, slopes, sweep->among + first * variables, variables, count, variables);
    fy_add_rows(sweep->half + parameter * width, slopes, sweep->across + first * width, width, count, width);
    sweep->gradient[parameter] += dot_over(slopes, sweep->by_variable + first, 0, count);
    add_ordered(sweep, parameter, parameter, dot_over(slopes, cross + first, 0, count));
    for (size_t i = 0; i < variables; i++)
        sweep->across[i * width + parameter] += cross[i];
}

static void tie_fleet(fy_scaa_sweep *sweep, size_t observation) {
    const fy_scaa_observation *seen = &sweep->model->observations.rows[observation];
    const fy_scaa_levers *levers = fy_scaa_levers_of(sweep->levers, seen);
    size_t ages = sweep->ages;
    double f[FY_AGED_MOST_AGES], by_log_f[FY_AGED_MOST_AGES], slopes[FY_AGED_MOST_AGES],
        cross[FY_AGED_MOST_AGES];
    for (size_t a = 0; a < ages; a++) {
        f[a] =
            sweep->state->predictions[observation].rate * sweep->state->selectivity[seen->curve * ages + a];
        by_log_f[a] = sweep->by_variable[ages + a] * f[a];
    }
    for (const fy_scaa_lever *lever = levers->rows; lever < levers->rows + levers->n; lever++) {
        memset(cross, 0, ages * sizeof *cross);
        for (size_t a = lever->first; a < lever->end; a++) {
            slopes[a] = f[a] * lever->slope[a];
            cross[a] = by_log_f[a] * lever->slope[a];
        }
        tie(sweep, lever->parameter, ages + lever->first, lever->end - lever->first, slopes + lever->first);
        add_lever_cross(sweep, levers, lever->parameter, cross, 1);
    }
    add_bends(sweep, levers, by_log_f);
}

static void tie_year(fy_scaa_sweep *sweep, size_t year) {
    const fy_scaa_model *model = sweep->model;
    size_t ages = sweep->ages;
    for (size_t i = model->first_observation[year]; i < model->first_observation[year + 1]; i++)
        if (model->observations.rows[i].series->data->is_fleet)
            tie_fleet(sweep, i);
    if (model->m_factor != FY_SCAA_ABSENT) {
        const double *m = sweep->state->m + year * ages;
        tie(sweep, model->m_factor, ages, ages, m);
        add_ordered(sweep, model->m_factor, model->m_factor, dot_over(m, sweep->by_variable + ages, 0, ages));
    }
    tie(sweep, year, 0, 1, &(double){1});
    for (size_t a = 1; year == 0 && a < ages; a++)
        tie(sweep, fy_scaa_initial_age(model, a), a, 1, &(double){1});
}

/* From the next year's ln N to this year's ln N and Z. ln N − Z of each age goes to the next, and the two
 * oldest make up a plus group by their parts of it. */
static void step_back(fy_scaa_sweep *sweep, size_t year) {
    size_t ages = sweep->ages, oldest = ages - 1, variables = sweep->variables, width = sweep->width;
    double parts[FY_AGED_MOST_AGES], *among = sweep->among, *later = sweep->fish.hessian;
    for (size_t a = 0; a < ages; a++) {
        parts[a] = 1;
        memcpy(later + a * ages, among + a * variables, ages * sizeof *later);
    }
    parts[oldest] = fy_scaa_oldest_part(sweep->model->stock, sweep->state, year);
    parts[oldest - 1] = 1 - parts[oldest];
    double mixing = sweep->by_variable[oldest] * parts[oldest] * parts[oldest - 1];
    for (size_t a = 0; a < ages; a++) {
        size_t next = a + (a < oldest);
        double *n_row = among + a * variables, *z_row = n_row + ages * variables;
        for (size_t b = 0; b < ages; b++) {
            double second = parts[a] * parts[b] * later[next * ages + b + (b < oldest)];
            if (a + 1 >= oldest && b + 1 >= oldest)
                second += a == b ? mixing : -mixing;
            n_row[b] = z_row[ages + b] = second;
            n_row[ages + b] = z_row[b] = -second;
        }
        sweep->by_variable[a] = parts[a] * sweep->by_variable[next];
        sweep->by_variable[ages + a] = -sweep->by_variable[a];
        fy_set_scaled(sweep->across + a * width, parts[a], sweep->across + next * width, width);
        fy_set_scaled(sweep->across + (ages + a) * width, -1, sweep->across + a * width, width);
    }
}

static void add_year(fy_scaa_sweep *sweep, size_t year) {
    const fy_scaa_model *model = sweep->model;
    exposure to_fleets, to_survey;
    expose_all_year(sweep, year, &to_fleets);
    for (size_t i = model->first_observation[year]; i < model->first_observation[year + 1]; i++) {
        const fy_aged_series *series = model->observations.rows[i].series->data;
        if (!series->is_fleet)
            expose_at_time(sweep->ages, series->timing, &to_survey);
        add_observation(sweep, i, series->is_fleet ? &to_fleets : &to_survey);
    }
    if (model->density != FY_SCAA_ABSENT)
        add_spawning(sweep, year);
    if (year == 0)
        add_initial_ages(sweep);
}

void fy_scaa_derivatives(fy_scaa_sweep *sweep, const fy_scaa_state *state, double *gradient,
                         double *hessian) {
    const fy_scaa_model *model = sweep->model;
    size_t n = model->parameters.n, width = sweep->width;
    sweep->state = state;
    sweep->gradient = memset(gradient, 0, n * sizeof *gradient);
    memset(sweep->half, 0, width * width * sizeof(double));
    memset(sweep->by_variable, 0, sizeof sweep->by_variable);
    memset(sweep->among, 0, sweep->variables * sweep->variables * sizeof(double));
    memset(sweep->across, 0, sweep->variables * width * sizeof(double));
    fy_scaa_update_levers(model, state, sweep->levers);
    for (size_t y = model->stock->years; y-- > 0;) {
        step_back(sweep, y);
        add_year(sweep, y);
        tie_year(sweep, y);
    }
    if (model->density != FY_SCAA_ABSENT)
        add_density_prior(sweep);
    add_mean_f_prior(sweep);
    for (size_t i = 0; i < model->penalties.n; i++)
        add_penalty(sweep, &model->penalties.rows[i]);
    for (size_t i = 0; i < n; i++)
        for (size_t j = 0; j <= i; j++)
            hessian[i * n + j] = sweep->half[i * width + j] + sweep->half[j * width + i];
}
