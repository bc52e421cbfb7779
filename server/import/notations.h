/* Amounts that people do not write as one decimal number. Each is false unless the whole text is one. */
#ifndef FYKE_IMPORT_NOTATIONS_H
#define FYKE_IMPORT_NOTATIONS_H

#include <stdbool.h>

/* "0:30" or "18:45:10". */
bool fy_read_clock(const char *text, double *hours);

/* Degrees, perhaps with minutes and seconds, as in 41°51.8'N, N 41 51 48 and 83.15W. The hemispheres are "NS"
 * or "EW". With none written, it needs a degree sign. */
bool fy_read_angle(const char *text, const char *hemispheres, double *degrees);

/* "2019/20", "2019-20" or "2019/2020". */
bool fy_read_season(const char *text, double *first_year);

#endif
