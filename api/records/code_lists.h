/* Code lists: what each agency's codes mean. They are applied as records are read, so they hold for every
 * file, whenever it was imported. */
#ifndef FYKE_API_RECORDS_CODE_LISTS_H
#define FYKE_API_RECORDS_CODE_LISTS_H

#include "api/records/record.h"

#define FY_LISTED_COLUMNS \
    (FY_WITH(species) | FY_WITH(gear) | FY_WITH(waterbody) | FY_WITH(district) | FY_WITH(jurisdiction) | \
     FY_WITH(sector) | FY_WITH(survey) | FY_WITH(stage) | FY_WITH(season) | FY_WITH(mark))
#define FY_FILLED_BY_LISTS (FY_LISTED_COLUMNS | FY_WITH(management_unit))

#define FY_CODE_LIST_COLUMNS \
    (FY_WITH(field) | FY_WITH(code) | FY_WITH(means) | FY_WITH(into) | FY_WITH(waterbody) | \
     FY_WITH(from_year) | FY_WITH(to_year) | FY_WITH(applies_to))

/* One row of a list. A column is FY_COLUMNS if the row names none that may stand there. */
typedef struct {
    const fy_record *row;
    fy_column field, into; /* the same, unless another field is filled */
    const fy_code *code, *means, *waterbody;
    double from_year, to_year;
    bool is_for_all;
    size_t next; /* from 1: another entry for the same code and field, in the same agency's lists or in those
                    for all */
} fy_list_entry;

typedef struct fy_code_lists fy_code_lists;

/* The lists as they apply to one agency. */
typedef struct fy_agency_codes {
    fy_code_lists *lists;
    const fy_code *agency;
    fy_columns covered; /* the fields whose codes are listed */
    fy_columns by_row;  /* those whose meaning may depend on the rest of the row */
    fy_columns origins; /* and what it depends on */
} fy_agency_codes;

fy_code_lists *fy_new_code_lists(fy_dictionary *dictionary);

/* The row must last as long as the lists. The result lasts until the next is added. */
const fy_list_entry *fy_add_list_entry(fy_code_lists *lists, const fy_record *row);

/* An earlier entry that gives its code another meaning in the same place and year, or NULL. */
const fy_list_entry *fy_rival_entry(const fy_code_lists *lists, const fy_list_entry *entry, size_t *compared);

/* Call it once all are added. NULL if none applies. */
const fy_agency_codes *fy_codes_of_agency(fy_code_lists *lists, const fy_code *agency);

/* What a value means wherever it stands; the value itself if no list says. *depends is set if only the whole
 * row can tell. `written` may be NULL. */
const fy_code *fy_meaning_of(const fy_agency_codes *codes, fy_column column, const fy_code *written,
                             bool *depends);

/* Settles the values that depend on the row, which are the record's own. Returns the columns that still do,
 * for want of a waterbody or a year. */
fy_columns fy_translate_row(const fy_record *record, fy_value *values);

/* Whether the lists fill another field from this code. */
bool fy_fills_another_field(const fy_agency_codes *codes, fy_column column, const fy_code *code);

/* A code to which the lists give this meaning, `preferred` if it is one, or NULL. `codes` may be NULL. */
const fy_code *fy_code_that_means(const fy_agency_codes *codes, fy_column column, const fy_code *meaning,
                                  const fy_code *preferred);

#endif
