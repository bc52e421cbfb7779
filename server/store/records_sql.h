/* Writing queries on the views of records. Only declared names enter the SQL; all else is a parameter. */
#ifndef FYKE_SERVER_RECORDS_SQL_H
#define FYKE_SERVER_RECORDS_SQL_H

#include "api/records/filter.h"
#include "server/store/session.h"

enum { FY_MOST_PARAMETERS = 4 * FY_COLUMNS };

/* Starts as {{arena}}. */
typedef struct {
    fy_text text;
    const char *parameters[FY_MOST_PARAMETERS];
    size_t n;
} fy_sql;

/* "$3" */
const char *fy_sql_parameter(fy_sql *sql, const char *value);

/* The column as it is stored, and as filters and totals see it, which is with what can be derived. */
const char *fy_sql_stored(fy_arena *arena, fy_column column);
const char *fy_sql_derived(fy_arena *arena, fy_column column);

/* What follows WHERE. It passes over `agency`, which the choice of files settles. */
const char *fy_sql_conditions(fy_sql *sql, fy_files files, const fy_filters *filters);

PGresult *fy_run_sql(fy_session *session, fy_sql *sql, fy_result_format format);

/* An int8 of a binary result; 0 for null. */
uint64_t fy_binary_bits(const PGresult *result, int row, int column);

/* A float8 of a binary result; FY_NONE for null. */
double fy_binary_number(const PGresult *result, int row, int column);

#endif
