#include "api/chain/groups.h"

#include "api/json/writer.h"
#include "api/records/answer.h"
#include "api/records/store.h"

typedef struct {
    fy_context context;
    fy_problem *problem;
    const fy_step *step;
} order;

static const void *analyse(fy_arena *arena, void *data) {
    order *asked = data;
    fy_problem own = {arena};
    fy_text answer = {arena};
    asked->context.work.arena = arena;
    fy_open_object(&answer, NULL);
    if (!fy_write_from_records(&asked->context, &own, asked->step->selection, asked->step->resolved, NULL,
                               &answer)) {
        for (size_t i = 0; i < own.listed; i++)
            fy_report_fault(asked->problem, own.faults[i]);
        return NULL;
    }
    /* A group that ran out of time has only an error, which must not be kept. */
    if (fy_in_time(&asked->context.work) != FY_OK) {
        fy_fail_late(asked->problem);
        return NULL;
    }
    return fy_text_string(&answer) + 1;
}

const char *fy_analyse_groups_once(const fy_context *context, fy_problem *problem, const fy_step *step) {
    fy_arena *arena = context->work.arena;
    order asked = {*context, problem, step};
    /* Groups too large to be gathered beforehand note the records that they use as they are analysed. */
    const char *view =
        context->cache && step->selection->groups ? context->store->view(context->store) : NULL;
    if (!view)
        return analyse(arena, &asked);
    const char *key = fy_format(arena, "groups %s %s %s %s", step->method->path,
                                context->inherited_field ? context->inherited_field : "",
                                fy_json_text(arena, step->resolved), view);
    return fy_cached(context->cache, arena, (fy_cache_key){key, strlen(key)}, analyse, &asked);
}
