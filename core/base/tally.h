/* Sums by a key of up to three numbers. Each is added in the order given, so the result is always the same.
 */
#ifndef FYKE_CORE_TALLY_H
#define FYKE_CORE_TALLY_H

#include "core/base/hash.h"

enum { FY_TALLY_KEYS = 3, FY_TALLY_SUMS = 5 };

typedef struct {
    double key[FY_TALLY_KEYS]; /* FY_NONE is a key like any other */
    double sum[FY_TALLY_SUMS];
} fy_tally_row;

/* Starts as {arena}. */
typedef struct {
    fy_arena *arena;
    fy_tally_row *rows;
    size_t n, room;
    fy_hash_index index;
} fy_tally;

/* The sums of a key, which start at 0. They move when another key is added. */
double *fy_tally_at(fy_tally *tally, double first, double second, double third);

/* NULL if it was never added. */
double *fy_tally_find(const fy_tally *tally, double first, double second, double third);

/* Puts the rows in the order of their keys. */
void fy_sort_tally(fy_tally *tally);

#endif
