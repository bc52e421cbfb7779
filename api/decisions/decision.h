/* A committee's decision: the quota that it agreed, its shares, and the periods of its season. */
#ifndef FYKE_API_DECISIONS_DECISION_H
#define FYKE_API_DECISIONS_DECISION_H

#include "api/engine/cautions.h"
#include "api/records/filter.h"
#include "core/quota/allocation.h"

typedef enum { FY_ROUND_WEIGHT = 1, FY_DRESSED_WEIGHT } fy_weight_form;

/* Sums of decimal fractions may pass their whole by this much, and still be all of it. */
#define FY_SHARE_SLACK 1e-9

typedef struct fy_decided_share {
    const char *name, *of;
    double share, quota; /* the second is worked out, if it was not sent */

    const struct fy_decided_share *parent; /* NULL for a share of the whole quota */
    const json_t *landings;                /* its filters as they were sent, or NULL */
    fy_filters filters;                    /* with no `landings`, one on the jurisdiction that has its name */
} fy_decided_share;

typedef struct {
    const char *from, *to;
    double share, quota; /* both are set, once it is read */
    fy_range days;
} fy_decided_period;

typedef struct {
    double quota, run, round_factor;
    fy_quota_measure quota_in;
    fy_weight_form form;
    const char *note, *from, *to;
    const fy_units *units;
    FY_TABLE(fy_decided_share) shares;
    FY_TABLE(fy_decided_period) periods;

    fy_range season;
    const json_t *landings; /* an object of filters, which may be empty */
    fy_cautions warnings;
} fy_decision;

/* Checks what was sent for a year, and divides the quota. False with every fault. */
bool fy_read_decision(fy_dictionary *dictionary, fy_problem *problem, const json_t *sent, int year,
                      fy_decision *decision);

/* The part of a share, or with NULL of the whole quota, that its own shares divide among them. */
double fy_allotted(const fy_decision *decision, const fy_decided_share *parent);

/* To 14 digits, so that a share of 0.43 has no tail, and pounds that were stored as kilograms can meet a
 * quota in pounds exactly. */
double fy_tidy_amount(double amount);

/* "fish", or the unit of weight. */
const char *fy_unit_of_decision(const fy_decision *decision);

#endif
