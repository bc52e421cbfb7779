/* The tables of a catch-at-age model, while records and the request's own rows are put together. Several
 * selections give cells of one row, so they are gathered as JSON. */
#ifndef FYKE_API_RECORDS_TABLES_STOCK_SHEETS_H
#define FYKE_API_RECORDS_TABLES_STOCK_SHEETS_H

#include "api/records/tables/table.h"

/* Each may be FY_NONE. The first is a row of `series`. */
typedef struct {
    double series, year, age;
} fy_cell_key;

typedef struct {
    fy_cell_key key;
    json_t *cells;
    const json_t *sent; /* the request's own, whose cells stand over those of records; or NULL */
} fy_sheet_row;

/* The request's rows come first, so that a fault in one points to the right place. */
typedef struct {
    const char *name;
    FY_LIST(fy_sheet_row) rows;
    fy_tally places; /* of each key's row, from 1 */
} fy_sheet;

typedef struct {
    const fy_filling *filling;
    json_t *series;
    bool lists_series; /* the request does, so stored ones are not added */
    bool is_state_space;
    fy_sheet totals, at_age, ages, stockings;
    fy_tally origins; /* of each stored cell, a place in `origin_list` */
    fy_records origin_list;
} fy_stock_sheets;

/* False with a fault. */
bool fy_open_sheets(const fy_filling *filling, fy_stock_sheets *sheets);
void fy_close_sheets(const fy_stock_sheets *sheets);

/* NULL if the sheet has no such row or cell. */
json_t *fy_cell_of(const fy_sheet *sheet, fy_cell_key key, const char *column);

/* Does nothing if the value is FY_NONE, or the request gave that cell for this year or for all. */
void fy_fill_cell(fy_stock_sheets *sheets, fy_sheet *sheet, fy_cell_key key, const char *column,
                  double value);

/* The same for a cell of a stored table. False with a fault if another record gave it another value. */
bool fy_fill_stored_cell(fy_stock_sheets *sheets, const fy_filling *part, fy_sheet *sheet, fy_cell_key key,
                         const char *column, double value, const fy_record *record);

/* Gives a row of `series` a setting that it lacks. */
void fy_offer_setting(const fy_stock_sheets *sheets, size_t series, const char *column, json_t *value);

/* A row's setting, or NULL. */
static inline const json_t *fy_setting_of(const fy_stock_sheets *sheets, size_t series, const char *column) {
    const json_t *value = json_object_get(json_array_get(sheets->series, series), column);
    return json_is_null(value) ? NULL : value;
}

static inline bool fy_has_setting(const fy_stock_sheets *sheets, size_t series, const char *column,
                                  const char *value) {
    return fy_same(json_string_value(fy_setting_of(sheets, series, column)), value);
}

#endif
