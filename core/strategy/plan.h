/* A checked request, and the place where one rule's futures are kept until they are summarised. */
#ifndef FYKE_CORE_STRATEGY_PLAN_H
#define FYKE_CORE_STRATEGY_PLAN_H

#include "core/strategy/harvest_strategy.h"

typedef struct {
    const fy_strategy_in *in;
    const fy_strategy_rule *rules; /* checked, with all their terms, in order of name */
    fy_quota_stock start;          /* as it is believed to be */
    double first_year;
    size_t youngest_age, years;
    size_t replicates;                   /* 1 if nothing is random */
    fy_strategy_recruitment recruitment; /* all zeros if it is left to the assessment */
    const double *age_sigmas;            /* the standard deviations of ln abundance */
    fy_dense_matrix age_root;            /* of their covariance; it has no rows if they are independent */
} fy_strategy_plan;

/* Refuses what needs no fit to be found wrong. With an assessment, the plan has no stock yet. */
fy_status fy_strategy_check(fy_work *work, const fy_strategy_in *in, fy_strategy_plan *plan);

/* Gives the plan the stock of a fit. */
fy_status fy_strategy_start_from_fit(fy_work *work, const fy_next_year *next, fy_strategy_plan *plan);

/* The same stock in each lane. */
fy_quota_stock fy_strategy_fitted_stock(fy_work *work, const fy_next_year *next, fy_quota_measure quota_in);

static inline double fy_strategy_sigma(double cv) {
    return sqrt(log1p(cv * cv));
}

typedef struct {
    size_t quantities, room; /* room is for whole fours of replicates */
    double *values;          /* by year, then quantity, then replicate */
} fy_strategy_futures;

static inline double *fy_strategy_series(const fy_strategy_futures *futures, size_t year, size_t quantity) {
    return futures->values + (year * futures->quantities + quantity) * futures->room;
}

#endif
