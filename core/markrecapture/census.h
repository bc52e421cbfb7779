/* The run of samples from a closed population that schnabel and schumacher_eschmeyer share. */
#ifndef FYKE_CORE_MARKRECAPTURE_CENSUS_H
#define FYKE_CORE_MARKRECAPTURE_CENSUS_H

#include "core/markrecapture/abundance.h"
#include "core/markrecapture/histories.h"

/* recaptured may be FY_NONE in the first sample, and marked wherever it is all the unmarked fish. */
typedef struct {
    fy_label sample;
    double count, recaptured, marked, removed;
} fy_census_sample;

typedef struct {
    FY_TABLE(const fy_census_sample) samples; /* or records */
    fy_capture_records records;
    fy_abundance_scales scales;
    double caught, confidence;
} fy_census_in;

typedef struct {
    fy_label sample;
    double count, recaptured, marked, removed;
    double at_large, marked_share, fitted_share, running_abundance;
} fy_census_row;

typedef struct {
    fy_scaled_abundance stock;
    fy_estimate exploitation;
    double recaptured;
    FY_TABLE(fy_census_row) samples;
} fy_census;

/* Orders and checks the samples and counts the marks at large, or refuses if none was recaptured.
 * Leaves running_abundance to the estimator. Warns few_recaptures. */
fy_status fy_open_census(fy_work *work, const fy_census_in *in, fy_census *census);

/* Fills in what follows from the estimate. */
void fy_close_census(fy_work *work, const fy_census_in *in, fy_estimate abundance, fy_census *census);

/* Whether a sample could have held a mark, and so says something about abundance. */
static inline bool fy_census_row_informs(const fy_census_row *row) {
    return row->count > 0 && row->at_large > 0;
}

#endif
