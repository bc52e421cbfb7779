/* The sampling units of several analyses, so that each is drawn once however many of them hold it. */
#ifndef FYKE_CORE_UNIT_POOLS_H
#define FYKE_CORE_UNIT_POOLS_H

#include "core/base/work.h"
#include "core/numeric/random.h"

/* A unit as one analysis holds it. Those of one origin and id are the same unit. */
typedef struct {
    size_t origin;
    int64_t id;
    const char *pool; /* it is redrawn among those of its origin and pool, such as a stratum */
    double size;      /* 1, or the fish alike that it stands for */
    size_t place;     /* among the distinct units; this and the next are set by fy_pool_units */
    bool is_alone;    /* in its pool, so it never varies */
} fy_held_unit;

typedef struct {
    size_t unit_count, pool_count;
    double *sizes;     /* by place */
    size_t *pool_ends; /* the places of a pool follow one another */
} fy_unit_pools;

fy_unit_pools fy_pool_units(fy_work *work, fy_held_unit *held, size_t n);

/* By place, what stands in for each unit's size in one replicate. */
const double *fy_redraw_pools(fy_work *work, const fy_unit_pools *pools, fy_random *random);

#endif
