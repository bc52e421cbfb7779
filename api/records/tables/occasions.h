/* Sorting records into the samples, passes or periods of a study. */
#ifndef FYKE_API_OCCASIONS_H
#define FYKE_API_OCCASIONS_H

#include "api/records/raise/filling.h"

typedef struct {
    size_t n;
    size_t *of;    /* each record's, from 0 in order of time */
    size_t *order; /* the records, by occasion */
    fy_filled_cell *labels;
} fy_occasions;

/* With no `occasion`, by year if there are several, else by day, else by tow or set. False with a fault. */
bool fy_find_occasions(const fy_filling *filling, fy_occasion occasion, const fy_record **records, size_t n,
                       fy_occasions *found);

#endif
