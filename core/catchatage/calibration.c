#include "core/catchatage/calibration.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

typedef struct {
    fy_aged_trial *trial;
    const void *model;
    size_t trials, estimates;
    double confidence;
    float *misses; /* a row for each trial */
    bool *fitted;
    double *column;
} calibration;

static void run_trial(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    calibration *job = problem;
    double *misses = FY_NEW(scratch, double, job->estimates);
    job->fitted[index] = job->trial(scratch, job->model, random, misses) == FY_OK;
    for (size_t i = 0; i < job->estimates; i++)
        job->misses[index * job->estimates + i] = (float)fy_at_most(fabs(misses[i]), 1e6);
}

static void widen(const calibration *job, size_t index, fy_estimate *value) {
    size_t n = 0;
    for (size_t trial = 0; trial < job->trials; trial++)
        if (job->fitted[trial] && fy_given(job->misses[trial * job->estimates + index]))
            job->column[n++] = job->misses[trial * job->estimates + index];
    if (n < 2 || !(value->estimate > 0))
        return;
    /* The k-th of n values lies above a further one with the chance k/(n + 1). */
    const double position = fy_clamp((job->confidence * (double)(n + 1) - 1) / (double)(n - 1), 0, 1);
    const double t = fmax(fy_percentile(job->column, n, position), fy_t(job->confidence, FY_INFINITE_DF));
    *value = fy_log_limits(value->estimate, value->se / value->estimate, t);
}

fy_status fy_aged_calibrate(fy_work *work, const fy_aged_stock *stock, fy_resampling plan,
                            fy_aged_trial *trial, const void *model, fy_aged_out *out) {
    const size_t trials = (size_t)plan.resamples, estimates = fy_aged_estimate_count(stock);
    calibration job = {trial,
                       model,
                       trials,
                       estimates,
                       stock->confidence,
                       FY_NEW(work, float, trials *estimates),
                       FY_NEW(work, bool, trials),
                       FY_NEW(work, double, trials)};
    FY_TRY(fy_resample(work, plan, run_trial, &job));
    double failed = 0;
    for (size_t i = 0; i < trials; i++)
        failed += !job.fitted[i];
    if (failed > plan.resamples / 2)
        return fy_refuse(work, "trials_not_fitted", .value = failed, .limit = plan.resamples);
    if (failed > plan.resamples / 10)
        fy_warn(work, "trials_failed", .value = failed, .limit = plan.resamples);
    size_t index = 0;
    for (size_t y = 0; y < stock->years; y++)
        for (fy_aged_quantity q = 0; q < FY_AGED_QUANTITIES; q++)
            widen(&job, index++, &out->years.rows[y].estimates.of[q]);
    for (size_t cell = 0; cell < out->ages.n; cell++)
        widen(&job, index++, &out->ages.rows[cell].abundance);
    for (size_t a = 0; a < stock->ages; a++)
        widen(&job, index++, &out->next_year->ages.rows[a].abundance);
    out->last = out->years.rows[stock->years - 1].estimates;
    return FY_OK;
}
