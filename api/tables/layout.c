#include "api/tables/layout.h"

#include "api/json/writer.h"
#include "api/method.h"
#include "core/base/order.h"

#include <stdlib.h>

enum { MOST_COLUMNS = 10000 };

static const size_t NO_COLUMN = SIZE_MAX;

static size_t find_column(const fy_book_sheet *sheet, const char *name) {
    for (size_t i = 0; i < sheet->columns.n; i++)
        if (fy_same(sheet->columns.rows[i].name, name))
            return i;
    return NO_COLUMN;
}

static const char *names_of_tables(const fy_book *book) {
    const char **names = fy_alloc(book->arena, book->sheets.n, sizeof *names);
    for (size_t i = 0; i < book->sheets.n; i++)
        names[i] = book->sheets.rows[i]->rows.n ? book->sheets.rows[i]->name : NULL;
    return fy_list_names(book->arena, names, book->sheets.n, "or");
}

/* "stock.ages", from that or from "stock/ages" or the pointer "/stock/result/ages". */
static const char *dotted(fy_arena *arena, const char *asked) {
    asked += *asked == '/';
    const char *result = strstr(asked, "/result/");
    if (result)
        asked = fy_format(arena, "%.*s%s", (int)(result - asked), asked, result + strlen("/result"));
    char *name = fy_copy_text(arena, asked, strlen(asked));
    for (char *slash = name; (slash = strchr(slash, '/'));)
        *slash = '.';
    return name;
}

/* A table's name will do without its step's, if only one step has such a table. */
static fy_book_sheet *find_sheet(const fy_book *book, fy_problem *problem, const char *asked) {
    const char *name = dotted(book->arena, asked), *of_step = fy_format(book->arena, "%s.result", name);
    FY_LIST(const char *) candidates = {0};
    fy_book_sheet *found = NULL;
    for (size_t i = 0; i < book->sheets.n; i++) {
        fy_book_sheet *sheet = book->sheets.rows[i];
        const char *dot = strchr(sheet->name, '.');
        if (fy_same(sheet->name, name))
            return sheet;
        if (fy_same(sheet->name, of_step) || (dot && sheet->rows.n && fy_same(dot + 1, name))) {
            found = sheet;
            FY_APPEND(book->arena, candidates) = sheet->name;
        }
    }
    if (candidates.n == 1)
        return found;
    fy_fault_at(problem, "/table", candidates.n ? FY_CONFLICT : FY_OUT_OF_RANGE,
                "This answer has %s table \"%s\". Choose %s.", candidates.n ? "more than one" : "no",
                fy_excerpt(book->arena, asked),
                candidates.n ? fy_list_names(book->arena, candidates.rows, candidates.n, "or")
                             : names_of_tables(book));
    return NULL;
}

typedef FY_LIST(const json_t *) cell_list;

/* Numbers in order, then texts, then the blank. */
static int by_value(const void *left, const void *right) {
    const json_t *first = *(const json_t *const *)left, *second = *(const json_t *const *)right;
    if (json_is_number(first) && json_is_number(second))
        return fy_compare_numbers(json_number_value(first), json_number_value(second));
    if (json_is_string(first) && json_is_string(second))
        return strcmp(json_string_value(first), json_string_value(second));
    int ranks[2] = {json_is_number(first) ? -1
                    : first               ? (int)json_typeof(first)
                                          : JSON_NULL,
                    json_is_number(second) ? -1
                    : second               ? (int)json_typeof(second)
                                           : JSON_NULL};
    return ranks[0] - ranks[1];
}

/* A group with no estimate has none. */
static cell_list distinct_values(fy_arena *arena, const fy_book_sheet *sheet, size_t column) {
    cell_list values = {fy_alloc(arena, sheet->rows.n, sizeof(const json_t *))};
    size_t error = find_column(sheet, FY_ERROR_COLUMN), n = 0;
    for (size_t i = 0; i < sheet->rows.n; i++)
        if (fy_cell_at(&sheet->rows.rows[i], column) || !fy_cell_at(&sheet->rows.rows[i], error))
            values.rows[n++] = fy_cell_at(&sheet->rows.rows[i], column);
    qsort(values.rows, n, sizeof(const json_t *), by_value);
    for (size_t i = 0; i < n; i++)
        if (!values.n || by_value(&values.rows[values.n - 1], &values.rows[i]) != 0)
            values.rows[values.n++] = values.rows[i];
    return values;
}

static bool is_filled(const fy_book_sheet *sheet, size_t column) {
    for (size_t i = 0; i < sheet->rows.n; i++) {
        const json_t *value = fy_cell_at(&sheet->rows.rows[i], column);
        if (value && !fy_same(json_string_value(value), ""))
            return true;
    }
    return false;
}

/* The columns of a sheet that is laid out across one of them. */
typedef struct {
    size_t across;
    cell_list values; /* of that one */
    FY_LIST(size_t) labels, measures;
} crossing;

static crossing plan_crossing(fy_arena *arena, const fy_book_sheet *sheet, fy_sheet_layout layout) {
    crossing plan = {find_column(sheet, layout.across)};
    plan.values = distinct_values(arena, sheet, plan.across);
    for (size_t i = 0; i < sheet->columns.n; i++) {
        if (i == plan.across || !is_filled(sheet, i))
            continue;
        const fy_heading *heading = &sheet->columns.rows[i];
        if (layout.column ? fy_same(heading->name, layout.column) : !heading->is_label)
            FY_APPEND(arena, plan.measures) = i;
        else if (heading->is_label)
            FY_APPEND(arena, plan.labels) = i;
    }
    return plan;
}

static void head_crossing(fy_arena *arena, const fy_book_sheet *sheet, const crossing *plan,
                          fy_book_sheet *wide) {
    for (size_t i = 0; i < plan->labels.n; i++)
        FY_APPEND(arena, wide->columns) = sheet->columns.rows[plan->labels.rows[i]];
    for (size_t i = 0; i < plan->measures.n * plan->values.n; i++) {
        fy_heading heading = sheet->columns.rows[plan->measures.rows[i / plan->values.n]];
        const json_t *value = plan->values.rows[i % plan->values.n];
        heading.name = fy_format(arena, "%s_%s_%s", heading.name, sheet->columns.rows[plan->across].name,
                                 value ? fy_cell_text(arena, value) : "blank");
        FY_APPEND(arena, wide->columns) = heading;
    }
}

/* NULL with a fault. */
static fy_book_sheet *cross(fy_problem *problem, const fy_book_sheet *sheet, const crossing *plan) {
    fy_arena *arena = problem->arena;
    const char *across = sheet->columns.rows[plan->across].name;
    if (plan->labels.n + plan->measures.n * plan->values.n > MOST_COLUMNS) {
        fy_fault_at(problem, "/across", FY_TOO_LARGE,
                    "This makes more than %d columns. Name one with column, or leave across out.",
                    MOST_COLUMNS);
        return NULL;
    }
    fy_book_sheet *wide = fy_copy(arena, &(fy_book_sheet){sheet->name}, 1, sizeof *wide);
    head_crossing(arena, sheet, plan, wide);
    json_t *places = json_object(), *seen = json_object();
    for (const fy_book_row *row = sheet->rows.rows; row && row < sheet->rows.rows + sheet->rows.n; row++) {
        fy_text labels = {arena};
        for (size_t i = 0; i < plan->labels.n; i++) {
            const json_t *label = fy_cell_at(row, plan->labels.rows[i]);
            fy_append_format(&labels, "%s,", label ? fy_json_text(arena, label) : "");
        }
        const char *key = fy_text_string(&labels);
        if (!json_object_get(places, key)) {
            json_object_set(places, key, json_real((double)wide->rows.n));
            fy_add_sheet_row(arena, wide, NULL);
        }
        fy_book_row *to = &wide->rows.rows[(size_t)json_number_value(json_object_get(places, key))];
        const json_t *value = fy_cell_at(row, plan->across),
                     **found =
                         bsearch(&value, plan->values.rows, plan->values.n, sizeof(const json_t *), by_value);
        size_t place = found ? (size_t)(found - plan->values.rows) : plan->values.n;
        const char *cell = fy_format(arena, "%s%zu", key, place);
        if (json_object_get(seen, cell)) {
            fy_fault_at(
                problem, "/across", FY_CONFLICT,
                "Rows of %s that agree in %s and in all their labels would share a cell. Leave across out.",
                sheet->name, across);
            return NULL;
        }
        json_object_set(seen, cell, json_true());
        if (row->doubts && !(to->doubts && strstr(to->doubts, row->doubts)))
            to->doubts = to->doubts ? fy_format(arena, "%s; %s", to->doubts, row->doubts) : row->doubts;
        for (size_t i = 0; i < plan->labels.n; i++)
            fy_set_cell(arena, to, i, fy_cell_at(row, plan->labels.rows[i]));
        for (size_t i = 0; found && i < plan->measures.n; i++)
            fy_set_cell(arena, to, plan->labels.n + i * plan->values.n + place,
                        fy_cell_at(row, plan->measures.rows[i]));
    }
    return wide;
}

static bool has_columns(const fy_book_sheet *sheet, fy_sheet_layout layout) {
    return (!layout.across || find_column(sheet, layout.across) != NO_COLUMN) &&
           (!layout.column || find_column(sheet, layout.column) != NO_COLUMN);
}

static bool refuse_columns(fy_problem *problem, const fy_book_sheet *sheet, fy_sheet_layout layout) {
    fy_arena *arena = problem->arena;
    if (!sheet)
        return fy_fault_at(
            problem, "/across", FY_OUT_OF_RANGE, "No table of this answer can be laid out across \"%s\"%s.",
            fy_excerpt(arena, layout.across),
            layout.column ? fy_format(arena, " with the column \"%s\"", fy_excerpt(arena, layout.column))
                          : "");
    bool has_across = find_column(sheet, layout.across) != NO_COLUMN;
    const char **names = fy_alloc(arena, sheet->columns.n, sizeof *names);
    for (size_t i = 0; i < sheet->columns.n; i++)
        names[i] = sheet->columns.rows[i].is_label != has_across ? sheet->columns.rows[i].name : NULL;
    return fy_fault_at(problem, has_across ? "/column" : "/across", FY_OUT_OF_RANGE,
                       "The table %s has no column \"%s\". It has %s.", sheet->name,
                       fy_excerpt(arena, has_across ? layout.column : layout.across),
                       fy_list_names(arena, names, sheet->columns.n, "and"));
}

/* Among many tables, one that would become a single row, or cannot be laid out, is left as it is. */
static bool cross_those_that_can(fy_book *book, fy_problem *problem, fy_sheet_layout layout) {
    bool any = false;
    for (size_t i = 0; i < book->sheets.n; i++) {
        fy_book_sheet *sheet = book->sheets.rows[i];
        if (!sheet->rows.n || !has_columns(sheet, layout))
            continue;
        crossing plan = plan_crossing(book->arena, sheet, layout);
        fy_book_sheet *wide = plan.labels.n ? cross(&(fy_problem){book->arena}, sheet, &plan) : NULL;
        book->sheets.rows[i] = wide ? wide : sheet;
        any |= wide != NULL;
    }
    return any || refuse_columns(problem, NULL, layout);
}

static void show_doubts(fy_arena *arena, fy_book_sheet *sheet) {
    for (fy_book_row *row = sheet->rows.rows; row && row < sheet->rows.rows + sheet->rows.n; row++)
        if (row->doubts)
            fy_set_cell(arena, row, fy_column_for(arena, sheet, (fy_heading){"serious_warnings"}),
                        json_string(row->doubts));
}

static bool describes_others(const fy_book_sheet *sheet) {
    return fy_same(sheet->name, FY_WARNINGS_SHEET) || fy_same(sheet->name, FY_ABOUT_SHEET) ||
           fy_same(sheet->name, "files");
}

static fy_book_sheet *usual_sheet(const fy_book *book, fy_sheet_layout layout) {
    for (size_t i = 0; i < book->sheets.n; i++) {
        fy_book_sheet *sheet = book->sheets.rows[i];
        if (sheet->rows.n && !describes_others(sheet) && has_columns(sheet, layout))
            return sheet;
    }
    return layout.across ? NULL : book->sheets.rows[0];
}

static fy_book_sheet *choose_sheet(const fy_book *book, fy_problem *problem, fy_sheet_layout layout) {
    fy_book_sheet *sheet = layout.table ? find_sheet(book, problem, layout.table) : usual_sheet(book, layout);
    if (problem->status || !layout.across)
        return sheet;
    if (!sheet || !has_columns(sheet, layout)) {
        refuse_columns(problem, sheet, layout);
        return NULL;
    }
    crossing plan = plan_crossing(book->arena, sheet, layout);
    return sheet->rows.n ? cross(problem, sheet, &plan) : sheet;
}

bool fy_lay_out_book(fy_book *book, fy_problem *problem, fy_sheet_layout layout, bool as_one_sheet) {
    if (layout.column && !layout.across)
        return fy_fault_at(
            problem, "/across", FY_REQUIRED,
            "column chooses the numbers that across lays out. Add across=age, or leave it out.");
    fy_book_sheet *chosen = NULL;
    if (as_one_sheet || layout.table ? !(chosen = choose_sheet(book, problem, layout))
                                     : layout.across && !cross_those_that_can(book, problem, layout))
        return false;
    fy_book kept = {book->arena};
    if (chosen)
        FY_APPEND(book->arena, kept.sheets) = chosen;
    for (size_t i = 0; i < book->sheets.n && !as_one_sheet; i++) {
        fy_book_sheet *sheet = book->sheets.rows[i];
        if (sheet->rows.n && sheet != chosen && (!chosen || describes_others(sheet)))
            FY_APPEND(book->arena, kept.sheets) = sheet;
    }
    if (!kept.sheets.n)
        FY_APPEND(book->arena, kept.sheets) = book->sheets.rows[0];
    for (size_t i = 0; i < kept.sheets.n; i++)
        show_doubts(book->arena, kept.sheets.rows[i]);
    *book = kept;
    return true;
}
