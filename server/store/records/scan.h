/* Finding the records that pass a question's filters, piece by piece. */
#ifndef FYKE_SERVER_STORE_RECORDS_SCAN_H
#define FYKE_SERVER_STORE_RECORDS_SCAN_H

#include "api/records/store.h"
#include "server/store/records/catalogue.h"

typedef struct {
    const fy_question *question; /* its merging only allows records to come as one; `most` is not used */
    fy_dictionary *dictionary;
    fy_record_visitor *visit;
    void *data;
    uint32_t after_line, last_line; /* the second is 0 for no limit */
} fy_scan;

/* The places of a record's values: first those of these columns, in order. Returns how many those are. */
size_t fy_place_columns(fy_columns columns, uint8_t *places);

/* File by file, but in no order within one. The source's holder is scratch space. False with a problem. */
bool fy_run_scan(fy_piece_source source, const fy_catalogue *catalogue, const fy_scan *scan);

#endif
