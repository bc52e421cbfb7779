#include "api/chain/sampling.h"

#include "api/chain/records.h"
#include "api/declare.h"
#include "api/json/reader.h"
#include "core/numeric/redraw.h"

#include <stdlib.h>

/* Past this, redrawing fish would give under 91% of Chapman and Robson's corrected standard error. */
static const double MOST_DISPERSION = 1.2;

/* Typed tables that are a random sample within each pool. A regression on ages is not here, for its error
 * comes more from uneven year classes than from sampling; nor are marks, whose rows are not independent. */
static const struct {
    fy_names methods, tables;
    const char *pool;
    bool counts_fish;
} sampled[] = {
    {NAMES("swept_area"), NAMES("tows"), "stratum", false},
    {NAMES("index"), NAMES("sets"), "year", false},
    {NAMES("chapman_robson", "heincke", "mean_length", "spawning_opportunity", "age_length_key",
           "von_bertalanffy", "gompertz", "logistic", "length_weight", "maturity"),
     NAMES("ages", "fish", "lengths"), "year", true},
};

/* A unit, as one sample holds it. */
typedef struct {
    size_t origin; /* its kind of record, or the first table that is like its own */
    int64_t id;
    const char *pool;
    double size;
    fy_set source;
    size_t order;
    fy_sample *sample;
    size_t index;
} holding;

typedef struct {
    fy_arena *arena;
    fy_chain *chain;
    holding *rows;
    size_t n, capacity;
    const json_t *origins[FY_MOST_STEPS * FY_MOST_SAMPLES];
    fy_set origin_sources[FY_MOST_STEPS * FY_MOST_SAMPLES];
    size_t origin_count;
} census;

static void hold(census *all, holding unit) {
    if (all->n == all->capacity) {
        all->capacity = 2 * all->capacity + 256;
        holding *rows = fy_alloc_unset(all->arena, all->capacity, sizeof *rows);
        all->rows = all->n ? memcpy(rows, all->rows, all->n * sizeof *rows) : rows;
    }
    unit.order = all->n;
    unit.source = all->origin_sources[unit.origin];
    unit.sample->sources |= unit.source;
    all->rows[all->n++] = unit;
}

static size_t origin_of(census *all, const json_t *identity, fy_source source) {
    for (size_t i = 0; i < all->origin_count; i++)
        if (json_equal(all->origins[i], identity))
            return i;
    all->origins[all->origin_count] = identity;
    all->origin_sources[all->origin_count] = fy_source_named(all->chain, source);
    return all->origin_count++;
}

static fy_sample *add_sample(const census *all, fy_samples *samples, size_t n) {
    fy_sample *sample = &samples->rows[samples->n++];
    *sample = (fy_sample){.n = n, .places = fy_alloc(all->arena, n, sizeof(size_t))};
    return sample;
}

static void hold_records(census *all, const fy_step *step, fy_samples *samples) {
    FY_TABLE(const fy_sampling_unit) units = {step->selection->subset->units.rows,
                                              step->selection->subset->units.n};
    /* Redrawing only the fish that were seen would leave out the chance in how many were. */
    if (!units.n || fy_same(step->method->path, "/markrecapture"))
        return;
    fy_sample *sample = add_sample(all, samples, units.n);
    const char *pointer = fy_pointer(all->arena, step->pointer, "records");
    size_t origin = 0;
    for (size_t i = 0; i < units.n; i++) {
        const fy_sampling_unit *unit = &units.rows[i];
        if (i == 0 || !fy_same(unit->source, unit[-1].source))
            origin = origin_of(all, json_string(unit->source), (fy_source){unit->source, "records", pointer});
        hold(all, (holding){origin, unit->id, unit->pool, unit->size, .sample = sample, .index = i});
    }
}

static double number_in(const void *base, fy_slot slot, double otherwise) {
    return slot.field ? fy_or(fy_part_of((const char *)base + slot.at, FY_THE_ESTIMATE), otherwise)
                      : otherwise;
}

static bool are_whole(fy_any_table rows, size_t size, fy_slot count) {
    bool whole = true;
    for (size_t i = 0; i < rows.n && whole; i++)
        whole = fy_is_whole(number_in(rows.rows + i * size, count, 1));
    return whole;
}

static void hold_table(census *all, const fy_step *step, const fy_term *term, size_t rule,
                       fy_samples *samples) {
    const fy_shape *shape = &term->field->shape;
    fy_slot table = fy_slot_named(&step->method->request, term->name),
            pool = fy_slot_named(shape, sampled[rule].pool);
    fy_slot count = sampled[rule].counts_fish ? fy_slot_named(shape, "count") : (fy_slot){0};
    fy_any_table rows = fy_table_at((const char *)step->outcome.in + table.at);
    if (!rows.n || rows.n != json_array_size(term->json) || !are_whole(rows, shape->size, count))
        return;
    fy_sample *sample = add_sample(all, samples, rows.n);
    sample->table = table;
    sample->count = count;
    const char *name = fy_format(all->arena, "%s: %s", step->name, term->name);
    size_t origin = origin_of(all, term->json, (fy_source){name, "table", term->pointer});
    for (size_t i = 0; i < rows.n; i++) {
        const char *row = rows.rows + i * shape->size;
        fy_label key = pool.field ? fy_key_at(pool.field, row + pool.at) : (fy_label){0};
        const char *text = key.text        ? key.text
                           : key.is_number ? fy_format(all->arena, "%.0f", key.number)
                                           : "";
        hold(all,
             (holding){origin, (int64_t)i, text, number_in(row, count, 1), .sample = sample, .index = i});
    }
}

static void hold_step(census *all, const fy_step *step, fy_samples *samples) {
    if (step->redraw != FY_REDRAW_DATA)
        return;
    if (step->selection) {
        hold_records(all, step, samples);
        return;
    }
    if (json_is_true(fy_member(step->resolved, "means")) ||
        number_in(step->outcome.result, fy_slot_named(&step->method->result, "dispersion"), 1) >
            MOST_DISPERSION)
        return;
    for (size_t rule = 0; rule < sizeof sampled / sizeof *sampled; rule++) {
        for (fy_names table = sampled[rule].tables;
             *table && fy_is_among(sampled[rule].methods, step->method->name); table++) {
            const fy_term *term = fy_part_named(&step->request, *table);
            if (term && term->field && (term->kind == FY_TERM_LITERAL || term->kind == FY_TERM_ARRAY) &&
                samples->n < FY_MOST_SAMPLES)
                hold_table(all, step, term, rule, samples);
        }
    }
}

#define ORDER(left, right) (((left) > (right)) - ((left) < (right)))

static int by_identity(const void *left_unit, const void *right_unit) {
    const holding *left = left_unit, *right = right_unit;
    if (left->origin != right->origin)
        return ORDER(left->origin, right->origin);
    return left->id != right->id ? ORDER(left->id, right->id) : ORDER(left->order, right->order);
}

static int compare_pools(const holding *left, const holding *right) {
    return left->origin != right->origin ? ORDER(left->origin, right->origin)
                                         : strcmp(left->pool, right->pool);
}

/* By where a unit was first met and not by its id, which a store that is loaded again need not keep. */
static int by_pool(const void *left_unit, const void *right_unit) {
    const holding *left = left_unit, *right = right_unit;
    int order = compare_pools(left, right);
    return order ? order : ORDER(left->order, right->order);
}

static void lay_out(const census *all, fy_sampling *sampling) {
    holding *rows = all->rows;
    qsort(rows, all->n, sizeof *rows, by_identity);
    for (size_t i = 1; i < all->n; i++)
        if (rows[i].origin == rows[i - 1].origin && rows[i].id == rows[i - 1].id) {
            rows[i].order = rows[i - 1].order;
            rows[i].pool = rows[i - 1].pool;
            rows[i].size = rows[i - 1].size;
        }
    qsort(rows, all->n, sizeof *rows, by_pool);
    sampling->sizes = fy_alloc(all->arena, all->n, sizeof *sampling->sizes);
    sampling->sources = fy_alloc(all->arena, all->n, sizeof *sampling->sources);
    sampling->pool_ends = fy_alloc(all->arena, all->n, sizeof *sampling->pool_ends);
    for (size_t first = 0, end = 0; first < all->n; first = end) {
        double total = 0;
        for (; end < all->n && compare_pools(&rows[first], &rows[end]) == 0; end++) {
            if (end == first || rows[end].order != rows[end - 1].order) {
                total += sampling->sizes[sampling->unit_count] = rows[end].size;
                sampling->sources[sampling->unit_count++] = rows[end].source;
            }
            rows[end].sample->places[rows[end].index] = sampling->unit_count - 1;
        }
        sampling->pool_ends[sampling->pool_count++] = sampling->unit_count;
        for (size_t i = first; i < end && total < 2; i++)
            rows[i].sample->lone++;
    }
}

fy_sampling *fy_find_samples(fy_arena *arena, fy_chain *chain) {
    fy_sampling *sampling = fy_alloc(arena, 1, sizeof *sampling);
    census all = {arena, chain};
    for (size_t i = 0; i < chain->step_count; i++)
        hold_step(&all, &chain->steps[i], &sampling->of_step[i]);
    if (all.n)
        lay_out(&all, sampling);
    for (fy_samples *samples = sampling->of_step; samples < sampling->of_step + chain->step_count; samples++)
        for (fy_sample *sample = samples->rows; sample < samples->rows + samples->n; sample++)
            sample->sources = sample->lone < sample->n ? sample->sources : 0;
    return sampling;
}

const double *fy_draw_units(fy_work *work, const fy_sampling *sampling, fy_random *random) {
    double *drawn = fy_alloc_unset(work->arena, sampling->unit_count, sizeof *drawn);
    for (size_t pool = 0, first = 0; pool < sampling->pool_count; first = sampling->pool_ends[pool++])
        fy_redraw(work, random, sampling->sizes + first, sampling->pool_ends[pool] - first, drawn + first);
    return drawn;
}

double *fy_draws_of(fy_arena *arena, const fy_sampling *sampling, const fy_sample *sample,
                    const double *drawn, fy_set redrawn) {
    double *draws = fy_alloc_unset(arena, sample->n, sizeof *draws);
    for (size_t i = 0; i < sample->n; i++) {
        size_t place = sample->places[i];
        draws[i] = sampling->sources[place] & redrawn ? drawn[place] : sampling->sizes[place];
    }
    return draws;
}

static fy_any_table with_rows_repeated(fy_arena *arena, fy_any_table table, size_t size,
                                       const double *draws) {
    size_t n = 0;
    for (size_t i = 0; i < table.n; i++)
        n += (size_t)draws[i];
    char *rows = fy_alloc_unset(arena, n, size), *next = rows;
    for (size_t i = 0; i < table.n; i++)
        for (size_t copies = (size_t)draws[i]; copies > 0; copies--, next += size)
            memcpy(next, table.rows + i * size, size);
    return (fy_any_table){rows, n};
}

static fy_any_table with_counts(fy_arena *arena, const fy_sample *sample, fy_any_table table,
                                const double *draws, fy_random *random) {
    const fy_shape *shape = &sample->table.field->shape;
    fy_slot mature = fy_slot_named(shape, "mature");
    char *rows = fy_copy(arena, table.rows, table.n, shape->size);
    for (size_t i = 0; i < table.n; i++) {
        char *row = rows + i * shape->size;
        double part = number_in(row, mature, 0), before = number_in(row, sample->count, 1);
        if (part > 0 && part != FY_ALL)
            fy_put_number(row + mature.at, fy_random_binomial(random, round(draws[i]), part / before));
        fy_put_number(row + sample->count.at, round(draws[i]));
    }
    return (fy_any_table){rows, table.n};
}

void fy_redraw_table(fy_arena *arena, const fy_sample *sample, const double *draws, fy_random *random,
                     char *in) {
    fy_any_table table = fy_table_at(in + sample->table.at);
    if (table.n != sample->n)
        return;
    table = sample->count.field ? with_counts(arena, sample, table, draws, random)
                                : with_rows_repeated(arena, table, sample->table.field->shape.size, draws);
    memcpy(in + sample->table.at, &table, sizeof table);
}
