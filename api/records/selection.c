#include "api/records/selection.h"

#include "api/records/raise/filling.h"
#include "api/records/raise/gather.h"
#include "api/records/select/read.h"
#include "api/records/tables/recipes.h"

static const fy_recipe *recipe_of(fy_problem *problem, const fy_method *method) {
    const fy_recipe *recipe = fy_recipe_of(method);
    if (!recipe)
        fy_fault_at(problem, FY_AT_RECORDS, FY_UNKNOWN_FIELD,
                    "%s takes nothing from stored records. Send its inputs in the request.", method->name);
    return recipe;
}

bool fy_check_records(fy_problem *problem, const fy_method *method, const json_t *request) {
    const fy_recipe *recipe = recipe_of(problem, method);
    return recipe && fy_read_record_query(&(fy_dictionary){problem->arena}, problem, recipe, request,
                                          &(fy_record_query){0});
}

const fy_selection *fy_select(const fy_context *context, fy_problem *problem, const fy_method *method,
                              const json_t *request, bool for_resampling) {
    fy_arena *arena = context->work.arena;
    if (!context->store) {
        fy_fail(problem, 503, "There is no store here, so a request must bring its own tables.");
        return NULL;
    }
    const fy_recipe *recipe = recipe_of(problem, method);
    fy_selection made = {method,
                         recipe ? fy_read_records(context, problem, recipe, request, for_resampling) : NULL};
    if (!made.readings)
        return NULL;
    made.used = fy_alloc(arena, made.readings->record_count, sizeof(bool));
    if (!made.readings->query.groupings &&
        !(made.subset = fy_gather_subset(problem, made.readings, made.readings->groups.rows, made.used)))
        return NULL;
    return fy_copy(arena, &made, 1, sizeof made);
}

const fy_filled *fy_fill(fy_problem *problem, const fy_subset *subset, const json_t *request,
                         const double *draws, fy_cautions *warnings) {
    fy_arena *arena = problem->arena;
    fy_filled *filled = fy_alloc(arena, 1, sizeof *filled);
    filled->request = json_copy((json_t *)request);
    filled->tables = fy_alloc_unset(arena, FY_MOST_FILLED_TABLES, sizeof *filled->tables);
    json_object_del(filled->request, "records");
    for (size_t i = 0; warnings && i < subset->warnings.n; i++)
        fy_add_caution(arena, warnings, subset->warnings.rows[i].code, subset->warnings.rows[i].message);
    fy_filling filling = {arena, problem, subset, subset->query, filled, draws, warnings};
    return subset->query->recipe->fill(&filling) ? filled : NULL;
}
