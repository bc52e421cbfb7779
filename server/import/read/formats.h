/* What the readers of each format share with table.c and formats.c. */
#ifndef FYKE_IMPORT_FORMATS_H
#define FYKE_IMPORT_FORMATS_H

#include "server/import/read/table.h"

#include <iconv.h>

/* These two put a temporary file in place of the table's, where they have to. */
bool fy_unpack_gzip(fy_table *table);
bool fy_decode_text(fy_table *table);

/* To UTF-8, and closed with the problem's arena. NULL with a fault if the encoding is unknown. */
iconv_t fy_open_converter(fy_problem *problem, const char *encoding);

bool fy_open_delimited(fy_table *table);
bool fy_read_delimited(fy_table *table, fy_row_taker take, void *data);

bool fy_is_json_rows(const fy_table *table);
bool fy_open_json_rows(fy_table *table);
bool fy_read_json_rows(fy_table *table, fy_row_taker take, void *data);

bool fy_is_workbook(const fy_table *table);
bool fy_open_workbook(fy_table *table);
bool fy_read_workbook(fy_table *table, fy_row_taker take, void *data);

bool fy_is_zip(const fy_table *table);
bool fy_open_zip(fy_table *table); /* holds it to the limits, and sets `zip` */
bool fy_is_archive(const fy_table *table);
bool fy_open_archive(fy_table *table);

/* A library reads each of these two in a process of its own, and leaves a file of cells. */
bool fy_is_old_workbook(const fy_table *table);
bool fy_open_old_workbook(fy_table *table);
bool fy_is_dbase(const fy_table *table);
bool fy_open_dbase(fy_table *table);
bool fy_read_cell_file(fy_table *table, fy_row_taker take, void *data);

bool fy_is_foreign(const fy_table *table);
bool fy_is_markup(const fy_table *table);
bool fy_refuse_foreign(fy_table *table);
bool fy_refuse_markup(fy_table *table);

bool fy_has_bytes_at(const fy_table *table, size_t at, const char *bytes, size_t size);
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
