/* The captures of tagged fish, added up for each sample. */
#ifndef FYKE_CORE_MARKRECAPTURE_HISTORIES_H
#define FYKE_CORE_MARKRECAPTURE_HISTORIES_H

#include "core/base/work.h"

typedef struct {
    fy_label sample, tag;
    bool released;
} fy_tag_capture;

typedef struct {
    const char *history; /* a 0 or 1 for each sample */
    double count;
    bool released; /* at the last capture */
} fy_capture_history;

/* One table or the other. A tag comes at most once in a sample. */
typedef struct {
    FY_TABLE(const fy_tag_capture) captures;
    FY_TABLE(const fy_capture_history) histories;
} fy_capture_records;

typedef struct {
    fy_label sample;
    double count, recaptured, released;
    double marked;     /* first captures that were released */
    double removed;    /* recaptures that were not */
    double seen_later; /* of those released */
    double missed;     /* caught before and after this sample, but not in it */
} fy_capture_tally;

typedef FY_TABLE(fy_capture_tally) fy_capture_tallies;

/* One tally for each sample, in order of time. */
fy_status fy_tally_captures(fy_work *work, const fy_capture_records *records, fy_capture_tallies *tallies);

#endif
