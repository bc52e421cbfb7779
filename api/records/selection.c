#include "api/records/selection.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/raise/filling.h"
#include "api/records/raise/gather.h"
#include "api/records/select/read.h"
#include "api/records/tables/recipes.h"

static bool read_query(fy_problem *problem, const fy_method *method, const json_t *request,
                       fy_record_query *query) {
    const fy_recipe *recipe = fy_recipe_of(method);
    if (recipe && (recipe->takes & FY_TAKES_SERIES) && !fy_member(request, "records")) {
        json_t *with_records = json_copy((json_t *)request);
        json_object_set_new(with_records, "records", json_object());
        request = with_records;
    }
    if (recipe)
        return fy_read_record_query(&(fy_dictionary){problem->arena}, problem, recipe, request, query);
    fy_fault_at(problem, FY_AT_RECORDS, FY_UNKNOWN_FIELD,
                "%s takes nothing from stored records. Send its inputs in the request.", method->name);
    return false;
}

bool fy_check_records(fy_problem *problem, const fy_method *method, const json_t *request) {
    return read_query(problem, method, request, &(fy_record_query){0});
}

typedef struct {
    const fy_context *context;
    fy_problem *problem;
    const fy_method *method;
    const json_t *request; /* only the parts that a selection depends on */
    bool for_resampling;
    const fy_recipe *recipe;
} order;

static bool gather_groups(const fy_context *context, fy_problem *problem, fy_selection *selection) {
    const fy_readings *readings = selection->readings;
    size_t size = 0;
    for (const fy_group *group = readings->groups.rows; group < readings->groups.rows + readings->groups.n;
         group++)
        size += group->samples.n + group->loose.n + readings->key.loose.n + readings->key.samples.n;
    if (readings->query.groupings && size > context->most_rows)
        return true;
    fy_gathered *groups = fy_alloc(problem->arena, readings->groups.n, sizeof *groups);
    bool *used = fy_alloc(problem->arena, readings->record_count, sizeof *used);
    for (size_t i = 0; i < readings->groups.n; i++) {
        groups[i].problem.arena = problem->arena;
        groups[i].subset = fy_gather_subset(readings->query.groupings ? &groups[i].problem : problem,
                                            readings, &readings->groups.rows[i], used);
    }
    selection->subset = readings->query.groupings ? NULL : groups[0].subset;
    selection->groups = groups;
    selection->provenance = fy_find_provenance(problem->arena, readings, used);
    return !problem->status;
}

static const void *make_selection(fy_arena *arena, void *data) {
    const order *asked = data;
    fy_problem problem = {arena};
    fy_selection made = {asked->method,
                         fy_read_records(asked->context, &problem, asked->recipe,
                                         json_deep_copy(asked->request), asked->for_resampling)};
    if (made.readings && gather_groups(asked->context, &problem, &made))
        return fy_copy(arena, &made, 1, sizeof made);
    for (size_t i = 0; i < problem.listed; i++)
        fy_report_fault(asked->problem, problem.faults[i]);
    return NULL;
}

static const fy_selection *find_selection(order asked, const fy_record_query *query) {
    fy_arena *arena = asked.context->work.arena;
    const char *view = asked.context->store->view(asked.context->store);
    if (!view)
        return NULL;
    asked.recipe = query->recipe;
    json_t *records = fy_with_weight_curve(query->recipe, asked.request);
    json_object_del(records, "revision");
    asked.request = json_pack("{sosO*so*}", "records", records, "units", fy_member(asked.request, "units"),
                              "strata", query->sends_strata ? json_true() : NULL);
    const char *key = fy_format(arena, "selection %s %s %d %s %s", asked.recipe->path, asked.recipe->name,
                                asked.for_resampling, fy_json_text(arena, asked.request), view);
    const fy_selection *shared =
        fy_cached(asked.context->cache, arena, (fy_cache_key){key, strlen(key)}, make_selection, &asked);
    if (!shared || shared->groups)
        return shared;
    fy_selection *own = fy_copy(arena, shared, 1, sizeof *own);
    own->used = fy_alloc(arena, own->readings->record_count, sizeof *own->used);
    return own;
}

static const fy_subset *read_part(void *data, fy_problem *problem, const fy_recipe *recipe,
                                  const json_t *records, fy_provenance *provenance) {
    const order *whole = data;
    order asked = {whole->context, problem, whole->method,
                   json_pack("{sOsO*}", "records", records, "units", fy_member(whole->request, "units"))};
    fy_record_query query;
    if (!fy_read_record_query(&(fy_dictionary){problem->arena}, problem, recipe, asked.request, &query))
        return NULL;
    const fy_selection *part = find_selection(asked, &query);
    if (part)
        *provenance = part->provenance;
    else if (!problem->status)
        *problem = *whole->context->store->problem;
    return part ? part->subset : NULL;
}

/* Its parts are cached one by one, so a change to one series reads only that again. */
static const fy_selection *select_stock(order asked, const fy_record_query *query) {
    fy_arena *arena = asked.problem->arena;
    fy_readings *readings = fy_copy(
        arena, &(fy_readings){*query, .revision = asked.context->store->revision(asked.context->store)}, 1,
        sizeof *readings);
    fy_subset *whole = fy_copy(arena, &(fy_subset){readings, &readings->query}, 1, sizeof *whole);
    fy_selection selection = {asked.method, readings, whole,
                              fy_copy(arena, &(fy_gathered){whole}, 1, sizeof(fy_gathered)),
                              .provenance = {arena, (double)readings->revision}};
    if (!fy_read_stock_parts(asked.problem, read_part, &asked, asked.request, whole, &selection.provenance))
        return NULL;
    const json_t *series = fy_member(asked.request, "series");
    for (size_t i = 0; i < json_array_size(series); i++)
        readings->query.show_inputs |=
            json_is_true(fy_member(fy_member(json_array_get(series, i), "records"), "show_inputs"));
    return fy_copy(arena, &selection, 1, sizeof selection);
}

const fy_selection *fy_select(const fy_context *context, fy_problem *problem, const fy_method *method,
                              const json_t *request, bool for_resampling) {
    fy_store *store = context->store;
    fy_record_query query;
    if (!store)
        fy_fail(problem, 503, "There is no store here, so a request must bring its own tables.");
    if (!store || !read_query(problem, method, request, &query))
        return NULL;
    int64_t shown = store->revision(store);
    const fy_selection *selection = NULL;
    if (shown >= 0 &&
        store->pin(store, (int64_t)fy_or(query.revision, (double)shown), FY_AT_RECORDS "/revision"))
        selection = (fy_takes(&query, FY_TAKES_SERIES) ? select_stock : find_selection)(
            (order){context, problem, method, request, for_resampling}, &query);
    if (selection && store->pin(store, shown, ""))
        return selection;
    /* The caller may keep this request's faults apart from those of the store. */
    if (!problem->status)
        *problem = *store->problem;
    return NULL;
}

const fy_filled *fy_fill(fy_problem *problem, const fy_subset *subset, const json_t *request,
                         const double *draws, fy_cautions *warnings) {
    fy_arena *arena = problem->arena;
    fy_filled *filled = fy_alloc(arena, 1, sizeof *filled);
    filled->request = json_copy((json_t *)request);
    filled->tables = fy_alloc_unset(arena, FY_MOST_FILLED_TABLES, sizeof *filled->tables);
    json_object_del(filled->request, "records");
    if (fy_given(subset->query->a)) {
        json_object_del(filled->request, "a");
        json_object_del(filled->request, "b");
    }
    if (warnings)
        fy_copy_cautions(arena, warnings, &subset->warnings);
    fy_filling filling = {arena, problem, subset, subset->query, filled, draws, warnings};
    return subset->query->recipe->fill(&filling) ? filled : NULL;
}
