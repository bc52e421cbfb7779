/* What the readers of each format share with table.c and formats.c. */
#ifndef FYKE_IMPORT_FORMATS_H
#define FYKE_IMPORT_FORMATS_H

#include "server/import/read/table.h"

/* These two put a temporary file in place of the table's, where they have to. */
bool fy_unpack_gzip(fy_table *table);
bool fy_decode_text(fy_table *table);

bool fy_open_delimited(fy_table *table);
bool fy_read_delimited(fy_table *table, fy_row_taker take, void *data);

bool fy_is_json_rows(const fy_table *table);
bool fy_open_json_rows(fy_table *table);
bool fy_read_json_rows(fy_table *table, fy_row_taker take, void *data);

bool fy_is_workbook(const fy_table *table);
bool fy_open_workbook(fy_table *table);
bool fy_read_workbook(fy_table *table, fy_row_taker take, void *data);

bool fy_is_old_workbook(const fy_table *table);
bool fy_refuse_old_workbook(fy_table *table);

bool fy_starts_with(const fy_table *table, const char *signature);

/* Up to `most` bytes, and 0 at the end. Also 0, with a problem, past the deadline or if the disk fails. */
size_t fy_read_piece(const fy_table *table, size_t at, void *bytes, size_t most);

/* These two leave a problem when false. */
bool fy_table_in_time(const fy_table *table);
bool fy_refuse_unpacked_size(const fy_table *table);

typedef struct {
    fy_problem *problem;
    fy_row row;
    char *text;
    size_t used;
    bool filled;
} fy_row_builder;

fy_row_builder fy_new_row_builder(fy_problem *problem);
void fy_start_row(fy_row_builder *builder, size_t line);

/* Columns that are passed over are blank. False with a fault if the row grows too large. */
bool fy_put_cell(fy_row_builder *builder, size_t column, fy_table_cell cell);

#endif
