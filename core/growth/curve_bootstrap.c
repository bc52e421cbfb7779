#include "core/growth/curve_bootstrap.h"

#include "core/growth/curve_search.h"

#include <gsl/gsl_randist.h>

/* One binomial draw for a row costs about as much as picking this many single fish. */
static const double picks_per_binomial = 16;

/* GSL's binomial counts in an int. */
static const double most_fish = 1e9;

/* What one pick adds to an age group. */
typedef struct {
    size_t group;
    double count, total;
} lot;

typedef struct {
    const fy_curve_sample *sample;
    const fy_length_curve *fitted;
    FY_TABLE(lot) lots;   /* equally likely, where the sample can be put so */
    const double *counts; /* of the rows, where it cannot */
    fy_length_curve *curves;
} bootstrap;

static void plan_draws(fy_work *work, bootstrap *job) {
    const fy_curve_sample *sample = job->sample;
    bool singly = sample->count <= picks_per_binomial * (double)sample->fish.n;
    double *counts = FY_NEW(work, double, sample->fish.n);
    for (size_t i = 0; i < sample->fish.n; i++) {
        counts[i] = sample->fish.rows[i].count;
        singly = singly && fy_is_whole(counts[i]);
    }
    job->counts = counts;
    if (!singly && !sample->means)
        return;
    job->lots.rows = FY_NEW(work, lot, sample->means ? sample->fish.n : (size_t)sample->count);
    for (size_t i = 0; i < sample->fish.n; i++) {
        const fy_grouped_fish *row = &sample->fish.rows[i];
        double each = sample->means ? row->count : 1;
        for (size_t copies = sample->means ? 1 : (size_t)row->count; copies > 0; copies--)
            job->lots.rows[job->lots.n++] = (lot){row->group, each, each * row->value};
    }
}

/* Both draws leave counts in share and totals in mean. */
static void draw_lots(const bootstrap *job, fy_random random, fy_age_group *groups) {
    for (size_t i = 0; i < job->lots.n; i++) {
        const lot *pick = &job->lots.rows[fy_random_index(&random, job->lots.n)];
        groups[pick->group].share += pick->count;
        groups[pick->group].mean += pick->total;
    }
}

static void draw_counts(fy_work *scratch, const bootstrap *job, fy_random random, fy_age_group *groups) {
    const fy_curve_sample *sample = job->sample;
    unsigned *drawn = FY_NEW(scratch, unsigned, sample->fish.n);
    gsl_rng generator = fy_random_as_gsl(&random);
    gsl_ran_multinomial(&generator, sample->fish.n, (unsigned)round(sample->count), job->counts, drawn);
    for (size_t i = 0; i < sample->fish.n; i++) {
        const fy_grouped_fish *row = &sample->fish.rows[i];
        groups[row->group].share += drawn[i];
        groups[row->group].mean += drawn[i] * row->value;
    }
}

static void refit(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    const bootstrap *job = problem;
    fy_curve_data data = job->sample->data;
    fy_age_group *groups = FY_NEW(scratch, fy_age_group, data.groups.n);
    if (job->lots.n > 0)
        draw_lots(job, *random, groups);
    else
        draw_counts(scratch, job, *random, groups);
    size_t n = 0;
    for (size_t i = 0; i < data.groups.n; i++)
        if (groups[i].share > 0)
            groups[n++] = (fy_age_group){data.groups.rows[i].age, groups[i].share / job->sample->count,
                                         groups[i].mean / groups[i].share};
    data.groups.rows = groups;
    data.groups.n = n;
    if (n == 0 || fy_find_curve_near(scratch, &data, job->fitted, &job->curves[index]) != FY_OK)
        job->curves[index].linf = FY_NONE;
}

fy_status fy_bootstrap_curve(fy_work *work, const fy_curve_sample *sample, const fy_length_curve *fitted,
                             fy_resampling plan, fy_length_curves *curves) {
    if (!sample->means && sample->count > most_fish)
        return fy_refuse(work, "too_many_fish", .limit = most_fish);
    size_t resamples = (size_t)plan.resamples;
    bootstrap job = {sample, fitted, .curves = FY_NEW(work, fy_length_curve, resamples)};
    plan_draws(work, &job);
    FY_TRY(fy_resample(work, plan, refit, &job));
    *curves = (fy_length_curves){job.curves, 0};
    for (size_t i = 0; i < resamples; i++)
        if (fy_given(job.curves[i].linf))
            curves->rows[curves->n++] = job.curves[i];
    size_t dropped = resamples - curves->n;
    if (20 * dropped > resamples)
        fy_warn(work, "bootstrap_failures", .value = (double)dropped, .limit = plan.resamples);
    return FY_OK;
}
