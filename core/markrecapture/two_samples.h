/* Abundance from one count of marks at large and one sample, which petersen and pooled_marks share. */
#ifndef FYKE_CORE_MARKRECAPTURE_TWO_SAMPLES_H
#define FYKE_CORE_MARKRECAPTURE_TWO_SAMPLES_H

#include "core/markrecapture/abundance.h"

typedef enum {
    FY_TWO_SAMPLE_CHAPMAN = 1,
    FY_TWO_SAMPLE_PETERSEN,
    FY_TWO_SAMPLE_RICKER,
    FY_TWO_SAMPLE_BAILEY,
} fy_two_sample_estimator;

typedef struct {
    double marked, count, recaptured;
} fy_two_samples;

/* The fewest fish that there can be: those seen, or for Bailey's estimator those marked. */
double fy_two_sample_floor(fy_two_samples counts, fy_two_sample_estimator estimator);

/* The count that the recaptures cannot exceed but do, "count" or "marked", or NULL if they are possible. */
const char *fy_two_sample_excess(fy_two_samples counts, fy_two_sample_estimator estimator);

/* For possible counts with at least one recapture (Seber 1982, ch. 3). The interval is hypergeometric,
 * which needs whole counts and no fish counted twice, binomial, Poisson or normal. */
fy_estimate fy_two_sample_abundance(fy_two_samples counts, fy_two_sample_estimator estimator,
                                    fy_interval interval, double confidence);

#endif
