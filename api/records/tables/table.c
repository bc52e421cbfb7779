#include "api/records/tables/table.h"

#include "api/engine/decode.h"
#include "api/json/reader.h"

#include <assert.h>
#include <float.h>
#include <strings.h>

enum { MOST_PAIRS = 10000000 };

const json_t *fy_sent(const fy_filling *filling, const char *field) {
    if (!fy_fill_depends_on(filling->filled, field))
        FY_APPEND(filling->arena, filling->filled->fields_read) = field;
    return fy_member(filling->filled->request, field);
}

bool fy_sends_column(const fy_filling *filling, const char *table, const char *column) {
    const json_t *sent = fy_sent(filling, table);
    for (size_t i = 0; i < json_array_size(sent); i++)
        if (fy_member(json_array_get(sent, i), column))
            return true;
    return false;
}

double fy_number_sent(const json_t *value) {
    value = json_is_object(value) ? fy_member(value, "estimate") : value;
    return json_is_number(value) ? json_number_value(value) : FY_NONE;
}

/* A sum that overflowed must not pass for a blank: the largest number makes the method refuse instead. */
static double finite_or_blank(double value) {
    return fy_clamp(value, -DBL_MAX, DBL_MAX);
}

void fy_fill_number(const fy_filling *filling, const char *field, double value) {
    if (fy_given(value))
        json_object_set_new_nocheck(filling->filled->request, field, json_real(finite_or_blank(value)));
}

fy_filled_table *fy_new_table(const fy_filling *filling, const char *name, fy_names columns) {
    assert(filling->filled->table_count < FY_MOST_FILLED_TABLES &&
           fy_count_names(columns) <= FY_MOST_FILLED_COLUMNS);
    fy_filled_table *table = &filling->filled->tables[filling->filled->table_count++];
    *table = (fy_filled_table){name, .width = fy_count_names(columns)};
    memcpy(table->columns, columns, table->width * sizeof *columns);
    return table;
}

void fy_add_row(const fy_filling *filling, fy_filled_table *table, const fy_filled_cell *cells) {
    for (size_t i = 0; i < table->width; i++)
        FY_APPEND(filling->arena, table->cells) =
            (fy_filled_cell){finite_or_blank(cells[i].number), cells[i].text};
    table->n++;
}

void fy_fill_from_tally(const fy_filling *filling, const char *name, fy_names columns, size_t keys,
                        fy_tally *tally) {
    fy_filled_table *table = fy_new_table(filling, name, columns);
    fy_sort_tally(tally);
    for (size_t row = 0; row < tally->n; row++) {
        fy_filled_cell cells[FY_MOST_FILLED_COLUMNS] = {0};
        for (size_t i = 0; i < table->width; i++)
            cells[i].number = i < keys ? tally->rows[row].key[i] : tally->rows[row].sum[i - keys];
        fy_add_row(filling, table, cells);
    }
}

static bool agree(const json_t *sent, const fy_filled_table *table, const fy_filled_cell *cells,
                  size_t keys) {
    bool any = false;
    for (size_t i = 0; i < keys; i++) {
        const json_t *value = fy_member(sent, table->columns[i]);
        if (!value || !fy_is_filled(cells[i]))
            continue;
        if (cells[i].text ? !json_is_string(value) || strcasecmp(json_string_value(value), cells[i].text) != 0
                          : fy_number_sent(value) != cells[i].number)
            return false;
        any = true;
    }
    return any;
}

static void add_completed(const fy_filling *filling, fy_filled_table *table, const fy_filled_cell *cells,
                          const json_t *sent) {
    fy_add_row(filling, table, cells);
    FY_APPEND(filling->arena, table->sent) = sent;
}

bool fy_complete_table(const fy_filling *filling, fy_filled_table *table, size_t keys,
                       fy_completion completion) {
    const json_t *sent = fy_sent(filling, table->name);
    const char *pointer = fy_pointer(filling->arena, "", table->name);
    if (!fy_is_sent(sent))
        return true;
    if (!json_is_array(sent))
        return fy_fault_at(filling->problem, pointer, FY_WRONG_TYPE, "%s must be an array of rows.",
                           table->name);
    if (table->n * json_array_size(sent) > MOST_PAIRS)
        return fy_fault_at(filling->problem, pointer, FY_TOO_LARGE,
                           "%s has too many rows to be completed from records.", table->name);
    size_t n = table->n;
    const fy_filled_cell *cells = table->cells.rows;
    fy_filled_cell blanks[FY_MOST_FILLED_COLUMNS];
    for (size_t i = 0; i < FY_MOST_FILLED_COLUMNS; i++)
        blanks[i] = (fy_filled_cell){FY_NONE};
    table->n = table->cells.n = table->cells.room = 0;
    bool *matched = fy_alloc(filling->arena, n, sizeof *matched);
    for (size_t i = 0; i < json_array_size(sent); i++) {
        const json_t *own = json_array_get(sent, i);
        size_t before = table->n;
        for (size_t row = 0; row < n; row++) {
            if (agree(own, table, cells + row * table->width, keys)) {
                add_completed(filling, table, cells + row * table->width, own);
                matched[row] = true;
            }
        }
        if (table->n == before)
            add_completed(filling, table, blanks, own);
    }
    for (size_t row = 0; row < n && completion == FY_ALL_ROWS; row++)
        if (!matched[row])
            add_completed(filling, table, cells + row * table->width, NULL);
    return true;
}

bool fy_require_column(const fy_filling *filling, const fy_filled_table *table, const char *column,
                       const char *cure) {
    size_t place = 0;
    while (!fy_same(table->columns[place], column))
        place++;
    for (size_t row = 0; row < table->n; row++) {
        const fy_filled_cell *cells = table->cells.rows + row * table->width;
        const json_t *sent = table->sent.n ? table->sent.rows[row] : NULL;
        double key = fy_or(fy_number_sent(fy_member(sent, table->columns[0])), cells[0].number);
        if (!fy_is_filled(cells[place]) && !fy_member(sent, column) && fy_given(key))
            return fy_cannot_fill(filling, "The records give no %s for %s %g. %s", column, table->columns[0],
                                  key, cure);
    }
    return true;
}
