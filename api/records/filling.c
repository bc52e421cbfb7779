#include "api/records/filling.h"

#include "api/engine/decode.h"
#include "api/json/reader.h"

#include <strings.h>

enum { MOST_PAIRS = 10000000 };

json_t *fy_fill_from(fy_arena *arena, fy_problem *problem, const fy_subset *subset, const json_t *request,
                     const double *draws, fy_cautions *warnings) {
    fy_filling filling = {arena, problem, subset, subset->wanted, json_copy((json_t *)request),
                          draws, warnings};
    json_object_del(filling.request, "records");
    for (size_t i = 0; warnings && i < subset->warnings.n; i++)
        fy_add_caution(arena, warnings, subset->warnings.rows[i].code, subset->warnings.rows[i].message);
    return subset->wanted->recipe->fill(&filling) ? filling.request : NULL;
}

bool fy_cannot_fill(const fy_filling *filling, const char *format, ...) {
    fy_text text = {filling->arena};
    va_list arguments;
    va_start(arguments, format);
    fy_append_vformat(&text, format, arguments);
    va_end(arguments);
    return fy_report_fault(filling->problem,
                           (fy_fault){FY_NOT_ESTIMABLE, fy_text_string(&text), FY_AT_RECORDS});
}

void fy_caution_of(const fy_filling *filling, const char *code, const char *format, ...) {
    if (!filling->warnings)
        return;
    fy_text text = {filling->arena};
    va_list arguments;
    va_start(arguments, format);
    fy_append_vformat(&text, format, arguments);
    va_end(arguments);
    fy_add_caution(filling->arena, filling->warnings, code, fy_text_string(&text));
}

void fy_warn_of_undecided_fish(const fy_filling *filling, double n) {
    if (n > 0)
        fy_caution_of(filling, "unknowns_left_out", "Fish left out since they lack a selected field: %.6g.",
                      n);
}

json_t *fy_new_table(const fy_filling *filling, const char *name) {
    json_t *table = json_array();
    json_object_set_new_nocheck(filling->request, name, table);
    return table;
}

json_t *fy_new_row(json_t *table) {
    json_t *row = json_object();
    json_array_append_new(table, row);
    return row;
}

/* A sum that overflowed must not pass for a blank: the largest number makes the method refuse instead. */
void fy_set_number(json_t *row, const char *column, double value) {
    if (fy_given(value))
        json_object_set_new_nocheck(
            row, column, json_real(fy_clamp(value, -0x1.fffffffffffffp1023, 0x1.fffffffffffffp1023)));
}

void fy_set_text(json_t *row, const char *column, const char *text) {
    if (text)
        json_object_set_new_nocheck(row, column, json_string_nocheck(text));
}

double fy_sent_number(const json_t *object, const char *name) {
    const json_t *value = fy_member(object, name);
    value = json_is_object(value) ? fy_member(value, "estimate") : value;
    return json_is_number(value) ? json_number_value(value) : FY_NONE;
}

bool fy_sends_column(const fy_filling *filling, const char *table, const char *column) {
    const json_t *sent = fy_member(filling->request, table);
    for (size_t i = 0; i < json_array_size(sent); i++)
        if (fy_member(json_array_get(sent, i), column))
            return true;
    return false;
}

static bool agree(const json_t *sent, const json_t *row, fy_names key) {
    bool any = false;
    for (; *key; key++) {
        const json_t *cell = fy_member(sent, *key), *own = fy_member(row, *key);
        if (!cell || !own)
            continue;
        if (json_is_string(cell) && json_is_string(own)
                ? strcasecmp(json_string_value(cell), json_string_value(own)) != 0
                : fy_sent_number(sent, *key) != fy_sent_number(row, *key) && !json_equal(cell, own))
            return false;
        any = true;
    }
    return any;
}

static json_t *overlaid(json_t *row, json_t *sent) {
    json_t *both = json_copy(row), *cell = NULL;
    const char *column = NULL;
    json_object_foreach (sent, column, cell)
        if (!json_is_null(cell))
            json_object_set_nocheck(both, column, cell);
    return both;
}

bool fy_complete_table(const fy_filling *filling, const char *name, json_t *rows, fy_names key,
                       fy_completion completion) {
    json_t *sent = fy_member(filling->request, name);
    if (fy_is_sent(sent) && !json_is_array(sent))
        return true; /* for the method to refuse */
    size_t n = json_array_size(rows);
    if (n * json_array_size(sent) > MOST_PAIRS)
        return fy_fault_at(filling->problem, fy_pointer(filling->arena, "", name), FY_TOO_LARGE,
                           "%s has too many rows to be completed from records.", name);
    json_t *table = fy_new_table(filling, name);
    bool *matched = fy_alloc(filling->arena, n, sizeof *matched);
    for (size_t i = 0; i < json_array_size(sent); i++) {
        json_t *own = json_array_get(sent, i);
        size_t before = json_array_size(table);
        for (size_t j = 0; j < n; j++) {
            if (agree(own, json_array_get(rows, j), key)) {
                json_array_append_new(table, overlaid(json_array_get(rows, j), own));
                matched[j] = true;
            }
        }
        if (json_array_size(table) == before)
            json_array_append(table, own);
    }
    for (size_t j = 0; j < n && (completion == FY_ALL_ROWS || !json_array_size(sent)); j++)
        if (!matched[j])
            json_array_append(table, json_array_get(rows, j));
    return true;
}

bool fy_require_column(const fy_filling *filling, const char *name, const char *key, const char *column,
                       const char *cure) {
    const json_t *table = fy_member(filling->request, name);
    for (size_t i = 0; i < json_array_size(table); i++) {
        const json_t *row = json_array_get(table, i);
        if (!fy_member(row, column) && fy_given(fy_sent_number(row, key)))
            return fy_cannot_fill(filling, "The records give no %s for %s %g. %s", column, key,
                                  fy_sent_number(row, key), cure);
    }
    return true;
}
