/* Writing tables as an .xlsx workbook, with libxlsxwriter. */
#ifndef FYKE_SERVER_HTTP_WORKBOOK_H
#define FYKE_SERVER_HTTP_WORKBOOK_H

#include "api/tables/book.h"

/* The same book always gives the same bytes. False with a problem. */
bool fy_write_workbook(fy_text *out, fy_problem *problem, const fy_book *book);

#endif
