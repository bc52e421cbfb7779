#include "api/methods/markrecapture/endpoint.h"

#include "api/registry.h"

const fy_endpoint fy_endpoint_markrecapture = {
    .path = "/markrecapture",
    .title = "Mark-recapture and removal",
    .question = "How many fish are there, judging by marks that come back or by catches that fall?",
    .headline = NAMES("biomass"),
    .guide =
        "| You have | Use |\n| --- | --- |\n"
        "| one marking and one later sample, perhaps by size class | `petersen` |\n"
        "| a run of samples within a season, marking as you go | `schnabel`, or `schumacher_eschmeyer` with "
        "`calibrated` limits if "
        "fish come in schools |\n"
        "| marks from several years on a rare, long-lived fish | `pooled_marks` |\n"
        "| numbered tags over a time in which fish join, leave and die | `jolly_seber` |\n"
        "| the zones in which fish were marked and recaptured | `mixing`, before trusting a pooled estimate "
        "|\n"
        "| passes of equal effort through a closed reach | `removal` |\n"
        "| a fishery whose catch per effort falls through the season | `depletion` |\n\n"
        "Numbers of fish are whole and at most 10^8, except for a `catch`. Below, α is 1 − `confidence`, and "
        "t is the normal quantile unless degrees of freedom are given.\n\n"
        "**Scaling.** `area`, `weight` and `catch` count as exact, so `density` = N/area, `biomass` = "
        "N·weight "
        "and `biomass_density` carry the relative error of N. `exploitation` = catch/N has "
        "se = catch·se(N)/N² and the limits catch/upper and catch/lower; its lower limit is 0 if N is "
        "unbounded, and it is not cut off at 1.\n\n"
        "**Log-normal above a floor** n₀, the fish known to exist, means n₀ + (N − n₀)/C to n₀ + (N − n₀)·C, "
        "with C = exp(t·√ln(1 + se²/(N − n₀)²)) (Chao 1987).\n\n"
        "**Order of samples.** `sample` is a number in every row, or a string in every row. Strings sort by "
        "their bytes, so write dates as 2024-05-01. Rows of `samples` without it are taken as they come.\n\n"
        "**Tagged fish.** `schnabel`, `schumacher_eschmeyer` and `jolly_seber` take `captures`, with a row "
        "for each time that a tag was seen, or `histories` such as `\"0110\"`. A first capture that is "
        "released is a new mark, and a recapture that is not released is a mark removed.",
};

const fy_field fy_abundance_scales_fields[] = {
    NUMBER(fy_abundance_scales, area, "Area of the water, to give densities.", POSITIVE, IN_AREA),
    NUMBER(fy_abundance_scales, weight, "Mean weight of one fish, to give biomass.", POSITIVE, IN_WEIGHT),
    END,
};

const fy_field fy_scaled_abundance_fields[] = {
    ESTIMATE(fy_scaled_abundance, abundance, "Number of fish.", IN_FISH),
    ESTIMATE(fy_scaled_abundance, density, "Fish per unit of area; null without `area`.", FISH_PER_AREA),
    ESTIMATE(fy_scaled_abundance, biomass, "Their weight; null without `weight`.", IN_WEIGHT),
    ESTIMATE(fy_scaled_abundance, biomass_density, "Biomass per unit of area.", WEIGHT_PER_AREA),
    END,
};

const fy_field fy_pearson_test_fields[] = {
    NUMBER(fy_pearson_test, chi_square, "Pearson's χ², with no continuity correction.", REQUIRED),
    WHOLE(fy_pearson_test, df, "Degrees of freedom.", REQUIRED),
    NUMBER(fy_pearson_test, p_value, "The chance of so large a χ² if the assumption holds.", REQUIRED),
    END,
};

const fy_field fy_tag_capture_columns[] = {
    LABEL(fy_tag_capture, tag, "The fish's tag.", REQUIRED),
    SORT_KEY(fy_tag_capture, sample, "A number or a date that puts the samples in order.", REQUIRED),
    BOOLEAN(fy_tag_capture, released, "False if the fish died or was kept.", .fallback = "true"),
    END,
};

const fy_field fy_capture_history_columns[] = {
    STRING(fy_capture_history, history, "For each sample, 1 if the fish was caught and 0 if not.", REQUIRED),
    WHOLE(fy_capture_history, count, "Fish with this history.", FISH, .fallback = "1"),
    BOOLEAN(fy_capture_history, released, "False if they died or were kept at their last capture.",
            .fallback = "true"),
    END,
};
