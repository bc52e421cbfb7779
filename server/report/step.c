/* One step's section, and what it was given. */
#include "api/declare.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/registry.h"
#include "server/report/html.h"
#include "server/report/sections.h"
#include "server/report/words.h"

enum { MOST_PLOTTED_ROWS = 20000, MOST_GROUPS = 200 };

const char *fy_step_in_words(fy_arena *arena, const json_t *run, const char *name) {
    const char *each = NULL;
    json_t *step = NULL;
    size_t number = 0;
    json_object_foreach (fy_member(run, "steps"), each, step) {
        number++;
        if (fy_same(each, name))
            return fy_format(arena, "step %zu (%s)", number, name);
    }
    return name;
}

const char *fy_step_title(const char *name, const json_t *answer) {
    const char *title = fy_text_at(answer, "title");
    const fy_endpoint *endpoint = fy_find_endpoint(fy_text_at(answer, "path"));
    return title ? title : endpoint ? endpoint->title : name;
}

json_t *fy_resampled(fy_arena *arena, const fy_reported_step *step, const char *field) {
    return fy_member(fy_member(step->run, "uncertainty"),
                     fy_format(arena, "/%s/result/%s", step->name, field));
}

/* The plots fall back on the result where a table of the request is missing. */
static void write_plots(fy_text *out, const fy_reported_step *step) {
    json_t *data = json_object(), *request = json_object(), *value = NULL;
    const char *name = NULL;
    json_object_foreach (fy_member(step->answer, "request"), name, value) {
        if (json_array_size(value) <= MOST_PLOTTED_ROWS)
            json_object_set(request, name, value);
    }
    json_object_set(data, "request", request);
    json_t *resampled = json_object();
    json_object_foreach (fy_member(step->answer, "result"), name, value)
        json_object_set(resampled, name, fy_resampled(out->arena, step, name));
    json_object_set(data, "resampled", resampled);
    for (fy_names key = NAMES("path", "method", "result", "units"); *key; key++)
        json_object_set(data, *key, fy_member(step->answer, *key));
    FY_HTML(out, "<div class='plots' data-step='%s'></div>\n", fy_json_text(out->arena, data));
}

static void write_note(fy_text *out, const char *heading, const char *prose) {
    if (!prose)
        return;
    FY_HTML(out, "<p class='note'><strong>%s.</strong> ", heading);
    fy_html_prose(out, prose);
    FY_HTML(out, "</p>\n");
}

const char *fy_group_in_words(fy_arena *arena, const json_t *group) {
    fy_text key = {arena};
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (fy_member(group, "key"), name, value)
        fy_append_format(&key, "%s%s %s", key.size ? ", " : "", name,
                         json_is_string(value) ? json_string_value(value)
                         : json_is_null(value) ? "unknown"
                                               : fy_json_text(arena, value));
    return fy_text_string(&key);
}

static void write_group(fy_text *out, const fy_reported_step *step, json_t *group) {
    FY_HTML(out, "<h3>For %s</h3>\n", fy_group_in_words(out->arena, group));
    const json_t *error = fy_member(group, "error"), *fault = json_array_get(fy_member(error, "errors"), 0);
    if (error) {
        FY_HTML(out, "<p>There is no estimate. %s</p>\n", fy_text_at(fault ? fault : error, "detail"));
        return;
    }
    json_t *answer = json_copy((json_t *)step->answer);
    json_object_update(answer, group);
    fy_reported_step alone = *step;
    alone.answer = answer;
    fy_report_results(out, &alone);
    fy_report_main_tables(out, &alone);
    fy_report_warnings(out, group);
}

static void write_groups(fy_text *out, const fy_reported_step *step, const json_t *groups) {
    for (size_t i = 0; i < json_array_size(groups) && i < MOST_GROUPS; i++)
        write_group(out, step, json_array_get(groups, i));
    if (json_array_size(groups) > MOST_GROUPS)
        FY_HTML(out, "<p class='quiet'>The other %s groups are in the run's JSON.</p>\n",
                fy_figures(out->arena, (double)(json_array_size(groups) - MOST_GROUPS)));
}

void fy_report_step(fy_text *out, const fy_reported_step *step) {
    const fy_method *method = step->method;
    const char *number = fy_format(out->arena, "%zu", step->number),
               *description = fy_text_at(step->answer, "description");
    FY_HTML(out,
            "<section class='step' id='step-%s'>\n<div class='together'>\n<h2>%s. %s</h2>\n<p class='quiet'>",
            number, number, fy_step_title(step->name, step->answer));
    fy_html_prose(out, method ? method->summary : "This version of Fyke does not know the method.");
    FY_HTML(out, " Step <code>%s</code>, by the method <code>%s</code>.</p>\n", step->name,
            fy_text_at(step->answer, "method"));
    if (description)
        FY_HTML(out, "<p class='authors'>%s</p>\n", description);
    const json_t *groups = fy_member(step->answer, "groups");
    if (!groups)
        write_plots(out, step);
    FY_HTML(out, "</div>\n");
    if (method && groups)
        write_groups(out, step, groups);
    else if (method)
        fy_report_results(out, step);
    const char *shown = method ? fy_report_main_tables(out, step) : NULL;
    fy_report_warnings(out, step->answer);
    if (method) {
        fy_report_inputs(out, step);
        write_note(out, "Assumes", method->assumes);
        write_note(out, "The method's own interval", method->trust);
        write_note(out, "Source", method->source);
        fy_report_other_tables(out, step, shown);
    }
    FY_HTML(out, "</section>\n");
}
