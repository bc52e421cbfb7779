#include "core/strategy/performance.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

/* F is solved for, so a catch that is fixed at its limit must not fall below it by its last digits. */
static const double ON_THE_LIMIT = 1e-9;

/* Of one rule's futures. Past it, the closures have moved its catch and its risks. */
static const double MANY_CLOSED = 0.05;

/* The values' median, with their standard deviation and percentiles. */
static fy_estimate median_of(double *values, size_t n, double confidence) {
    if (n < 2)
        return (fy_estimate){n ? values[0] : FY_NONE, FY_NONE, FY_NONE, FY_NONE};
    fy_spread spread = fy_percentile_limits(0, values, n, confidence);
    return (fy_estimate){fy_or(spread.median, INFINITY), spread.se, spread.lower, spread.upper};
}

/* Moves those that are given to the front, and counts them. */
static size_t keep_given(double *values, size_t n) {
    size_t kept = 0;
    for (size_t i = 0; i < n; i++)
        if (fy_given(values[i]))
            values[kept++] = values[i];
    return kept;
}

FY_WIDE static double *means_over_years(fy_work *work, const fy_strategy_plan *plan,
                                        const fy_strategy_futures *futures, size_t quantity) {
    double *means = FY_NEW(work, double, futures->room);
    for (size_t year = 0; year < plan->years; year++) {
        const double *values = fy_strategy_series(futures, year, quantity);
        for (size_t i = 0; i < futures->room; i += 4)
            *(fy_four *)(means + i) += FY_FOUR_AT(values + i);
    }
    for (size_t i = 0; i < futures->room; i++)
        means[i] /= (double)plan->years;
    return means;
}

/* Σ|C_y − C_(y−1)|/ΣC_y from the second year. A future whose only catch is its first has none. */
FY_WIDE static fy_estimate catch_change(fy_work *work, const fy_strategy_plan *plan,
                                        const fy_strategy_futures *futures) {
    double *changes = FY_NEW(work, double, futures->room), *catches = FY_NEW(work, double, futures->room);
    for (size_t year = 1; year < plan->years; year++) {
        const double *now = fy_strategy_series(futures, year, FY_STRATEGY_CATCH),
                     *before = fy_strategy_series(futures, year - 1, FY_STRATEGY_CATCH);
        for (size_t i = 0; i < futures->room; i += 4) {
            *(fy_four *)(changes + i) += FY_FOUR_ABS(FY_FOUR_AT(now + i) - FY_FOUR_AT(before + i));
            *(fy_four *)(catches + i) += FY_FOUR_AT(now + i);
        }
    }
    for (size_t i = 0; i < plan->replicates; i++)
        changes[i] = changes[i] == 0 ? 0 : fy_ratio(changes[i], catches[i]);
    return median_of(changes, plan->years > 1 ? keep_given(changes, plan->replicates) : 0,
                     plan->in->confidence);
}

/* Counts the years below a limit in each replicate, and the replicates below it in each year. */
FY_WIDE static void count_below(const fy_strategy_plan *plan, const fy_strategy_futures *futures,
                                size_t quantity, double limit, double *by_replicate, double *by_year) {
    for (size_t year = 0; year < plan->years; year++) {
        const double *values = fy_strategy_series(futures, year, quantity);
        fy_four sum = {0}, replicate = {0, 1, 2, 3};
        for (size_t i = 0; i < futures->room; i += 4, replicate += 4) {
            fy_four_bits is_below = (FY_FOUR_AT(values + i) < limit * (1 - ON_THE_LIMIT)) &
                                    (replicate < (double)plan->replicates);
            fy_four below = FY_FOUR_IF(is_below, FY_FOUR_OF(1));
            *(fy_four *)(by_replicate + i) += below;
            sum += below;
        }
        by_year[year] = FY_FOUR_SUM(sum);
    }
}

/* The years of one future are not independent, so the error is that of a mean over futures. */
static fy_strategy_risk share_of_years(const fy_strategy_plan *plan, const double *by_replicate) {
    double years = (double)plan->years, below = 0;
    for (size_t i = 0; i < plan->replicates; i++)
        below += by_replicate[i];
    return (fy_strategy_risk){below / (years * (double)plan->replicates),
                              fy_se_of_mean(fy_moments_of(by_replicate, plan->replicates)) / years};
}

static fy_strategy_risk share_of_futures(const fy_strategy_plan *plan, double count) {
    double n = (double)plan->replicates, p = count / n;
    return (fy_strategy_risk){p, sqrt(fy_ratio(p * (1 - p), n - 1))};
}

static void add_risks(fy_work *work, const fy_strategy_plan *plan, const fy_strategy_futures *futures,
                      fy_strategy_performance *row, fy_strategy_year *years) {
    const fy_strategy_in *in = plan->in;
    row->low_catch = row->low_spawning_biomass = row->ever_below = row->worst_year =
        (fy_strategy_risk){FY_NONE, FY_NONE};
    double *by_year = FY_NEW(work, double, plan->years);
    if (fy_given(in->catch_limit)) {
        double *by_replicate = FY_NEW(work, double, futures->room);
        count_below(plan, futures, FY_STRATEGY_CATCH, in->catch_limit, by_replicate, by_year);
        row->low_catch = share_of_years(plan, by_replicate);
    }
    if (!fy_given(in->spawning_biomass_limit))
        return;
    double *by_replicate = FY_NEW(work, double, futures->room), ever = 0, worst = 0;
    count_below(plan, futures, FY_STRATEGY_SPAWNING_BIOMASS, in->spawning_biomass_limit, by_replicate,
                by_year);
    for (size_t i = 0; i < plan->replicates; i++)
        ever += by_replicate[i] > 0;
    for (size_t year = 0; year < plan->years; year++) {
        years[year].p_below_spawning_biomass_limit = by_year[year] / (double)plan->replicates;
        worst = fmax(worst, by_year[year]);
    }
    row->low_spawning_biomass = share_of_years(plan, by_replicate);
    row->ever_below = share_of_futures(plan, ever);
    row->worst_year = share_of_futures(plan, worst);
}

/* The full loop's errors, in the terms in which the shortcut takes them. */
static void add_assessment_errors(const fy_strategy_plan *plan, const fy_strategy_futures *futures,
                                  fy_strategy_performance *row) {
    fy_moments errors = {0}, products = {0};
    for (size_t year = 0; year < plan->years; year++) {
        const double *ratios = fy_strategy_series(futures, year, FY_STRATEGY_ASSESSED_RATIO);
        for (size_t i = 0; i < plan->replicates; i++)
            fy_observe(&errors, log(ratios[i]), fy_given(ratios[i]));
    }
    for (size_t year = 1; year < plan->years; year++) {
        const double *now = fy_strategy_series(futures, year, FY_STRATEGY_ASSESSED_RATIO),
                     *before = fy_strategy_series(futures, year - 1, FY_STRATEGY_ASSESSED_RATIO);
        for (size_t i = 0; i < plan->replicates; i++) {
            double product = (log(now[i]) - errors.mean) * (log(before[i]) - errors.mean);
            fy_observe(&products, product, fy_given(product));
        }
    }
    row->failed_fits = (double)(plan->years * plan->replicates) - errors.n;
    row->assessment_bias = errors.n > 0 ? exp(errors.mean) : FY_NONE;
    row->assessment_cv = sqrt(expm1(fy_variance(errors)));
    row->assessment_autocorrelation =
        products.n > 0 ? fy_clamp(fy_ratio(products.mean, fy_variance(errors)), -1, 1) : FY_NONE;
}

static void add_single_futures(const fy_strategy_plan *plan, fy_label name,
                               const fy_strategy_futures *futures, fy_strategy_out *out) {
    for (size_t i = 0; i < fy_strategy_futures_shown(plan); i++)
        for (size_t year = 0; year < plan->years; year++) {
            fy_strategy_future_year *row = &out->futures.rows[out->futures.n++];
            *row = (fy_strategy_future_year){name, (double)i + 1, plan->first_year + (double)year};
            for (size_t quantity = 0; quantity < FY_STRATEGY_ASSESSED_RATIO; quantity++)
                row->of[quantity] = fy_strategy_series(futures, year, quantity)[i];
        }
}

FY_WIDE static double share_at_most_f(const fy_strategy_plan *plan, const fy_strategy_futures *futures) {
    size_t count = 0;
    for (size_t year = 0; year < plan->years; year++) {
        const double *f = fy_strategy_series(futures, year, FY_STRATEGY_F);
        for (size_t i = 0; i < plan->replicates; i++)
            count += f[i] >= FY_QUOTA_MOST_F;
    }
    return (double)count / (double)(plan->years * plan->replicates);
}

/* A sliding rule may close the fishery, and no share of a quota of 0 can open it again. */
static void warn_if_closed_for_good(fy_work *work, const fy_strategy_plan *plan, const fy_strategy_rule *rule,
                                    const fy_strategy_futures *futures) {
    if (rule->rule->type != FY_RULE_SLIDING_F || !fy_given(rule->terms.max_change) || plan->years < 2)
        return;
    const double *catches = fy_strategy_series(futures, plan->years - 2, FY_STRATEGY_CATCH);
    double closed = 0;
    for (size_t i = 0; i < plan->replicates; i++)
        closed += catches[i] == 0;
    closed /= (double)plan->replicates;
    if (closed > 0)
        fy_warn(work, "closed_for_good", .text = rule->name.text, .value = ceil(1000 * closed) / 10,
                .is_serious = closed > MANY_CLOSED);
}

typedef struct {
    const fy_strategy_plan *plan;
    const fy_strategy_futures *futures;
    fy_strategy_year *years;
} yearly_summary;

/* It draws nothing, but is as well spread over the threads. */
static void summarise_year(fy_work *scratch, void *problem, size_t year, fy_random *unused) {
    (void)scratch, (void)unused;
    const yearly_summary *self = problem;
    for (size_t quantity = 0; quantity < self->futures->quantities; quantity++) {
        double *values = fy_strategy_series(self->futures, year, quantity);
        size_t n = self->plan->replicates;
        n = quantity == FY_STRATEGY_ASSESSED_RATIO ? keep_given(values, n) : n;
        self->years[year].of[quantity] = median_of(values, n, self->plan->in->confidence);
    }
}

fy_status fy_strategy_summarise(fy_work *work, const fy_strategy_plan *plan, const fy_strategy_rule *rule,
                                const fy_strategy_futures *futures, fy_strategy_out *out) {
    fy_strategy_performance *row = &out->rules.rows[out->rules.n++];
    fy_strategy_year *years = &out->years.rows[out->years.n];
    out->years.n += plan->years;
    *row = (fy_strategy_performance){.name = rule->name,
                                     .assessment_bias = FY_NONE,
                                     .assessment_cv = FY_NONE,
                                     .assessment_autocorrelation = FY_NONE};
    for (size_t year = 0; year < plan->years; year++)
        years[year] = (fy_strategy_year){rule->name,
                                         plan->first_year + (double)year,
                                         {[FY_STRATEGY_ASSESSED_RATIO] = FY_NO_ESTIMATE},
                                         FY_NONE};
    double untaken = share_at_most_f(plan, futures);
    if (untaken > 0)
        fy_warn(work, "stock_exhausted", .text = rule->name.text, .value = ceil(1000 * untaken) / 10);
    warn_if_closed_for_good(work, plan, rule, futures);

    fy_arena_mark mark = fy_mark(work->arena);
    for (size_t quantity = 0; quantity < FY_STRATEGY_ASSESSED_RATIO; quantity++)
        row->mean[quantity] = median_of(means_over_years(work, plan, futures, quantity), plan->replicates,
                                        plan->in->confidence);
    row->catch_change = catch_change(work, plan, futures);
    add_risks(work, plan, futures, row, years);
    fy_rewind(work->arena, mark);
    if (futures->quantities > FY_STRATEGY_ASSESSED_RATIO)
        add_assessment_errors(plan, futures, row);
    add_single_futures(plan, rule->name, futures, out);
    return fy_resample(work, (fy_resampling){.resamples = (double)plan->years}, summarise_year,
                       &(yearly_summary){plan, futures, years});
}

static double risk_of(const fy_strategy_performance *row) {
    return fy_or(row->low_spawning_biomass.p, row->low_catch.p);
}

void fy_strategy_mark_dominated(fy_strategy_out *out) {
    fy_strategy_performance *first = out->rules.rows, *end = first + out->rules.n;
    for (fy_strategy_performance *row = first; row < end; row++)
        for (const fy_strategy_performance *other = first; other < end; other++)
            row->dominated |=
                other->mean[FY_STRATEGY_CATCH].estimate > row->mean[FY_STRATEGY_CATCH].estimate &&
                risk_of(other) < risk_of(row);
}
