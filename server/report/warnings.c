/* A report's warnings, with the serious ones set apart from the notes. */
#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/sections.h"
#include "server/report/words.h"

static bool has_severity(const json_t *warning, fy_severity severity) {
    return fy_same(fy_text_at(warning, "severity"), fy_severity_name(severity));
}

static bool write_box(fy_text *out, const fy_text *items, fy_severity severity) {
    if (!items->size)
        return false;
    if (severity == FY_SERIOUS)
        FY_HTML(out, "<div class='warnings serious'>\n<h3>Serious warnings: the figures may be badly "
                     "wrong</h3>\n<ul>\n");
    else
        FY_HTML(out, "<div class='warnings'>\n<h3>Notes</h3>\n<ul>\n");
    fy_append_bytes(out, items->data, items->size);
    FY_HTML(out, "</ul>\n</div>\n");
    return true;
}

static void write_item(fy_text *out, const char *message, const char *place) {
    FY_HTML(out, "<li>%s", message);
    if (place)
        FY_HTML(out, " <span class='quiet'>From %s.</span>", place);
    FY_HTML(out, "\n");
}

/* What a chain repeats is listed from its steps, where runs that Fyke 0.1 made have it too. */
static void list_warnings(fy_text *out, const json_t *holder, fy_severity severity, const char *place) {
    const json_t *warnings = fy_member(holder, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        const json_t *warning = json_array_get(warnings, i);
        if (has_severity(warning, severity) && !fy_member(warning, "step"))
            write_item(out, fy_text_at(warning, "message"), place);
    }
}

void fy_report_warnings(fy_text *out, const json_t *holder) {
    static const fy_severity order[] = {FY_SERIOUS, FY_NOTE};
    for (size_t i = 0; i < sizeof order / sizeof *order; i++) {
        fy_text items = {out->arena};
        list_warnings(&items, holder, order[i], NULL);
        write_box(out, &items, order[i]);
    }
}

static const json_t *warning_of(const json_t *group, fy_severity severity, const char *code) {
    const json_t *warnings = fy_member(group, "warnings");
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        const json_t *warning = json_array_get(warnings, i);
        if (has_severity(warning, severity) && (!code || fy_same(fy_text_at(warning, "code"), code)))
            return warning;
    }
    return NULL;
}

/* Each code once, in the words of the first group that has it. */
static void list_serious_in_groups(fy_text *out, const json_t *groups, const char *place) {
    json_t *listed = json_object();
    for (size_t i = 0; i < json_array_size(groups); i++) {
        const json_t *group = json_array_get(groups, i), *warnings = fy_member(group, "warnings");
        for (size_t k = 0; k < json_array_size(warnings); k++) {
            const json_t *warning = json_array_get(warnings, k);
            const char *code = fy_text_at(warning, "code");
            if (!has_severity(warning, FY_SERIOUS) || fy_member(listed, code))
                continue;
            json_object_set(listed, code, json_true());
            size_t others = 0;
            for (size_t later = i + 1; later < json_array_size(groups); later++)
                others += warning_of(json_array_get(groups, later), FY_SERIOUS, code) != NULL;
            const char *more = others ? fy_format(out->arena, " and %zu more of its groups", others) : "";
            write_item(
                out, fy_text_at(warning, "message"),
                fy_format(out->arena, "%s, for %s%s", place, fy_group_in_words(out->arena, group), more));
        }
    }
}

static void count_notes_in_groups(fy_text *out, const json_t *groups, const char *place) {
    size_t count = 0;
    for (size_t i = 0; i < json_array_size(groups); i++)
        count += warning_of(json_array_get(groups, i), FY_NOTE, NULL) ||
                 fy_member(json_array_get(groups, i), "error");
    if (count)
        write_item(out,
                   fy_format(out->arena, "A note, or no estimate, in %zu of %zu groups.", count,
                             json_array_size(groups)),
                   place);
}

bool fy_report_warnings_of_run(fy_text *out, const json_t *run, fy_severity severity) {
    fy_text items = {out->arena};
    const char *name = NULL;
    json_t *step = NULL;
    list_warnings(&items, run, severity, "the assessment as a whole");
    json_object_foreach (fy_member(run, "steps"), name, step) {
        const char *place = fy_step_in_words(out->arena, run, name);
        list_warnings(&items, step, severity, place);
        (severity == FY_SERIOUS ? list_serious_in_groups
                                : count_notes_in_groups)(&items, fy_member(step, "groups"), place);
    }
    return write_box(out, &items, severity);
}
