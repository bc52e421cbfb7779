/* The doubts that compare columns and rows, once all have been read. */
#ifndef FYKE_IMPORT_JUDGES_H
#define FYKE_IMPORT_JUDGES_H

#include "server/import/doubts/evidence.h"

/* counts.c: the number of fish in one column or across several, where each row was taken as one fish. */
void fy_doubt_counts(fy_evidence *evidence);

/* subsamples.c: signs that the rows hold only a part of each catch, or the whole of it many times. */
void fy_doubt_totals(fy_evidence *evidence);
void fy_doubt_raising(fy_evidence *evidence);
void fy_doubt_repeated_totals(fy_evidence *evidence);

/* left_out.c: fish that the file tells of and the records lack. */
void fy_doubt_columns_beside_ages(fy_evidence *evidence);
void fy_doubt_unmeasured_fish(fy_evidence *evidence);
void fy_doubt_scales(fy_evidence *evidence);

/* fish.c: lengths, weights, ages and marks that the file otherwise lacks. */
void fy_doubt_measurements(fy_evidence *evidence);
void fy_doubt_marks(fy_evidence *evidence);

/* tows.c: effort, spoiled tows, and two nets under one name. */
void fy_doubt_effort(fy_evidence *evidence);
void fy_doubt_validity(fy_evidence *evidence);
void fy_doubt_samples(fy_evidence *evidence);

/* scales.c: numbers that are not all in the unit or form in which they were read. */
void fy_doubt_units(fy_evidence *evidence);
void fy_doubt_forms(fy_evidence *evidence);

#endif
