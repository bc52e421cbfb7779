/* What was met while a subset was gathered, and the warnings that it draws. */
#ifndef FYKE_API_RECORDS_RAISE_FINDINGS_H
#define FYKE_API_RECORDS_RAISE_FINDINGS_H

#include "api/records/doubts/inspection.h"
#include "api/records/raise/catches.h"

typedef struct {
    fy_catch_findings catches;
    double spoiled;
    fy_record_summary uncaught;   /* tows with no catch records */
    fy_record_summary unrecorded; /* those of a survey that never had the species */
} fy_findings;

/* `uses_fish` says that the single fish matter, and not only each catch's total. */
void fy_warn_of_findings(fy_arena *arena, fy_subset *subset, const fy_findings *all, bool uses_fish);

/* Of catches and fish whose tow is not stored. False with a fault if none has its tow. */
bool fy_account_for_orphans(fy_problem *problem, fy_subset *subset);

#endif
