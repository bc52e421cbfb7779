#ifndef FYKE_CORE_YPR_SPAWNING_OPPORTUNITY_H
#define FYKE_CORE_YPR_SPAWNING_OPPORTUNITY_H

#include "core/base/work.h"

typedef struct {
    double age, count, maturity;
} fy_spawner_sample;

typedef struct {
    FY_TABLE(const fy_spawner_sample) ages;
    double maturity_age, caught_after_spawning, spawning_interval, target_spawnings, confidence;
} fy_spawning_opportunity_in;

typedef struct {
    double age, count, spawnings;
} fy_spawnings_at_age;

typedef struct {
    fy_estimate spawnings, abrosov_t, mean_age;
    double count, maturity_age;
    FY_TABLE(fy_spawnings_at_age) ages;
} fy_spawning_opportunity_out;

/* How often the females in a catch had spawned (Christie and Regier 1973), and their mean age less the
 * age at maturity (Abrosov 1969). */
fy_status fy_spawning_opportunity(fy_work *work, const fy_spawning_opportunity_in *in,
                                  fy_spawning_opportunity_out *out);

/* The means go together as age and spawnings do in the fish. */
void fy_draw_spawning_opportunity(fy_work *work, const fy_spawning_opportunity_in *in,
                                  fy_spawning_opportunity_out *out, uint64_t seed);

#endif
