#include "api/methods/catchcurve/endpoint.h"

#include "api/registry.h"

const fy_endpoint fy_endpoint_catchcurve = {
    .path = "/catchcurve",
    .title = "Catch curves",
    .question = "How fast are fish dying, judging by the ages or lengths in a sample?",
    .guide =
        "| You have | Use |\n| --- | --- |\n"
        "| fish counted at age | `poisson` (Millar 2015), with `calibrated` limits |\n"
        "| the same, from a stock whose year classes are about equal | `chapman_robson` (Smith et al. 2012) "
        "|\n"
        "| percentages or catch rates at age, or an older report to repeat | `regression`, with `calibrated` "
        "limits |\n"
        "| reliable ages for the young fish only | `heincke` |\n"
        "| doubt about which estimator suits the ages | `compare` |\n"
        "| a length frequency and a growth curve | `length_converted`, with `calibrated` limits |\n"
        "| a mean length and a growth curve | `mean_length` |\n\n"
        "All take recruitment and mortality to be steady over the ages used. A plus group is not an age: "
        "end the curve before it with `max_age`, except in `heincke`.\n\n"
        "The **peak** is the age with the greatest count, the youngest on a tie. The **limb** runs from "
        "`min_age` to the oldest age that holds fish, not above `max_age`. An age with no row has count 0. "
        "A curve that does not fall is refused. The lower limit of `z` is raised to 0 before the other "
        "rates are made from it.",
};

static const fy_field age_columns[] = {
    WHOLE(fy_age_count, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_age_count, count, "Fish of that age.", REQUIRED, IN_FISH),
    WHOLE(fy_age_count, year, "Year of the sample.", YEAR, .all_or_none = true),
    END,
};

static const fy_field fish_columns[] = {
    WHOLE(fy_age_count, age, "Age in years; a fish without one is left out.", AGE),
    NUMBER(fy_age_count, count, "The number of identical fish that this row stands for.", .fallback = "1",
           IN_FISH),
    WHOLE(fy_age_count, year, "Year of the sample, in all rows that are used or none.", YEAR),
    END,
};

typedef fy_catch_curve_in In;

const fy_field fy_catch_curve_request[] = {
    TABLE(In, ages, fy_age_count, age_columns, "The age composition.", REQUIRED, .unless = NAMES("fish"),
          .unique = NAMES("age", "year")),
    TABLE(In, fish, fy_age_count, fish_columns, "Single fish, in place of `ages`.",
          .excludes = NAMES("ages")),
    OPTION(In, pool,
           "How several years add up. By year class, each fish gets the age that it would have in `year`.",
           POOLINGS, .fallback = "age"),
    WHOLE(In, year, "The year in which ages are reckoned, when pooling by year class.", YEAR,
          .otherwise = "the latest"),
    WHOLE(In, min_age, "First fully recruited age.", AGE,
          .otherwise = "the peak for a regression, else the age after it"),
    WHOLE(In, max_age, "Last age to use.", AGE),
    M_FIELD(In),
    CONFIDENCE(In),
    END,
};

static const fy_field curve_columns[] = {
    AGE_COUNT_COLUMNS,
    BOOLEAN(fy_curve_age, used, "Whether it entered the fit."),
    NUMBER(fy_curve_age, fitted, "The fitted count; null off the limb.", UNIT_VARIES),
    END,
};

const fy_field fy_catch_curve_result[] = {
    GROUP(fy_catch_curve, rates, fy_rate_set, fy_rate_set_fields),
    GROUP(fy_catch_curve, fishing, fy_fishing, fy_fishing_fields),
    WHOLE(fy_catch_curve, peak_age, "The age with the greatest count.", REQUIRED),
    WHOLE(fy_catch_curve, min_age, "First age of the limb.", REQUIRED),
    WHOLE(fy_catch_curve, max_age, "Last age of the limb.", REQUIRED),
    NUMBER(fy_catch_curve, count, "Fish on the limb.", REQUIRED, IN_FISH),
    OPTION(fy_catch_curve, pool, "How years were added up.", POOLINGS),
    TABLE(fy_catch_curve, ages, fy_curve_age, curve_columns, "Every age, from the youngest to the oldest."),
    END,
};

const fy_field fy_curve_class_columns[] = {
    NUMBER(fy_length_tally, length, "Midpoint of the class.", POSITIVE, IN_LENGTH, REQUIRED),
    NUMBER(fy_length_tally, count, "Fish in it.", REQUIRED, IN_FISH),
    END,
};

const fy_field fy_curve_fish_columns[] = {
    NUMBER(fy_length_tally, length, "Its length; a fish without one is left out.", POSITIVE, IN_LENGTH),
    NUMBER(fy_length_tally, count, "The number of identical fish that this row stands for.", .fallback = "1",
           IN_FISH),
    END,
};
