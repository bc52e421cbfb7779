#include "core/numeric/replicates.h"

#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

enum { MOST_STEPS = 64 };

/* Student's t on one degree of freedom needs a stretch of 6.5 at 95%. */
static const double LEAST_STRETCH = 1.01, MOST_STRETCH = 20;

/* A number's replicates, as logarithms if all are above 0. */
typedef struct {
    fy_replicated_number *number;
    bool in_logs, can_be_negative;
    const fy_estimate *own;
} series;

typedef struct {
    double confidence;
    series *rows; /* in the order of their steps, and within one those with limits of their own first */
    size_t n, replicates;
    double *scratch;
} widening;

static size_t keep_given(const double *values, size_t n, double *kept) {
    size_t count = 0;
    for (size_t i = 0; i < n; i++)
        if (isfinite(values[i]))
            kept[count++] = values[i];
    return count;
}

void fy_summarise_replicates(fy_work *work, fy_replicated_number *number, size_t replicates, double least,
                             double confidence) {
    fy_arena_mark before = fy_mark(work->arena);
    double *values = fy_alloc_unset(work->arena, replicates, sizeof *values);
    size_t kept = number->values ? keep_given(number->values, replicates, values) : 0;
    if ((double)kept >= least)
        number->spread = fy_percentile_limits(number->spread.estimate, values, kept, confidence);
    fy_rewind(work->arena, before);
}

static series series_of(fy_replicated_number *number, const fy_estimate *own, size_t replicates) {
    series made = {number, number->spread.estimate > 0, number->spread.estimate < 0, own};
    for (size_t i = 0; i < replicates; i++) {
        made.in_logs &= !(number->values[i] <= 0);
        made.can_be_negative |= number->values[i] < 0;
    }
    for (size_t i = 0; i < replicates && made.in_logs; i++)
        number->values[i] = log(number->values[i]);
    made.can_be_negative |= number->domain == FY_DOMAIN_SIGNED;
    return made;
}

static fy_spread percentiles_of(const widening *all, const series *of) {
    size_t kept = keep_given(of->number->values, all->replicates, all->scratch);
    return fy_percentile_limits(0, all->scratch, kept, all->confidence);
}

static void include(const series *of, double lower, double upper) {
    fy_spread *spread = &of->number->spread;
    double most = of->number->domain == FY_DOMAIN_SHARE ? 1 : INFINITY;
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
    double confidence = of->number->own_confidence;
    if (confidence == all->confidence)
        return limit;
    double ratio = fy_t(all->confidence, INFINITY) / fy_t(confidence, INFINITY);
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
    size_t step = anchor->number->step;
    for (const series *later = anchor + 1; later < all->rows + all->n && down * up > 1; later++) {
        if (later->number->step != step && !(later->number->earlier_steps >> step & 1))
            continue;
        double *y = later->number->values, slope = slope_of(y, x, all->replicates);
        for (size_t i = 0; i < all->replicates; i++)
            if (isfinite(x[i]))
                y[i] += slope * (x[i] - now.median) * ((x[i] < now.median ? down : up) - 1);
    }
}

static void add_series(widening *all, fy_replicated_number *numbers, size_t n, size_t step, bool anchors) {
    for (fy_replicated_number *number = numbers; number < numbers + n; number++) {
        if (number->step != step || !fy_given(number->spread.se))
            continue;
        const fy_estimate *own = number->own;
        if (own && !fy_given(own->lower) && !fy_given(own->upper))
            own = NULL;
        if ((own != NULL) == anchors)
            all->rows[all->n++] = series_of(number, own, all->replicates);
    }
}

fy_status fy_widen_limits(fy_work *work, fy_replicated_number *numbers, size_t n, size_t replicates,
                          double confidence) {
    fy_arena *arena = work->arena;
    widening all = {confidence, fy_alloc(arena, n, sizeof(series)), 0, replicates,
                    fy_alloc_unset(arena, replicates, sizeof(double))};
    for (size_t step = 0; step < MOST_STEPS; step++) {
        add_series(&all, numbers, n, step, true);
        add_series(&all, numbers, n, step, false);
    }
    const series *end = all.rows + all.n;
    for (const series *row = all.rows, *settled = row; row < end; row++) {
        FY_TRY(fy_in_time(work));
        /* Anchors of one step have limits of their own, so they take nothing from one another. */
        for (; settled < end && settled->own && settled->number->step == row->number->step; settled++) {
            include_percentiles(&all, settled);
            include(settled, own_limit(&all, settled, settled->own->lower),
                    own_limit(&all, settled, settled->own->upper));
        }
        if (row->own)
            pass_on(&all, row);
        else
            include_percentiles(&all, settled++);
    }
    return FY_OK;
}

void fy_share_variance(double *const *alone, size_t sources, size_t replicates, double *shares) {
    bool is_positive = true;
    for (size_t i = 0; i < sources; i++)
        for (size_t k = 0; alone[i] && k < replicates; k++)
            is_positive &= alone[i][k] > 0 || !isfinite(alone[i][k]);
    double sum = 0;
    for (size_t i = 0; i < sources; i++) {
        fy_moments moments = {0};
        for (size_t k = 0; alone[i] && k < replicates; k++)
            if (isfinite(alone[i][k]))
                fy_observe(&moments, is_positive ? log(alone[i][k]) : alone[i][k], 1);
        sum += shares[i] = alone[i] ? fy_variance(moments) : 0;
    }
    for (size_t i = 0; i < sources; i++)
        shares[i] = fy_ratio(shares[i], sum);
}
