/* Several steps and many species often draw one warning, which the report gives only once. */
#include "api/declare.h"
#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/lake_survey/survey.h"
#include "server/report/words.h"

enum { MOST_NAMED = 3, MOST_MESSAGES = 200 };

/* The report's tables show what these notes say. */
static bool is_shown_otherwise(const json_t *warning) {
    return fy_is_among(NAMES("imprecise", "no_catch", "rows_skipped", "outside_range"),
                       fy_text_at(warning, "code"));
}

/* By message, the set of places that have it. */
static void add_warnings(json_t *messages, const json_t *holder, fy_severity severity, const char *place) {
    const json_t *warnings = fy_member(holder, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        const json_t *warning = json_array_get(warnings, i);
        const char *message = fy_text_at(warning, "message");
        if (!message || !fy_same(fy_text_at(warning, "severity"), fy_severity_name(severity)) ||
            (severity == FY_NOTE && is_shown_otherwise(warning)))
            continue;
        if (!json_object_get(messages, message))
            json_object_set_nocheck(messages, message, json_object());
        json_object_set_nocheck(json_object_get(messages, message), place, json_true());
    }
}

static void write_places(fy_text *out, json_t *places) {
    size_t named = 0, n = json_object_size(places);
    FY_HTML(out, "<strong>");
    for (void *at = json_object_iter(places); at && named < MOST_NAMED;
         at = json_object_iter_next(places, at))
        FY_HTML(out, "%s%s", named++ ? "; " : "", json_object_iter_key(at));
    FY_HTML(out, "%s.</strong> ", n > named ? fy_format(out->arena, "; and %zu more", n - named) : "");
}

static void write_items(fy_text *out, json_t *messages, bool with_places) {
    const char *message = NULL;
    json_t *places = NULL;
    size_t written = 0;
    FY_HTML(out, "<ul>\n");
    json_object_foreach (messages, message, places) {
        if (written++ == MOST_MESSAGES) {
            FY_HTML(out, "<li>The run's JSON has the other warnings.\n");
            break;
        }
        FY_HTML(out, "<li>");
        if (with_places)
            write_places(out, places);
        FY_HTML(out, "%s\n", message);
    }
    FY_HTML(out, "</ul>\n");
}

void fy_report_survey_warnings(fy_text *out, const fy_lake_survey *survey) {
    fy_arena *arena = out->arena;
    json_t *messages = json_object(), *step = NULL;
    for (size_t i = 0; i < survey->entries.n; i++) {
        const fy_survey_entry *entry = &survey->entries.rows[i];
        const char *place = fy_format(arena, "%s, %.0f", fy_species_in_words(arena, entry), entry->year);
        for (fy_survey_part part = 0; part < FY_SURVEY_PARTS; part++)
            add_warnings(messages, entry->groups[part], FY_SERIOUS, place);
    }
    const char *name = NULL;
    json_object_foreach (fy_member(survey->run, "steps"), name, step) {
        const json_t *groups = fy_is_survey_step(survey, step) ? NULL : fy_member(step, "groups");
        add_warnings(messages, step, FY_SERIOUS, fy_step_in_words(arena, survey->run, name));
        for (size_t i = 0; i < json_array_size(groups); i++)
            add_warnings(messages, json_array_get(groups, i), FY_SERIOUS,
                         fy_step_in_words(arena, survey->run, name));
    }
    if (!json_object_size(messages))
        return;
    FY_HTML(out, "<div class='warnings serious' id='serious'>\n"
                 "<h3>Serious warnings</h3>\n");
    write_items(out, messages, true);
    FY_HTML(out, "</div>\n");
}

void fy_report_entry_warnings(fy_text *out, const fy_survey_entry *entry) {
    json_t *messages = json_object();
    for (fy_survey_part part = 0; part < FY_OF_AGES; part++)
        add_warnings(messages, entry->groups[part], FY_NOTE, "");
    if (!json_object_size(messages))
        return;
    FY_HTML(out, "<div class='warnings note'>\n");
    write_items(out, messages, false);
    FY_HTML(out, "</div>\n");
}
