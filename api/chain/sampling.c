#include "api/chain/sampling.h"

#include "core/base/list.h"
#include "core/numeric/redraw.h"

typedef struct {
    fy_arena *arena;
    fy_chain *chain;
    fy_sampling *sampling;
    FY_LIST(fy_held_unit) held;
    const json_t *origins[FY_MOST_STEPS * FY_MOST_SAMPLES];
    size_t origin_count;
} gathering;

static size_t origin_of(gathering *all, const json_t *identity, fy_source source) {
    for (size_t i = 0; i < all->origin_count; i++)
        if (json_equal(all->origins[i], identity))
            return i;
    all->origins[all->origin_count] = identity;
    all->sampling->sources[all->origin_count] = fy_source_named(all->chain, source);
    return all->origin_count++;
}

/* Its units are the next to be held. */
static void add_sample(const gathering *all, fy_step_samples *samples, fy_step_sample sample) {
    sample.first = all->held.n;
    samples->rows[samples->n++] = sample;
}

static void hold_records(gathering *all, const fy_step *step, fy_step_samples *samples) {
    const fy_subset *subset = step->selection->subset;
    if (subset->units.n)
        add_sample(all, samples, (fy_step_sample){.n = subset->units.n});
    const char *pointer = fy_pointer(all->arena, step->pointer, "records");
    for (size_t i = 0, origin = 0; i < subset->units.n; i++) {
        const fy_sampling_unit *unit = &subset->units.rows[i];
        if (i == 0 || !fy_same(unit->source, unit[-1].source))
            origin = origin_of(all, json_string(unit->source), (fy_source){unit->source, "records", pointer});
        FY_APPEND(all->arena, all->held) = (fy_held_unit){origin, unit->id, unit->pool, unit->size};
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

static void hold_table(gathering *all, const fy_step *step, const fy_term *term, fy_step_samples *samples) {
    const fy_shape *shape = &term->field->shape;
    const fy_random_sample *declared = &step->method->sample;
    fy_slot table = fy_slot_named(&step->method->request, term->name);
    fy_slot pool = declared->within ? fy_slot_named(shape, declared->within) : (fy_slot){0};
    fy_slot count = declared->count ? fy_slot_named(shape, declared->count) : (fy_slot){0};
    fy_any_table rows = fy_table_at((const char *)step->outcome.in + table.at);
    if (!rows.n || rows.n != json_array_size(term->json) || !are_whole(rows, shape->size, count))
        return;
    add_sample(all, samples, (fy_step_sample){table, count, .n = rows.n});
    const char *name = fy_format(all->arena, "%s: %s", step->name, term->name);
    size_t origin = origin_of(all, term->json, (fy_source){name, "table", term->pointer});
    for (size_t i = 0; i < rows.n; i++) {
        const char *row = rows.rows + i * shape->size;
        fy_label key = pool.field ? fy_key_at(pool.field, row + pool.at) : (fy_label){.text = ""};
        const char *text = key.text        ? key.text
                           : key.is_number ? fy_format(all->arena, "%.0f", key.number)
                                           : "";
        FY_APPEND(all->arena, all->held) = (fy_held_unit){origin, (int64_t)i, text, number_in(row, count, 1)};
    }
}

static void hold_step(gathering *all, const fy_step *step, fy_step_samples *samples) {
    const fy_random_sample *declared = &step->method->sample;
    if (step->redraw != FY_REDRAW_DATA || step->method->replication != FY_REDRAW_SAMPLE)
        return;
    if (step->selection)
        hold_records(all, step, samples);
    if (step->selection || (declared->holds && !declared->holds(step->outcome.in, step->outcome.result)))
        return;
    for (fy_names table = declared->tables; table && *table && samples->n < FY_MOST_SAMPLES; table++) {
        const fy_term *term = fy_part_named(&step->request, *table);
        if (term && term->field && (term->kind == FY_TERM_LITERAL || term->kind == FY_TERM_ARRAY))
            hold_table(all, step, term, samples);
    }
}

static void find_sources(const fy_sampling *sampling, fy_step_sample *sample) {
    for (size_t i = sample->first; sampling->held && i < sample->first + sample->n; i++) {
        sample->sources |= sampling->sources[sampling->held[i].origin];
        sample->lone += sampling->held[i].is_alone;
    }
    sample->sources = sample->lone < sample->n ? sample->sources : 0;
}

fy_sampling *fy_find_samples(fy_arena *arena, fy_chain *chain) {
    fy_sampling *sampling = fy_alloc(arena, 1, sizeof *sampling);
    gathering all = {arena, chain, sampling};
    for (size_t i = 0; i < chain->step_count; i++)
        hold_step(&all, &chain->steps[i], &sampling->of_step[i]);
    sampling->held = all.held.rows;
    sampling->pools = fy_pool_units(&(fy_work){arena}, all.held.rows, all.held.n);
    for (size_t i = 0; i < chain->step_count; i++)
        for (size_t k = 0; k < sampling->of_step[i].n; k++)
            find_sources(sampling, &sampling->of_step[i].rows[k]);
    return sampling;
}

double *fy_draws_of(fy_arena *arena, const fy_sampling *sampling, const fy_step_sample *sample,
                    const double *drawn, fy_set redrawn) {
    double *draws = fy_alloc_unset(arena, sample->n, sizeof *draws);
    for (size_t i = 0; i < sample->n; i++) {
        const fy_held_unit *unit = &sampling->held[sample->first + i];
        draws[i] = (sampling->sources[unit->origin] & redrawn ? drawn : sampling->pools.sizes)[unit->place];
    }
    return draws;
}

static fy_any_table with_counts(fy_arena *arena, const fy_step_sample *sample, fy_any_table table,
                                const double *draws, fy_random *random) {
    const fy_shape *shape = &sample->table.field->shape;
    const fy_field *part = shape->fields; /* so many of the count, as those that are mature */
    while (part->kind != FY_END && part->kind != FY_PART)
        part++;
    char *rows = fy_copy(arena, table.rows, table.n, shape->size);
    for (size_t i = 0; i < table.n; i++) {
        char *row = rows + i * shape->size;
        double some = part->kind == FY_PART ? fy_part_of(row + part->at, FY_THE_ESTIMATE) : 0;
        double share = some / number_in(row, sample->count, 1);
        if (some > 0 && some != FY_ALL)
            fy_put_number(row + part->at, fy_random_binomial(random, round(draws[i]), share));
        fy_put_number(row + sample->count.at, round(draws[i]));
    }
    return (fy_any_table){rows, table.n};
}

void fy_redraw_table(fy_arena *arena, const fy_step_sample *sample, const double *draws, fy_random *random,
                     char *in) {
    fy_any_table table = fy_table_at(in + sample->table.at);
    if (table.n != sample->n)
        return;
    if (sample->count.field)
        table = with_counts(arena, sample, table, draws, random);
    else
        table.rows = fy_repeat_rows(arena, table.rows, &table.n, sample->table.field->shape.size, draws);
    memcpy(in + sample->table.at, &table, sizeof table);
}
