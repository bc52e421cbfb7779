#include "api/chain/term.h"

#include "api/chain/term_reading.h"
#include "api/engine/rules.h"
#include "api/suggest.h"

bool fy_has_terms(const json_t *value) {
    for (size_t i = 0; i < json_array_size(value); i++)
        if (fy_has_terms(json_array_get(value, i)))
            return true;
    for (void *at = json_object_iter((json_t *)value); at; at = json_object_iter_next((json_t *)value, at))
        if (*json_object_iter_key(at) == '$' || fy_has_terms(json_object_iter_value(at)))
            return true;
    return false;
}

static void read_members(fy_term_reading in, fy_term *term, const fy_shape *shape) {
    term->kind = FY_TERM_OBJECT;
    term->parts = fy_alloc(in.problem->arena, json_object_size(term->json), sizeof *term->parts);
    for (void *at = json_object_iter(term->json); at; at = json_object_iter_next(term->json, at)) {
        const char *key = json_object_iter_key(at);
        fy_term *part = &term->parts[term->part_count++];
        *part = (fy_term){.json = json_object_iter_value(at),
                          .name = key,
                          .pointer = fy_inside_term(in, term, key),
                          .field = fy_slot_named(shape, key).field};
        if (term == &in.chain->steps[in.step].request)
            in.top = key;
        if (part->field)
            fy_read_subterm(in, term, part);
    }
}

static void read_items(fy_term_reading in, fy_term *term) {
    fy_arena *arena = in.problem->arena;
    fy_field *item = fy_copy(arena, term->field, 1, sizeof *item);
    item->kind = item->kind == FY_ROWS ? FY_OBJECT : FY_NUMBER;
    item->most = 0;
    term->kind = FY_TERM_ARRAY;
    term->part_count = json_array_size(term->json);
    term->parts = fy_alloc(arena, term->part_count, sizeof *term->parts);
    for (size_t i = 0; i < term->part_count; i++) {
        term->parts[i] = (fy_term){.json = json_array_get(term->json, i),
                                   .pointer = fy_item_pointer(arena, term->pointer, i),
                                   .field = item};
        fy_read_subterm(in, term, &term->parts[i]);
    }
}

/* False with a fault. */
static bool find_operator(fy_term_reading in, fy_term *term) {
    for (void *at = json_object_iter(term->json); at && !term->kind;
         at = json_object_iter_next(term->json, at)) {
        fy_suggestion suggestion = {.typed = json_object_iter_key(at)};
        if (*suggestion.typed != '$')
            continue;
        for (fy_term_kind kind = FY_TERM_VALUE; kind <= FY_TERM_DIFFERENCE; kind++) {
            fy_offer(&suggestion, fy_operators[kind]);
            if (fy_same(fy_operators[kind], suggestion.typed))
                term->kind = kind;
        }
        if (!term->kind) {
            fy_offer(&suggestion, "$parameter");
            term->kind = FY_TERM_FROM;
            return fy_fault_at(in.problem, fy_inside_term(in, term, suggestion.typed), FY_UNKNOWN_FIELD,
                               "There is no operator \"%s\".%s",
                               fy_excerpt(in.problem->arena, suggestion.typed),
                               fy_did_you_mean(in.problem->arena, &suggestion));
        }
    }
    return true;
}

static void read_term(fy_term_reading in, fy_term *term) {
    if ((!term->kind && !fy_has_terms(term->json)) || !find_operator(in, term))
        return;
    fy_kind due = term->field ? term->field->kind : FY_NUMBER;
    if (term->kind == FY_TERM_VALUE)
        fy_read_value_term(in, term);
    else if (term->kind == FY_TERM_FROM)
        fy_read_from_term(in, term);
    else if (term->kind == FY_TERM_JOIN)
        fy_read_join_term(in, term);
    else if (term->kind)
        fy_read_arithmetic(in, term);
    else if (due == FY_OBJECT && json_is_object(term->json))
        read_members(in, term, &term->field->shape);
    else if ((due == FY_ROWS || due == FY_NUMBERS) && json_is_array(term->json))
        read_items(in, term);
}

void fy_read_terms(fy_problem *problem, fy_chain *chain, size_t step) {
    fy_step *own = &chain->steps[step];
    own->request = (fy_term){.json = own->given, .pointer = own->pointer};
    read_members((fy_term_reading){problem, chain, step, .read = read_term}, &own->request,
                 &own->method->request);
    own->earlier_steps = own->request.steps;
    for (size_t i = 0; i < step; i++)
        if (own->request.steps & fy_only(i))
            own->earlier_steps |= chain->steps[i].earlier_steps;
}
