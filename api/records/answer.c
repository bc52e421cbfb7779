#include "api/records/answer.h"

#include "api/engine/decode.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/raise/gather.h"
#include "core/numeric/resample.h"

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

/* One analysis, as it is written. */
typedef struct {
    fy_text *out;
    fy_cautions warnings;
    fy_problem problem;
    bool is_the_request; /* at fault, and not the records */
} analysis;

/* Writes nothing if it fails. */
static bool write_result(const fy_context *context, const fy_method *method, const json_t *request,
                         const fy_subset *subset, analysis *one) {
    fy_problem *problem = &one->problem;
    fy_cautions warnings = {0};
    fy_outcome outcome;
    const fy_filled *filled = subset ? fy_fill(problem, subset, request, NULL, &warnings) : NULL;
    if (!filled)
        return false;
    bool prepared = fy_prepare_filled(context, problem, method, filled, &outcome);
    if (!prepared || !fy_compute(context, problem, &outcome)) {
        fy_point_at_records(problem, 0, request, fy_inline_request(method, filled));
        for (size_t i = 0; !prepared && i < problem->listed; i++)
            one->is_the_request |=
                !strchr(problem->faults[i].pointer + (*problem->faults[i].pointer != 0), '/') &&
                !fy_same(problem->faults[i].pointer, FY_AT_RECORDS);
        return false;
    }
    fy_copy_cautions(problem->arena, &outcome.warnings, &warnings);
    one->warnings = outcome.warnings;
    fy_write_outcome(one->out, &outcome);
    if (subset->query->show_inputs)
        fy_write_json(one->out, "inputs", fy_inline_request(method, filled));
    return true;
}

/* Room for the provenance is made with that for the groups, so that a long answer is not copied again. */
enum { GROUPS_AT_ONCE = 64, ROOM_TO_CLOSE = 4096 };

/* Groups that are analysed side by side. Each has its memory to itself. */
typedef struct {
    fy_context context;
    const fy_selection *selection;
    const json_t *request;
    size_t first;
    struct group_answer {
        fy_arena arena;
        fy_text text;
        fy_cautions warnings;
        FY_LIST(fy_fault) faults; /* if they are the request's */
    } answers[GROUPS_AT_ONCE];
} batch;

typedef struct {
    batch *all;
    size_t place;
    fy_arena *scratch;
} group_of_batch;

static const char *kept(fy_arena *arena, const char *text) {
    return text ? fy_copy_text(arena, text, strlen(text)) : NULL;
}

static void keep_serious(fy_arena *arena, fy_cautions *to, const fy_cautions *from) {
    for (size_t i = 0; i < from->n; i++)
        if (from->rows[i].severity == FY_SERIOUS)
            fy_add_serious_caution(arena, to, from->rows[i].code, kept(arena, from->rows[i].message));
}

static void write_group(void *data) {
    const group_of_batch *at = data;
    const fy_selection *selection = at->all->selection;
    const fy_record_query *query = &selection->readings->query;
    size_t number = at->all->first + at->place;
    const fy_group *group = &selection->readings->groups.rows[number];
    struct group_answer *answer = &at->all->answers[at->place];
    fy_context context = at->all->context;
    context.work.arena = at->scratch;
    answer->arena.exhausted = at->scratch->exhausted;
    analysis one = {&answer->text, .problem = {at->scratch}};
    fy_open_object(one.out, NULL);
    fy_open_object(one.out, "key");
    for (size_t i = 0; i < query->groupings; i++)
        fy_write_value(one.out, fy_column_names[query->group_by[i]], query->group_by[i], group->key[i],
                       &query->units);
    fy_close_object(one.out);
    const fy_subset *subset =
        selection->groups ? selection->groups[number].subset
                          : fy_gather_subset(&one.problem, selection->readings, group, selection->used);
    if (!write_result(&context, selection->method, at->all->request, subset, &one))
        fy_write_problem(one.out, "error",
                         subset || !selection->groups ? &one.problem : &selection->groups[number].problem);
    fy_close_object(one.out);
    keep_serious(&answer->arena, &answer->warnings, &one.warnings);
    for (size_t i = 0; one.is_the_request && i < one.problem.listed; i++) {
        fy_fault fault = one.problem.faults[i];
        FY_APPEND(&answer->arena, answer->faults) =
            (fy_fault){fault.code, kept(&answer->arena, fault.detail), kept(&answer->arena, fault.pointer)};
    }
}

static void analyse_group(fy_work *scratch, void *all, size_t place, fy_random *unused) {
    (void)unused;
    if (!fy_within_arena(scratch->arena, write_group, &(group_of_batch){all, place, scratch->arena}))
        fy_arena_exhaust(scratch->arena);
}

static void drop_answers(void *data) {
    batch *all = data;
    for (size_t i = 0; i < GROUPS_AT_ONCE; i++)
        fy_arena_drop(&all->answers[i].arena);
}

static bool write_groups(fy_problem *problem, batch *all, fy_cautions *warnings, fy_text *out) {
    size_t count = all->selection->readings->groups.n;
    fy_work work = all->context.work;
    /* The cores go to the groups if there are enough of those, and otherwise to each group's resampling. */
    *(all->selection->groups && count >= work.threads ? &all->context.work.threads : &work.threads) = 1;
    fy_defer(work.arena, drop_answers, all);
    fy_open_array(out, "groups");
    for (all->first = 0; all->first < count; all->first += GROUPS_AT_ONCE) {
        size_t n = count - all->first < GROUPS_AT_ONCE ? count - all->first : GROUPS_AT_ONCE, size = 0;
        for (size_t i = 0; i < n; i++)
            all->answers[i] =
                (struct group_answer){{work.arena->budget / (n < 16 ? n : 16)}, {&all->answers[i].arena}};
        if (fy_resample(&work, (fy_resampling){(double)n}, analyse_group, all) != FY_OK)
            return fy_fail_late(problem);
        for (size_t i = 0; i < n; i++)
            size += all->answers[i].text.size + 1;
        fy_text_room(out, size + ROOM_TO_CLOSE);
        for (struct group_answer *answer = all->answers; answer < all->answers + n; answer++) {
            for (size_t i = 0; i < answer->faults.n; i++)
                fy_report_fault(problem, answer->faults.rows[i]);
            if (answer->faults.n)
                return false;
            fy_write_raw(out, NULL, fy_text_string(&answer->text));
            if (warnings)
                keep_serious(out->arena, warnings, &answer->warnings);
        }
        drop_answers(all);
    }
    fy_close_array(out);
    return true;
}

bool fy_write_from_records(const fy_context *context, fy_problem *problem, const fy_selection *selection,
                           const json_t *request, fy_cautions *warnings, fy_text *answer) {
    if (!selection->subset)
        return write_groups(problem,
                            fy_copy(problem->arena, &(batch){*context, selection, request}, 1, sizeof(batch)),
                            warnings, answer);
    analysis one = {answer, .problem = *problem};
    bool written = write_result(context, selection->method, request, selection->subset, &one);
    *problem = one.problem;
    return written;
}
