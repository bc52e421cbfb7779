/* The sampling units of a whole chain, from records and from typed tables. Each is drawn once in a replicate,
 * however many steps hold it. */
#ifndef FYKE_API_SAMPLING_H
#define FYKE_API_SAMPLING_H

#include "api/chain/plan.h"
#include "core/numeric/random.h"

/* The units of one step's records, or the rows of one of its tables. */
typedef struct {
    fy_slot table; /* its field is NULL for records */
    fy_slot count; /* the column of fish alike; its field is NULL if each row is a unit */
    fy_set sources;
    size_t n;
    size_t *places; /* of each unit among the chain's */
    size_t lone;    /* units that have no other in their pool, and so never vary */
} fy_sample;

enum { FY_MOST_SAMPLES = 3 };

typedef struct {
    fy_sample rows[FY_MOST_SAMPLES];
    size_t n;
} fy_samples;

typedef struct {
    fy_samples of_step[FY_MOST_STEPS];
    size_t unit_count, pool_count;
    double *sizes;
    fy_set *sources;   /* of each unit */
    size_t *pool_ends; /* units stand in the order of their pools */
} fy_sampling;

/* After the steps have run. Adds a source to the chain for each kind of record, and each table. */
fy_sampling *fy_find_samples(fy_arena *arena, fy_chain *chain);

/* What stands in place of each unit's size in one replicate. */
const double *fy_draw_units(fy_work *work, const fy_sampling *sampling, fy_random *random);

/* Those of one sample, with only these sources redrawn. */
double *fy_draws_of(fy_arena *arena, const fy_sampling *sampling, const fy_sample *sample,
                    const double *drawn, fy_set redrawn);

/* Replaces the sample's table in a method's input. */
void fy_redraw_table(fy_arena *arena, const fy_sample *sample, const double *draws, fy_random *random,
                     char *in);

#endif
