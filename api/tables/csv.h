/* Writing CSV, as RFC 4180 has it. */
#ifndef FYKE_API_TABLES_CSV_H
#define FYKE_API_TABLES_CSV_H

#include "api/tables/book.h"

/* One cell, quoted if need be, and so that no spreadsheet takes it for a formula. */
void fy_append_csv_text(fy_text *out, const char *text);

void fy_write_csv(fy_text *out, const fy_book_sheet *sheet);

#endif
