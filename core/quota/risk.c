#include "core/quota/risk.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

/* Replicates × years that are held at once: 29 MB. Longer runs are summarised a few years at a time. */
enum { MOST_HELD = 400000 };

/* A replicate's values lie far apart, in more series than the processor follows by itself. So each is fetched
 * this many replicates before it is written. */
enum { AHEAD = 16 };

/* F is solved for, so a replicate that sits on a limit must not pass it by its last digits. */
static const double ON_THE_LIMIT = 1e-9;

typedef struct {
    const fy_quota_scenario *scenario;
    fy_quota_projection_out *out;
    size_t replicates, room, first_year, end_year; /* room is for whole fours of replicates */
    double *catches;                               /* one for each replicate */
    double *values; /* by year from first_year, then quantity, then replicate */
} simulation;

static bool all_finite(const double *values, size_t n) {
    bool finite = true;
    for (size_t i = 0; i < n; i++)
        finite &= isfinite(values[i]) != 0;
    return finite;
}

static simulation new_simulation(fy_work *work, const fy_quota_scenario *scenario) {
    size_t n = (size_t)scenario->in->resampling.resamples, room = (n + 3) / 4 * 4;
    return (simulation){scenario, NULL, n, room, .catches = FY_NEW(work, double, room)};
}

/* The replicates have streams of their own. */
static fy_resampling in_fours(const simulation *run) {
    return (fy_resampling){.resamples = (double)run->room / 4};
}

static void find_safe_catch(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)random;
    const simulation *run = problem;
    fy_quota_trajectory path;
    fy_quota_begin_replicates(scratch, run->scenario, 4 * index, 1, &path);
    fy_quota_safe_catch(scratch, &path, (fy_four *)&run->catches[4 * index]);
}

fy_status fy_quota_p_star_catch(fy_work *work, const fy_quota_scenario *scenario, double *p_star_catch) {
    simulation run = new_simulation(work, scenario);
    size_t n = run.replicates;
    FY_TRY(fy_resample(work, in_fours(&run), find_safe_catch, &run));
    *p_star_catch =
        all_finite(run.catches, n) ? fy_percentile(run.catches, n, scenario->in->p_star) : INFINITY;
    return FY_OK;
}

static double *series_of(const simulation *run, size_t year, size_t quantity) {
    return run->values + ((year - run->first_year) * FY_YEARLY_QUANTITIES + quantity) * run->room;
}

/* A later year starts with the spawning biomass that the one before left. */
static bool is_summarised(size_t year, size_t quantity) {
    return quantity != FY_YEARLY_SPAWNING_BIOMASS || year == 0;
}

FY_WIDE static void project(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)random;
    const simulation *run = problem;
    size_t first = 4 * index;
    fy_quota_trajectory path;
    fy_quota_begin_replicates(scratch, run->scenario, first, run->end_year, &path);
    for (size_t year = 0; year < run->end_year; year++) {
        /* Only one quota can be set for the first year, whatever the stock turns out to be. */
        fy_four quota = FY_FOUR_OF(run->out->years.rows[0].of[FY_YEARLY_QUOTA].estimate);
        fy_four allowable, values[FY_YEARLY_QUANTITIES];
        fy_quota_allowable(&path, &allowable);
        if (year == 0)
            *(fy_four *)&run->catches[first] = allowable;
        else
            fy_quota_bounded(&path, &allowable, &quota);
        fy_quota_fish(&path, &allowable, &quota);
        fy_quota_end_year(&path, &quota, values);
        for (size_t i = 0; year >= run->first_year && i < FY_YEARLY_QUANTITIES; i++) {
            if (!is_summarised(year, i))
                continue;
            double *place = series_of(run, year, i) + first;
            __builtin_prefetch(place + AHEAD, 1, 2);
            *(fy_four *)place = values[i];
        }
    }
}

static void add_spread(const simulation *run, double *values, fy_spread *spread) {
    if (fy_given(spread->estimate))
        *spread =
            fy_percentile_limits(spread->estimate, values, run->replicates, run->scenario->in->confidence);
}

/* side is 1 for the share above the limit, and −1 for that below. */
FY_WIDE static double share_past(const double *values, size_t n, double limit, double side) {
    if (!fy_given(limit))
        return FY_NONE;
    size_t whole = n - n % 4;
    fy_four_bits counts = {0};
    for (size_t i = 0; i < whole; i += 4)
        counts -= side * (FY_FOUR_AT(values + i) - limit) > ON_THE_LIMIT * limit;
    size_t past = (size_t)FY_FOUR_SUM(counts);
    for (size_t i = whole; i < n; i++)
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
    if (is_summarised(year, quantity))
        add_spread(run, values, &row->of[quantity]);
}

fy_status fy_quota_add_risk(fy_work *work, const fy_quota_scenario *scenario, fy_quota_projection_out *out) {
    size_t n = (size_t)scenario->in->resampling.resamples, horizon = out->years.n;
    size_t held = (size_t)fy_clamp(MOST_HELD / (double)n, 1, (double)horizon);
    fy_arena_mark before = fy_mark(work->arena);
    simulation run = new_simulation(work, scenario);
    run.out = out;
    run.values = fy_alloc_unset(work->arena, held * FY_YEARLY_QUANTITIES * run.room + AHEAD, sizeof(double));
    for (; run.first_year < horizon; run.first_year = run.end_year) {
        run.end_year = run.first_year + held < horizon ? run.first_year + held : horizon;
        FY_TRY(fy_resample(work, in_fours(&run), project, &run));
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
