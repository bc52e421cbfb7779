/* Bytes that are kept in memory while they are few, and in a temporary file beyond that. */
#ifndef FYKE_IMPORT_SPILL_H
#define FYKE_IMPORT_SPILL_H

#include "api/problem.h"

/* Starts as {problem}, and is released with its arena. */
typedef struct {
    fy_problem *problem;
    size_t size, flushed;
    char *tail; /* what follows the flushed bytes */
    int file;
} fy_spill;

/* Each is false with a problem. */
bool fy_spill_bytes(fy_spill *spill, const void *bytes, size_t size);
bool fy_read_spill(fy_spill *spill, size_t at, void *bytes, size_t size);

/* A temporary file that is closed with the problem's arena, or -1 with a problem. */
int fy_open_scratch_file(fy_problem *problem);

#endif
