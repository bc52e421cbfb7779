/* The tables of an annual report, which have a row for each year. They are found by the shape of a result, so
 * any method that gives such rows has them. */
#include "api/json/reader.h"
#include "server/report/cells.h"
#include "server/report/html.h"
#include "server/report/words.h"

#include <math.h>

enum { MOST_ACROSS = 40, MOST_ON_PAPER = 10, MOST_YEARLY_ESTIMATES = 5 };

/* A column that is laid out with one column of its own for each age, or else for each set of labels. */
typedef struct {
    const char *table, *column;
    bool adds_up;
} crossing;

static const crossing crossings[] = {
    {"strata", "catch", true}, {"strata", "catch_weight", true}, {"strata", "effort", false},
    {"ages", "catch", true},   {"ages", "abundance", true},
};

/* `years` holds each year's rows by the heading of their column, and `headings` is a set in order of arrival.
 */
typedef struct {
    json_t *years, *headings;
    const char *across; /* such as "age" or "sector and agency" */
    bool in_thousands;
} grid;

static bool is_key(const fy_slot *column) {
    return column->field->kind == FY_LABEL || fy_same(column->name, "age");
}

static const char *heading_of(fy_arena *arena, const fy_slots *columns, const json_t *row) {
    fy_text heading = {arena};
    for (const fy_slot *column = columns->rows; column < columns->rows + columns->n; column++)
        if (is_key(column) && fy_member(row, column->name))
            fy_append_format(&heading, "%s%s%s", heading.size ? ", " : "",
                             column->field->kind == FY_LABEL ? "" : "Age ",
                             fy_as_given(arena, fy_member(row, column->name)));
    return heading.size ? fy_text_string(&heading) : "Not named";
}

/* False unless there are several years, and each cell has at most one row. */
static bool lay_out(fy_arena *arena, const fy_slots *columns, const json_t *rows, grid *out) {
    const char *keys[FY_MAX_SLOTS];
    size_t n = 0;
    for (const fy_slot *column = columns->rows; column < columns->rows + columns->n; column++)
        if (is_key(column))
            keys[n++] = column->name;
    *out = (grid){json_object(), json_object(), n ? fy_list_names(arena, keys, n, "and") : NULL};
    for (size_t i = 0; n && i < json_array_size(rows); i++) {
        json_t *row = json_array_get(rows, i);
        const char *year = fy_format(arena, "%.0f", fy_number_at(row, "year")),
                   *heading = heading_of(arena, columns, row);
        if (!fy_member(out->years, year))
            json_object_set(out->years, year, json_object());
        if (fy_member(fy_member(out->years, year), heading) ||
            json_object_size(out->headings) > MOST_ACROSS ||
            json_object_size(out->years) > FY_MOST_REPORTED_ROWS)
            return false;
        json_object_set(fy_member(out->years, year), heading, row);
        json_object_set(out->headings, heading, json_true());
    }
    return json_object_size(out->years) > 1;
}

/* Amounts are given to the unit, so that an agency can find its own figure and the columns line up. */
static const char *amount(fy_arena *arena, const grid *cells, double number) {
    number /= cells->in_thousands ? 1000 : 1;
    return fy_figures(arena, number < 100 ? number : round(number));
}

static bool reaches_millions(const json_t *rows, const char *column) {
    bool found = false;
    for (size_t i = 0; i < json_array_size(rows); i++)
        found |= fy_number_at(json_array_get(rows, i), column) >= 1e6;
    return found;
}

static bool has_plus_group(const fy_reported_step *step) {
    const json_t *request = fy_member(step->answer, "request"), *result = fy_member(step->answer, "result");
    const json_t *holders[] = {request, fy_member(request, "stock"), fy_member(result, "next_year")};
    for (size_t i = 0; i < sizeof holders / sizeof(json_t *); i++)
        if (fy_member(holders[i], "plus_group"))
            return json_is_true(fy_member(holders[i], "plus_group"));
    return false;
}

static void write_year(fy_text *out, const grid *cells, const char *year, const fy_slot *column,
                       bool has_total, size_t first) {
    const char *heading = NULL;
    json_t *unused = NULL;
    size_t place = 0;
    double total = 0;
    FY_HTML(out, "<tr><th scope='row'>%s", year);
    json_object_foreach (cells->headings, heading, unused) {
        const json_t *row = fy_member(fy_member(cells->years, year), heading);
        total += row ? fy_number_at(row, column->name) : 0;
        if (place >= first && place < first + MOST_ON_PAPER)
            FY_HTML(out, "<td>%s", amount(out->arena, cells, fy_number_at(row, column->name)));
        place++;
    }
    if (has_total)
        FY_HTML(out, "<td><strong>%s</strong>", amount(out->arena, cells, total));
    FY_HTML(out, "\n");
}

/* The columns from `first` on, as many as fit on paper. The total follows the last of all. */
static void write_panel(fy_text *out, const grid *cells, const fy_slot *column, bool adds_up, size_t first) {
    size_t n = json_object_size(cells->headings), place = 0;
    bool has_total = adds_up && n > 1 && first + MOST_ON_PAPER >= n;
    const char *key = NULL;
    json_t *unused = NULL;
    FY_HTML(out, "<div class='scroller' tabindex='0'><table class='yearly'>\n<thead><tr><th>Year");
    json_object_foreach (cells->headings, key, unused) {
        if (place >= first && place < first + MOST_ON_PAPER)
            FY_HTML(out, "<th>%s", key);
        place++;
    }
    if (has_total)
        FY_HTML(out, "<th>Total");
    FY_HTML(out, "</thead>\n");
    json_object_foreach (cells->years, key, unused)
        write_year(out, cells, key, column, has_total, first);
    FY_HTML(out, "</table></div>\n");
}

/* The rows of a table that has years, and the columns that they use. NULL if the result has no such table. */
static const json_t *yearly_rows(const fy_reported_step *step, const char *name, fy_slots *columns) {
    fy_slot table = fy_slot_named(&step->method->result, name);
    const json_t *rows = fy_member(fy_member(step->answer, "result"), name);
    if (!table.field || table.field->kind != FY_ROWS)
        return NULL;
    fy_find_columns(&table.field->shape, rows, columns);
    return fy_find_slot(columns, "year") ? rows : NULL;
}

static bool write_crossing(fy_text *out, const fy_reported_step *step, const crossing *plan) {
    fy_slots columns;
    grid cells;
    const json_t *rows = yearly_rows(step, plan->table, &columns);
    const fy_slot *column = rows ? fy_find_slot(&columns, plan->column) : NULL;
    if (!column || !lay_out(out->arena, &columns, rows, &cells))
        return false;
    FY_HTML(out, "<div class='together'>\n<h3>");
    fy_write_label(out, step, column);
    cells.in_thousands = fy_same(plan->column, "abundance") && reaches_millions(rows, plan->column);
    FY_HTML(out, " by year and %s%s</h3>\n", cells.across, cells.in_thousands ? ", in thousands" : "");
    if (fy_find_slot(&columns, "age") && has_plus_group(step))
        FY_HTML(out, "<p class='quiet'>The last age holds all older fish too.</p>\n");
    if (!plan->adds_up)
        FY_HTML(out, "<p class='quiet'>Each column is in the unit in which it was reported.</p>\n");
    for (size_t first = 0; first < json_object_size(cells.headings); first += MOST_ON_PAPER)
        write_panel(out, &cells, column, plan->adds_up, first);
    FY_HTML(out, "</div>\n");
    return true;
}

/* An index, or a stock's size, with its limits. */
static void write_yearly_estimates(fy_text *out, const fy_reported_step *step) {
    fy_slots columns;
    const json_t *rows = yearly_rows(step, "years", &columns);
    size_t kept = 0;
    if (!rows || json_array_size(rows) < 2 || json_array_size(rows) > FY_MOST_REPORTED_ROWS)
        return;
    for (size_t c = 0; c < columns.n; c++)
        if (fy_is_estimate(columns.rows[c].field) || is_key(&columns.rows[c]) ||
            fy_same(columns.rows[c].name, "year"))
            columns.rows[kept++] = columns.rows[c];
    columns.n = kept;
    if (kept < 2 || kept > 1 + MOST_YEARLY_ESTIMATES || !fy_same(columns.rows[0].name, "year"))
        return;
    FY_HTML(out, "<div class='together by-year'>\n<h3>Estimates by year, with their ranges</h3>\n");
    fy_write_rows(out, step, &columns, rows);
    FY_HTML(out, "</div>\n");
}

bool fy_report_years(fy_text *out, const fy_reported_step *step) {
    bool any = false;
    FY_HTML(out, "<div class='annual'>");
    write_yearly_estimates(out, step);
    for (size_t i = 0; i < sizeof crossings / sizeof *crossings; i++)
        any |= write_crossing(out, step, &crossings[i]);
    FY_HTML(out, "</div>\n");
    return any;
}
