#include "core/catchatage/statistical/slopes.h"

#include "core/numeric/rising.h"

fy_scaa_levers *fy_scaa_new_levers(fy_work *work, const fy_scaa_model *model) {
    size_t ages = model->stock->ages;
    fy_scaa_levers *all = FY_NEW(work, fy_scaa_levers, model->curves.n);
    double *ones = FY_NEW(work, double, ages);
    for (size_t a = 0; a < ages; a++)
        ones[a] = 1;
    for (size_t c = 0; c < model->curves.n; c++) {
        const fy_scaa_block *block = &model->blocks.rows[model->curves.rows[c].block];
        size_t first = block->series->youngest, end = block->series->oldest + 1;
        fy_scaa_levers *levers = &all[c];
        levers->rows = FY_NEW(work, fy_scaa_lever, block->form == FY_SCAA_BY_AGE ? ages + 1 : 3);
        levers->rows[levers->n++] = (fy_scaa_lever){FY_SCAA_ABSENT, first, end, ones};
        if (block->form == FY_SCAA_BY_AGE) {
            for (size_t a = first; a < end; a++)
                if (block->free[a] != FY_SCAA_ABSENT)
                    levers->rows[levers->n++] = (fy_scaa_lever){block->free[a], a, a + 1, ones};
            continue;
        }
        levers->by_location = FY_NEW(work, double, ages);
        levers->by_scale = FY_NEW(work, double, ages);
        levers->bends[0][0] = FY_NEW(work, double, ages);
        levers->bends[0][1] = levers->bends[1][0] = FY_NEW(work, double, ages);
        levers->bends[1][1] = FY_NEW(work, double, ages);
        levers->rows[levers->n++] = (fy_scaa_lever){block->location, first, end, levers->by_location};
        levers->rows[levers->n++] = (fy_scaa_lever){block->scale, first, end, levers->by_scale};
    }
    return all;
}

void fy_scaa_update_levers(const fy_scaa_model *model, const fy_scaa_state *state, fy_scaa_levers *levers) {
    for (size_t c = 0; c < model->curves.n; c++) {
        const fy_scaa_curve *curve = &model->curves.rows[c];
        const fy_scaa_block *block = &model->blocks.rows[curve->block];
        if (block->form == FY_SCAA_BY_AGE)
            continue;
        double sharpness = exp(-state->x[block->scale]);
        for (size_t a = block->series->youngest; a <= block->series->oldest; a++) {
            double distance = (curve->position[a] - state->x[block->location]) * sharpness;
            double selected = state->selectivity[c * model->stock->ages + a];
            /* Of ln selectivity, by that distance. */
            fy_derivatives by = {-distance, -1};
            if (block->form == FY_SCAA_LOGISTIC)
                by = (fy_derivatives){FY_SCAA_LN_19 * (1 - selected),
                                      -fy_square(FY_SCAA_LN_19) * selected * (1 - selected)};
            levers[c].by_location[a] = -by.first * sharpness;
            levers[c].by_scale[a] = -by.first * distance;
            levers[c].bends[0][0][a] = by.second * sharpness * sharpness;
            levers[c].bends[0][1][a] = (by.second * distance + by.first) * sharpness;
            levers[c].bends[1][1][a] = (by.second * distance + by.first) * distance;
        }
    }
}

/* The term is r²/2V + ½ ln V, where r falls with each age's ln fish by that age's part of the total. */
static size_t set_total_slopes(size_t ages, const fy_scaa_observation *seen,
                               const fy_scaa_prediction *predicted, fy_scaa_fish_slopes *slopes,
                               fy_scaa_own_slopes *own) {
    double parts[FY_AGED_MOST_AGES], precision = 1 / predicted->variance,
                                     pull = predicted->residual * precision;
    for (size_t a = slopes->first; a < slopes->end; a++)
        parts[a] = predicted->fish[a] * (seen->weights ? seen->weights[a] : 1) / predicted->total;
    for (size_t a = slopes->first; a < slopes->end; a++) {
        double *row = slopes->hessian + a * ages, factor = (precision + pull) * parts[a];
        for (size_t b = slopes->first; b < slopes->end; b++)
            row[b] = factor * parts[b];
        row[a] += slopes->gradient[a] = -pull * parts[a];
    }
    if (seen->series->added_sd == FY_SCAA_ABSENT)
        return 0;
    double growth = 2 * (predicted->variance - seen->variance); /* of V, by ln τ */
    own->parameter = seen->series->added_sd;
    own->first = growth * (precision - pull * pull) / 2;
    own->second = 2 * own->first + growth * growth * precision * (pull * pull - precision / 2);
    for (size_t a = slopes->first; a < slopes->end; a++)
        own->cross[a] = growth * pull * precision * parts[a];
    return 1;
}

/* A composition's derivatives by each predicted share. It has none across two shares. */
typedef struct {
    double first[FY_AGED_MOST_AGES], second[FY_AGED_MOST_AGES], with_theta[FY_AGED_MOST_AGES];
} share_slopes;

static void set_multinomial_slopes(const fy_scaa_observation *seen, const double *shares, share_slopes *by) {
    for (size_t a = seen->series->data->youngest; a <= seen->series->data->oldest; a++) {
        double inverse = 1 / (shares[a] + FY_SCAA_LEAST_SHARE);
        by->first[a] = -seen->sample_size * seen->shares[a] * inverse;
        by->second[a] = -by->first[a] * inverse;
    }
}

static void set_dirichlet_slopes(const fy_scaa_observation *seen, const double *shares, double theta,
                                 share_slopes *by, fy_scaa_own_slopes *own) {
    double n = seen->sample_size, alpha = theta * n;
    fy_derivatives whole = fy_log_rising_derivatives(alpha, n);
    own->parameter = seen->series->theta;
    own->first = alpha * whole.first;
    own->second = own->first + alpha * alpha * whole.second;
    for (size_t a = seen->series->data->youngest; a <= seen->series->data->oldest; a++) {
        double share = shares[a] + FY_SCAA_LEAST_SHARE;
        fy_derivatives part = seen->shares[a] > 0
                                  ? fy_log_rising_derivatives(alpha * share, n * seen->shares[a])
                                  : (fy_derivatives){0};
        by->first[a] = -alpha * part.first;
        by->second[a] = -alpha * alpha * part.second;
        by->with_theta[a] = by->first[a] + share * by->second[a];
        own->first += share * by->first[a];
        own->second += share * by->with_theta[a];
    }
}

/* The share read as b moves with age a's ln fish by fish[a] × misreading[a][b] − shares[b] × kept[a]. */
typedef struct {
    size_t ages, first, end;
    const double *misreading, *shares;
    double fish[FY_AGED_MOST_AGES], kept[FY_AGED_MOST_AGES]; /* as parts of the fish sampled */
} reading;

/* The mean of values over what an age is read as. */
static double as_read(const reading *read, size_t age, const double *values) {
    if (!read->misreading)
        return values[age];
    double sum = 0;
    for (size_t b = read->first; b < read->end; b++)
        sum += read->misreading[age * read->ages + b] * values[b];
    return sum;
}

/* Turns derivatives by the shares into those by ln fish, and returns Σ shares × by_share. */
static double to_fish(const reading *read, const double *by_share, double *by_fish) {
    double mean = 0;
    for (size_t b = read->first; b < read->end; b++)
        mean += read->shares[b] * by_share[b];
    for (size_t a = read->first; a < read->end; a++)
        by_fish[a] = read->fish[a] * as_read(read, a, by_share) - read->kept[a] * mean;
    return mean;
}

/* Adds Σ second[b] × the fish of each two ages that are both read as b. */
static void add_confusion(const reading *read, const double *second, double *hessian) {
    for (size_t a = read->first; a < read->end; a++) {
        double *row = hessian + a * read->ages;
        if (!read->misreading) {
            row[a] += second[a] * fy_square(read->fish[a]);
            continue;
        }
        for (size_t b = read->first; b < read->end; b++) {
            double factor = read->fish[a] * read->misreading[a * read->ages + b] * second[b];
            for (size_t c = read->first; factor != 0 && c < read->end; c++)
                row[c] += factor * read->misreading[c * read->ages + b] * read->fish[c];
        }
    }
}

static size_t add_composition_slopes(const fy_scaa_model *model, const double *x,
                                     const fy_scaa_observation *seen, const fy_scaa_prediction *predicted,
                                     fy_scaa_fish_slopes *slopes, fy_scaa_own_slopes *own) {
    reading read;
    read.ages = model->stock->ages;
    read.first = slopes->first;
    read.end = slopes->end;
    read.misreading = model->misreading;
    read.shares = predicted->shares;
    double ones[FY_AGED_MOST_AGES];
    for (size_t a = read.first; a < read.end; a++)
        ones[a] = 1;
    for (size_t a = read.first; a < read.end; a++) {
        read.fish[a] = predicted->fish[a] / predicted->sampled;
        read.kept[a] = read.fish[a] * as_read(&read, a, ones);
    }
    share_slopes by;
    bool has_theta = seen->series->theta != FY_SCAA_ABSENT;
    if (has_theta) {
        set_dirichlet_slopes(seen, read.shares, exp(x[seen->series->theta]), &by, own);
        to_fish(&read, by.with_theta, own->cross);
    } else {
        set_multinomial_slopes(seen, read.shares, &by);
    }
    double gradient[FY_AGED_MOST_AGES], weighted[FY_AGED_MOST_AGES] = {0}, shared[FY_AGED_MOST_AGES];
    for (size_t b = read.first; b < read.end; b++)
        weighted[b] = by.second[b] * read.shares[b];
    to_fish(&read, by.first, gradient);
    double mean = to_fish(&read, weighted, shared);
    /* What the shares' common divisor adds is −(shared kept′ + kept shared′). */
    for (size_t a = read.first; a < read.end; a++)
        shared[a] += gradient[a] + read.kept[a] * mean / 2;
    for (size_t a = read.first; a < read.end; a++) {
        double *row = slopes->hessian + a * read.ages;
        for (size_t c = read.first; c < read.end; c++)
            row[c] -= shared[a] * read.kept[c] + read.kept[a] * shared[c];
        row[a] += gradient[a];
        slopes->gradient[a] += gradient[a];
    }
    add_confusion(&read, by.second, slopes->hessian);
    return has_theta;
}

size_t fy_scaa_observation_slopes(const fy_scaa_model *model, const fy_scaa_state *state, size_t observation,
                                  fy_scaa_fish_slopes *slopes, fy_scaa_own_slopes own[2]) {
    const fy_scaa_observation *seen = &model->observations.rows[observation];
    const fy_scaa_prediction *predicted = &state->predictions[observation];
    slopes->first = seen->series->data->youngest;
    slopes->end = seen->series->data->oldest + 1;
    size_t count = set_total_slopes(model->stock->ages, seen, predicted, slopes, own);
    if (seen->sample_size > 0)
        count += add_composition_slopes(model, state->x, seen, predicted, slopes, own + count);
    return count;
}
