/* Refuses `records` in a program that is linked without api/records/selection.c. */
#include "api/records/selection.h"

#pragma GCC diagnostic ignored "-Wunused-parameter"

__attribute__((weak)) fy_selection *fy_select(const fy_context *context, fy_problem *problem,
                                              const fy_method *method, const json_t *request) {
    fy_fail(problem, 503, "This build cannot read records, so a step must bring its own tables.");
    return NULL;
}

__attribute__((weak)) fy_sampling_units fy_units_of(const fy_selection *selection) {
    return (fy_sampling_units){0};
}

__attribute__((weak)) json_t *fy_fill(const fy_context *context, fy_problem *problem,
                                      const fy_selection *selection, const json_t *request,
                                      const double *draws, fy_cautions *warnings) {
    return NULL;
}

__attribute__((weak)) void fy_write_sources(fy_text *out, const fy_selection *selection) {
}
