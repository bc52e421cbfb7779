/* Noticing that unlike things are being added up. */
#ifndef FYKE_API_MIXTURES_H
#define FYKE_API_MIXTURES_H

#include "api/records/raise/subset.h"

/* Starts as all zeros. The first two unlike codes of each column. */
typedef struct {
    const fy_code *first[FY_COLUMNS], *second[FY_COLUMNS];
} fy_mixtures;

void fy_note_code(fy_mixtures *mixtures, fy_column column, const fy_record *record);

/* Its gear and survey. */
void fy_note_sample(fy_mixtures *mixtures, const fy_record *record);

/* Adds the subset's warnings. False with a fault where no sum makes sense. */
bool fy_judge_mixtures(fy_problem *problem, fy_subset *subset, const fy_mixtures *mixtures);

#endif
