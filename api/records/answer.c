#include "api/records/answer.h"

#include "api/engine/decode.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/raise/gather.h"

#include <stdlib.h>

void fy_point_at_records(fy_problem *problem, size_t first, const json_t *request, const json_t *inputs) {
    for (size_t i = first; i < problem->listed; i++) {
        fy_fault *fault = &problem->faults[i];
        if (!fault->pointer || !*fault->pointer)
            continue;
        size_t size = strcspn(fault->pointer + 1, "/");
        const char *field = fy_copy_text(problem->arena, fault->pointer + 1, size),
                   *rest = fault->pointer + 1 + size;
        if (fy_is_sent(json_object_get(request, field)) || !json_object_get(inputs, field))
            continue;
        const json_t *row =
            *rest ? json_array_get(json_object_get(inputs, field), strtoul(rest + 1, NULL, 10)) : NULL;
        if (row)
            fault->detail = fy_format(
                problem->arena, "%s That is in the row %s of %s, as filled from the records.", fault->detail,
                fy_excerpt(problem->arena, fy_json_text(problem->arena, row)), field);
        fault->pointer = FY_AT_RECORDS;
    }
}

typedef struct {
    const fy_context *context;
    const fy_selection *selection;
    const json_t *request;
    fy_cautions *warnings;
    fy_text *answer;
} analysis;

/* Writes nothing if it fails. *is_the_request then says that the fault is not the records'. */
static bool write_result(const analysis *at, fy_problem *problem, const fy_subset *subset, fy_text *out,
                         bool *is_the_request) {
    const fy_method *method = at->selection->method;
    fy_cautions warnings = {0};
    fy_outcome outcome;
    const fy_filled *filled = subset ? fy_fill(problem, subset, at->request, NULL, &warnings) : NULL;
    if (!filled)
        return false;
    bool prepared = fy_prepare_filled(at->context, problem, method, filled, &outcome);
    if (!prepared || !fy_compute(at->context, problem, &outcome)) {
        fy_point_at_records(problem, 0, at->request, fy_inline_request(method, filled));
        for (size_t i = 0; !prepared && i < problem->listed; i++)
            *is_the_request |=
                !strchr(problem->faults[i].pointer + (*problem->faults[i].pointer != 0), '/') &&
                !fy_same(problem->faults[i].pointer, FY_AT_RECORDS);
        return false;
    }
    for (size_t i = 0; i < warnings.n; i++)
        fy_add_caution(problem->arena, &outcome.warnings, warnings.rows[i].code, warnings.rows[i].message);
    for (size_t i = 0; at->warnings && i < outcome.warnings.n; i++) {
        fy_caution kept = outcome.warnings.rows[i];
        kept.message = fy_format(at->answer->arena, "%s", kept.message);
        fy_add_caution(at->answer->arena, at->warnings, kept.code, kept.message);
    }
    fy_write_outcome(out, &outcome);
    if (subset->query->show_inputs)
        fy_write_json(out, "inputs", fy_inline_request(method, filled));
    return true;
}

typedef struct {
    const analysis *at;
    const fy_group *group;
    fy_problem problem;
    bool is_the_request;
} group_analysis;

static void write_group(void *data) {
    group_analysis *one = data;
    const fy_selection *selection = one->at->selection;
    const fy_record_query *query = &selection->readings->query;
    fy_text *out = one->at->answer;
    fy_open_object(out, NULL);
    fy_open_object(out, "key");
    for (size_t i = 0; i < query->groupings; i++)
        fy_write_value(out, fy_column_names[query->group_by[i]], query->group_by[i], one->group->key[i],
                       &query->units);
    fy_close_object(out);
    const fy_subset *subset =
        fy_gather_subset(&one->problem, selection->readings, one->group, selection->used);
    if (!write_result(one->at, &one->problem, subset, out, &one->is_the_request))
        fy_write_problem(out, "error", &one->problem);
    fy_close_object(out);
}

static void drop(void *arena) {
    fy_arena_drop(arena);
}

/* Each group has its memory to itself, and gives it back. */
static bool write_groups(analysis at, fy_problem *problem) {
    const fy_readings *readings = at.selection->readings;
    fy_context context = *at.context;
    fy_arena *arena = context.work.arena, *scratch = fy_alloc(arena, 1, sizeof *scratch);
    fy_defer(arena, drop, scratch);
    scratch->budget = arena->budget;
    context.work.arena = scratch;
    at.context = &context;
    fy_arena_mark empty = fy_mark(scratch);
    fy_open_array(at.answer, "groups");
    for (size_t i = 0; i < readings->groups.n; i++) {
        group_analysis one = {&at, &readings->groups.rows[i], {scratch}};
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

bool fy_write_from_records(const fy_context *context, fy_problem *problem, const fy_selection *selection,
                           const json_t *request, fy_cautions *warnings, fy_text *answer) {
    analysis at = {context, selection, request, warnings, answer};
    return selection->subset ? write_result(&at, problem, selection->subset, answer, &(bool){false})
                             : write_groups(at, problem);
}
