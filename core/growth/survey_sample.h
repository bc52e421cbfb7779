/* The fish of a survey, and the tows or sets that caught them. Fish of one set are alike, so where the sets
 * are known they are the sampling units of every mean, share and catch rate. */
#ifndef FYKE_CORE_GROWTH_SURVEY_SAMPLE_H
#define FYKE_CORE_GROWTH_SURVEY_SAMPLE_H

#include "core/growth/slips.h"

/* A method reads only the members that it declares. The others are 0. */
typedef struct {
    double age, length, weight, count;
    double raising_factor; /* fish caught for each one of these; 0 is 1 */
    fy_label sex, sample;
    fy_origin origin;
} fy_survey_fish;

typedef struct {
    fy_label sample;
    double effort, unmeasured;
} fy_survey_set;

typedef FY_TABLE(const fy_survey_fish) fy_survey_fishes;
typedef FY_TABLE(const fy_survey_set) fy_survey_sets;

enum { FY_NO_SET = -1 };

typedef struct {
    const fy_survey_fish *given;
    double count, raised; /* the fish examined, and the fish caught that they stand for */
    double value;         /* the caller's to set: what is averaged, or FY_NONE to pass the fish over */
    int set;              /* in the order of the labels */
} fy_sampled_fish;

typedef FY_TABLE(fy_sampled_fish) fy_sampled_fishes;

typedef struct {
    fy_sampled_fishes fish; /* by age, and then by length */
    double count, raised, confidence;
    size_t set_count;
    const fy_survey_set **sets; /* NULL unless they were listed, with the empty ones */
    double catch_t;             /* for catch rates */
    struct fy_set_sums *sums;   /* scratch */
    int *touched;
    double *rates;
} fy_survey_sample;

/* Keeps the rows that have the needed measurements, of core/growth/fish.h. Refuses no_fish and unlisted_set,
 * and warns rows_skipped, few_sets and unmeasured_catch. */
fy_status fy_sample_survey(fy_work *work, fy_survey_fishes fish, fy_survey_sets sets, unsigned needs,
                           double confidence, fy_survey_sample *sample);

/* One of these fish, or all of them, as core/growth/slips.h takes them. `given` is the request's table. */
fy_measured_fish fy_measurements_of(const fy_sampled_fish *fish, fy_survey_fishes given);
fy_measured_sample fy_all_measurements(fy_work *work, fy_sampled_fishes fish, fy_survey_fishes given);

/* Takes the slips out of the sample, if the rule says so. They must be in the sample's order. They were still
 * caught, so they count among their sets' unmeasured fish. Refuses only_slips. */
fy_status fy_leave_out_slips(fy_work *work, const fy_screening *screening, fy_survey_fishes given,
                             fy_survey_sample *sample);

/* Whether no row names its tow or set or is raised, so that the rows are a simple random sample. */
bool fy_are_single_fish(fy_survey_fishes fish);

/* The run of fish from a length on, and that below it. They must be in order of length. */
fy_sampled_fishes fy_fish_from(fy_sampled_fishes fish, double length);
fy_sampled_fishes fy_fish_below(fy_sampled_fishes fish, double length);

typedef struct {
    double count, raised;
} fy_fish_total;

fy_fish_total fy_total_of_fish(fy_sampled_fishes fish);

/* The fish examined, shared out as the fish caught are. It is their plain count if none is raised. */
double fy_scaled_count(const fy_survey_sample *sample, fy_sampled_fishes fish);

/* The mean of the values, with Student's limits. */
fy_estimate fy_survey_mean(const fy_survey_sample *sample, fy_sampled_fishes fish);

/* The same for values of 0 or 1, with Wilson's limits at the effective number of fish (Korn and Graubard
 * 1998). */
fy_estimate fy_survey_share(const fy_survey_sample *sample, fy_sampled_fishes fish);

/* The tows or sets that caught these fish. */
double fy_sets_with_fish(const fy_survey_sample *sample, fy_sampled_fishes fish);

/* Their mean catch per unit of effort, with calibrated limits. No estimate unless the sets were listed. */
fy_estimate fy_survey_cpue(fy_work *work, const fy_survey_sample *sample, fy_sampled_fishes fish);

#endif
