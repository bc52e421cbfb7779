#include "api/methods/biomass/next_year_fields.h"

typedef fy_next_year_age Age;
typedef fy_next_year_fleet Fleet;

static const fy_field age_columns[] = {
    WHOLE(Age, age, "Age in years.", REQUIRED),
    ESTIMATE(Age, abundance, "Fish at the start of the year. The youngest are `recruits`.", IN_FISH,
             REQUIRED),
    NUMBER(Age, cv, "Its coefficient of variation, √(exp(s²) − 1) for the se s of its logarithm."),
    NUMBER(Age, m, "Recent natural and other mortality.", PER_YEAR, REQUIRED),
    NUMBER(Age, selectivity, "Recent F at this age, over the greatest.", REQUIRED),
    NUMBER(Age, weight, "Recent mean weight in the catch.", IN_WEIGHT, REQUIRED),
    NUMBER(Age, spawning_weight, "Recent mean weight at spawning.", IN_WEIGHT, REQUIRED),
    NUMBER(Age, maturity, "Recent share that is mature."),
    END,
};

static const fy_field correlation_columns[] = {
    WHOLE(fy_age_correlation, age, "An age.", REQUIRED),
    WHOLE(fy_age_correlation, other_age, "An older one.", REQUIRED),
    NUMBER(fy_age_correlation, correlation, "Of the errors of their ln abundance.", ANY_SIGN, REQUIRED),
    END,
};

const fy_field fy_next_year_fleet_columns[] = {
    LABEL(Fleet, name, "The fleet.", REQUIRED),
    WHOLE(Fleet, age, "Age in years.", REQUIRED),
    NUMBER(Fleet, selectivity, "Its recent F at this age, over its greatest.", REQUIRED),
    NUMBER(Fleet, weight, "Recent mean weight in its catch.", IN_WEIGHT, REQUIRED),
    NUMBER(Fleet, f_share, "Its greatest recent F, as a share of the sum of all fleets'.", REQUIRED),
    END,
};

const fy_field fy_next_year_fields[] = {
    WHOLE(fy_next_year, year, "The year after the fit's last.", REQUIRED),
    NUMBER(fy_next_year, spawning_time, "As in the request.", REQUIRED),
    BOOLEAN(fy_next_year, plus_group, "As in the request."),
    NUMBER(fy_next_year, recruits, "The median of its recruits.", IN_FISH, REQUIRED),
    NUMBER(fy_next_year, recruits_cv, "How recruits vary about their median.", REQUIRED),
    NUMBER(fy_next_year, f,
           "Recent F at the most selected age. A rule's F means this, and not the mean F of `years`.",
           PER_YEAR, REQUIRED),
    TABLE(fy_next_year, ages, Age, age_columns, "The stock at age."),
    TABLE(fy_next_year, correlations, fy_age_correlation, correlation_columns, "Each pair of ages."),
    TABLE(fy_next_year, fleets, Fleet, fy_next_year_fleet_columns,
          "Each fleet that fished in recent years, by age."),
    END,
};
