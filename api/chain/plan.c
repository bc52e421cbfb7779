#include "api/chain/plan.h"

#include "api/json/writer.h"

#include <stdlib.h>

const fy_term *fy_part_named(const fy_term *term, const char *name) {
    for (size_t i = 0; term && i < term->part_count; i++)
        if (fy_same(term->parts[i].name, name))
            return &term->parts[i];
    return NULL;
}

fy_set fy_source_named(fy_chain *chain, fy_source source) {
    for (size_t i = 0; i < chain->source_count; i++)
        if (fy_same(chain->sources[i].name, source.name) && fy_same(chain->sources[i].kind, source.kind))
            return fy_only(i);
    if (chain->source_count == FY_MOST_SOURCES)
        return fy_only(FY_MOST_SOURCES - 1);
    if (chain->source_count == FY_MOST_SOURCES - 1)
        source = (fy_source){"all others", "others", source.pointer};
    chain->sources[chain->source_count] = source;
    return fy_only(chain->source_count++);
}

bool fy_is_within(const char *pointer, const char *outer) {
    size_t n = strlen(outer);
    return strncmp(pointer, outer, n) == 0 && (!pointer[n] || pointer[n] == '/');
}

const fy_term *fy_operator_at(const fy_term *term, const char *pointer) {
    if (term->kind == FY_TERM_LITERAL || !fy_is_within(pointer, term->pointer))
        return NULL;
    if (term->kind != FY_TERM_OBJECT && term->kind != FY_TERM_ARRAY)
        return term;
    const fy_term *found = NULL;
    for (size_t i = 0; i < term->part_count && !found; i++)
        found = fy_operator_at(&term->parts[i], pointer);
    return found;
}

/* A table that was built has no rows in the definition, so the row at fault is spelt out. */
static const char *row_in_words(fy_arena *arena, const json_t *resolved, const char *within_request) {
    char *rest = fy_copy_text(arena, within_request + 1, strlen(within_request + 1));
    const json_t *value = resolved;
    while (rest && json_is_object(value))
        value = json_object_get(value, strsep(&rest, "/"));
    value = rest ? json_array_get(value, strtoul(rest, NULL, 10)) : NULL;
    return value ? fy_format(arena, " The row is %s.", fy_json_text(arena, value)) : "";
}

void fy_blame_step(fy_problem *problem, const fy_step *step, const json_t *resolved, const fy_problem *own) {
    fy_arena *arena = problem->arena;
    if (own->detail)
        fy_fail(problem, own->status, "%s", own->detail);
    for (size_t i = 0; i < own->listed; i++) {
        fy_fault fault = own->faults[i];
        const char *inner = fault.pointer ? fault.pointer : "";
        fault.pointer = fy_format(arena, "%s%s", step->pointer, inner);
        const fy_term *term = resolved ? fy_operator_at(&step->request, fault.pointer) : NULL;
        if (term && !fy_same(term->pointer, fault.pointer))
            fault.detail = fy_format(arena, "%s%s", fault.detail, row_in_words(arena, resolved, inner));
        if (term && term->from)
            fault.detail = fy_format(arena, "%s It comes from %s.", fault.detail, term->from->reference.text);
        fault.pointer = term ? term->pointer : fault.pointer;
        fy_report_fault(problem, fault);
    }
    problem->total += own->total - own->listed;
}
