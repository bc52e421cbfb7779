/* From an allowable catch to a quota and its parts. */
#ifndef FYKE_CORE_QUOTA_ALLOCATION_H
#define FYKE_CORE_QUOTA_ALLOCATION_H

#include "core/base/work.h"

typedef enum { FY_QUOTA_IN_WEIGHT = 1, FY_QUOTA_IN_NUMBER } fy_quota_measure;

typedef struct {
    fy_label name;
    double share;
} fy_quota_share;

typedef struct {
    double reserve, round_to, round_factor;
    FY_TABLE(const fy_quota_share) shares;
} fy_quota_terms;

typedef struct {
    fy_label name;
    double share, quota, dressed_quota;
} fy_quota_part;

typedef struct {
    fy_quota_measure quota_in;
    double reserved, quota, dressed_quota;
    FY_TABLE(fy_quota_part) shares; /* in the caller's order */
} fy_quota_allocation;

/* Notes any faults in work. Terms must pass this before they are used. */
void fy_quota_check_terms(fy_work *work, const fy_quota_terms *terms, fy_quota_measure measure);

static inline double fy_quota_after_reserve(const fy_quota_terms *terms, double allowable) {
    return allowable - allowable * terms->reserve;
}

/* Holds back the reserve, rounds down, and splits by largest remainders. Warns shares_rescaled. */
fy_quota_allocation fy_quota_allocate(fy_work *work, const fy_quota_terms *terms, fy_quota_measure measure,
                                      double allowable);

/* The same, for a quota that something besides the reserve has already set. */
fy_quota_allocation fy_quota_allocate_as_set(fy_work *work, const fy_quota_terms *terms,
                                             fy_quota_measure measure, double allowable, double quota);

/* Multiplies the quota and its parts, without rounding them again. */
void fy_quota_scale(fy_quota_allocation *allocation, double factor);

#endif
