/* How many fish one stored row stands for, and their weight. Listings, totals and analyses all ask here. */
#ifndef FYKE_API_RECORDS_AMOUNTS_H
#define FYKE_API_RECORDS_AMOUNTS_H

#include "api/records/efforts.h"
#include "core/raising/catch.h"

#define FY_AMOUNT_COLUMNS \
    (FY_WITH(count) | FY_WITH(catch_weight) | FY_WITH(density) | FY_WITH(biomass_density) | FY_WITH(cpue))

/* What sets a file of sampled fish apart from a tally of lengths. */
#define FY_DETAIL_COLUMNS (FY_WITH(weight) | FY_AGE_COLUMNS | FY_WITH(mature))

/* Those that the functions here read. */
#define FY_CATCH_COLUMNS \
    (FY_AMOUNT_COLUMNS | FY_WITH(species) | FY_WITH(weight) | FY_WITH(individual) | \
     FY_WITH(raising_factor) | FY_WITH(effort_unit))

/* The column `individual`, for a row of this kind that fills these columns. */
bool fy_describes_single_fish(const fy_record_kind *kind, fy_columns filled);

static inline bool fy_is_individual(const fy_record *row) {
    return fy_number(row, FY_COL_individual) == 1;
}

static inline bool fy_is_plus_group(const fy_record *row) {
    return fy_own_number(row, FY_COL_plus_group) == 1;
}

/* The fish of the whole catch for each one that the row counts. */
static inline double fy_raising_of(const fy_record *row) {
    return fy_or(fy_own_number(row, FY_COL_raising_factor), 1);
}

/* Whether the row gives only a catch rate, of a tow or set whose effort is unknown. */
bool fy_is_bare_rate(const fy_record *row);

/* What the selected rows of a file show of how it was written. Starts as all zeros. */
typedef struct {
    bool names_species, has_named_amounts, has_unnamed_amounts, has_single_fish;
} fy_file_habits;

void fy_note_habits(fy_file_habits *habits, const fy_record *row);

/* Whether the row only holds the place of an empty tow or set. */
bool fy_is_placeholder(const fy_file_habits *habits, const fy_record *row);

/* Of one row, as far as it says so itself, and before it is raised. The habits may be NULL. */
fy_amount fy_stated_amount(const fy_file_habits *habits, const fy_record *row);

/* With all that follows from the rest of the row, and times the rows that it stands for. */
fy_amount fy_amount_of(const fy_file_habits *habits, const fy_record *row);

/* kg = a × mm^b; both FY_NONE for no curve. */
typedef struct {
    double a, b;
} fy_weight_curve;

/* The same, but the curve weighs fish that were only measured, and a bare rate is the catch of one unit of
 * effort. */
fy_amount fy_analysed_amount(const fy_file_habits *habits, fy_weight_curve curve, const fy_record *row);

/* A report's fish: its catch, or else its weight over their mean weight. */
double fy_landed_fish(const fy_record *report);
static inline bool fy_is_only_counted(const fy_record *report) {
    return fy_number(report, FY_COL_catch) > 0 &&
           !fy_given(fy_or(fy_number(report, FY_COL_catch_weight), fy_number(report, FY_COL_weight)));
}

typedef enum { FY_ROUND, FY_TAKEN_AS_DRESSED, FY_LACKS_FACTOR } fy_rounding;

/* A report's weight in kg, which is round unless it lacks the factor for that. */
fy_rounding fy_landed_weight(const fy_record *report, double *weight);

#endif
