/* Which sampled fish speak for a catch: those of its own waterbody, agency, sector and gear. */
#ifndef FYKE_API_RECORDS_RAISE_OWN_FISH_H
#define FYKE_API_RECORDS_RAISE_OWN_FISH_H

#include "api/records/raise/filling.h"

typedef struct {
    fy_fishes fish;
    fy_column borrowed; /* the first field in which none of them is its own; FY_COLUMNS if there is none */
} fy_own_fish;

/* Of the fish that are of use, those that agree with the record in these fields, or leave them blank. A field
 * in which all disagree is passed over. */
fy_own_fish fy_fish_of_record(const fy_filling *filling, fy_fishes fish, const fy_record *record,
                              fy_columns columns, bool (*is_of_use)(const fy_fish *));

/* "Ohio's gill net, sport", by these fields. */
const char *fy_fleet_in_words(fy_arena *arena, const fy_record *record, fy_columns columns);

/* `what` is the catch that took another's ages. It is only a note if `key` asked for those fish. */
void fy_warn_of_borrowing(const fy_filling *filling, fy_column borrowed, const char *what);

#endif
