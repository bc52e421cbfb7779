#include "api/methods/quota/rule_fields.h"

#include "api/methods/ypr/endpoint.h"

static const fy_field point_columns[] = {
    NUMBER(fy_quota_rule_point, spawning_biomass, "The year's spawning biomass.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_quota_rule_point, f, "The F allowed there.", F_RANGE, REQUIRED),
    END,
};

const fy_field fy_quota_rule_fields[] = {
    OPTION(fy_quota_rule, type, "The kind of rule. Each takes one of the other fields.",
           CHOICES([FY_RULE_FIXED_F] = "fixed_f", [FY_RULE_FIXED_CATCH] = "fixed_catch",
                   [FY_RULE_MORTALITY_CAP] = "mortality_cap", [FY_RULE_SLIDING_F] = "sliding_f"),
           REQUIRED),
    NUMBER(fy_quota_rule, f, "For `fixed_f`: the F of fully selected fish.", F_RANGE),
    NUMBER(fy_quota_rule, catch_weight, "For `fixed_catch` in weight: the allowable catch.", IN_WEIGHT),
    NUMBER(fy_quota_rule, caught, "For `fixed_catch` in fish: the allowable catch.", .key = "catch", IN_FISH),
    NUMBER(fy_quota_rule, annual_mortality,
           "For `mortality_cap`: the most of any fished age that may die in a year.", POSITIVE, SHARE,
           .below = true),
    TABLE(fy_quota_rule, points, fy_quota_rule_point, point_columns,
          "For `sliding_f`: F is linear between these points, and level beyond them.", .fewest = 2,
          .most = 20, .unique = NAMES("spawning_biomass")),
    END,
};
