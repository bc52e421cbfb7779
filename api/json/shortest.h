#ifndef FYKE_API_SHORTEST_H
#define FYKE_API_SHORTEST_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { FY_NUMBER_SIZE = 32 };

/* Writes the shortest digits that read back as this finite number, with no terminator, and returns
 * how many. Whole numbers up to 2^53 have no exponent, so that clients read counts as integers. */
size_t fy_print_shortest(char buffer[FY_NUMBER_SIZE], double value);

/* The double nearest to a number of JSON's syntax. False if it is beyond a double's range. */
bool fy_read_digits(const char *start, const char *end, double *value);

#ifdef __cplusplus
}
#endif

#endif
