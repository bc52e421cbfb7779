/* Records that a filter left out only because they leave its field blank. */
#ifndef FYKE_API_UNDECIDED_H
#define FYKE_API_UNDECIDED_H

#include "api/engine/evaluate.h"
#include "api/records/store.h"

/* A record that leaves one of these blank is of other work, unless its file holds selected records too. */
#define FY_SUBJECT_COLUMNS (FY_WITH(waterbody) | FY_WITH(survey) | FY_WITH(species))

/* Adds to `found` those that the question's filters leave undecided, each with its columns. `has_selected` is
 * by file. The filters' years must be settled. */
bool fy_find_undecided(fy_store *store, fy_question question, const bool *has_selected, fy_records *found);

/* The same, among records that were read already. */
void fy_add_undecided(fy_arena *arena, fy_records records, const fy_filters *filters, fy_columns columns,
                      const bool *has_selected, fy_records *found);

/* Of those that may be of the group, if the filters have gained a group's key. */
void fy_warn_of_undecided(fy_arena *arena, fy_records records, const fy_filters *filters,
                          fy_cautions *warnings);

#endif
