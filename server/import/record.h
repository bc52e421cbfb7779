/* Reading one row of the file as a record: its values go to the import's feeds. */
#ifndef FYKE_IMPORT_RECORD_H
#define FYKE_IMPORT_RECORD_H

#include "server/import/import.h"

typedef struct fy_record_reader fy_record_reader;

/* Reads the values of `set`. NULL with a fault. */
fy_record_reader *fy_new_record_reader(fy_import *import);

typedef enum { FY_A_RECORD, FY_NO_RECORD, FY_BAD_RECORD } fy_record_reading;

/* The row is below the header. */
fy_record_reading fy_read_record(fy_record_reader *reader, const fy_row *row);

#endif
