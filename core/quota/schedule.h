/* The rates of a stock at age, checked and filled in as those of a per-recruit table are. */
#ifndef FYKE_CORE_QUOTA_SCHEDULE_H
#define FYKE_CORE_QUOTA_SCHEDULE_H

#include "core/quota/projection.h"
#include "core/ypr/schedule.h"

/* Each age's m, selectivity and maturity, youngest first. Notes any faults in work. */
const fy_ypr_age *fy_quota_schedule_of(fy_work *work, const fy_quota_projection_age *ages, size_t n, double m,
                                       double maturity_age);

#endif
