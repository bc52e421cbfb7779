#include "api/chain/uncertainty.h"

#include "api/chain/held_fixed.h"
#include "api/chain/replicate.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "core/numeric/replicates.h"
#include "core/numeric/resample.h"

enum { BATCHES = 20, SMALLEST_BATCH = 64, MOST_FOLLOWED = 2000 };

static const double FAILURES_THAT_MATTER = 0.01, MOST_FAILURES = 0.5;
static const double NARROW_SE = 0.8;

struct fy_uncertainty {
    fy_arena *arena;
    fy_chain *chain;
    const fy_rerun_plan *plan;
    size_t count, first;           /* of the replicates, and of the batch that is running */
    fy_replicated_number *numbers; /* the headline is the first, if there is one */
    fy_reference *references;      /* to each of those */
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

/* NULL if the step's own error is not what the replicates are meant to find. */
static const fy_estimate *own_estimate(const fy_uncertainty *all, const fy_reference *reference) {
    const fy_step *step = &all->chain->steps[reference->step];
    if (fy_leaf_of(reference)->field->kind != FY_ESTIMATE || step->redraw == FY_REDRAW_NOTHING)
        return NULL;
    return fy_one_number(all->arena, reference, &step->outcome);
}

/* Limits that come only from errors which the caller stated say nothing of how few the data are. */
static bool has_limits_from_data(const fy_rerun_plan *plan, size_t step) {
    return !plan->steps[step].stated.n || plan->steps[step].estimates || plan->sampling->of_step[step].n;
}

static void follow(fy_uncertainty *all, const char *pointer) {
    fy_reference *reference = &all->references[all->number_count];
    if (all->number_count == MOST_FOLLOWED ||
        (all->number_count && fy_same(all->references[0].text, pointer)) ||
        !fy_read_reference(&(fy_problem){all->arena}, all->chain, all->chain->step_count, pointer, "",
                           reference))
        return;
    const fy_step *step = &all->chain->steps[reference->step];
    const void *leaf = fy_one_number(all->arena, reference, &step->outcome);
    if (!leaf)
        return;
    bool varies = fy_sources_of(all->plan, reference->step);
    all->steps |= varies ? step->earlier_steps | fy_only(reference->step) : 0;
    all->numbers[all->number_count++] = (fy_replicated_number){
        .values = varies ? fy_alloc_unset(all->arena, all->count, sizeof(double)) : NULL,
        .spread = unmoved(fy_part_of(leaf, FY_THE_ESTIMATE)),
        .domain = fy_domain_of(fy_leaf_of(reference)->field),
        .step = reference->step,
        .earlier_steps = step->earlier_steps,
        .own = has_limits_from_data(all->plan, reference->step) ? own_estimate(all, reference) : NULL,
        .own_confidence = step->outcome.envelope.confidence};
}

/* Every estimate at the top of a result, and whatever else is declared to be followed. */
static void follow_fields(fy_uncertainty *all, const fy_step *step, const fy_shape *shape,
                          const char *pointer) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    bool is_top = shape == &step->method->result;
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        const fy_field *field = slot->field;
        if ((is_top && (field->kind == FY_ESTIMATE || field->kind == FY_SPREAD)) ||
            (field->is_followed &&
             !(field->followed_unless && fy_member(step->resolved, field->followed_unless))))
            follow(all, fy_format(all->arena, "%s/%s", pointer, slot->name));
        size_t rows = is_top && field->kind == FY_ROWS
                          ? fy_table_at((const char *)step->outcome.result + slot->at).n
                          : 0;
        for (size_t row = 0; row < rows && row < MOST_FOLLOWED; row++)
            follow_fields(all, step, &field->shape,
                          fy_format(all->arena, "%s/%s/%zu", pointer, slot->name, row));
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
    for (size_t i = 0; i < all->number_count; i++)
        if (all->numbers[i].values)
            all->numbers[i].values[one->index] =
                ran ? value_of(arena, &all->references[i], outcomes) : FY_NONE;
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

/* The first replicate that failed is run again, to hear why. */
static void warn_of_failures(const fy_context *context, const fy_uncertainty *all) {
    size_t first = 0;
    while (!all->failed[first])
        first++;
    fy_work work = fy_attempt(&context->work);
    fy_problem why = {all->arena};
    const fy_outcome *outcomes[FY_MOST_STEPS];
    fy_run_replicate(fy_draw_replicate(&work, all->plan, first), &why, all->steps, ~(fy_set)0, outcomes);
    fy_add_serious_caution(
        all->arena, &all->chain->warnings, "replicates_failed",
        fy_format(
            all->arena, "%.1f%% of the replicates failed, so %s. The first fault was at %s: %s",
            100 * all->failed_share,
            all->failed_share > MOST_FAILURES ? "no limits are given"
                                              : "the limits, which leave them out, are probably too narrow",
            why.listed ? why.faults[0].pointer : "/steps", why.listed ? why.faults[0].detail : why.detail));
}

/* NULL unless the replicates make an estimate seem surer than its own step does. */
static const char *how_narrow(const fy_uncertainty *all, const fy_reference *reference, double se) {
    const fy_estimate *own = own_estimate(all, reference);
    if (own && fy_given(own->lower) && !fy_given(own->upper))
        return fy_format(all->arena,
                         "The data put no upper limit on %s, though its replicates have one, so what rests "
                         "on it is less sure than it seems.",
                         reference->text);
    if (!own || !(se < NARROW_SE * own->se))
        return NULL;
    return fy_format(all->arena,
                     "The resampled se of %s is %.0f%% of the step's own, so the se of what rests on it, and "
                     "its share of the variance, are too small.%s",
                     reference->text, 100 * se / own->se,
                     all->plan->steps[reference->step].estimates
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
    for (size_t i = 0; i < all->number_count; i++) {
        fy_replicated_number *number = &all->numbers[i];
        fy_summarise_replicates(&(fy_work){all->arena}, number, all->count,
                                (1 - MOST_FAILURES) * (double)all->count, all->chain->confidence);
        bool may_tell = fy_given(number->spread.se) && !(told & fy_only(number->step));
        const char *words = may_tell ? how_narrow(all, &all->references[i], number->spread.se) : NULL;
        if (words) {
            fy_append_format(&narrow, narrow.size ? " %s" : "%s", words);
            told |= fy_only(number->step);
        }
        /* That nothing moved a number does not make it certain. */
        if (number->spread.se == 0)
            number->spread = unmoved(number->spread.estimate);
    }
    if (narrow.size)
        fy_add_caution(all->arena, &all->chain->warnings, "narrower_than_step", fy_text_string(&narrow));
    fy_share_variance(all->alone, all->chain->source_count, all->count, all->shares);
    bool varies = all->number_count && all->numbers[0].spread.se > 0;
    for (size_t i = 0; i < all->chain->source_count; i++)
        all->shares[i] = !varies ? FY_NONE : all->sources == fy_only(i) ? 1 : all->shares[i];
    if (fy_headline_spread(all) && !fy_given(all->numbers[0].spread.se) && all->failed_share <= MOST_FAILURES)
        fy_add_caution(
            all->arena, &all->chain->warnings, "nothing_redrawn",
            "Nothing that is redrawn moves the headline, so the replicates cannot say how sure it is. "
            "See held_fixed, and give uncertain inputs as a $value with a cv.");
}

fy_uncertainty *fy_resample_chain(const fy_context *context, fy_problem *problem, fy_chain *chain,
                                  const fy_chain_options *options, double done) {
    fy_arena *arena = context->work.arena;
    fy_uncertainty *all = fy_alloc(arena, 1, sizeof *all);
    *all = (fy_uncertainty){arena, chain, fy_plan_reruns(context, problem, chain), (size_t)chain->resamples};
    if (!all->plan)
        return NULL;
    all->numbers = fy_alloc_unset(arena, MOST_FOLLOWED, sizeof *all->numbers);
    all->references = fy_alloc_unset(arena, MOST_FOLLOWED + 1, sizeof *all->references);
    all->failed = fy_alloc(arena, all->count, sizeof *all->failed);
    if (chain->headline.text) {
        follow(all, chain->headline.text);
        all->sources = fy_sources_of(all->plan, chain->headline.step);
    }
    for (const fy_step *step = chain->steps; step < chain->steps + chain->step_count; step++)
        if (!step->is_grouped)
            follow_fields(all, step, &step->method->result, fy_format(arena, "/%s/result", step->name));
    for (size_t i = 0; i < chain->source_count; i++)
        if (all->sources & fy_only(i) && all->sources != fy_only(i))
            all->alone[i] = fy_alloc_unset(arena, all->count, sizeof(double));
    if (!run_batches(context, problem, all, options, done))
        return NULL;
    summarise(context, all);
    fy_work work = fy_attempt(&context->work);
    fy_status status = fy_widen_limits(&work, all->numbers, all->number_count, all->count, chain->confidence);
    return status == FY_OK || fy_fail_late(problem) ? all : NULL;
}

const fy_spread *fy_headline_spread(const fy_uncertainty *uncertainty) {
    const fy_chain *chain = uncertainty->chain;
    /* A simulation keeps its own limits. */
    bool is_redrawn =
        chain->headline.text && chain->steps[chain->headline.step].method->replication != FY_SIMULATE_ONCE;
    return is_redrawn ? &uncertainty->numbers[0].spread : NULL;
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
        const fy_replicated_number *number = &uncertainty->numbers[i];
        fy_open_object(out, uncertainty->references[i].text);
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
