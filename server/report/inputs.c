/* What a step was given, and where each value came from. */
#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/sections.h"
#include "server/report/words.h"

#include <math.h>

enum { MOST_ORIGINS = 8, MOST_INNER_ROWS = 6 };

static void add_origin(fy_arena *arena, const json_t *run, const char *pointer, json_t *origins) {
    static const char joint[] = "/result/";
    const char *field = *pointer == '/' ? strchr(pointer + 1, '/') : NULL;
    if (!field || strncmp(field, joint, strlen(joint)) != 0 || json_object_size(origins) == MOST_ORIGINS)
        return;
    const char *step = fy_copy_text(arena, pointer + 1, (size_t)(field - pointer - 1));
    json_object_set(origins, fy_format(arena, "from %s", fy_step_in_words(arena, run, step)), json_true());
}

static void add_citation(fy_arena *arena, const json_t *run, const json_t *term, json_t *origins) {
    const json_t *cited = fy_member(fy_member(run, "provenance"), "runs"), *id = fy_member(term, "run");
    const char *assessment = fy_text_at(term, "assessment"), *word = id ? json_string_value(id) : "adopted";
    for (size_t i = 0; i < json_array_size(cited); i++)
        if (fy_same(fy_text_at(json_array_get(cited, i), "assessment"), assessment) &&
            fy_same(fy_text_at(json_array_get(cited, i), "cited_as"), word))
            id = fy_member(json_array_get(cited, i), "run");
    json_object_set(origins, fy_format(arena, "from run %.0f of %s", json_number_value(id), assessment),
                    json_true());
}

/* Gathers, as the keys of `origins`, the earlier steps and the uncertain numbers anywhere in a term. */
static void find_origins(fy_arena *arena, const json_t *run, const json_t *term, bool is_whole,
                         json_t *origins) {
    if (json_is_string(term))
        add_origin(arena, run, json_string_value(term), origins);
    if (fy_member(term, "$from") && fy_text_at(term, "assessment")) {
        add_citation(arena, run, term, origins);
        return;
    }
    if (fy_member(term, "$value")) {
        double cv = fy_number_at(term, "cv");
        const char *words = !is_whole ? "with uncertain values"
                            : isnan(cv)
                                ? "uncertain"
                                : fy_format(arena, "uncertain, with a CV of %s", fy_percent(arena, cv));
        json_object_set(origins, words, json_true());
        return;
    }
    const char *name = NULL;
    json_t *member = NULL;
    json_object_foreach ((json_t *)term, name, member)
        find_origins(arena, run, member, false, origins);
    for (size_t i = 0; i < json_array_size(term); i++)
        find_origins(arena, run, json_array_get(term, i), false, origins);
}

/* An object such as a fitted stock is far too long to print. */
static bool holds_long_table(const json_t *object) {
    const char *name = NULL;
    json_t *member = NULL;
    bool found = false;
    json_object_foreach ((json_t *)object, name, member)
        found |= json_array_size(member) > MOST_INNER_ROWS && json_is_object(json_array_get(member, 0));
    return found;
}

static const char *value_in_words(fy_arena *arena, const fy_reported_step *step, const fy_field *field,
                                  const json_t *value, bool is_derived) {
    if (field && field->kind == FY_ROWS)
        return fy_format(arena, "a table of %s row%s", fy_figures(arena, (double)json_array_size(value)),
                         json_array_size(value) == 1 ? "" : "s");
    if (holds_long_table(value))
        return "a set of tables";
    const char *unit = field ? fy_field_unit(arena, step->method, field, step->answer) : NULL;
    const json_t *number = fy_member(value, "estimate") ? fy_member(value, "estimate") : value;
    const char *words = is_derived && json_is_number(number) && field && field->kind != FY_WHOLE
                            ? fy_figures(arena, json_number_value(number))
                            : fy_as_given(arena, number);
    return unit ? fy_format(arena, "%s %s", words, unit) : words;
}

static void write_input(fy_text *out, const fy_reported_step *step, const fy_slot *slot, const char *name,
                        const json_t *term) {
    fy_arena *arena = out->arena;
    json_t *origins = json_object(), *ignored = NULL;
    find_origins(arena, step->run, term, true, origins);
    const json_t *value = fy_member(fy_member(step->answer, "request"), name);
    bool is_derived = json_is_object(term) && !fy_member(term, "$value");
    FY_HTML(out, "<li>%s: <strong>%s</strong>",
            fy_same(name, "records") ? "Stored records" : fy_name_in_words(arena, name),
            value_in_words(arena, step, slot ? slot->field : NULL, value ? value : term, is_derived));
    const char *origin = NULL;
    json_object_foreach (origins, origin, ignored)
        FY_HTML(out, ", %s", origin);
    const json_t *used = fy_member(fy_member(step->answer, "provenance"), "records");
    if (fy_same(name, "records") && json_is_number(used))
        FY_HTML(out, " (%s used)", fy_figures(arena, json_number_value(used)));
    FY_HTML(out, "\n");
}

void fy_report_inputs(fy_text *out, const fy_reported_step *step) {
    const json_t *definition =
        json_array_get(fy_member(fy_member(step->run, "definition"), "steps"), step->number - 1);
    if (!definition)
        return;
    fy_slots slots;
    fy_open_shape(&step->method->request, &slots);
    FY_HTML(out, "<div class='together'>\n<h3>Data and settings</h3>\n<ul class='facts'>\n");
    const char *name = NULL;
    json_t *term = NULL;
    json_object_foreach (fy_member(definition, "request"), name, term) {
        if (!json_is_null(term) && !fy_same(name, "method") && !fy_same(name, "units"))
            write_input(out, step, fy_find_slot(&slots, name), name, term);
    }
    FY_HTML(out, "</ul>\n</div>\n");
}
