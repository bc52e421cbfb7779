#include "api/records/selection.h"

#include "api/records/filling.h"

/* A selection is a subset by another name, so that its users see none of its parts. */
static const fy_subset *subset_of(const fy_selection *selection) {
    return (const fy_subset *)(const void *)selection;
}

fy_selection *fy_select(const fy_context *context, fy_problem *problem, const fy_method *method,
                        const json_t *request) {
    const fy_readings *readings = fy_read_records(context, problem, method, request, true);
    if (!readings)
        return NULL;
    if (readings->wanted.groupings) {
        fy_fault_at(problem, FY_AT_RECORDS "/group_by", FY_CONFLICT,
                    "A step gives one answer, so it cannot have group_by. Write a step for each group.");
        return NULL;
    }
    return (fy_selection *)(void *)fy_take_subset(problem, readings, NULL);
}

fy_sampling_units fy_units_of(const fy_selection *selection) {
    return (fy_sampling_units){subset_of(selection)->units.rows, subset_of(selection)->units.n};
}

json_t *fy_fill(const fy_context *context, fy_problem *problem, const fy_selection *selection,
                const json_t *request, const double *draws, fy_cautions *warnings) {
    return fy_fill_from(context->work.arena, problem, subset_of(selection), request, draws, warnings);
}

void fy_write_sources(fy_text *out, const fy_selection *selection) {
    fy_write_readings(out, subset_of(selection)->readings);
}
