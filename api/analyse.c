#include "api/analyse.h"

#include "api/engine/encode.h"
#include "api/engine/evaluate.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/registry.h"

bool fy_is_quick(const char *path, const json_t *request) {
    const fy_method *method = fy_find_method(path, json_string_value(fy_member(request, "method")));
    return !method || (method->quick && !fy_member(request, "records"));
}

bool fy_analyse(const fy_context *context, fy_problem *problem, const char *path, const json_t *request,
                fy_text *answer) {
    const fy_method *method = fy_method_of(problem, path, request);
    fy_outcome outcome;
    if (!method || !fy_prepare(context, problem, method, request, &outcome) ||
        !fy_compute(context, problem, &outcome))
        return false;
    fy_open_object(answer, NULL);
    fy_write_string(answer, "method", method->name);
    fy_write_outcome(answer, &outcome);
    fy_encode(answer, "units", NULL, &fy_units_shape, outcome.envelope.units);
    fy_open_object(answer, "provenance");
    fy_write_string(answer, "version", FY_VERSION);
    fy_close_object(answer);
    fy_close_object(answer);
    return true;
}
