#include "core/quota/risk.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

/* Replicates × years that are held at once: 29 MB. Longer runs are summarised a few years at a time. */
enum { MOST_HELD = 400000 };

enum { RUN = 32 };

/* F is solved for, so a replicate that sits on a limit must not pass it by its last digits. */
static const double ON_THE_LIMIT = 1e-9;

typedef struct {
    const fy_quota_scenario *scenario;
    fy_quota_projection_out *out;
    size_t replicates, first_year, end_year;
    double *catches; /* one for each replicate */
    double *values;  /* by year from first_year, then quantity, then replicate */
} simulation;

static bool all_finite(const double *values, size_t n) {
    bool finite = true;
    for (size_t i = 0; i < n; i++)
        finite &= isfinite(values[i]) != 0;
    return finite;
}

static void find_safe_catch(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    const simulation *run = problem;
    fy_quota_trajectory path = fy_quota_begin(scratch, run->scenario, random);
    run->catches[index] = fy_quota_safe_catch(&path);
}

fy_status fy_quota_p_star_catch(fy_work *work, const fy_quota_scenario *scenario, double *p_star_catch) {
    size_t n = (size_t)scenario->in->resampling.resamples;
    simulation run = {.scenario = scenario, .catches = FY_NEW(work, double, n)};
    FY_TRY(fy_resample(work, scenario->in->resampling, find_safe_catch, &run));
    *p_star_catch =
        all_finite(run.catches, n) ? fy_percentile(run.catches, n, scenario->in->p_star) : INFINITY;
    return FY_OK;
}

static double *series_of(const simulation *run, size_t year, size_t quantity) {
    return run->values + ((year - run->first_year) * FY_YEARLY_QUANTITIES + quantity) * run->replicates;
}

static void project(fy_work *scratch, const simulation *run, size_t index, double *held) {
    const fy_spread *central = run->out->years.rows[0].of;
    fy_random random = fy_random_stream((uint64_t)run->scenario->in->resampling.seed, index);
    fy_quota_trajectory path = fy_quota_begin(scratch, run->scenario, &random);
    for (size_t year = 0; year < run->end_year; year++) {
        double allowable = fy_quota_allowable(&path);
        /* Only one quota can be set for the first year, whatever the stock turns out to be. */
        double quota = year == 0 ? central[FY_YEARLY_QUOTA].estimate : fy_quota_bounded(&path, allowable);
        if (year == 0)
            run->catches[index] = allowable;
        fy_quota_fish(&path, allowable, quota);
        fy_quota_end_year(&path, quota, &held[year * FY_YEARLY_QUANTITIES]);
    }
}

/* A replicate's values lie far apart, so they are held until a run of replicates can fill whole cache lines.
 */
static void project_run(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)random;
    const simulation *run = problem;
    size_t first = index * RUN, n = run->replicates - first < RUN ? run->replicates - first : RUN;
    size_t each = run->end_year * FY_YEARLY_QUANTITIES, skipped = run->first_year * FY_YEARLY_QUANTITIES;
    double *held = fy_alloc_unset(scratch->arena, n * each, sizeof *held);
    fy_arena_mark mark = fy_mark(scratch->arena);
    for (size_t i = 0; i < n; i++) {
        /* Each replicate fetches an eighth of the lines that it and its neighbours will fill. */
        for (size_t series = skipped + i % 8; series < each; series += 8)
            __builtin_prefetch(&run->values[(series - skipped) * run->replicates + first + i], 1, 2);
        project(scratch, run, first + i, &held[i * each]);
        fy_rewind(scratch->arena, mark);
    }
    for (size_t series = skipped; series < each; series++)
        for (size_t i = 0; i < n; i++)
            run->values[(series - skipped) * run->replicates + first + i] = held[i * each + series];
}

static void add_spread(const simulation *run, double *values, fy_spread *spread) {
    if (fy_given(spread->estimate))
        *spread =
            fy_percentile_limits(spread->estimate, values, run->replicates, run->scenario->in->confidence);
}

/* side is 1 for the share above the limit, and −1 for that below. */
static double share_past(const double *values, size_t n, double limit, double side) {
    if (!fy_given(limit))
        return FY_NONE;
    size_t past = 0;
    for (size_t i = 0; i < n; i++)
        past += side * (values[i] - limit) > ON_THE_LIMIT * limit;
    return (double)past / (double)n;
}

/* One quantity of one year. It draws nothing, but is as well spread over the threads. */
static void summarise(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)scratch, (void)random;
    const simulation *run = problem;
    const fy_quota_projection_in *in = run->scenario->in;
    size_t year = run->first_year + index / FY_YEARLY_QUANTITIES, quantity = index % FY_YEARLY_QUANTITIES;
    fy_quota_projected_year *row = &run->out->years.rows[year];
    double *values = series_of(run, year, quantity);
    if (quantity == FY_YEARLY_F)
        row->p_above_f_limit = share_past(values, run->replicates, in->f_limit, 1);
    if (quantity == FY_YEARLY_SPAWNING_BIOMASS_AFTER)
        row->p_below_spawning_biomass_limit =
            share_past(values, run->replicates, in->spawning_biomass_limit, -1);
    if (quantity != FY_YEARLY_SPAWNING_BIOMASS || year == 0)
        add_spread(run, values, &row->of[quantity]);
}

fy_status fy_quota_add_risk(fy_work *work, const fy_quota_scenario *scenario, fy_quota_projection_out *out) {
    size_t n = (size_t)scenario->in->resampling.resamples, horizon = out->years.n;
    size_t held = (size_t)fy_clamp(MOST_HELD / (double)n, 1, (double)horizon);
    fy_arena_mark before = fy_mark(work->arena);
    simulation run = {scenario, out, n, .catches = FY_NEW(work, double, n),
                      .values = fy_alloc_unset(work->arena, held * FY_YEARLY_QUANTITIES * n, sizeof(double))};
    for (; run.first_year < horizon; run.first_year = run.end_year) {
        run.end_year = run.first_year + held < horizon ? run.first_year + held : horizon;
        FY_TRY(fy_resample(work, (fy_resampling){.resamples = ceil((double)n / RUN)}, project_run, &run));
        size_t series = (run.end_year - run.first_year) * FY_YEARLY_QUANTITIES;
        FY_TRY(fy_resample(work, (fy_resampling){.resamples = (double)series}, summarise, &run));
    }
    fy_quota_projected_year *years = out->years.rows;
    for (size_t i = 1; i < horizon; i++)
        years[i].of[FY_YEARLY_SPAWNING_BIOMASS] = years[i - 1].of[FY_YEARLY_SPAWNING_BIOMASS_AFTER];
    add_spread(&run, run.catches, &out->allowable);
    out->resamples = (double)n;
    fy_rewind(work->arena, before);
    return FY_OK;
}
