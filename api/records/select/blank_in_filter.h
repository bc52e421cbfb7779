/* Records that a filter left out only because they leave its field blank. */
#ifndef FYKE_API_RECORDS_SELECT_BLANK_IN_FILTER_H
#define FYKE_API_RECORDS_SELECT_BLANK_IN_FILTER_H

#include "api/engine/evaluate.h"
#include "api/records/select/reader.h"

/* A record that leaves one of these blank is of other work, unless its file holds selected records too. */
#define FY_SUBJECT_COLUMNS (FY_WITH(waterbody) | FY_WITH(survey) | FY_WITH(species))

/* By the filters on these columns. `has_selected` is by file, and may be NULL. */
bool fy_is_left_out_for_blank(const fy_filters *filters, fy_columns columns, const bool *has_selected,
                              const fy_record *record);

/* Adds all such records to `found`, each with the question's columns. The filters' years must be settled. */
bool fy_find_undecided(fy_reader *reader, fy_question question, const bool *has_selected, fy_records *found);

/* Of those that may be of the group, if the filters have gained a group's key. */
void fy_warn_of_blanks_in_filters(fy_arena *arena, fy_records records, const fy_filters *filters,
                                  fy_cautions *warnings);

#endif
