/* Asking the store for records while a request's readings are made. */
#ifndef FYKE_API_RECORDS_SELECT_READER_H
#define FYKE_API_RECORDS_SELECT_READER_H

#include "api/records/store.h"

typedef struct {
    fy_store *store;
    fy_dictionary *dictionary; /* its arena holds all that is read */
    fy_problem *problem;
    fy_files files;
    const fy_units *units;
    size_t most;    /* records in the answer to one question */
    uint32_t count; /* of records read so far */
} fy_reader;

/* Gives each record its number. False with a problem, also if the question has no `most` of its own and there
 * are too many. */
bool fy_ask(fy_reader *reader, fy_question question, fy_found_records *found);

/* Each record with these columns once in each file, whatever else it holds. */
bool fy_ask_distinct(fy_reader *reader, fy_question question, fy_records *records);

fy_records fy_list_records(fy_arena *arena, fy_found_records found);

/* The live files of some kinds whose agency passes the filters. */
static inline fy_files fy_live_files(const fy_reader *reader, unsigned kinds, const fy_filters *filters) {
    return fy_files_of(reader->dictionary->arena, reader->files, kinds, filters);
}

#endif
