#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/lake_survey/survey.h"
#include "server/report/words.h"

#include <stdlib.h>

static bool is_in_doubt(const json_t *group) {
    const json_t *warnings = fy_member(group, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++)
        if (fy_same(fy_text_at(json_array_get(warnings, i), "severity"), fy_severity_name(FY_SERIOUS)))
            return true;
    return false;
}

/* A mean of a few whole numbers often has few digits, and would otherwise be printed in full as if exact. */
const char *fy_survey_figure(fy_arena *arena, double estimate) {
    return fy_figures(arena,
                      estimate < 100 ? strtod(fy_format(arena, "%.3g", estimate), NULL) : round(estimate));
}

/* PSD and relative weight are always given as whole numbers. */
static const char *figure(fy_arena *arena, double number, bool is_whole) {
    return fy_survey_figure(arena, is_whole ? round(number) : number);
}

void fy_write_survey_cell(fy_text *out, const fy_survey_entry *entry, fy_survey_part part,
                          const json_t *holder, const char *field) {
    const json_t *estimate = fy_member(holder, field);
    bool is_whole = strncmp(field, "psd", strlen("psd")) == 0 || fy_same(field, "relative_weight");
    double lower = fy_number_at(estimate, "lower"), upper = fy_number_at(estimate, "upper");
    FY_HTML(out, "<td>%s", figure(out->arena, fy_number_at(holder, field), is_whole));
    if (estimate && is_in_doubt(entry->groups[part]))
        FY_HTML(out, "<a class='doubt' href='#serious' title='See the serious warnings'>†</a>");
    if (upper > lower)
        FY_HTML(out, "<small>%s to %s</small>", figure(out->arena, lower, is_whole),
                figure(out->arena, upper, is_whole));
}
