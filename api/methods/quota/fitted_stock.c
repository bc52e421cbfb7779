#include "api/methods/quota/fitted_stock.h"

#include "api/methods/biomass/next_year_fields.h"

typedef fy_quota_fitted_stock Stock;
typedef fy_quota_projection_age Age;

const fy_field fy_correlation_columns[] = {
    WHOLE(fy_age_correlation, age, "An age.", AGE, REQUIRED),
    WHOLE(fy_age_correlation, other_age, "Another.", AGE, REQUIRED),
    NUMBER(fy_age_correlation, correlation, "Of the errors of their ln abundance.", .min = -1, .max = 1,
           REQUIRED),
    END,
};

/* Wider than the request's own `ages`, since a fit may have an age that weighs nothing or is hardly known. */
static const fy_field age_columns[] = {
    WHOLE(Age, age, "Age in years, with none left out.", AGE, REQUIRED),
    NUMBER(Age, abundance, "Fish at the start of the year.", REQUIRED, IN_FISH),
    NUMBER(Age, cv, "Its coefficient of variation.", .fallback = "0"),
    NUMBER(Age, m, "Natural and other mortality. The request's `m` replaces both.", PER_YEAR,
           .gives_way_to = "m"),
    NUMBER(Age, selectivity, "Part of the full F that this age bears.", FRACTION, .all_or_none = true),
    NUMBER(Age, weight, "Mean weight of a fish in the catch.", IN_WEIGHT, REQUIRED),
    NUMBER(Age, spawning_weight, "Mean weight of a fish at spawning.", IN_WEIGHT, .all_or_none = true),
    NUMBER(Age, maturity, "Share that is mature.", FRACTION, .all_or_none = true,
           .gives_way_to = "maturity_age"),
    END,
};

const fy_field fy_fitted_stock_fields[] = {
    WHOLE(Stock, year, "The first year.", .max = FY_MAX_YEAR + 1, .fallback = "1"),
    SPAWNING_TIME_FIELD(Stock),
    BOOLEAN(Stock, plus_group, "The last age stands for all older fish.", .fallback = "false"),
    NUMBER(Stock, recruits, "Fish that enter the youngest age in each later year.", IN_FISH),
    NUMBER(Stock, recruits_cv, "How they vary.", .fallback = "0"),
    NUMBER(Stock, f, "The recent F. It is not read, but a `fixed_f` rule may be given it.", PER_YEAR),
    TABLE(Stock, ages, Age, age_columns, "The stock at age.", REQUIRED, .unique = NAMES("age")),
    CORRELATIONS_FIELD(Stock),
    TABLE(Stock, fleets, fy_next_year_fleet, fy_next_year_fleet_columns,
          "Each fleet's part. It is not read, but may be sent as the request's own `fleets`."),
    END,
};
