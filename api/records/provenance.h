/* What an answer from records rests on. */
#ifndef FYKE_API_RECORDS_PROVENANCE_H
#define FYKE_API_RECORDS_PROVENANCE_H

#include "api/records/select/readings.h"

typedef struct {
    double revision, records;
    FY_LIST(const fy_file *) files; /* in the order of their ids */
} fy_provenance;

/* `used` has a flag for each record, by its number. */
fy_provenance fy_find_provenance(fy_arena *arena, const fy_readings *readings, const bool *used);

void fy_write_file(fy_text *out, const fy_file *file);

/* The members revision, files and records of an answer's provenance. */
void fy_write_provenance(fy_text *out, const fy_provenance *provenance);

#endif
