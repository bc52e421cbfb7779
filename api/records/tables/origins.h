/* The cells that say where a row of fish came from: its tow or set, its file and its line. */
#ifndef FYKE_API_RECORDS_TABLES_ORIGINS_H
#define FYKE_API_RECORDS_TABLES_ORIGINS_H

#include "api/records/tables/table.h"

/* Starts as {arena}. It words each file and each tow or set only once. */
typedef struct {
    fy_arena *arena;
    const fy_file *file;
    const char *file_name;
    const fy_record *sample;
    const char *sample_name;
} fy_origins;

fy_filled_cell fy_file_cell(fy_origins *origins, const fy_record *row);
fy_filled_cell fy_line_cell(const fy_record *row);

/* A label that no other tow or set in the store has. Blank for a fish that names none. */
fy_filled_cell fy_sample_cell(fy_origins *origins, const fy_record *row);
const char *fy_label_of_sample(fy_arena *arena, const fy_record *sample);

#endif
