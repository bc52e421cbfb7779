/* What each selection gives a catch-at-age model. `part` is a filling of that selection alone, with its own
 * problem and warnings. Each is false with a fault. */
#ifndef FYKE_API_RECORDS_TABLES_STOCK_PARTS_H
#define FYKE_API_RECORDS_TABLES_STOCK_PARTS_H

#include "api/records/tables/stock/sheets.h"

/* stored_series.c: one row of `series`; or all that are stored, or listed with no records of their own. */
bool fy_fill_stored_series(fy_stock_sheets *sheets, const fy_filling *part, size_t series);
bool fy_fill_all_stored_series(fy_stock_sheets *sheets, const fy_filling *part);

/* fleet.c */
bool fy_fill_fleet(fy_stock_sheets *sheets, const fy_filling *part, size_t series);

/* survey.c: the index comes first. */
bool fy_fill_survey_index(fy_stock_sheets *sheets, const fy_filling *part, size_t series);
bool fy_fill_survey_ages(fy_stock_sheets *sheets, const fy_filling *part, size_t series);

/* Ends included. Each is FY_NONE where nothing limits it yet. */
typedef struct {
    double youngest, oldest;
} fy_age_span;

/* biology.c */
bool fy_fill_stored_biology(fy_stock_sheets *sheets, const fy_filling *part, fy_age_span ages,
                            bool only_mortality);
bool fy_fill_sampled_biology(fy_stock_sheets *sheets, const fy_filling *part, fy_age_span ages);
bool fy_fill_stockings(fy_stock_sheets *sheets, const fy_filling *part, double youngest);

/* More fish than this tell little more, since those caught together are alike. */
enum { FY_MOST_SAMPLE_SIZE = 200 };

#endif
