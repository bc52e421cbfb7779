/* Giving an answer as CSV or as a workbook, for every route that declares `tables`. */
#ifndef FYKE_SERVER_HTTP_TABLES_H
#define FYKE_SERVER_HTTP_TABLES_H

#include "api/tables/layout.h"
#include "server/http/call.h"

typedef enum { FY_AS_JSON, FY_AS_CSV, FY_AS_WORKBOOK } fy_answer_format;

/* By the option `format`, or else by Accept. CSV and workbooks must be named there, and preferred to JSON.
 * Stored rows come in no workbook, and as CSV wherever JSON is not preferred to that. */
fy_answer_format fy_wanted_format(const fy_call *call, bool of_stored_rows);

/* Runs the route's handler, and turns its JSON into the tables that were asked for. False with a problem. */
bool fy_answer_with_tables(fy_call *call);

#endif
