#include "api/methods/quota/projection_tables.h"

#include "api/methods/quota/endpoint.h"
#include "api/methods/quota/rule_fields.h"

typedef fy_quota_option_outcome Outcome;

const fy_field fy_quota_option_columns[] = {
    LABEL(fy_quota_option, name, "What the option is called.", REQUIRED),
    OBJECT(fy_quota_option, rule, fy_quota_rule, fy_quota_rule_fields, "Its harvest rule.", REQUIRED, CHOSEN),
    END,
};

const fy_field fy_quota_seen_recruits_columns[] = {
    WHOLE(fy_quota_seen_recruits, year, "The year in which the fish reach the youngest age.",
          .max = FY_MAX_YEAR + 50, REQUIRED),
    NUMBER(fy_quota_seen_recruits, recruits, "How many they are at its start.", REQUIRED, IN_FISH),
    NUMBER(fy_quota_seen_recruits, cv, "Their coefficient of variation, in place of `recruits_cv`.",
           CV("recruits")),
    END,
};

const fy_field fy_quota_fleet_columns[] = {
    LABEL(fy_next_year_fleet, name, "The fleet, as `shares` names it.", REQUIRED),
    WHOLE(fy_next_year_fleet, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_next_year_fleet, selectivity, "Part of the fleet's full F that this age bears.", FRACTION,
           REQUIRED),
    NUMBER(fy_next_year_fleet, weight, "Mean weight of a fish in the fleet's catch.", IN_WEIGHT,
           .otherwise = "that of `ages`"),
    NUMBER(fy_next_year_fleet, f_share, "Not read. It lets a fit's `next_year.fleets` be sent as it is.",
           CHOSEN),
    END,
};

const fy_field fy_quota_option_outcome_columns[] = {
    LABEL(Outcome, name, "The option.", REQUIRED),
    NUMBER(Outcome, quota, "Its first year's quota.", IN_WEIGHT, REQUIRED, QUOTA_AMOUNT, FOLLOWED),
    NUMBER(Outcome, change, "`quota` ÷ `previous_quota` − 1; null without one.", ANY_SIGN),
    SPREAD(Outcome, f, "The F that takes the quota, before any rounding.", PER_YEAR, REQUIRED),
    SPREAD(Outcome, spawning_biomass_after, "Mature fish at the next year's spawning; null without maturity.",
           IN_WEIGHT),
    NUMBER(Outcome, p_above_f_limit, "Share of replicates with `f` above `f_limit`; null without it or a cv.",
           .is_risk = true),
    NUMBER(Outcome, p_below_spawning_biomass_limit,
           "Share with `spawning_biomass_after` below its limit; null without it or a cv.", .is_risk = true),
    SPREAD(Outcome, allowable, "The allowable catch, with the limits of the rule's catch.", IN_WEIGHT,
           REQUIRED, QUOTA_AMOUNT),
    END,
};

const fy_field fy_quota_projected_fleet_columns[] = {
    WHOLE(fy_quota_projected_fleet, year, "The year.", REQUIRED),
    LABEL(fy_quota_projected_fleet, name, "The fleet.", REQUIRED),
    NUMBER(fy_quota_projected_fleet, f, "Its F where its selectivity is 1.", PER_YEAR, REQUIRED),
    NUMBER(fy_quota_projected_fleet, caught, "Fish that it catches.", .key = "catch", REQUIRED, IN_FISH),
    NUMBER(fy_quota_projected_fleet, catch_weight, "Their weight.", IN_WEIGHT, REQUIRED),
    END,
};
