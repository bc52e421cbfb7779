#include "core/catchatage/retrospective.h"

#include "core/numeric/resample.h"

/* Hurtado-Ferro et al. (2015), for long-lived stocks. */
static const double LEAST_RHO = -0.15, GREATEST_RHO = 0.20;

typedef struct {
    const fy_aged_stock *stock;
    fy_aged_refit *refit;
    const void *model;
    fy_aged_peel_year *rows; /* room for all the stock's years, for each peel */
    bool fitted[FY_AGED_MOST_PEELS];
} peeling;

static void fit_peel(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)random;
    peeling *job = problem;
    fy_aged_stock peeled = fy_aged_peeled(scratch, job->stock, index + 1);
    fy_aged_history history = {0};
    job->fitted[index] = job->refit(scratch, job->model, &peeled, &history) == FY_OK;
    for (size_t y = 0; job->fitted[index] && y < peeled.years; y++) {
        fy_aged_peel_year *row = &job->rows[index * job->stock->years + y];
        row->peel = (double)index + 1;
        row->year = peeled.first_year + (double)y;
        for (fy_aged_quantity q = 0; q < FY_AGED_QUANTITIES; q++)
            row->of[q] = fy_aged_quantity_of(&peeled, &history, y, q, NULL);
    }
}

/* The mean over the fitted peels. A year whose F is 0 has no ratio, and is passed over. */
static double mohns_rho(const peeling *job, size_t peels, const fy_aged_out *out, fy_aged_quantity quantity) {
    double sum = 0, count = 0;
    for (size_t i = 0; i < peels; i++) {
        size_t last = job->stock->years - i - 2;
        double full = out->years.rows[last].estimates.of[quantity].estimate;
        if (job->fitted[i] && full > 0) {
            sum += job->rows[i * job->stock->years + last].of[quantity] / full - 1;
            count++;
        }
    }
    return fy_ratio(sum, count);
}

fy_status fy_aged_retrospective(fy_work *work, const fy_aged_stock *stock, size_t peels, fy_aged_refit *refit,
                                const void *model, fy_aged_out *out) {
    if (peels == 0)
        return FY_OK;
    peeling job = {stock, refit, model, FY_NEW(work, fy_aged_peel_year, peels * stock->years)};
    FY_TRY(fy_resample(work, (fy_resampling){.resamples = (double)peels}, fit_peel, &job));
    out->peels.rows = FY_NEW(work, fy_aged_peel_year, peels * stock->years);
    size_t failed = 0;
    for (size_t i = 0; i < peels; i++) {
        failed += !job.fitted[i];
        for (size_t y = 0; job.fitted[i] && y < stock->years - i - 1; y++)
            out->peels.rows[out->peels.n++] = job.rows[i * stock->years + y];
    }
    if (failed)
        fy_warn(work, "peels_failed", .value = (double)failed, .limit = (double)peels);
    if (failed == peels)
        return FY_OK;
    out->mohns_rho = FY_NEW(work, fy_aged_mohns_rho, 1);
    *out->mohns_rho = (fy_aged_mohns_rho){mohns_rho(&job, peels, out, FY_AGED_SPAWNING_BIOMASS),
                                          mohns_rho(&job, peels, out, FY_AGED_F),
                                          mohns_rho(&job, peels, out, FY_AGED_RECRUITS)};
    double rho =
        mohns_rho(&job, peels, out, stock->has_maturity ? FY_AGED_SPAWNING_BIOMASS : FY_AGED_BIOMASS);
    if (rho < LEAST_RHO || rho > GREATEST_RHO)
        fy_warn(work, "retrospective_pattern", .value = round(100 * rho) / 100,
                .text = stock->has_maturity ? "spawning biomass" : "biomass");
    return FY_OK;
}
