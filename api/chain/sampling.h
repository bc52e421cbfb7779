/* The sampling units of a whole chain, from records and from typed tables. Each is drawn once in a replicate,
 * however many steps hold it. */
#ifndef FYKE_API_SAMPLING_H
#define FYKE_API_SAMPLING_H

#include "api/chain/reference.h"
#include "core/numeric/unit_pools.h"

/* The units of one step's records, or the rows of one of its tables. */
typedef struct {
    fy_slot table; /* its field is NULL for records */
    fy_slot count; /* the column of fish alike; its field is NULL if each row is a unit */
    fy_set sources;
    size_t first, n; /* among the chain's held units */
    size_t lone;     /* units that have no other in their pool, and so never vary */
} fy_step_sample;

enum { FY_MOST_SAMPLES = 2 };

typedef struct {
    fy_step_sample rows[FY_MOST_SAMPLES];
    size_t n;
} fy_step_samples;

typedef struct {
    fy_step_samples of_step[FY_MOST_STEPS];
    fy_held_unit *held;
    fy_unit_pools pools;
    fy_set sources[FY_MOST_STEPS * FY_MOST_SAMPLES]; /* by origin: a kind of record, or a typed table */
} fy_sampling;

/* After the steps have run. Adds a source to the chain for each kind of record, and each table. */
fy_sampling *fy_find_samples(fy_arena *arena, fy_chain *chain);

/* What stands in for the size of each unit of one sample, with only these sources redrawn. */
double *fy_draws_of(fy_arena *arena, const fy_sampling *sampling, const fy_step_sample *sample,
                    const double *drawn, fy_set redrawn);

/* Replaces the sample's table in a method's input. */
void fy_redraw_table(fy_arena *arena, const fy_step_sample *sample, const double *draws, fy_random *random,
                     char *in);

#endif
