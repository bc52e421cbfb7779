/* Numbers as people write them. strtod alone would take "nan" and "0x1A", and read "1,5" as 1. */
#ifndef FYKE_IMPORT_NUMBERS_H
#define FYKE_IMPORT_NUMBERS_H

#include <stdbool.h>

/* `decimal` is '.' or ','. The other of the two, a space or an apostrophe may set off groups of three digits.
 * False unless the whole text is one finite number. */
bool fy_read_number(const char *text, char decimal, double *number);

static inline bool fy_is_digit(char c) {
    return c >= '0' && c <= '9';
}

#endif
