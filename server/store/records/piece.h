/* Some rows of one stored file, in memory as columns. A file never changes, so requests share them. */
#ifndef FYKE_SERVER_STORE_RECORDS_PIECE_H
#define FYKE_SERVER_STORE_RECORDS_PIECE_H

#include "api/records/record.h"

#include <libpq-fe.h>

enum { FY_MOST_PIECE_ROWS = 1 << 15 };

/* A blank is FY_NONE or NULL. */
typedef union {
    double number;
    const char *text;
} fy_stored_value;

/* Each distinct value once. */
typedef struct {
    const fy_stored_value *values;
    size_t distinct;
    const uint16_t *of_row; /* NULL if all rows have the one value */
} fy_stored_column;

typedef struct {
    size_t rows;
    const uint32_t *lines;                       /* rising */
    const fy_stored_column *columns[FY_COLUMNS]; /* NULL for one that is blank throughout */
} fy_piece;

/* ", waterbody, …": the names of these columns for a query, in order. */
const char *fy_column_list(fy_arena *arena, fy_columns columns);

/* The stored fields of a kind. */
fy_columns fy_stored_columns_of(const fy_record_kind *kind);

/* Rows of a binary result, whose fields are the line and then the columns. */
typedef struct {
    const PGresult *result;
    int first, n;
    fy_columns columns;
    const fy_record_kind *kind; /* NULL unless they are catches or fish, which gain the column `individual` */
    const int *picked;          /* the rows, if they are not the n from `first` */
} fy_result_rows;

fy_piece fy_make_piece(fy_arena *arena, fy_arena *scratch, fy_result_rows rows);

/* An integer or a flag of any width. */
int64_t fy_binary_integer(const PGresult *result, int row, int field);

#endif
