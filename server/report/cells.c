#include "server/report/cells.h"

#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/words.h"

bool fy_is_estimate(const fy_field *field) {
    return field->kind == FY_ESTIMATE || field->kind == FY_SPREAD;
}

bool fy_is_plain(const fy_field *field) {
    return !fy_is_estimate(field) && field->kind != FY_ROWS && field->kind != FY_OBJECT;
}

bool fy_has_value(const json_t *value) {
    return value && !(json_is_array(value) && json_array_size(value) == 0);
}

/* Such as `p_ever_below`, or its simulation error. */
static bool is_chance(const fy_slot *slot) {
    return slot->field->kind == FY_NUMBER && !slot->field->unit && !fy_same(slot->name, "p_value") &&
           (strncmp(slot->name, "p_", 2) == 0 || strstr(slot->name, "_risk"));
}

const char *fy_value_in_words(fy_arena *arena, const json_t *holder, const fy_slot *slot) {
    const json_t *value = fy_member(holder, slot->name);
    fy_kind kind = slot->field->kind;
    bool is_year = (kind == FY_WHOLE && strstr(slot->name, "year")) || fy_same(slot->name, "base_year");
    if (!fy_has_value(value))
        return "–";
    if (is_chance(slot))
        return (strstr(slot->name, "_se") ? fy_percent : fy_chance)(arena, json_number_value(value));
    if (kind == FY_OPTION)
        return fy_name_in_words(arena, fy_as_given(arena, value));
    if (!is_year && (fy_is_estimate(slot->field) || kind == FY_NUMBER || kind == FY_WHOLE))
        return fy_figures_at(arena, holder, slot->name);
    return fy_as_given(arena, value);
}

void fy_write_label(fy_text *out, const fy_reported_step *step, const fy_slot *slot) {
    const char *unit = fy_field_unit(out->arena, step->method, slot->field, step->answer);
    FY_HTML(out, "%s", fy_name_in_words(out->arena, slot->name));
    if (unit)
        FY_HTML(out, " (%s)", unit);
}

void fy_find_columns(const fy_shape *shape, const json_t *rows, fy_slots *columns) {
    fy_open_shape(shape, columns);
    size_t kept = 0;
    for (size_t c = 0; c < columns->n; c++) {
        const fy_slot *column = &columns->rows[c];
        bool is_used = false;
        for (size_t i = 0; i < json_array_size(rows) && i < FY_MOST_REPORTED_ROWS; i++)
            is_used |= fy_has_value(fy_member(json_array_get(rows, i), column->name));
        if (is_used && (fy_is_plain(column->field) || fy_is_estimate(column->field)))
            columns->rows[kept++] = *column;
    }
    columns->n = kept;
}

void fy_write_cell(fy_text *out, const json_t *row, const fy_slot *column) {
    const char *range = fy_range(out->arena, fy_member(row, column->name));
    FY_HTML(out, "<td>%s", fy_value_in_words(out->arena, row, column));
    if (range)
        FY_HTML(out, "<small>%s</small>", range);
}
