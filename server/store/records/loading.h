/* Loading a file's pieces from PostgreSQL into the cache. */
#ifndef FYKE_SERVER_STORE_RECORDS_LOADING_H
#define FYKE_SERVER_STORE_RECORDS_LOADING_H

#include "server/store/records/catalogue.h"

/* For one pass over some of a file's pieces, in their order. */
typedef struct {
    fy_piece_source source;
    const fy_listed_file *file;
    bool of_samples;
    const bool *wanted;  /* a flag for each piece */
    size_t loaded_ahead; /* starts at 0; the pieces before this one are not loaded ahead again */
} fy_loader;

/* It may load the wanted pieces that follow too. NULL with the session's problem. */
const fy_piece *fy_piece_of(fy_loader *loader, size_t piece);

#endif
