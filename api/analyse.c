#include "api/analyse.h"

#include "api/engine/encode.h"
#include "api/engine/evaluate.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/answer.h"
#include "api/registry.h"

bool fy_is_quick(const char *path, const json_t *request) {
    const fy_method *method = fy_find_method(path, json_string_value(fy_member(request, "method")));
    /* Calibrated limits may come from a second model, with a search of its own. */
    bool calibrated = fy_same(json_string_value(fy_member(request, "interval")), "calibrated");
    return !method || (method->quick && !calibrated && !fy_member(request, "records"));
}

bool fy_analyse(const fy_context *context, fy_problem *problem, const char *path, const json_t *request,
                fy_text *answer) {
    const fy_method *method = fy_method_of(problem, path, request);
    fy_outcome outcome;
    fy_cautions of_groups = {0};
    const fy_selection *selection = NULL;
    if (!method)
        return false;
    if (fy_has_records(request)) {
        selection = fy_select(context, problem, method, request, false);
        if (!selection)
            return false;
    } else if (!fy_prepare(context, problem, method, request, &outcome) ||
               !fy_compute(context, problem, &outcome)) {
        return false;
    }
    fy_open_object(answer, NULL);
    fy_write_string(answer, "method", method->name);
    if (!selection)
        fy_write_outcome(answer, &outcome);
    else if (!fy_write_from_records(context, problem, selection, request, &of_groups, answer))
        return false;
    if (selection && !selection->subset)
        fy_write_cautions(answer, &of_groups);
    fy_encode(answer, "units", NULL, &fy_units_shape,
              selection ? &selection->readings->query.units : outcome.envelope.units);
    fy_open_object(answer, "provenance");
    fy_write_string(answer, "version", FY_VERSION);
    if (selection) {
        fy_provenance provenance = fy_provenance_of(answer->arena, selection);
        fy_write_provenance(answer, &provenance);
    }
    fy_close_object(answer);
    fy_close_object(answer);
    return true;
}
