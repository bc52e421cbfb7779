#ifndef FYKE_CORE_CPUE_CREEL_H
#define FYKE_CORE_CPUE_CREEL_H

#include "core/base/work.h"

typedef struct {
    double caught, effort;
    fy_label day; /* in all rows or none */
} fy_creel_interview;

typedef enum { FY_CREEL_RATIO = 1, FY_CREEL_DAILY_MEAN } fy_creel_estimator;

typedef struct {
    FY_TABLE(const fy_creel_interview) interviews;
    double cpue, cpue_se, df; /* a published rate, in place of interviews */
    double caught, effort;    /* the season's known total: at most one */
    fy_creel_estimator estimator;
    fy_interval interval;
    double confidence;
} fy_creel_in;

typedef struct {
    fy_label day;
    double interviews, caught, effort, cpue;
} fy_creel_day;

typedef struct {
    fy_estimate cpue, effort_per_fish, caught, effort;
    double df;
    fy_creel_estimator estimator;
    fy_interval interval;
    FY_TABLE(fy_creel_day) days;
} fy_creel_out;

/* A fishery's catch rate with days as the sampling units, and its effort or catch from the other (Pollock,
 * Jones and Brown 1994; Baker 1980). */
fy_status fy_creel(fy_work *work, const fy_creel_in *in, fy_creel_out *out);

/* Every estimate follows from one draw of the catch rate. */
void fy_draw_creel(fy_work *work, const fy_creel_in *in, fy_creel_out *out, uint64_t seed);

#endif
