/* Numbers the states and parameters of a stock's model. Only parameters on which some observation bears are
 * made, so a peel may have fewer than the whole. */
#ifndef FYKE_CORE_STATESPACE_UNKNOWNS_H
#define FYKE_CORE_STATESPACE_UNKNOWNS_H

#include "core/catchatage/statespace/settings.h"

#include <stdint.h>

#define FY_NO_INDEX SIZE_MAX

/* A fit's time grows as parameters × states × (the band's width)². */
enum { FY_STATE_SPACE_MOST_PARAMETERS = 400, FY_STATE_SPACE_MOST_SIZE = 400000000 };

/* Each is a logarithm, but for atanh of F's correlation and the logit of the errors'. */
typedef enum {
    FY_UNKNOWN_CATCHABILITY,
    FY_UNKNOWN_MISREPORTING,
    FY_UNKNOWN_RECRUITS, /* their median; on a curve, that from the usual spawning biomass */
    FY_UNKNOWN_BETA,     /* β × the usual spawning biomass */
    FY_UNKNOWN_OBSERVATION_SD,
    FY_UNKNOWN_STEP_SD,
    FY_UNKNOWN_RECRUITMENT_SD,
    FY_UNKNOWN_SURVIVAL_SD,
    FY_UNKNOWN_F_CORRELATION,
    FY_UNKNOWN_ERROR_CORRELATION,
} fy_unknown_kind;

/* age is the youngest that shares it. What does not apply is FY_NO_INDEX. */
typedef struct {
    fy_unknown_kind kind;
    size_t series, age, year;
} fy_unknown;

typedef struct {
    /* A fleet's groups of ages, in order of their youngest, have the states from first_state in each year. */
    size_t groups, first_state, group_at[FY_AGED_MOST_AGES];

    /* Parameters, or FY_NO_INDEX: the first two for the groups, and the rest by age. */
    size_t f_correlation, step_sd[FY_AGED_MOST_AGES];
    size_t catchability[FY_AGED_MOST_AGES], sd[FY_AGED_MOST_AGES], correlation[FY_AGED_MOST_AGES];
} fy_series_unknowns;

/* A year's states are ln N at each age, and then each fleet's ln F. */
typedef struct {
    size_t yearly_states, states;
    FY_TABLE(fy_unknown) parameters;
    fy_series_unknowns *series;
    size_t *misreporting; /* by year */
    size_t recruits, beta, recruitment_sd, survival_sd;
} fy_unknowns;

/* Refuses a model that is too large, or has an F that no catch shows. */
fy_status fy_number_unknowns(fy_work *work, const fy_aged_stock *stock,
                             const fy_state_space_settings *settings, fy_unknowns *unknowns);

static inline size_t fy_abundance_state(const fy_unknowns *unknowns, size_t year, size_t age) {
    return year * unknowns->yearly_states + age;
}

static inline size_t fy_f_state(const fy_unknowns *unknowns, size_t year, size_t fleet, size_t group) {
    return year * unknowns->yearly_states + unknowns->series[fleet].first_state + group;
}

static inline bool fy_same_unknown(fy_unknown a, fy_unknown b) {
    return a.kind == b.kind && a.series == b.series && a.age == b.age && a.year == b.year;
}

static inline bool fy_unknown_is_of_mean(fy_unknown_kind kind) {
    return kind <= FY_UNKNOWN_BETA;
}

static inline bool fy_unknown_is_sd(fy_unknown_kind kind) {
    return kind >= FY_UNKNOWN_OBSERVATION_SD && kind <= FY_UNKNOWN_SURVIVAL_SD;
}

#endif
