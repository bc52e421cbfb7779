#include "server/jobs/severities.h"

#include "api/engine/notes.h"
#include "api/json/reader.h"
#include "api/registry.h"
#include "server/import/words.h"

/* Those of 0.1's warnings that no method declares: they are about records, or about a chain. */
static const char SERIOUS_IN_0_1[] =
    "mixed_species mixed_waterbodies mixed_surveys composition_borrowed "
    "no_catch_records incomplete_total mixed_length_kinds blank_in_filter rows_without_sample unknown_stage "
    "counted_beside_measured replicates_failed unmatched_rows";

static void supply(const json_t *holder, const fy_method *method) {
    const json_t *warnings = fy_member(holder, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        json_t *warning = json_array_get(warnings, i);
        const char *code = json_string_value(fy_member(warning, "code"));
        if (!code || fy_member(warning, "severity"))
            continue;
        const fy_warning *declared = method ? fy_find_warning(method, code) : NULL;
        fy_severity severity = declared                             ? declared->severity
                               : fy_is_listed(SERIOUS_IN_0_1, code) ? FY_SERIOUS
                                                                    : FY_NOTE;
        json_object_set(warning, "severity", json_string(fy_severity_name(severity)));
    }
}

void fy_supply_severities(json_t *answer) {
    const char *name = NULL;
    json_t *step = NULL;
    supply(answer, NULL);
    json_object_foreach (fy_member(answer, "steps"), name, step) {
        const fy_method *method = fy_find_method(json_string_value(fy_member(step, "path")),
                                                 json_string_value(fy_member(step, "method")));
        const json_t *groups = fy_member(step, "groups");
        supply(step, method);
        for (size_t i = 0; i < json_array_size(groups); i++)
            supply(json_array_get(groups, i), method);
    }
}
