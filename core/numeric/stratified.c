#include "core/numeric/stratified.h"

#include "core/base/order.h"
#include "core/numeric/four.h"
#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

/* The most resampled totals of strata that are held at once. */
enum { MOST_HELD = 1 << 20 };

enum { RUN = 64, MOST_PAIRED = 32, BITS_FOR_DRAWS = 40 };

fy_sampled_stratum fy_sample_stratum(double *values, size_t n, double size) {
    fy_sort_numbers(values, n);
    fy_moments moments = fy_moments_of(values, n);
    return (fy_sampled_stratum){values, n, size, n ? moments.mean : FY_NONE, fy_se_of_mean(moments), 0};
}

void fy_borrow_variances(fy_sampled_stratum *strata, size_t n) {
    double squares = 0, df = 0;
    for (const fy_sampled_stratum *stratum = strata; stratum < strata + n; stratum++)
        if (stratum->n >= 2 && stratum->mean > 0) {
            double count = (double)stratum->n;
            squares += (count - 1) * count * fy_square(stratum->se / stratum->mean);
            df += count - 1;
        }
    double cv = sqrt(fy_ratio(squares, df));
    for (size_t h = 0; h < n; h++)
        if (strata[h].n == 1)
            strata[h].se = cv * strata[h].mean;
}

/* Starts as all zeros. */
typedef struct {
    double total, se, df;
    double largest_term, cv_squared_by_total, total_with_se;
    size_t sampled, with_se;
    bool can_resample;
} running_sum;

static void add_stratum(running_sum *sum, const fy_sampled_stratum *stratum) {
    if (stratum->n == 0)
        return;
    sum->total += stratum->size * stratum->mean;
    sum->sampled++;
    sum->can_resample |= stratum->n >= 2;
    sum->with_se += fy_given(stratum->se);
    double se = stratum->size * stratum->se, df = fmax((double)stratum->n - 1, 1);
    double total = stratum->size * stratum->mean, n = (double)stratum->n;
    sum->largest_term = fmax(sum->largest_term, stratum->size * (stratum->values[stratum->n - 1] / n));
    sum->total_with_se += fy_given(se) ? total : 0;
    if (!(se > 0))
        return;
    sum->cv_squared_by_total += n * fy_square(se / total) * total;
    /* Satterthwaite's formula in shares of the variance, since se⁴ itself soon overflows. */
    double joint = hypot(sum->se, se);
    double earlier_share = fy_square(sum->se / joint), share = fy_square(se / joint);
    sum->df = sum->se == 0 ? df : 1 / (fy_square(earlier_share) / sum->df + fy_square(share) / df);
    sum->se = joint;
}

static fy_stratified_sum conclude(fy_work *work, const running_sum *sum, const fy_stratified_sample *sample,
                                  const fy_limit_plan *plan) {
    if (sum->sampled == 0)
        return (fy_stratified_sum){FY_NO_ESTIMATE, FY_NONE};
    bool has_se = sample->omit_unknown_variance ? sum->with_se > 0 : sum->with_se == sum->sampled;
    double total = fy_or(sum->total, INFINITY), se = has_se ? sum->se : FY_NONE;
    double df = se > 0 ? sum->df : FY_NONE;
    fy_patchiness patchiness = {fy_ratio(sum->largest_term, total),
                                fy_ratio(sum->cv_squared_by_total, sum->total_with_se)};
    if (plan->interval == FY_INTERVAL_BOOTSTRAP || isinf(se))
        return (fy_stratified_sum){{total, se, FY_NONE, FY_NONE}, df, patchiness};
    double t = se == 0 ? 0 : fy_t(plan->confidence, df);
    return (fy_stratified_sum){fy_catch_limits(work, plan->interval, total, se, t, patchiness), df,
                               patchiness};
}

/* A stratum's resample is n − 1 draws. A small one makes them two at a time, from a table of every pair's
 * sum. One random word makes as many draws as leaves them uneven by at most 2^−24. */
typedef struct {
    const double *entries;
    size_t size, draws, draws_a_word;
    bool has_odd_draw; /* from the values themselves */
} urn;

static urn urn_of(fy_work *work, const fy_sampled_stratum *stratum, size_t resamples) {
    size_t n = stratum->n;
    if (n < 2 || stratum->values[0] == stratum->values[n - 1])
        return (urn){0};
    urn made = {stratum->values, n, n - 1};
    if (n * n <= resamples && n <= MOST_PAIRED) {
        double *pairs = fy_alloc_unset(work->arena, n * n, sizeof *pairs);
        for (size_t i = 0; i < n; i++)
            for (size_t j = 0; j < n; j++)
                pairs[i * n + j] = stratum->values[i] + stratum->values[j];
        made = (urn){pairs, n * n, (n - 1) / 2, .has_odd_draw = n % 2 == 0};
    }
    made.draws_a_word = (size_t)fmax(BITS_FOR_DRAWS / log2((double)made.size), 1);
    return made;
}

/* The strata that are resampled together. totals has a run of `resamples` numbers for each. */
typedef struct {
    const fy_sampled_stratum *strata;
    size_t first, n, resamples;
    double *totals;
    urn *urns;
    const fy_limit_plan *plan;
    fy_stratified_sum *sums; /* of every stratum */
} stratum_block;

FY_INLINED void add_draws(const double *entries, size_t size, uint64_t bits[4], double sums[4]) {
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++)
        sums[i] += entries[fy_take_index(&bits[i], size)];
}

/* Four resamples side by side, so that no step waits for the one before. */
FY_INLINED void resample_sums(const fy_sampled_stratum *stratum, const urn *from, fy_random *random,
                              double sums[4]) {
    for (size_t left = from->draws + from->has_odd_draw; left > 0;) {
        uint64_t bits[4];
#pragma GCC unroll 4
        for (size_t i = 0; i < 4; i++)
            bits[i] = fy_random_bits(random);
        size_t draws = left < from->draws_a_word ? left : from->draws_a_word;
        left -= draws;
        bool ends_odd = left == 0 && from->has_odd_draw;
        for (size_t i = ends_odd; i < draws; i++)
            add_draws(from->entries, from->size, bits, sums);
        if (ends_odd)
            add_draws(stratum->values, stratum->n, bits, sums);
    }
}

/* A run of resamples of each stratum. */
static void resample_block(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)scratch;
    const stratum_block *block = problem;
    size_t first = index * RUN, end = first + RUN < block->resamples ? first + RUN : block->resamples;
    /* A stream of the block's own keeps the blocks independent. */
    fy_random stream = fy_random_stream(fy_random_bits(random), block->first);
    for (size_t h = 0; h < block->n; h++) {
        fy_sampled_stratum stratum = block->strata[block->first + h];
        size_t n = stratum.n;
        double *totals = &block->totals[h * block->resamples];
        if (!block->urns[h].entries) {
            for (size_t i = first; i < end; i++)
                totals[i] = n ? stratum.size * stratum.mean : 0;
            continue;
        }
        urn from = block->urns[h];
        double raising = stratum.size / (double)(n - 1);
        for (size_t i = first; i < end; i += 4) {
            double sums[4] = {0};
            resample_sums(&stratum, &from, &stream, sums);
#pragma GCC unroll 4
            for (size_t j = 0; j < 4; j++)
                if (i + j < end)
                    totals[i + j] = raising * sums[j];
        }
    }
}

static void set_percentiles(fy_estimate *estimate, double *totals, const fy_limit_plan *plan) {
    double tails[] = {(1 - plan->confidence) / 2, (1 + plan->confidence) / 2}, limits[2];
    fy_percentiles(totals, (size_t)plan->resampling.resamples, tails, 2, limits);
    estimate->lower = limits[0];
    estimate->upper = limits[1];
}

/* It draws nothing, but is as well spread over the threads. */
static void limit_stratum(fy_work *scratch, void *problem, size_t index, fy_random *random) {
    (void)scratch, (void)random;
    const stratum_block *block = problem;
    size_t h = block->first + index;
    if (block->strata[h].n >= 2)
        set_percentiles(&block->sums[h].total, &block->totals[index * block->resamples], block->plan);
}

FY_WIDE static void add_totals(double *sums, const double *totals, size_t n) {
    size_t whole = n - n % 4;
    for (size_t i = 0; i < whole; i += 4)
        *(fy_four *)(sums + i) += FY_FOUR_AT(totals + i);
    for (size_t i = whole; i < n; i++)
        sums[i] += totals[i];
}

/* running and the runs of resampled sums have the whole at 0 and group g at g. */
static fy_status bootstrap(fy_work *work, const fy_stratified_sample *sample, const fy_limit_plan *plan,
                           const running_sum *running, fy_stratified_sums *sums) {
    size_t resamples = (size_t)plan->resampling.resamples, most = MOST_HELD / resamples + 1;
    double *summed = FY_NEW(work, double, (sample->groups + 1) * resamples);
    fy_resampling runs = {ceil(plan->resampling.resamples / RUN), plan->resampling.seed};
    stratum_block block = {
        .strata = sample->strata, .resamples = resamples, .plan = plan, .sums = sums->strata};
    block.totals =
        fy_alloc_unset(work->arena, (most < sample->n ? most : sample->n) * resamples, sizeof(double));
    for (; block.first < sample->n; block.first += most) {
        block.n = sample->n - block.first < most ? sample->n - block.first : most;
        fy_arena_mark mark = fy_mark(work->arena);
        block.urns = FY_NEW(work, urn, block.n);
        for (size_t h = 0; h < block.n; h++)
            block.urns[h] = urn_of(work, &sample->strata[block.first + h], resamples);
        FY_TRY(fy_resample(work, runs, resample_block, &block));
        fy_rewind(work->arena, mark);
        for (size_t h = block.first; h < block.first + block.n; h++) {
            double *totals = &block.totals[(h - block.first) * resamples];
            add_totals(summed, totals, resamples);
            if (sample->strata[h].group)
                add_totals(&summed[sample->strata[h].group * resamples], totals, resamples);
        }
        FY_TRY(fy_resample(work, (fy_resampling){.resamples = (double)block.n}, limit_stratum, &block));
    }
    for (size_t g = 0; g <= sample->groups; g++) {
        FY_TRY(fy_in_time(work));
        if (running[g].can_resample)
            set_percentiles(g ? &sums->groups[g - 1].total : &sums->whole.total, &summed[g * resamples],
                            plan);
    }
    return FY_OK;
}

fy_status fy_sum_strata(fy_work *work, const fy_stratified_sample *sample, const fy_limit_plan *plan,
                        fy_stratified_sums *sums) {
    running_sum *running = FY_NEW(work, running_sum, sample->groups + 1);
    sums->strata = FY_NEW(work, fy_stratified_sum, sample->n);
    sums->groups = FY_NEW(work, fy_stratified_sum, sample->groups);
    for (size_t h = 0; h < sample->n; h++) {
        const fy_sampled_stratum *stratum = &sample->strata[h];
        running_sum alone = {0};
        add_stratum(&alone, stratum);
        add_stratum(&running[0], stratum);
        if (stratum->group)
            add_stratum(&running[stratum->group], stratum);
        sums->strata[h] = conclude(work, &alone, sample, plan);
    }
    for (size_t g = 1; g <= sample->groups; g++)
        sums->groups[g - 1] = conclude(work, &running[g], sample, plan);
    sums->whole = conclude(work, &running[0], sample, plan);
    if (plan->interval != FY_INTERVAL_BOOTSTRAP || !isfinite(sums->whole.total.estimate))
        return FY_OK;
    fy_arena_mark mark = fy_mark(work->arena);
    fy_status status = bootstrap(work, sample, plan, running, sums);
    fy_rewind(work->arena, mark);
    return status;
}

fy_status fy_sample_mean(fy_work *work, double *values, size_t n, const fy_limit_plan *plan,
                         fy_estimate *mean) {
    fy_sampled_stratum stratum = fy_sample_stratum(values, n, 1);
    fy_stratified_sums sums;
    FY_TRY(fy_sum_strata(work, &(fy_stratified_sample){.strata = &stratum, .n = 1}, plan, &sums));
    *mean = sums.whole.total;
    return FY_OK;
}
