/* The functions that recipes.c names. Each adds its tables to the request, or returns false with a fault. */
#ifndef FYKE_API_TABLES_H
#define FYKE_API_TABLES_H

#include "api/records/tables/table.h"

typedef bool fy_table_filler(fy_filling *filling);

/* tables/surveys.c */
fy_table_filler fy_fill_swept_area, fy_fill_indices;

/* tables/rates.c */
fy_table_filler fy_fill_sets, fy_fill_yearly_cpue, fy_fill_cpue_at_age, fy_fill_year_classes;

/* tables/at_age.c */
fy_table_filler fy_fill_age_counts, fy_fill_weight_at_age, fy_fill_spawners, fy_fill_surveyed_ages,
    fy_fill_exploitation, fy_fill_catch_at_age;

/* tables/harvest.c */
fy_table_filler fy_fill_harvest_at_age;

/* tables/stock/stock.c */
fy_table_filler fy_fill_stock;

/* tables/fish.c */
fy_table_filler fy_fill_lengths, fy_fill_lengths_by_mesh, fy_fill_length_at_age, fy_fill_weight_at_length,
    fy_fill_key, fy_fill_maturity, fy_fill_recruits;

/* tables/survey_fish.c */
fy_table_filler fy_fill_length_frequency, fy_fill_size_structure, fy_fill_relative_weight,
    fy_fill_growth_index;

/* tables/comparisons.c */
fy_table_filler fy_fill_compared_fish, fy_fill_compared_sets;

/* tables/reports.c */
fy_table_filler fy_fill_harvest, fy_fill_landed_years, fy_fill_plantings;

/* tables/marks.c */
fy_table_filler fy_fill_marked_samples, fy_fill_two_samples, fy_fill_captures, fy_fill_pooled_marks,
    fy_fill_movements;

/* tables/passes.c */
fy_table_filler fy_fill_passes, fy_fill_periods;

#endif
