/* The tables and texts that an upload holds, as a bundle's translator reads them. */
#ifndef FYKE_IMPORT_SOURCES_H
#define FYKE_IMPORT_SOURCES_H

#include "server/import/import.h"

enum { FY_MOST_WANTED = 40 };

/* A file of an archive, a sheet, one of several stacked tables, or the whole upload. */
typedef struct {
    fy_import *upload;
    const char *name;
    fy_table table;
    const char *start; /* the first lines of a text; "" for any other format */
    FY_LIST(const char *) header;
    size_t header_line;

    size_t wanted[FY_MOST_WANTED]; /* the columns of fy_want_columns, from 1; 0 for one that it lacks */
    const fy_row *row;             /* at hand */
} fy_source;

typedef FY_LIST(fy_source) fy_sources;

/* Opens those whose names pass the test, which may be NULL. False with a problem. */
bool fy_open_sources(fy_import *upload, const fy_table *opened, bool (*is_wanted)(const char *name),
                     fy_sources *sources);

/* Adds a source for each table that is stacked in this one. */
bool fy_unstack(const fy_source *whole, fy_sources *tables);

/* From 1, or 0. The names are folded, have spaces between them, and are in order of preference. */
size_t fy_source_column(const fy_source *source, const char *names);

/* A list of such names, which ends with NULL. Cells are then asked for by their place in it. The source must
 * have the first `needed`. */
bool fy_want_columns(fy_source *source, const char *const *columns, size_t needed);

/* Calls `take` for each row below the header, until there is a problem that ends the import. False with any.
 */
bool fy_read_source(fy_source *source, void (*take)(void *data, fy_source *source), void *data);

/* "" and NAN for what is missing. A cell that is no number is a fault. */
const char *fy_source_text(fy_source *source, size_t wanted);
double fy_source_number(fy_source *source, size_t wanted);

/* A fault in the row at hand. */
void fy_source_fault(const fy_source *source, size_t wanted, const char *format, ...) FY_PRINTF(3, 4);

#endif
