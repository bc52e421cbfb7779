/* What an answer from records rests on. */
#ifndef FYKE_API_RECORDS_PROVENANCE_H
#define FYKE_API_RECORDS_PROVENANCE_H

#include "api/records/select/readings.h"
#include "core/base/tally.h"

enum { FY_USED_LISTS = 4 };

typedef FY_LIST(const fy_code *) fy_used_codes;

/* Starts as {arena, revision, all the live files}. */
typedef struct {
    fy_arena *arena;
    double revision;
    fy_files live;
    double records;
    bool *is_used;                  /* by file */
    FY_LIST(const fy_file *) files; /* in the order of their ids, once it is closed */
    fy_tally years, seen;
    fy_used_codes used[FY_USED_LISTS]; /* waterbodies, surveys, agencies and species */
} fy_provenance;

/* Notes the record, and the code lists that gave it a meaning. `counted` is false for a tow that its own rows
 * stand for. */
void fy_note_use(fy_provenance *provenance, const fy_record *record, bool counted);
void fy_close_provenance(fy_provenance *provenance);

/* `used` has a flag for each record, by its number. */
fy_provenance fy_find_provenance(fy_arena *arena, const fy_readings *readings, const bool *used);

/* These two add to one that is closed, and keep it in order. The other's codes may be of another dictionary.
 */
void fy_add_provenance(fy_provenance *provenance, const fy_provenance *other);
void fy_add_file(fy_provenance *provenance, const fy_file *file);

void fy_write_file(fy_text *out, const fy_file *file);

/* The members revision, files, records and used of an answer's provenance. */
void fy_write_provenance(fy_text *out, const fy_provenance *provenance);

#endif
