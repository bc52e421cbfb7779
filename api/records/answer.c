#include "api/records/answer.h"

#include "api/engine/decode.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/filling.h"
#include "api/records/groups.h"

#include <stdlib.h>

void fy_point_at_records(fy_problem *problem, size_t first, const json_t *request, const json_t *filled) {
    for (size_t i = first; i < problem->listed; i++) {
        fy_fault *fault = &problem->faults[i];
        if (!fault->pointer || !*fault->pointer)
            continue;
        size_t size = strcspn(fault->pointer + 1, "/");
        const char *field = fy_copy_text(problem->arena, fault->pointer + 1, size),
                   *rest = fault->pointer + 1 + size;
        if (fy_is_sent(json_object_get(request, field)) || !json_object_get(filled, field))
            continue;
        const json_t *row =
            *rest ? json_array_get(json_object_get(filled, field), strtoul(rest + 1, NULL, 10)) : NULL;
        if (row)
            fault->detail = fy_format(
                problem->arena, "%s That is in the row %s of %s, as filled from the records.", fault->detail,
                fy_excerpt(problem->arena, fy_json_text(problem->arena, row)), field);
        fault->pointer = FY_AT_RECORDS;
    }
}

typedef struct {
    const fy_context *context;
    const fy_method *method;
    const json_t *request;
    const fy_readings *readings;
    fy_text *answer;
} analysis;

/* `filled` is set even if the method then refuses. *is_the_request says that a fault is not the records'. */
static bool analyse_subset(const analysis *at, fy_problem *problem, const fy_value *key, fy_outcome *outcome,
                           json_t **filled, bool *is_the_request) {
    fy_cautions warnings = {0};
    const fy_subset *subset = fy_take_subset(problem, at->readings, key);
    *filled = subset ? fy_fill_from(problem->arena, problem, subset, at->request, NULL, &warnings) : NULL;
    if (!*filled)
        return false;
    bool prepared = fy_prepare(at->context, problem, at->method, *filled, outcome);
    if (!prepared || !fy_compute(at->context, problem, outcome)) {
        fy_point_at_records(problem, 0, at->request, *filled);
        for (size_t i = 0; !prepared && i < problem->listed; i++)
            *is_the_request |=
                !strchr(problem->faults[i].pointer + (*problem->faults[i].pointer != 0), '/') &&
                !fy_same(problem->faults[i].pointer, FY_AT_RECORDS);
        return false;
    }
    for (size_t i = 0; i < warnings.n; i++)
        fy_add_caution(problem->arena, &outcome->warnings, warnings.rows[i].code, warnings.rows[i].message);
    return true;
}

static void write_result(const analysis *at, fy_text *out, const fy_outcome *outcome, const json_t *filled) {
    fy_write_outcome(out, outcome);
    if (at->readings->wanted.show_inputs)
        fy_write_json(out, "inputs", filled);
}

typedef struct {
    const analysis *at;
    const fy_group_key *key;
    fy_problem problem;
    bool is_the_request;
} group;

static void write_group(void *data) {
    group *one = data;
    const fy_wanted *wanted = &one->at->readings->wanted;
    fy_text *out = one->at->answer, own = {one->problem.arena};
    fy_outcome outcome;
    json_t *filled = NULL;
    fy_open_object(&own, NULL);
    fy_open_object(&own, "key");
    for (size_t i = 0; i < wanted->groupings; i++)
        fy_write_value(&own, fy_column_names[wanted->group_by[i]], wanted->group_by[i], one->key->values[i],
                       &wanted->units);
    fy_close_object(&own);
    if (analyse_subset(one->at, &one->problem, one->key->values, &outcome, &filled, &one->is_the_request))
        write_result(one->at, &own, &outcome, filled);
    else
        fy_write_problem(&own, "error", &one->problem);
    fy_close_object(&own);
    fy_write_raw(out, NULL, fy_text_string(&own));
}

static void drop(void *arena) {
    fy_arena_drop(arena);
}

/* Each group has its memory to itself, and gives it back. */
static bool write_groups(const analysis *whole, fy_problem *problem) {
    fy_arena *arena = whole->context->work.arena, *scratch = fy_alloc(arena, 1, sizeof *scratch);
    fy_groups groups;
    if (!fy_list_groups(problem, whole->readings, &groups))
        return false;
    fy_defer(arena, drop, scratch);
    scratch->budget = arena->budget;
    fy_context context = *whole->context;
    context.work.arena = scratch;
    analysis at = *whole;
    at.context = &context;
    fy_arena_mark empty = fy_mark(scratch);
    fy_open_array(at.answer, "groups");
    for (size_t i = 0; i < groups.n; i++) {
        group one = {&at, &groups.rows[i], {scratch}};
        if (!fy_within_arena(scratch, write_group, &one))
            fy_arena_exhaust(arena);
        if (fy_in_time(&context.work) != FY_OK)
            return fy_fail_late(problem);
        for (size_t j = 0; one.is_the_request && j < one.problem.listed; j++)
            fy_report_fault(problem, one.problem.faults[j]);
        if (one.is_the_request)
            return false;
        fy_rewind(scratch, empty);
    }
    fy_close_array(at.answer);
    return true;
}

bool fy_write_from_records(const fy_context *context, fy_problem *problem, const fy_method *method,
                           const json_t *request, const fy_readings *readings, fy_text *answer) {
    analysis at = {context, method, request, readings, answer};
    if (readings->wanted.groupings)
        return write_groups(&at, problem);
    fy_outcome outcome;
    json_t *filled = NULL;
    if (!analyse_subset(&at, problem, NULL, &outcome, &filled, &(bool){false}))
        return false;
    write_result(&at, answer, &outcome, filled);
    return true;
}
