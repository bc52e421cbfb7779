/* The request's tables, checked and laid out by year and age. Years and ages are counted from 0, and a
 * grid holds year y and age a at [y * ages + a]. */
#ifndef FYKE_CORE_CATCHATAGE_STOCK_H
#define FYKE_CORE_CATCHATAGE_STOCK_H

#include "core/base/work.h"
#include "core/catchatage/tables.h"

/* One year of a series. What was not given is FY_NONE. */
typedef struct {
    double total;   /* catch, else catch_weight; or cpue */
    bool in_weight; /* the total is a weight */
    double effort, cv, sample_size;
    double counted; /* the sum of the year's counts over the series' ages */
} fy_aged_series_year;

typedef struct {
    fy_label name;
    size_t row; /* in the request's `series` */
    bool is_fleet;
    fy_series_measure measure;
    double timing;
    size_t youngest, oldest; /* the ages that it covers */
    bool has_totals;
    fy_aged_series_year *years;
    double *count;  /* a grid; FY_NONE where there is none, and outside the series' ages */
    double *weight; /* a grid; the stock's where the series gives none */
} fy_aged_series;

typedef struct {
    size_t years, ages, series_count;
    double first_year, first_age;
    size_t fished_years;    /* up to the last in which a fleet has data */
    fy_aged_series *series; /* in order of name, so that the order of rows cannot change an answer */

    /* Grids. length is FY_NONE at an age that has none. Without maturity, it and mature_weight are 0. */
    double *m, *other_mortality, *weight, *spawning_weight, *maturity, *length;
    double *mature_weight; /* maturity × spawning_weight */
    bool has_maturity, plus_group;
    double spawning_time;
    size_t f_youngest, f_oldest; /* the ages of the reported F */
    size_t recent_years;
    double confidence;
} fy_aged_stock;

/* A model's `series` table, whose rows each start with a fy_aged_series_row. */
typedef struct {
    const void *rows;
    size_t n, row_size;
} fy_aged_series_table;

#define FY_AGED_SERIES_TABLE(table) ((fy_aged_series_table){(table).rows, (table).n, sizeof *(table).rows})

typedef enum { FY_END_WITH_FLEETS, FY_END_WITH_ANY_SERIES } fy_aged_ending;

/* Refuses what neither model can take, such as a series with no data or a recruitment curve without maturity,
 * and warns of rows that are left out and of weights that disagree. Zeros and holes are left as they are, for
 * each model's own rules. */
fy_status fy_aged_lay_out(fy_work *work, const fy_aged_tables *tables, fy_aged_series_table series,
                          fy_recruitment recruitment, fy_aged_ending ending, fy_aged_stock *stock);

/* The series that a row of another table names. If there is none, notes the fault and gives NULL. */
fy_aged_series *fy_aged_series_named(fy_work *work, const fy_aged_stock *stock, fy_label name,
                                     const char *table, size_t row);

/* The stock without its last years. It has its own copy of each series' years and counts. */
fy_aged_stock fy_aged_peeled(fy_work *work, const fy_aged_stock *stock, size_t peel);

static inline bool fy_is_recruitment_curve(fy_recruitment recruitment) {
    return recruitment == FY_RECRUITMENT_BEVERTON_HOLT || recruitment == FY_RECRUITMENT_RICKER;
}

static inline size_t fy_aged_first_recent_year(const fy_aged_stock *stock) {
    return stock->years > stock->recent_years ? stock->years - stock->recent_years : 0;
}

/* The year whose spawners are the parents of this year's recruits. */
static inline size_t fy_aged_parents_year(const fy_aged_stock *stock, size_t year) {
    size_t lag = (size_t)stock->first_age;
    return year > lag ? year - lag : 0;
}

#endif
