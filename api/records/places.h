/* A record's key is its file and line. A line of a wide table gives a record for each cell, so each of those
 * stores a place as its line: a number past any real line, which keeps the order of the file. */
#ifndef FYKE_API_RECORDS_PLACES_H
#define FYKE_API_RECORDS_PLACES_H

#include <stddef.h>

enum {
    FY_FIRST_PLACE = 1 << 30,
    FY_PLACES_IN_A_LINE = 2048,
    FY_MOST_WIDE_LINES = FY_FIRST_PLACE / FY_PLACES_IN_A_LINE - 1
};

static inline size_t fy_place_of(size_t line, size_t cell) {
    return FY_FIRST_PLACE + line * FY_PLACES_IN_A_LINE + cell;
}

/* The line that people see, of any stored line. */
static inline size_t fy_line_of(size_t stored) {
    return stored < FY_FIRST_PLACE ? stored : (stored - FY_FIRST_PLACE) / FY_PLACES_IN_A_LINE;
}

#endif
