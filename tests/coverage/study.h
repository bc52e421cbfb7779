/* A study puts one quantity of one method through simulated situations whose truth is known.
 * Simulators take nothing from core/: their random numbers are GSL's, and their equations their own. */
#ifndef FYKE_TESTS_COVERAGE_STUDY_H
#define FYKE_TESTS_COVERAGE_STUDY_H

#include <gsl/gsl_randist.h>
#include <jansson.h>
#include <math.h>
#include <stdbool.h>

enum { MOST_SITUATIONS = 32, MOST_VARIANTS = 6, MOST_WATCHED = 3, MOST_TRUTHS = 4 };

typedef struct {
    const char *name;
    double value;
} named;

/* One simulated data set, as a request, and the true values behind it. */
typedef struct {
    gsl_rng *random;
    json_t *request;
    named truths[MOST_TRUTHS];
    size_t truth_count;
} trial;

typedef enum {
    HOLDS = 1, /* the method's assumptions hold, and there is enough data */
    LITTLE,    /* they hold, with little data */
    VIOLATED,  /* one is broken as it usually is in the field */
    PATCHY,    /* catches are patchy: calibrated limits must still reach 90% */
    KINDS,
} situation_kind;

typedef struct {
    situation_kind kind;
    const char *words; /* these also seed it */
    const void *world; /* the simulator's parameters */
} situation;

typedef struct {
    const char *path, *method;
    const char *quantity; /* in the result, as in "ages/age=3/length" or "samples/2/abundance" */
    void (*simulate)(trial *, const void *world);
    const situation *situations; /* ends with {0} */
    /* Members added to the request, as JSON with single quotes. The first is the one that the manual
     * advises. Patchy situations compare its width with that of the second. */
    const char *variants[MOST_VARIANTS];
    const char *watched[MOST_WATCHED]; /* warnings that should mark a failing interval; "a or b" is either */
    bool discrete;                     /* whole counts make the limits cautious, so 97% may be passed */
    bool is_risk; /* the quantity is a quota, which should pass the truth in `p_star` of the trials */
    /* Its `calibrated` limits, the first of two variants, refit the model hundreds of times. So it gets a
     * tenth of the trials, and only the second variant where an assumption is violated or the run is short.
     */
    bool costly;
    bool same_fits; /* it is scored on the answers of the study before it, and differs only in its quantity */
} study;

/* Each ends with {0}. */
extern const study survey_studies[], harvest_studies[], stock_studies[], catch_curve_studies[],
    growth_studies[], lake_survey_studies[], comparison_studies[], marking_studies[], mortality_studies[],
    quota_studies[], harvest_rule_studies[], catch_at_age_studies[], state_space_studies[];

/* add_row(t, "ages", {"age", 3}, {"count", 120}) returns the row. */
#define add_row(t, table, ...) add_named_row(t, table, (const named[]){__VA_ARGS__, {0}})
#define set_fields(t, ...) set_named((t)->request, (const named[]){__VA_ARGS__, {0}})
json_t *add_named_row(trial *t, const char *table, const named *cells);
void set_named(json_t *object, const named *members);
void set_truth(trial *t, const char *quantity, double value);

static inline double normal(trial *t, double sd) {
    return sd > 0 ? gsl_ran_gaussian_ziggurat(t->random, sd) : 0;
}

static inline double uniform(trial *t, double least, double most) {
    return gsl_ran_flat(t->random, least, most);
}

static inline bool chance(trial *t, double p) {
    return gsl_rng_uniform(t->random) < p;
}

static inline double poisson(trial *t, double mean) {
    return gsl_ran_poisson(t->random, mean);
}

static inline double binomial(trial *t, double n, double p) {
    return gsl_ran_binomial(t->random, p, (unsigned)n);
}

/* These two factors have mean 1. */
static inline double lognormal(trial *t, double log_sd) {
    return exp(normal(t, log_sd) - log_sd * log_sd / 2);
}

static inline double gamma_factor(trial *t, double shape) {
    return shape > 0 ? gsl_ran_gamma(t->random, shape, 1 / shape) : 1;
}

/* This one has median 1. */
static inline double error_with_cv(trial *t, double cv) {
    return exp(normal(t, sqrt(log(1 + cv * cv))));
}

#endif
