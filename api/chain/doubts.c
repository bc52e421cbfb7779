#include "api/chain/doubts.h"

#include "api/chain/citations.h"
#include "api/json/reader.h"

static bool is_serious(const json_t *warning) {
    return fy_same(json_string_value(fy_member(warning, "severity")), fy_severity_name(FY_SERIOUS));
}

size_t fy_count_serious(const json_t *warnings) {
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(warnings); i++)
        count += is_serious(json_array_get(warnings, i));
    return count;
}

static void add_cautions(fy_arena *arena, json_t *all, const fy_cautions *cautions, fy_severity severity,
                         const char *step) {
    const json_t *warnings = cautions->n ? fy_cautions_as_json(arena, cautions) : NULL;
    for (size_t i = 0; i < cautions->n; i++) {
        if (cautions->rows[i].severity != severity)
            continue;
        if (step)
            json_object_set(json_array_get(warnings, i), "step", json_string(step));
        json_array_append(all, json_array_get(warnings, i));
    }
}

/* Groups are kept only as they were written. */
static void add_groups(fy_arena *arena, json_t *all, const fy_step *step) {
    if (!step->groups || !strstr(step->groups, fy_severity_name(FY_SERIOUS)))
        return;
    const json_t *groups = fy_member(fy_reread_json(fy_format(arena, "{%s}", step->groups)), "groups");
    json_t *by_code = json_object();
    for (size_t i = 0; i < json_array_size(groups); i++) {
        const json_t *group = json_array_get(groups, i), *warnings = fy_member(group, "warnings");
        for (size_t k = 0; k < json_array_size(warnings); k++) {
            json_t *warning = json_array_get(warnings, k);
            const char *code = json_string_value(fy_member(warning, "code"));
            if (!is_serious(warning))
                continue;
            if (!fy_member(by_code, code)) {
                json_object_set(warning, "step", json_string(step->name));
                json_object_set(warning, "groups", json_array());
                json_object_set(by_code, code, warning);
                json_array_append(all, warning);
            }
            json_array_append(fy_member(fy_member(by_code, code), "groups"), fy_member(group, "key"));
        }
    }
}

json_t *fy_chain_warnings(fy_arena *arena, const fy_chain *chain) {
    json_t *all = json_array();
    for (const fy_step *step = chain->steps; step < chain->steps + chain->step_count; step++) {
        add_cautions(arena, all, &step->outcome.warnings, FY_SERIOUS, step->name);
        add_groups(arena, all, step);
    }
    fy_add_cited_doubts(arena, chain, all);
    add_cautions(arena, all, &chain->warnings, FY_SERIOUS, NULL);
    add_cautions(arena, all, &chain->warnings, FY_NOTE, NULL);
    return all;
}
