/* A reason to doubt an answer that lies in how the store's files fit together. */
#ifndef FYKE_API_RECORDS_DOUBTS_DOUBT_H
#define FYKE_API_RECORDS_DOUBTS_DOUBT_H

#include "api/engine/cautions.h"
#include "api/records/filter.h"

/* A warning that lists every case: "OPENING: case; case. CURE" */
typedef struct {
    const char *code, *opening, *cure;
} fy_topic;

void fy_warn_of_case(fy_arena *arena, fy_cautions *warnings, const fy_topic *topic, fy_severity severity,
                     const char *text);

/* It concerns the groups of this agency, waterbody, species and year. Each may be blank, for any. */
typedef struct {
    const fy_topic *topic;
    fy_severity severity;
    const char *text;
    const fy_code *agency, *waterbody, *species;
    double year;
    const fy_file *pair[2]; /* the files that overlap, if that is the doubt */
} fy_doubt;

typedef FY_LIST(fy_doubt) fy_doubts;

/* Of those that concern the group, if the filters have gained a group's key. */
void fy_warn_of_doubts(fy_arena *arena, fy_doubts doubts, const fy_filters *filters, fy_cautions *warnings);

/* "2018 to 2020 and 2023", from years in any order. */
const char *fy_years_in_words(fy_arena *arena, const double *years, size_t n);

/* "40%", or "under 1%". */
const char *fy_share_in_words(fy_arena *arena, double part, double whole);

#endif
