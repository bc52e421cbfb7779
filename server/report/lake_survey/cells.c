#include "api/declare.h"
#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/lake_survey/survey.h"
#include "server/report/words.h"

#include <stdlib.h>

/* These concern effort and empty sets, and say nothing of the sizes of the fish. Each step is grouped by
 * gear, so mixed_gears can only mean nets of several lengths. */
static bool is_of_catch_rates(const char *code) {
    return fy_is_among(NAMES("mixed_gears", "mixed_surveys", "no_catch_records"), code);
}

static bool is_in_doubt(const fy_survey_entry *entry, fy_survey_part part, const char *field) {
    const json_t *warnings = fy_member(entry->groups[part], "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        const json_t *warning = json_array_get(warnings, i);
        if (fy_same(fy_text_at(warning, "severity"), fy_severity_name(FY_SERIOUS)) &&
            (fy_same(field, "cpue") || !is_of_catch_rates(fy_text_at(warning, "code"))))
            return true;
    }
    return false;
}

static void write_doubt(fy_text *out) {
    FY_HTML(out, "<a class='doubt' href='#serious' title='See the serious warnings'>†</a>");
}

/* Only the size classes know how long a species can be. */
static bool has_implausible_length(const fy_survey_entry *entry) {
    const json_t *warnings = fy_member(entry->groups[FY_OF_SIZES], "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++)
        if (fy_same(fy_text_at(json_array_get(warnings, i), "code"), "implausible_length"))
            return true;
    return false;
}

/* A mean of a few whole numbers often has few digits, and would otherwise be printed in full as if exact. */
static const char *three_digits(fy_arena *arena, double estimate) {
    return fy_figures(arena,
                      estimate < 100 ? strtod(fy_format(arena, "%.3g", estimate), NULL) : round(estimate));
}

/* PSD and relative weight are always given as whole numbers. */
static const char *figure(fy_arena *arena, double number, bool is_whole) {
    return three_digits(arena, is_whole ? round(number) : number);
}

void fy_write_survey_cell(fy_text *out, const fy_survey_entry *entry, fy_survey_part part,
                          const json_t *holder, const char *field) {
    const json_t *estimate = fy_member(holder, field);
    bool is_whole = strncmp(field, "psd", strlen("psd")) == 0 || fy_same(field, "relative_weight");
    double lower = fy_number_at(estimate, "lower"), upper = fy_number_at(estimate, "upper");
    FY_HTML(out, "<td>%s", figure(out->arena, fy_number_at(holder, field), is_whole));
    if (estimate && is_in_doubt(entry, part, field))
        write_doubt(out);
    if (upper > lower)
        FY_HTML(out, "<small>%s to %s</small>", figure(out->arena, lower, is_whole),
                figure(out->arena, upper, is_whole));
}

void fy_write_mean_length_cell(fy_text *out, const fy_survey_entry *entry) {
    const json_t *lengths = fy_survey_result(entry, FY_OF_LENGTHS);
    FY_HTML(out, "<td>%s", three_digits(out->arena, fy_number_at(lengths, "mean_length")));
    if (lengths && (is_in_doubt(entry, FY_OF_LENGTHS, "mean_length") || has_implausible_length(entry)))
        write_doubt(out);
    if (fy_number_at(lengths, "max_length") > fy_number_at(lengths, "min_length"))
        FY_HTML(out, "<small>%s to %s</small>", fy_figures_at(out->arena, lengths, "min_length"),
                fy_figures_at(out->arena, lengths, "max_length"));
}
