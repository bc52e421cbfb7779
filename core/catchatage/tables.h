/* The request's tables, as both catch-at-age models take them. */
#ifndef FYKE_CORE_CATCHATAGE_TABLES_H
#define FYKE_CORE_CATCHATAGE_TABLES_H

#include "core/base/types.h"

enum {
    FY_AGED_MOST_SERIES = 40,
    FY_AGED_FEWEST_AGES = 3,
    FY_AGED_MOST_AGES = 60,
    FY_AGED_FEWEST_YEARS = 5,
    FY_AGED_MOST_YEARS = 200,
    FY_AGED_MOST_PEELS = 15,
};

typedef enum { FY_SERIES_FLEET = 1, FY_SERIES_SURVEY } fy_series_kind;
typedef enum { FY_MEASURE_COUNT = 1, FY_MEASURE_WEIGHT, FY_MEASURE_SPAWNING_BIOMASS } fy_series_measure;

typedef enum {
    FY_RECRUITMENT_MEAN = 1,
    FY_RECRUITMENT_RANDOM_WALK,
    FY_RECRUITMENT_BEVERTON_HOLT,
    FY_RECRUITMENT_RICKER,
    FY_RECRUITMENT_STOCKED,
} fy_recruitment;

/* The first member of each model's own row of `series`. */
typedef struct {
    fy_label name;
    fy_series_kind kind;
    fy_series_measure measure;
    double min_age, max_age, timing;
} fy_aged_series_row;

typedef struct {
    fy_label series;
    double year, caught, catch_weight, effort, cpue, cv, sample_size;
} fy_aged_total_row;

typedef struct {
    fy_label series;
    double year, age, count, weight;
} fy_aged_count_row;

typedef struct {
    double age, year, m, weight, spawning_weight, maturity, length, other_mortality;
} fy_aged_biology_row;

/* All that the models share but `series` and `recruitment`, whose columns and choices differ. */
typedef struct {
    FY_TABLE(const fy_aged_total_row) totals;
    FY_TABLE(const fy_aged_count_row) at_age;
    FY_TABLE(const fy_aged_biology_row) ages;
    double m, spawning_time, f_min_age, f_max_age, peels, recent_years, confidence;
    bool plus_group;
} fy_aged_tables;

#endif
