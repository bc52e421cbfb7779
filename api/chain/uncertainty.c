#include "api/chain/uncertainty.h"

#include "api/chain/fixed.h"
#include "api/chain/headline.h"
#include "api/chain/widen.h"
#include "api/declare.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "core/numeric/intervals.h"
#include "core/numeric/summary.h"

enum { BATCHES = 20, SMALLEST_BATCH = 64, MOST_TRACKED = 2000 };

static const double FAILURES_THAT_MATTER = 0.01, MOST_FAILURES = 0.5;
static const double NARROW_SE = 0.8;

struct fy_uncertainty {
    fy_arena *arena;
    fy_chain *chain;
    const fy_replication *plan;
    size_t count, first; /* of the replicates, and of the batch that is running */
    fy_tracked *numbers; /* the headline is the first, if there is one */
    size_t number_count;
    fy_set steps; /* that they rest on; no others are run again */
    bool *failed;
    double failed_share;
    fy_set sources;                 /* that reach the headline */
    double *alone[FY_MOST_SOURCES]; /* the headline by replicate, with one source redrawn */
    double shares[FY_MOST_SOURCES];
};

static fy_spread unmoved(double estimate) {
    return (fy_spread){estimate, FY_NONE, FY_NONE, FY_NONE, FY_NONE};
}

static void track(fy_uncertainty *all, const char *pointer) {
    const fy_chain *chain = all->chain;
    fy_tracked number = {0};
    if (all->number_count == MOST_TRACKED ||
        (all->number_count && fy_same(all->numbers[0].reference.text, pointer)) ||
        !fy_read_reference(&(fy_problem){all->arena}, chain, chain->step_count, pointer, "",
                           &number.reference))
        return;
    const void *leaf =
        fy_one_number(all->arena, &number.reference, &chain->steps[number.reference.step].outcome);
    if (!leaf)
        return;
    number.spread = unmoved(fy_part_of(leaf, FY_THE_ESTIMATE));
    if (fy_sources_of(all->plan, number.reference.step)) {
        number.values = fy_alloc_unset(all->arena, all->count, sizeof *number.values);
        all->steps |= chain->steps[number.reference.step].earlier_steps | fy_only(number.reference.step);
    }
    all->numbers[all->number_count++] = number;
}

static bool is_quota(const fy_slot *slot) {
    return fy_same(slot->name, "quota") || fy_same(slot->name, "dressed_quota");
}

static void track_rows(fy_uncertainty *all, size_t index, const fy_slot *table, const char *pointer) {
    /* The buffer of p_star is put on the first year's allocation alone. */
    bool has_years = !fy_member(all->chain->steps[index].resolved, "p_star");
    fy_slots columns;
    fy_open_shape(&table->field->shape, &columns);
    size_t n = fy_table_at((const char *)all->chain->steps[index].outcome.result + table->at).n;
    for (size_t row = 0; row < n; row++)
        for (const fy_slot *column = columns.rows; column < columns.rows + columns.n; column++)
            if (column->field->kind == FY_SPREAD
                    ? has_years && fy_is_among(NAMES("quota", "biomass", "spawning_biomass"), column->name)
                    : is_quota(column))
                track(all, fy_format(all->arena, "%s/%zu/%s", pointer, row, column->name));
}

static void track_step(fy_uncertainty *all, size_t index) {
    const fy_step *step = &all->chain->steps[index];
    fy_slots slots;
    fy_open_shape(&step->method->result, &slots);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        const char *pointer = fy_format(all->arena, "/%s/result/%s", step->name, slot->name);
        if (slot->field->kind == FY_ESTIMATE || slot->field->kind == FY_SPREAD || is_quota(slot))
            track(all, pointer);
        else if (slot->field->kind == FY_ROWS)
            track_rows(all, index, slot, pointer);
    }
}

static double value_of(fy_arena *arena, const fy_reference *reference, const fy_outcome *const *outcomes) {
    const void *leaf = fy_one_number(arena, reference, outcomes[reference->step]);
    return leaf ? fy_part_of(leaf, FY_THE_ESTIMATE) : FY_NONE;
}

typedef struct {
    fy_work *work;
    const fy_uncertainty *all;
    size_t index;
} replicate;

static void run_replicate(void *data) {
    const replicate *one = data;
    const fy_uncertainty *all = one->all;
    fy_arena *arena = one->work->arena;
    const fy_outcome *outcomes[FY_MOST_STEPS];
    fy_draw *draw = fy_draw_replicate(one->work, all->plan, one->index);
    bool ran = fy_run_replicate(draw, &(fy_problem){arena}, all->steps, ~(fy_set)0, outcomes);
    all->failed[one->index] = !ran;
    for (const fy_tracked *number = all->numbers; number < all->numbers + all->number_count; number++)
        if (number->values)
            number->values[one->index] = ran ? value_of(arena, &number->reference, outcomes) : FY_NONE;
    const fy_reference *headline = &all->chain->headline;
    fy_set needed = all->chain->steps[headline->step].earlier_steps | fy_only(headline->step);
    for (size_t i = 0; i < all->chain->source_count; i++) {
        if (!all->alone[i])
            continue;
        fy_arena_mark before = fy_mark(arena);
        bool ran_alone = ran && fy_run_replicate(draw, &(fy_problem){arena}, needed, fy_only(i), outcomes);
        all->alone[i][one->index] = ran_alone ? value_of(arena, headline, outcomes) : FY_NONE;
        fy_rewind(arena, before);
    }
}

static void run_on_thread(fy_work *scratch, void *problem, size_t index, fy_random *unused) {
    (void)unused;
    const fy_uncertainty *all = problem;
    if (!fy_within_arena(scratch->arena, run_replicate, &(replicate){scratch, all, all->first + index}))
        fy_arena_exhaust(scratch->arena);
}

static bool run_batches(const fy_context *context, fy_problem *problem, fy_uncertainty *all,
                        const fy_chain_options *options, double done) {
    size_t batch = options->progress ? all->count / BATCHES : all->count;
    batch = batch < SMALLEST_BATCH ? SMALLEST_BATCH : batch;
    for (; all->first < all->count; all->first += batch) {
        batch = batch < all->count - all->first ? batch : all->count - all->first;
        fy_work work = fy_attempt(&context->work);
        if (fy_resample(&work, (fy_resampling){.resamples = (double)batch}, run_on_thread, all) != FY_OK)
            return fy_fault_at(
                problem, "/resamples", FY_TOO_LARGE,
                "The replicates ran past the time limit. Ask for fewer, or save the assessment, "
                "whose runs may take longer.");
        if (!fy_report_progress(problem, options,
                                1 - (1 - done) * (double)(all->count - all->first - batch) /
                                        (double)all->count))
            return false;
    }
    return true;
}

static size_t keep_given(double *values, size_t n) {
    size_t kept = 0;
    for (size_t i = 0; i < n; i++)
        if (isfinite(values[i]))
            values[kept++] = values[i];
    return kept;
}

static void share_variance(fy_uncertainty *all) {
    size_t kept[FY_MOST_SOURCES] = {0}, n = all->chain->source_count;
    bool is_positive = true;
    for (size_t i = 0; i < n; i++) {
        kept[i] = all->alone[i] ? keep_given(all->alone[i], all->count) : 0;
        for (size_t k = 0; k < kept[i]; k++)
            is_positive &= all->alone[i][k] > 0;
    }
    double sum = 0;
    for (size_t i = 0; i < n; i++) {
        fy_moments moments = {0};
        for (size_t k = 0; k < kept[i]; k++)
            fy_observe(&moments, is_positive ? log(all->alone[i][k]) : all->alone[i][k], 1);
        sum += all->shares[i] = all->alone[i] ? fy_variance(moments) : all->sources == fy_only(i);
    }
    bool varies = all->number_count && all->numbers[0].spread.se > 0;
    for (size_t i = 0; i < n; i++)
        all->shares[i] = varies ? fy_ratio(all->shares[i], sum) : FY_NONE;
}

/* The first replicate that failed is run again, to hear why. */
static void warn_of_failures(const fy_context *context, const fy_uncertainty *all) {
    size_t first = 0;
    while (!all->failed[first])
        first++;
    fy_work work = fy_attempt(&context->work);
    fy_problem why = {all->arena};
    const fy_outcome *outcomes[FY_MOST_STEPS];
    fy_run_replicate(fy_draw_replicate(&work, all->plan, first), &why, all->steps, ~(fy_set)0, outcomes);
    fy_add_caution(
        all->arena, &all->chain->warnings, "replicates_failed",
        fy_format(
            all->arena, "%.1f%% of the replicates failed, so %s. The first fault was at %s: %s",
            100 * all->failed_share,
            all->failed_share > MOST_FAILURES ? "no limits are given"
                                              : "the limits, which leave them out, are probably too narrow",
            why.listed ? why.faults[0].pointer : "/steps", why.listed ? why.faults[0].detail : why.detail));
}

/* NULL unless the replicates make an estimate seem surer than its own step does. */
static const char *how_narrow(const fy_uncertainty *all, const fy_tracked *number) {
    const fy_estimate *own = fy_own_estimate(all->plan, number);
    if (own && fy_given(own->lower) && !fy_given(own->upper))
        return fy_format(all->arena,
                         "The data put no upper limit on %s, though its replicates have one, so what rests "
                         "on it is less sure than it seems.",
                         number->reference.text);
    if (!own || !(number->spread.se < NARROW_SE * own->se))
        return NULL;
    return fy_format(all->arena,
                     "The resampled se of %s is %.0f%% of the step's own, so the se of what rests on it, and "
                     "its share of the variance, are too small.%s",
                     number->reference.text, 100 * number->spread.se / own->se,
                     all->plan->steps[number->reference.step].estimates
                         ? ""
                         : " To draw from the step's own se, set its redraw to estimates.");
}

static void summarise(const fy_context *context, fy_uncertainty *all) {
    size_t failures = 0;
    for (size_t i = 0; i < all->count; i++)
        failures += all->failed[i];
    all->failed_share = (double)failures / (double)all->count;
    if (all->failed_share > FAILURES_THAT_MATTER)
        warn_of_failures(context, all);
    fy_text narrow = {all->arena};
    fy_set told = 0;
    double *values = fy_alloc_unset(all->arena, all->count, sizeof *values);
    for (fy_tracked *number = all->numbers; number < all->numbers + all->number_count; number++) {
        size_t kept = number->values ? keep_given(memcpy(values, number->values, all->count * sizeof *values),
                                                  all->count)
                                     : 0;
        if ((double)kept < (1 - MOST_FAILURES) * (double)all->count)
            continue;
        number->spread = fy_percentile_limits(number->spread.estimate, values, kept, all->chain->confidence);
        const char *words = told & fy_only(number->reference.step) ? NULL : how_narrow(all, number);
        if (words) {
            fy_append_format(&narrow, narrow.size ? " %s" : "%s", words);
            told |= fy_only(number->reference.step);
        }
        /* That nothing moved a number does not make it certain. */
        if (number->spread.se == 0)
            number->spread = unmoved(number->spread.estimate);
    }
    if (narrow.size)
        fy_add_caution(all->arena, &all->chain->warnings, "narrower_than_step", fy_text_string(&narrow));
    share_variance(all);
    if (all->chain->headline.text && !fy_given(all->numbers[0].spread.se) &&
        all->failed_share <= MOST_FAILURES)
        fy_add_caution(
            all->arena, &all->chain->warnings, "nothing_redrawn",
            "Nothing that is redrawn moves the headline, so the replicates cannot say how sure it is. "
            "See held_fixed, and give uncertain inputs as a $value with a cv.");
}

fy_uncertainty *fy_resample_chain(const fy_context *context, fy_problem *problem, fy_chain *chain,
                                  const fy_chain_options *options, double done) {
    fy_arena *arena = context->work.arena;
    fy_uncertainty *all = fy_alloc(arena, 1, sizeof *all);
    *all =
        (fy_uncertainty){arena, chain, fy_plan_replicates(context, problem, chain), (size_t)chain->resamples};
    if (!all->plan)
        return NULL;
    all->numbers = fy_alloc_unset(arena, MOST_TRACKED, sizeof *all->numbers);
    all->failed = fy_alloc(arena, all->count, sizeof *all->failed);
    if (chain->headline.text) {
        track(all, chain->headline.text);
        all->sources = fy_sources_of(all->plan, chain->headline.step);
    }
    for (size_t i = 0; i < chain->step_count; i++)
        if (!chain->steps[i].is_grouped)
            track_step(all, i);
    for (size_t i = 0; i < chain->source_count; i++)
        if (all->sources & fy_only(i) && all->sources != fy_only(i))
            all->alone[i] = fy_alloc_unset(arena, all->count, sizeof(double));
    if (!run_batches(context, problem, all, options, done))
        return NULL;
    summarise(context, all);
    return fy_widen_limits(all->plan, all->numbers, all->number_count, all->count) || fy_fail_late(problem)
               ? all
               : NULL;
}

const fy_spread *fy_headline_spread(const fy_uncertainty *uncertainty) {
    return uncertainty->chain->headline.text ? &uncertainty->numbers[0].spread : NULL;
}

static void write_sources(fy_text *out, const fy_uncertainty *all) {
    fy_open_array(out, "sources");
    for (fy_set left = all->sources; left;) {
        size_t largest = (size_t)__builtin_ctzll(left);
        for (size_t i = largest; i < all->chain->source_count; i++)
            if (left & fy_only(i) && all->shares[i] > all->shares[largest])
                largest = i;
        left &= ~fy_only(largest);
        const fy_source *source = &all->chain->sources[largest];
        fy_open_object(out, NULL);
        fy_write_string(out, "name", source->name);
        fy_write_string(out, "kind", source->kind);
        fy_write_string(out, "pointer", source->pointer);
        fy_write_number(out, "share", all->shares[largest]);
        fy_close_object(out);
    }
    fy_close_array(out);
}

void fy_write_uncertainty(fy_text *out, const fy_uncertainty *uncertainty) {
    fy_open_object(out, "uncertainty");
    for (size_t i = 0; i < uncertainty->number_count; i++) {
        const fy_tracked *number = &uncertainty->numbers[i];
        fy_open_object(out, number->reference.text);
        fy_write_number(out, "estimate", number->spread.estimate);
        fy_write_number(out, "se", number->spread.se);
        fy_write_number(out, "lower", number->spread.lower);
        fy_write_number(out, "median", number->spread.median);
        fy_write_number(out, "upper", number->spread.upper);
        fy_close_object(out);
    }
    fy_write_number(out, "resamples", (double)uncertainty->count);
    fy_write_number(out, "confidence", uncertainty->chain->confidence);
    fy_write_number(out, "failed", uncertainty->failed_share);
    fy_write_string(out, "sources_of", uncertainty->chain->headline.text);
    write_sources(out, uncertainty);
    fy_write_held_fixed(out, uncertainty->plan);
    fy_close_object(out);
}
