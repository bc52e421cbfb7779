/* Each quantity is carried through the years as a row like those of the root, so its se is the row's length.
 */
#include "core/catchatage/statistical/errors.h"

#include "core/catchatage/statistical/slopes.h"
#include "core/numeric/cholesky.h"

typedef struct {
    const fy_scaa_fit *fit;
    const double *root;
    fy_scaa_levers *levers;
    size_t n, ages;
    double *log_abundance, *f, *z; /* a row for each age of the year in hand */
    double *quantity, *log_parents;
} rows;

const double *fy_scaa_error_root(fy_work *work, const fy_scaa_fit *fit) {
    size_t n = fit->model->parameters.n;
    double *root = fy_alloc_unset(work->arena, n * n, sizeof *root);
    fy_inverse_root(fit->factor, n, root);
    return root;
}

static double length_of(const double *row, size_t n) {
    return sqrt(fy_dot(row, row, n));
}

static void set_mortality(rows *of, size_t year) {
    const fy_scaa_model *model = of->fit->model;
    const fy_scaa_state *state = &of->fit->state;
    size_t n = of->n, ages = of->ages;
    memset(of->f, 0, ages * n * sizeof *of->f);
    for (size_t i = model->first_observation[year]; i < model->first_observation[year + 1]; i++) {
        const fy_scaa_observation *seen = &model->observations.rows[i];
        if (!seen->series->data->is_fleet)
            continue;
        const fy_scaa_levers *levers = fy_scaa_levers_of(of->levers, seen);
        for (const fy_scaa_lever *lever = levers->rows; lever < levers->rows + levers->n; lever++)
            for (size_t a = lever->first; a < lever->end; a++)
                fy_add_scaled(of->f + a * n,
                              state->predictions[i].rate * state->selectivity[seen->curve * ages + a] *
                                  lever->slope[a],
                              of->root + lever->parameter * n, n);
    }
    memcpy(of->z, of->f, ages * n * sizeof *of->z);
    for (size_t a = 0; model->m_factor != FY_SCAA_ABSENT && a < ages; a++)
        fy_add_scaled(of->z + a * n, state->m[year * ages + a], of->root + model->m_factor * n, n);
}

static void set_quantity(rows *of, const fy_aged_history *history, size_t year, fy_aged_quantity quantity) {
    fy_aged_slopes slopes;
    fy_aged_quantity_of(of->fit->model->stock, history, year, quantity, &slopes);
    memset(of->quantity, 0, of->n * sizeof *of->quantity);
    if (quantity == FY_AGED_F)
        fy_add_rows(of->quantity, slopes.f, of->f, of->n, of->ages, of->n);
    else
        fy_add_rows(of->quantity, slopes.log_abundance, of->log_abundance, of->n, of->ages, of->n);
    if (quantity == FY_AGED_SPAWNING_BIOMASS)
        fy_add_rows(of->quantity, slopes.z, of->z, of->n, of->ages, of->n);
}

/* Leaves the youngest age's row to the caller. */
static void age_by_a_year(rows *of, size_t year) {
    size_t n = of->n, oldest = of->ages - 1;
    double *last = of->log_abundance + oldest * n;
    double part = fy_scaa_oldest_part(of->fit->model->stock, &of->fit->state, year);
    fy_add_scaled(of->log_abundance, -1, of->z, of->ages * n);
    fy_set_scaled(last, part, last, n);
    fy_add_scaled(last, 1 - part, last - n, n);
    memmove(of->log_abundance + n, of->log_abundance, (oldest - 1) * n * sizeof *last);
}

static void set_next_median(rows *of) {
    const fy_scaa_model *model = of->fit->model;
    size_t n = of->n, median = model->level == FY_SCAA_ABSENT ? model->stock->years - 1 : model->level;
    memcpy(of->log_abundance, of->root + median * n, n * sizeof *of->root);
    if (model->density == FY_SCAA_ABSENT)
        return;
    double spawning = of->fit->state.spawning[fy_scaa_next_parents(model->stock)];
    double slope =
        fy_scaa_crowding_at(model->in->recruitment, exp(of->fit->x[model->density]) * spawning).slope;
    fy_add_scaled(of->log_abundance, 1 - slope, of->log_parents, n);
    fy_add_scaled(of->log_abundance, -slope, of->root + model->density * n, n);
}

fy_aged_errors fy_scaa_errors(fy_work *work, const fy_scaa_fit *fit, const fy_aged_history *history,
                              const double *root) {
    const fy_scaa_model *model = fit->model;
    size_t n = model->parameters.n, ages = model->stock->ages, years = model->stock->years;
    double *quantity_se = FY_NEW(work, double, years *FY_AGED_QUANTITIES);
    double *abundance_se = FY_NEW(work, double, years *ages), *covariance = FY_NEW(work, double, ages *ages);
    rows of = {.fit = fit,
               .root = root,
               .levers = fy_scaa_new_levers(work, model),
               .n = n,
               .ages = ages,
               .log_abundance = FY_NEW(work, double, ages *n),
               .f = FY_NEW(work, double, ages *n),
               .z = FY_NEW(work, double, ages *n),
               .quantity = FY_NEW(work, double, n),
               .log_parents = FY_NEW(work, double, n)};
    fy_scaa_update_levers(model, &fit->state, of.levers);
    memcpy(of.log_abundance + n, root + fy_scaa_initial_age(model, 1) * n, (ages - 1) * n * sizeof *root);
    for (size_t y = 0; y < years; y++) {
        memcpy(of.log_abundance, root + y * n, n * sizeof *root);
        set_mortality(&of, y);
        for (size_t a = 0; a < ages; a++)
            abundance_se[y * ages + a] = length_of(of.log_abundance + a * n, n);
        for (fy_aged_quantity q = 0; q < FY_AGED_QUANTITIES; q++) {
            set_quantity(&of, history, y, q);
            quantity_se[y * FY_AGED_QUANTITIES + q] = length_of(of.quantity, n);
            if (q == FY_AGED_SPAWNING_BIOMASS && y == fy_scaa_next_parents(model->stock))
                memcpy(of.log_parents, of.quantity, n * sizeof *root);
        }
        age_by_a_year(&of, y);
    }
    set_next_median(&of);
    for (size_t a = 0; a < ages; a++)
        for (size_t b = 0; b <= a; b++)
            covariance[a * ages + b] = covariance[b * ages + a] =
                fy_dot(of.log_abundance + a * n, of.log_abundance + b * n, n);
    covariance[0] += fy_square(model->in->recruitment_sd);
    return (fy_aged_errors){quantity_se, abundance_se, covariance};
}
