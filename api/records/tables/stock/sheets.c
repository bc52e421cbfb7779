#include "api/records/tables/stock/sheets.h"

#include "api/json/reader.h"

#include <float.h>

static bool is_table(const fy_filling *filling, const char *name) {
    const json_t *sent = fy_sent(filling, name);
    return !sent || json_is_array(sent) ||
           fy_fault_at(filling->problem, fy_pointer(filling->arena, "", name), FY_WRONG_TYPE,
                       "%s must be an array of rows.", name);
}

static bool open_sheet(fy_stock_sheets *sheets, fy_sheet *sheet, const char *name) {
    fy_arena *arena = sheets->filling->arena;
    const json_t *sent = fy_sent(sheets->filling, name);
    *sheet = (fy_sheet){name, .places = {arena}};
    for (size_t i = 0; i < json_array_size(sent); i++) {
        json_t *row = json_array_get(sent, i);
        fy_cell_key key = {FY_NONE, fy_number_sent(fy_member(row, "year")),
                           fy_number_sent(fy_member(row, "age"))};
        for (size_t s = 0; s < json_array_size(sheets->series); s++)
            key.series = json_equal(fy_setting_of(sheets, s, "name"), fy_member(row, "series")) ? (double)s
                                                                                                : key.series;
        FY_APPEND(arena, sheet->rows) = (fy_sheet_row){key, json_copy(row), row};
        *fy_tally_at(&sheet->places, key.series, key.year, key.age) = (double)sheet->rows.n;
    }
    return is_table(sheets->filling, name);
}

bool fy_open_sheets(const fy_filling *filling, fy_stock_sheets *sheets) {
    const json_t *sent = fy_sent(filling, "series");
    *sheets =
        (fy_stock_sheets){filling, json_array(), json_array_size(sent) > 0,
                          fy_same(filling->query->recipe->name, "state_space"), .origins = {filling->arena}};
    for (size_t i = 0; i < json_array_size(sent); i++) {
        json_t *row = json_copy(json_array_get(sent, i));
        json_object_del(row, "records");
        json_array_append_new(sheets->series, row);
        if (!fy_member(row, "name"))
            return fy_fault_at(filling->problem, fy_format(filling->arena, "/series/%zu/name", i),
                               FY_REQUIRED, "Each row of series needs a name.");
    }
    return is_table(filling, "series") && open_sheet(sheets, &sheets->totals, "totals") &&
           open_sheet(sheets, &sheets->at_age, "at_age") && open_sheet(sheets, &sheets->ages, "ages") &&
           open_sheet(sheets, &sheets->stockings, "stockings");
}

void fy_close_sheets(const fy_stock_sheets *sheets) {
    json_t *request = sheets->filling->filled->request;
    const fy_sheet all[] = {sheets->totals, sheets->at_age, sheets->ages, sheets->stockings};
    json_object_set(request, "series", sheets->series);
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        json_t *rows = json_array();
        for (size_t row = 0; row < all[i].rows.n; row++)
            json_array_append(rows, all[i].rows.rows[row].cells);
        if (all[i].rows.n)
            json_object_set_new(request, all[i].name, rows);
    }
}

static fy_sheet_row *find_row(const fy_sheet *sheet, fy_cell_key key) {
    const double *place = fy_tally_find(&sheet->places, key.series, key.year, key.age);
    return place ? &sheet->rows.rows[(size_t)*place - 1] : NULL;
}

json_t *fy_cell_of(const fy_sheet *sheet, fy_cell_key key, const char *column) {
    const fy_sheet_row *row = find_row(sheet, key);
    return row ? fy_member(row->cells, column) : NULL;
}

static bool is_sent(const fy_sheet *sheet, fy_cell_key key, const char *column) {
    const fy_sheet_row *own = find_row(sheet, key),
                       *of_all_years = find_row(sheet, (fy_cell_key){key.series, FY_NONE, key.age});
    /* A fleet's catch would stand in place of a weight that was sent. */
    bool is_weighed = own && fy_same(column, "catch") && fy_member(own->sent, "catch_weight");
    return is_weighed || (own && fy_member(own->sent, column)) ||
           (of_all_years && fy_member(of_all_years->sent, column));
}

static void set_number(json_t *row, const char *column, double value) {
    if (fy_given(value))
        json_object_set_new_nocheck(row, column, json_real(fy_clamp(value, -DBL_MAX, DBL_MAX)));
}

void fy_fill_cell(fy_stock_sheets *sheets, fy_sheet *sheet, fy_cell_key key, const char *column,
                  double value) {
    if (!fy_given(value) || is_sent(sheet, key, column))
        return;
    if (!find_row(sheet, key)) {
        json_t *cells = json_object();
        if (fy_given(key.series))
            json_object_set(cells, "series", (json_t *)fy_setting_of(sheets, (size_t)key.series, "name"));
        set_number(cells, "year", key.year);
        set_number(cells, "age", key.age);
        FY_APPEND(sheets->filling->arena, sheet->rows) = (fy_sheet_row){key, cells};
        *fy_tally_at(&sheet->places, key.series, key.year, key.age) = (double)sheet->rows.n;
    }
    set_number(find_row(sheet, key)->cells, column, value);
}

bool fy_fill_stored_cell(fy_stock_sheets *sheets, const fy_filling *part, fy_sheet *sheet, fy_cell_key key,
                         const char *column, double value, const fy_record *record) {
    if (!fy_given(value) || is_sent(sheet, key, column))
        return true;
    double before = fy_number_sent(fy_cell_of(sheet, key, column));
    if (!fy_given(before))
        fy_fill_cell(sheets, sheet, key, column, value);
    double *origin = fy_tally_at(&sheets->origins, (double)(uintptr_t)find_row(sheet, key)->cells,
                                 (double)(fy_hash_bytes(column, strlen(column)) >> 12), 0);
    if (*origin == 0) {
        FY_APPEND(part->arena, sheets->origin_list) = record;
        *origin = (double)sheets->origin_list.n;
    }
    const fy_record *first = sheets->origin_list.rows[(size_t)*origin - 1];
    return !(fabs(before - value) > 1e-9 * fabs(value)) ||
           fy_fault_at(part->problem, FY_AT_RECORDS, FY_CONFLICT,
                       "Two records disagree about one cell of %s: its %s is %g at %s, of %s, and %g at %s, "
                       "of %s. Withdraw or replace one file, select one agency, survey or district, or give "
                       "each its own series.",
                       sheet->name, column, before, fy_place_in_words(part->arena, first),
                       first->file->agency->text, value, fy_place_in_words(part->arena, record),
                       record->file->agency->text);
}

void fy_offer_setting(const fy_stock_sheets *sheets, size_t series, const char *column, json_t *value) {
    if (value && !fy_setting_of(sheets, series, column))
        json_object_set_new(json_array_get(sheets->series, series), column, value);
}
