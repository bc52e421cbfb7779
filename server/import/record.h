/* Reading one row of the file as a record, or in a wide table as several. Their values go to the import's
 * feeds. */
#ifndef FYKE_IMPORT_RECORD_H
#define FYKE_IMPORT_RECORD_H

#include "server/import/import.h"

typedef struct fy_record_reader fy_record_reader;

/* Reads the values of `set`. NULL with a fault. */
fy_record_reader *fy_new_record_reader(fy_import *import);

/* Gets each record while its values are in the feeds, and returns whether to go on. Its place is what is
 * stored as its line: see api/records/places.h. */
typedef bool (*fy_record_taker)(void *data, const fy_row *row, size_t place);

typedef enum {
    FY_A_RECORD,
    FY_NO_RECORD,
    FY_BAD_RECORD,
    FY_LAST_RECORD /* read no more rows */
} fy_record_reading;

/* The row is below the header. */
fy_record_reading fy_read_row(fy_record_reader *reader, const fy_row *row, fy_record_taker take, void *data);

#endif
