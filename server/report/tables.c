/* A step's tables, each as its method declares it. */
#include "api/json/reader.h"
#include "server/report/cells.h"
#include "server/report/html.h"
#include "server/report/words.h"

/* A table with more columns than fit on paper is turned on its side, if it has few enough rows. */
enum { MOST_COLUMNS_ON_PAPER = 7 };

void fy_write_rows(fy_text *out, const fy_reported_step *step, const fy_slots *columns, const json_t *rows) {
    FY_HTML(out, "<div class='scroller' tabindex='0'><table>\n<thead><tr>");
    for (size_t c = 0; c < columns->n; c++) {
        FY_HTML(out, "<th>");
        fy_write_label(out, step, &columns->rows[c]);
    }
    FY_HTML(out, "</thead>\n");
    for (size_t i = 0; i < json_array_size(rows) && i < FY_MOST_REPORTED_ROWS; i++) {
        FY_HTML(out, "<tr>");
        for (size_t c = 0; c < columns->n; c++)
            fy_write_cell(out, json_array_get(rows, i), &columns->rows[c]);
        FY_HTML(out, "\n");
    }
    FY_HTML(out, "</table></div>\n");
}

static void write_sideways(fy_text *out, const fy_reported_step *step, const fy_slots *columns,
                           const json_t *rows) {
    FY_HTML(out, "<div class='scroller' tabindex='0'><table class='sideways'>\n");
    for (size_t c = 0; c < columns->n; c++) {
        FY_HTML(out, "<tr><th scope='row'>");
        fy_write_label(out, step, &columns->rows[c]);
        for (size_t i = 0; i < json_array_size(rows); i++)
            fy_write_cell(out, json_array_get(rows, i), &columns->rows[c]);
        FY_HTML(out, "\n");
    }
    FY_HTML(out, "</table></div>\n");
}

/* Only an open table is printed. */
static void write_table(fy_text *out, const fy_reported_step *step, const fy_slot *table, const json_t *rows,
                        bool is_open) {
    fy_arena *arena = out->arena;
    size_t n = json_array_size(rows);
    fy_slots columns;
    fy_find_columns(&table->field->shape, rows, &columns);
    FY_HTML(out, "<details %s>\n<summary>Table: %s</summary>\n<p class='quiet'>", is_open ? "open" : "",
            fy_name_in_words(arena, table->name));
    fy_html_prose(out, table->field->doc);
    if (n > FY_MOST_REPORTED_ROWS)
        FY_HTML(out, " These are the first %s of %s rows; the run's JSON has them all.",
                fy_figures(arena, FY_MOST_REPORTED_ROWS), fy_figures(arena, (double)n));
    FY_HTML(out, "</p>\n");
    if (is_open && columns.n > MOST_COLUMNS_ON_PAPER && n < MOST_COLUMNS_ON_PAPER)
        write_sideways(out, step, &columns, rows);
    else
        fy_write_rows(out, step, &columns, rows);
    FY_HTML(out, "</details>\n");
}

/* NULL if the result has an estimate or an object of its own, or no table. */
static const char *table_that_is_the_result(const fy_slots *slots, const json_t *result) {
    const char *first = NULL;
    for (const fy_slot *slot = slots->rows; slot < slots->rows + slots->n; slot++) {
        if (!fy_has_value(fy_member(result, slot->name)) || fy_is_plain(slot->field))
            continue;
        if (slot->field->kind != FY_ROWS)
            return NULL;
        first = first ? first : slot->name;
    }
    return first;
}

const char *fy_report_main_tables(fy_text *out, const fy_reported_step *step) {
    const json_t *result = fy_member(step->answer, "result");
    fy_slots slots;
    fy_open_shape(&step->method->result, &slots);
    bool has_cross_tables = fy_report_years(out, step);
    const char *name = has_cross_tables ? NULL : table_that_is_the_result(&slots, result);
    if (name)
        write_table(out, step, fy_find_slot(&slots, name), fy_member(result, name), true);
    return name;
}

/* Such as `lengths`, where the request gives `at_lengths`. */
static bool was_asked_for(fy_arena *arena, const fy_reported_step *step, const char *table) {
    return fy_member(fy_member(step->answer, "request"), fy_format(arena, "at_%s", table)) != NULL;
}

void fy_report_other_tables(fy_text *out, const fy_reported_step *step, const char *shown) {
    fy_slots slots;
    fy_open_shape(&step->method->result, &slots);
    for (const fy_slot *slot = slots.rows; slot < slots.rows + slots.n; slot++) {
        const json_t *rows = fy_member(fy_member(step->answer, "result"), slot->name);
        if (slot->field->kind == FY_ROWS && json_array_size(rows) && !fy_same(slot->name, shown))
            write_table(out, step, slot, rows, was_asked_for(out->arena, step, slot->name));
    }
}
