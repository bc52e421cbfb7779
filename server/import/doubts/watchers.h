/* The doubts that watch every record. Each keeps a fixed amount of memory. */
#ifndef FYKE_IMPORT_WATCHERS_H
#define FYKE_IMPORT_WATCHERS_H

#include "server/import/import.h"

typedef struct {
    void *(*start)(fy_import *import);
    void (*watch)(void *state, size_t line); /* the record's values are in the feeds */
    void (*report)(void *state);             /* after the last; may be NULL */
} fy_watcher;

extern const fy_watcher fy_unlikely_values, fy_corrections, fy_fillers, fy_odd_counts, fy_similar_names,
    fy_subtotals;

/* By Fulton's condition factor. */
bool fy_is_likely_size(double mm, double kg);

/* For a field that the kind lacks, a feed that is never known. */
static inline const fy_feed *fy_feed_or_blank(const fy_import *import, const char *field) {
    static const fy_feed blank = {0};
    const fy_feed *feed = fy_feed_of(import, field);
    return feed ? feed : &blank;
}

/* In an initializer, for a member that is named after its field. */
#define FY_FEED(name) .name = fy_feed_or_blank(import, #name)

static inline bool fy_is_above(const fy_feed *feed, double limit) {
    return feed->known && feed->number > limit;
}

/* In the file's own unit. */
static inline double fy_number_as_written(const fy_feed *feed) {
    return feed->number * feed->unit.over / feed->unit.times;
}

#endif
