/* A step's results, laid out from its method's declaration. */
#include "api/json/reader.h"
#include "server/report/cells.h"
#include "server/report/html.h"
#include "server/report/words.h"

static const char *chain_range(fy_arena *arena, const fy_reported_step *step, const fy_slot *slot) {
    return fy_range(arena, fy_resampled(arena, step, slot->name));
}

static const char *own_confidence(fy_arena *arena, const fy_reported_step *step) {
    const json_t *request = fy_member(step->answer, "request");
    if (!request)
        return "";
    return fy_percent(arena, fy_member(request, "confidence") ? fy_number_at(request, "confidence") : 0.95);
}

/* Without the clause that says when the field is null, as this one is not. */
static const char *meaning_of(fy_arena *arena, const fy_field *field) {
    const char *clause = field->doc ? strstr(field->doc, "; null") : NULL;
    return clause ? fy_format(arena, "%.*s.", (int)(clause - field->doc), field->doc) : field->doc;
}

static void write_estimates(fy_text *out, const fy_reported_step *step, const fy_slots *slots) {
    fy_arena *arena = out->arena;
    const json_t *result = fy_member(step->answer, "result");
    bool any = false, any_own = false, any_chain = false;
    for (const fy_slot *slot = slots->rows; slot < slots->rows + slots->n; slot++) {
        if (!fy_is_estimate(slot->field) || !fy_member(result, slot->name))
            continue;
        any = true;
        any_own |= fy_range(arena, fy_member(result, slot->name)) != NULL;
        any_chain |= chain_range(arena, step, slot) != NULL;
    }
    if (!any)
        return;
    FY_HTML(out, "<table class='estimates'>\n<thead><tr><th>Result<th>Estimate");
    if (any_own)
        FY_HTML(out, "<th>%s range, this step alone", own_confidence(arena, step));
    if (any_chain)
        FY_HTML(out, "<th>%s range, all steps redrawn",
                fy_percent(arena, fy_number_at(fy_member(step->run, "uncertainty"), "confidence")));
    FY_HTML(out, "</thead>\n");
    for (const fy_slot *slot = slots->rows; slot < slots->rows + slots->n; slot++) {
        if (!fy_is_estimate(slot->field) || !fy_member(result, slot->name))
            continue;
        const char *own = fy_range(arena, fy_member(result, slot->name)),
                   *chain = chain_range(arena, step, slot);
        FY_HTML(out, "<tr><th scope='row'>");
        fy_write_label(out, step, slot);
        FY_HTML(out, "<small>");
        fy_html_prose(out, meaning_of(arena, slot->field));
        FY_HTML(out, "</small><td><strong>%s</strong>", fy_value_in_words(arena, result, slot));
        if (any_own)
            FY_HTML(out, "<td>%s", own ? own : "–");
        if (any_chain)
            FY_HTML(out, "<td>%s", chain ? chain : "–");
        FY_HTML(out, "\n");
    }
    FY_HTML(out, "</table>\n");
}

static void write_plain_values(fy_text *out, const fy_reported_step *step, const fy_slots *slots) {
    const json_t *result = fy_member(step->answer, "result");
    FY_HTML(out, "<ul class='facts'>\n");
    for (const fy_slot *slot = slots->rows; slot < slots->rows + slots->n; slot++) {
        if (!fy_is_plain(slot->field) || !fy_has_value(fy_member(result, slot->name)))
            continue;
        FY_HTML(out, "<li>%s: <strong>%s %s</strong>\n", fy_name_in_words(out->arena, slot->name),
                fy_value_in_words(out->arena, result, slot),
                fy_field_unit(out->arena, step->method, slot->field, step->answer));
    }
    FY_HTML(out, "</ul>\n");
}

/* Like objects, such as the reference points, side by side: `names` heads the column of each. */
static void write_cases(fy_text *out, const fy_reported_step *step, const fy_shape *shape,
                        const json_t *names, const json_t *cases) {
    fy_slots fields;
    fy_find_columns(shape, cases, &fields);
    FY_HTML(out, "<div class='scroller' tabindex='0'><table>\n<thead><tr><td>");
    for (size_t i = 0; i < json_array_size(names); i++)
        FY_HTML(out, "<th>%s", fy_name_in_words(out->arena, json_string_value(json_array_get(names, i))));
    FY_HTML(out, "</thead>\n");
    for (const fy_slot *field = fields.rows; field < fields.rows + fields.n; field++) {
        FY_HTML(out, "<tr><th scope='row'>");
        fy_write_label(out, step, field);
        for (size_t i = 0; i < json_array_size(cases); i++)
            FY_HTML(out, "<td>%s", fy_value_in_words(out->arena, json_array_get(cases, i), field));
        FY_HTML(out, "\n");
    }
    FY_HTML(out, "</table></div>\n");
}

typedef struct {
    const fy_shape *shape;
    json_t *names, *cases;
} like_objects;

static void flush_cases(fy_text *out, const fy_reported_step *step, like_objects *like) {
    if (like->shape)
        write_cases(out, step, like->shape, like->names, like->cases);
    *like = (like_objects){NULL, json_array(), json_array()};
}

static void gather_cases(fy_text *out, const fy_reported_step *step, const fy_shape *shape,
                         const json_t *holder, like_objects *like) {
    fy_slots slots;
    fy_open_shape(shape, &slots);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        json_t *value = fy_member(holder, slot->name);
        if (slot->field->kind != FY_OBJECT || !value)
            continue;
        const fy_shape *inner = &slot->field->shape;
        if (inner->fields[0].kind == FY_OBJECT) {
            gather_cases(out, step, inner, value, like);
            continue;
        }
        if (like->shape && like->shape->fields != inner->fields)
            flush_cases(out, step, like);
        like->shape = inner;
        json_array_append(like->names, json_string(slot->name));
        json_array_append(like->cases, value);
    }
}

void fy_report_results(fy_text *out, const fy_reported_step *step) {
    fy_slots slots;
    fy_open_shape(&step->method->result, &slots);
    write_estimates(out, step, &slots);
    like_objects like = {NULL, json_array(), json_array()};
    gather_cases(out, step, &step->method->result, fy_member(step->answer, "result"), &like);
    flush_cases(out, step, &like);
    write_plain_values(out, step, &slots);
}
