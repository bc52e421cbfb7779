/* Microsoft's compound file ([MS-CFB]): the small file system in which an .xls workbook lies. */
#ifndef FYKE_IMPORT_COMPOUND_FILE_H
#define FYKE_IMPORT_COMPOUND_FILE_H

#include "server/import/read/table.h"

typedef struct {
    unsigned char *bytes;
    size_t size;
} fy_bytes;

/* The workbook's stream, in the problem's arena. False with a fault that says what else the file holds. */
bool fy_read_workbook_stream(const fy_table *table, fy_bytes *stream);

#endif
