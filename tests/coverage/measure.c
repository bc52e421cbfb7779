#include "tests/coverage/measure.h"

#include "api/engine/evaluate.h"
#include "api/json/reader.h"
#include "api/registry.h"

#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

enum { MOST_QUANTITIES = 2 };

typedef struct {
    findings *found;
    size_t quantities; /* found has one for each */
    size_t situation, first_variant, variants;
    fy_arena arena;
    gsl_rng *random;
    double *widths[MOST_QUANTITIES][MOST_VARIANTS];
} bench;

static _Noreturn void stop(const study *of, const char *complaint, const char *subject) {
    fprintf(stderr, "%s %s: %s %s\n", of->path, of->method, complaint, subject);
    exit(2);
}

json_t *options_of(fy_arena *arena, const char *variant) {
    char *text = (char *)fy_format(arena, "{%s}", variant);
    for (char *quote = strchr(text, '\''); quote; quote = strchr(quote, '\''))
        *quote = '"';
    return fy_reread_json(text);
}

/* step is an index, or column=number. */
static const char *row_of(const fy_shape *shape, fy_any_table table, char *step) {
    char *equals = strchr(step, '=');
    if (!equals) {
        size_t index = strtoul(step, NULL, 10);
        return index < table.n ? table.rows + index * shape->size : NULL;
    }
    *equals = 0;
    fy_slots columns;
    fy_open_shape(shape, &columns);
    size_t at = fy_find_slot(&columns, step)->at;
    for (const char *row = table.rows; row < table.rows + table.n * shape->size; row += shape->size)
        if (*(const double *)(row + at) == strtod(equals + 1, NULL))
            return row;
    return NULL;
}

/* Reads the typed result, which saves writing and parsing it. A plain number is its own lower limit. */
static fy_estimate quantity_in(fy_arena *arena, const study *of, const fy_outcome *outcome) {
    const fy_shape *shape = &outcome->method->result;
    char *rest = fy_copy_text(arena, of->quantity, strlen(of->quantity));
    for (const char *value = outcome->result; value;) {
        fy_slots slots;
        fy_open_shape(shape, &slots);
        const fy_slot *slot = rest ? fy_find_slot(&slots, strsep(&rest, "/")) : NULL;
        if (!slot)
            stop(of, "has no result", of->quantity);
        const double *numbers = (const double *)(value + slot->at);
        if (slot->field->kind == FY_NUMBER)
            return (fy_estimate){numbers[0], NAN, numbers[0], NAN};
        if (slot->field->kind != FY_ROWS || !rest)
            return (fy_estimate){numbers[0], numbers[1], numbers[2], numbers[3]};
        shape = &slot->field->shape;
        value = row_of(shape, fy_table_at(value + slot->at), strsep(&rest, "/"));
    }
    return FY_NO_ESTIMATE;
}

static double truth_of(const study *of, const trial *t) {
    for (size_t i = 0; i < t->truth_count; i++)
        if (fy_same(t->truths[i].name, of->quantity))
            return t->truths[i].value;
    stop(of, "is simulated with no truth for", of->quantity);
}

static void score(bench *run, size_t quantity, size_t variant, const trial *t, const fy_outcome *outcome) {
    const study *of = run->found[quantity].of;
    fy_estimate given = quantity_in(&run->arena, of, outcome);
    if (isnan(given.lower))
        return;
    double truth = truth_of(of, t), upper = isnan(given.upper) ? INFINITY : given.upper;
    cell *sums = &run->found[quantity].cells[run->situation][variant];
    run->widths[quantity][variant][(size_t)sums->answered++] = (upper - given.lower) / fabs(truth);
    sums->bias += given.estimate / truth - 1;
    sums->too_low += upper < truth;
    sums->too_high += given.lower > truth;
    for (size_t w = 0; w < MOST_WATCHED; w++)
        for (size_t i = 0; i < outcome->warnings.n; i++)
            if (of->watched[w] && strstr(of->watched[w], outcome->warnings.rows[i].code)) {
                sums->warned[w]++;
                break;
            }
}

static void ask(bench *run, size_t variant, const trial *t) {
    const study *of = run->found->of;
    json_t *request = json_copy(t->request);
    json_object_update(request, options_of(&run->arena, of->variants[variant]));
    fy_context context = {{&run->arena}, FY_DEFAULT_ROWS, FY_DEFAULT_DEPTH};
    fy_problem problem = {&run->arena};
    fy_outcome outcome;
    if (!fy_prepare(&context, &problem, run->found->method, request, &outcome) ||
        !fy_compute(&context, &problem, &outcome)) {
        if (problem.faults[0].code != FY_NOT_ESTIMABLE)
            stop(of, problem.faults[0].pointer, problem.faults[0].detail);
        return;
    }
    for (size_t quantity = 0; quantity < run->quantities; quantity++)
        score(run, quantity, variant, t, &outcome);
}

static void run_trial(void *data) {
    bench *run = data;
    const study *of = run->found->of;
    trial t = {run->random, json_object()};
    of->simulate(&t, of->situations[run->situation].world);
    for (size_t variant = run->first_variant; variant < run->variants; variant++)
        ask(run, variant, &t);
}

static void turn_to_shares(cell *sums, double *widths, size_t trials) {
    double n = sums->answered;
    sums->refused = 1 - n / (double)trials;
    sums->bias /= n;
    sums->too_low /= n;
    sums->too_high /= n;
    sums->covered = 1 - sums->too_low - sums->too_high;
    sums->width = n > 0 ? gsl_stats_median(widths, 1, (size_t)n) : NAN;
    for (size_t w = 0; w < MOST_WATCHED; w++)
        sums->warned[w] /= n;
}

/* From the words, so that adding a situation leaves the others' figures as they were. */
static unsigned long seed_of(const char *words, unsigned long seed) {
    for (; *words; words++)
        seed = (seed * 31 + (unsigned char)*words) % 4294967291UL;
    return seed;
}

static void choose_variants(bench *run, const plan *how) {
    const study *of = run->found->of;
    situation_kind kind = of->situations[run->situation].kind;
    run->first_variant = of->costly && (how->promises_only || kind == VIOLATED);
    if (!how->promises_only || ((of->is_risk || of->costly) && kind == HOLDS))
        run->variants = run->found->variants;
    else
        run->variants = kind == HOLDS ? 1 : kind == PATCHY ? 2 : 0;
}

static findings no_findings(const study *of) {
    findings found = {of, fy_find_method(of->path, of->method)};
    if (!found.method)
        stop(of, "is no", "method");
    while (found.variants < MOST_VARIANTS && of->variants[found.variants])
        found.variants++;
    while (found.situations < MOST_SITUATIONS && of->situations[found.situations].kind)
        found.situations++;
    return found;
}

void measure(const study *of, const plan *how, findings *found) {
    size_t trials = of->costly ? (how->trials + 9) / 10 : how->trials;
    bench run = {found, of[1].same_fits ? 2 : 1, .random = gsl_rng_alloc(gsl_rng_mt19937)};
    for (size_t q = 0; q < run.quantities; q++) {
        found[q] = no_findings(of + q);
        for (size_t variant = 0; variant < found->variants; variant++)
            run.widths[q][variant] = fy_alloc(&run.arena, trials, sizeof(double));
    }
    fy_arena_mark empty = fy_mark(&run.arena);
    for (; run.situation < found->situations; run.situation++) {
        choose_variants(&run, how);
        gsl_rng_set(run.random, seed_of(of->situations[run.situation].words, how->seed));
        for (size_t i = 0; i < trials && run.variants > 0; i++) {
            if (!fy_within_arena(&run.arena, run_trial, &run))
                stop(of, "ran out of", "memory");
            fy_rewind(&run.arena, empty);
        }
        for (size_t q = 0; q < run.quantities; q++)
            for (size_t variant = run.first_variant; variant < run.variants; variant++)
                turn_to_shares(&found[q].cells[run.situation][variant], run.widths[q][variant], trials);
    }
    gsl_rng_free(run.random);
    fy_arena_drop(&run.arena);
}
