#include "api/chain/widen.h"

#include "api/chain/headline.h"
#include "core/numeric/intervals.h"

/* Student's t on one degree of freedom needs a stretch of 6.5 at 95%. */
static const double LEAST_STRETCH = 1.01, MOST_STRETCH = 20;

/* A number's replicates, as logarithms if all are above 0. */
typedef struct {
    fy_tracked *number;
    bool in_logs, can_be_negative;
    const fy_estimate *own;
} series;

typedef struct {
    const fy_chain *chain;
    series *rows; /* in the order of their steps, and within one those with limits of their own first */
    size_t n, replicates;
    double *scratch;
} widening;

const fy_estimate *fy_own_estimate(const fy_replication *plan, const fy_tracked *number) {
    const fy_step *step = &plan->chain->steps[number->reference.step];
    if (fy_leaf_of(&number->reference)->field->kind != FY_ESTIMATE || step->redraw == FY_REDRAW_NOTHING)
        return NULL;
    return fy_one_number(plan->context->work.arena, &number->reference, &step->outcome);
}

/* Limits that come only from errors which the caller stated say nothing of how few the data are. */
static bool has_limits_from_data(const fy_replication *plan, size_t step) {
    return !plan->steps[step].stated.n || plan->steps[step].estimates || plan->sampling->of_step[step].n;
}

static series series_of(fy_tracked *number, const fy_estimate *own, size_t replicates) {
    series made = {number, number->spread.estimate > 0, number->spread.estimate < 0, own};
    for (size_t i = 0; i < replicates; i++) {
        made.in_logs &= !(number->values[i] <= 0);
        made.can_be_negative |= number->values[i] < 0;
    }
    for (size_t i = 0; i < replicates && made.in_logs; i++)
        number->values[i] = log(number->values[i]);
    made.can_be_negative |= fy_may_be_negative(fy_leaf_of(&number->reference)->field);
    return made;
}

static fy_spread percentiles_of(const widening *all, const series *of) {
    size_t kept = 0;
    for (size_t i = 0; i < all->replicates; i++)
        if (isfinite(of->number->values[i]))
            all->scratch[kept++] = of->number->values[i];
    return fy_percentile_limits(0, all->scratch, kept, all->chain->confidence);
}

static void include(const series *of, double lower, double upper) {
    fy_spread *spread = &of->number->spread;
    double most = fy_is_fraction(fy_leaf_of(&of->number->reference)->field) ? 1 : INFINITY;
    if (lower < spread->lower)
        spread->lower = of->can_be_negative ? lower : fmax(lower, 0);
    if (upper > spread->upper && isfinite(upper))
        spread->upper = fmax(spread->upper, fmin(upper, most));
}

static void include_percentiles(const widening *all, const series *of) {
    fy_spread now = percentiles_of(all, of);
    include(of, of->in_logs ? exp(now.lower) : now.lower, of->in_logs ? exp(now.upper) : now.upper);
}

/* At the chain's confidence, which need not be the step's. */
static double own_limit(const widening *all, const series *of, double limit) {
    double confidence = all->chain->steps[of->number->reference.step].outcome.envelope.confidence;
    if (confidence == all->chain->confidence)
        return limit;
    double ratio = fy_t(all->chain->confidence, INFINITY) / fy_t(confidence, INFINITY);
    double estimate = of->own->estimate;
    return of->in_logs && limit > 0 ? estimate * pow(limit / estimate, ratio)
                                    : estimate + (limit - estimate) * ratio;
}

static double stretch_to(double limit, double percentile, double median) {
    double stretch = (limit - median) / (percentile - median);
    return percentile != median && stretch > LEAST_STRETCH ? fmin(stretch, MOST_STRETCH) : 1;
}

/* Of y on x by least squares, over the replicates that have both. */
static double slope_of(const double *y, const double *x, size_t replicates) {
    double n = 0, mean_x = 0, mean_y = 0, sxx = 0, sxy = 0;
    for (size_t i = 0; i < replicates; i++) {
        if (!isfinite(x[i]) || !isfinite(y[i]))
            continue;
        double dx = x[i] - mean_x;
        mean_x += dx / ++n;
        mean_y += (y[i] - mean_y) / n;
        sxx += dx * (x[i] - mean_x);
        sxy += dx * (y[i] - mean_y);
    }
    return sxx > 0 ? sxy / sxx : 0;
}

/* Stretches each side of the anchor's replicates until it reaches the step's own limit. Each later number
 * moves by its slope on the anchor, so an anchor that comes after passes on only what is still missing. */
static void pass_on(const widening *all, const series *anchor) {
    double lower = own_limit(all, anchor, anchor->own->lower),
           upper = own_limit(all, anchor, anchor->own->upper);
    if (anchor->in_logs) {
        upper = log(upper);
        /* A limit of 0 has no logarithm, so the upper one is mirrored. */
        lower = lower <= 0 ? 2 * log(anchor->own->estimate) - upper : log(lower);
    }
    fy_spread now = percentiles_of(all, anchor);
    double down = stretch_to(lower, now.lower, now.median), up = stretch_to(upper, now.upper, now.median);
    const double *x = anchor->number->values;
    size_t step = anchor->number->reference.step;
    for (const series *later = anchor + 1; later < all->rows + all->n && down * up > 1; later++) {
        size_t its_step = later->number->reference.step;
        if (its_step != step && !(all->chain->steps[its_step].earlier_steps & fy_only(step)))
            continue;
        double *y = later->number->values, slope = slope_of(y, x, all->replicates);
        for (size_t i = 0; i < all->replicates; i++)
            if (isfinite(x[i]))
                y[i] += slope * (x[i] - now.median) * ((x[i] < now.median ? down : up) - 1);
    }
}

static void add_series(const fy_replication *plan, widening *all, fy_tracked *numbers, size_t n, size_t step,
                       bool anchors) {
    for (fy_tracked *number = numbers; number < numbers + n; number++) {
        if (number->reference.step != step || !fy_given(number->spread.se))
            continue;
        const fy_estimate *own = has_limits_from_data(plan, step) ? fy_own_estimate(plan, number) : NULL;
        if (own && !fy_given(own->lower) && !fy_given(own->upper))
            own = NULL;
        if ((own != NULL) == anchors)
            all->rows[all->n++] = series_of(number, own, all->replicates);
    }
}

bool fy_widen_limits(const fy_replication *plan, fy_tracked *numbers, size_t n, size_t replicates) {
    fy_arena *arena = plan->context->work.arena;
    widening all = {plan->chain, fy_alloc(arena, n, sizeof(series)), 0, replicates,
                    fy_alloc_unset(arena, replicates, sizeof(double))};
    for (size_t step = 0; step < plan->chain->step_count; step++) {
        add_series(plan, &all, numbers, n, step, true);
        add_series(plan, &all, numbers, n, step, false);
    }
    const series *end = all.rows + all.n;
    for (const series *row = all.rows, *settled = row; row < end; row++) {
        if (fy_in_time(&plan->context->work) != FY_OK)
            return false;
        /* Anchors of one step have limits of their own, so they take nothing from one another. */
        for (;
             settled < end && settled->own && settled->number->reference.step == row->number->reference.step;
             settled++) {
            include_percentiles(&all, settled);
            include(settled, own_limit(&all, settled, settled->own->lower),
                    own_limit(&all, settled, settled->own->upper));
        }
        if (row->own)
            pass_on(&all, row);
        else
            include_percentiles(&all, settled++);
    }
    return true;
}
