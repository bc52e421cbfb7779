#include "core/growth/relative_weight.h"

#include "api/methods/growth/survey_fields.h"

typedef fy_relative_weight_in In;
typedef fy_relative_weight_out Out;

RUN(fy_relative_weight, In, Out)
DRAW(fy_draw_relative_weight, In, Out)

static bool has_single_fish(const void *in, const void *out) {
    (void)out;
    return fy_are_single_fish(((const In *)in)->fish);
}

static const fy_field fish_columns[] = {
    LENGTH_OF_FISH,
    NUMBER(fy_survey_fish, weight, "Weight of one fish; a fish without one is left out.", POSITIVE,
           IN_WEIGHT),
    FISH_ALIKE(fy_survey_fish),
    SAMPLE_OF_FISH,
    ORIGIN_OF(fy_survey_fish),
    END,
};

static const fy_field choice_fields[] = {STANDARD_CHOICE("intercept")};
static const fy_field length_fields[] = {CLASS_LENGTHS(.otherwise = "the species' own")};

static const fy_field equation_fields[] = {
    NUMBER(fy_weight_equation, intercept,
           "The intercept of your own standard-weight equation, in g and mm whatever the request's units.",
           ANY_SIGN, CHOSEN, .needs = NAMES("slope"), .excludes = NAMES("species")),
    NUMBER(fy_weight_equation, slope, "Its coefficient of log₁₀ length.", ANY_SIGN, CHOSEN,
           .needs = NAMES("intercept")),
    NUMBER(fy_weight_equation, quadratic, "Its coefficient of (log₁₀ length)².", ANY_SIGN, CHOSEN,
           .needs = NAMES("intercept"), .otherwise = "0"),
    NUMBER(fy_weight_equation, min_length, "Shorter fish are left out.", IN_LENGTH, CHOSEN,
           .otherwise = "that of the species' equation"),
    NUMBER(fy_weight_equation, max_length, "Longer fish are left out.", POSITIVE, IN_LENGTH, CHOSEN,
           .otherwise = "that of the species' equation"),
    END,
};

static const fy_field request[] = {
    TABLE(In, fish, fy_survey_fish, fish_columns, "Measured and weighed fish of one species.", REQUIRED),
    GROUP(In, choice, fy_standard_choice, choice_fields),
    GROUP(In, equation, fy_weight_equation, equation_fields),
    GROUP(In, lengths, fy_class_lengths, length_fields),
    SLIP_RULE(In, 0),
    CONFIDENCE(In),
    UNITS(In),
    END,
};

static const fy_field class_columns[] = {
    CLASS_HEADING(fy_weighed_class),
    NUMBER(fy_weighed_class, count, "Fish used, from that length up to the next class.", IN_FISH, REQUIRED),
    ESTIMATE(fy_weighed_class, relative_weight, "Their mean relative weight."),
    ESTIMATE(fy_weighed_class, condition, "Their mean condition factor."),
    END,
};

static const fy_field outlier_columns[] = {
    WHOLE(fy_unlikely_fish, row, "Its index in `fish`, from 0.", REQUIRED),
    ORIGIN_OF(fy_unlikely_fish),
    NUMBER(fy_unlikely_fish, length, "Its length.", IN_LENGTH, REQUIRED),
    NUMBER(fy_unlikely_fish, weight, "Its weight.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_unlikely_fish, relative_weight, "Its relative weight.", REQUIRED),
    END,
};

static const fy_field equation_used_fields[] = {
    NUMBER(fy_weight_equation, intercept, "The intercept of the equation used, in g and mm.", ANY_SIGN,
           REQUIRED),
    NUMBER(fy_weight_equation, slope, "Its coefficient of log₁₀ length.", ANY_SIGN, REQUIRED),
    NUMBER(fy_weight_equation, quadratic, "Its coefficient of (log₁₀ length)².", ANY_SIGN, REQUIRED),
    NUMBER(fy_weight_equation, min_length, "The least length for which it holds.", IN_LENGTH),
    NUMBER(fy_weight_equation, max_length, "The greatest length for which it holds.", IN_LENGTH),
    END,
};

static const fy_field result[] = {
    NUMBER(Out, count, "Fish used.", IN_FISH, REQUIRED),
    NUMBER(Out, outside_range, "Fish left out since the equation does not hold for their length.", IN_FISH,
           REQUIRED),
    ESTIMATE(Out, relative_weight, "The mean of 100 × weight ÷ standard weight.", REQUIRED),
    ESTIMATE(Out, condition, "The mean of Fulton's condition factor K, which is 100,000 × g ÷ mm³.",
             REQUIRED),
    TABLE(Out, classes, fy_weighed_class, class_columns,
          "The same for each size class; empty if the classes are neither published nor given."),
    TABLE(Out, outliers, fy_unlikely_fish, outlier_columns,
          "Up to 1,000 rows with a relative weight under 30 or over 200, from the shortest. They stay in the "
          "means unless `slips` is `leave_out`."),
    GROUP(Out, equation, fy_weight_equation, equation_used_fields),
    GROUP(Out, standard, fy_standard, fy_standard_used_fields),
    END,
};

static const fy_warning warnings[] = {
    {"implausible_weight", "a fish's relative weight is under 30 or over 200",
     "A relative weight under 30 or over 200 is almost always a slip. It is found in {value} of the {limit} "
     "fish: "
     "{fish}. They stay in the mean. Correct them in the file, check the units, or set slips to leave_out.",
     FY_SERIOUS},
    {"outside_range", "a fish is shorter or longer than the equation holds for",
     "Fish left out since the equation does not hold for their length: {value}."},
    {"few_fish", "fewer than 10 fish are used", "The mean rests on only {value} fish."},
    LENGTH_KIND_WARNINGS,
    FEW_SETS,
    ROWS_SKIPPED,
    SLIPS_LEFT_OUT,
    END,
};

static const fy_refusal refusals[] = {
    STANDARD_REFUSALS("standard weight", "intercept and slope"),
    {"range_reversed", FY_CONFLICT, "/max_length",
     "max_length ({value}) cannot be below min_length ({limit})."},
    {"none_in_range", FY_NOT_ESTIMABLE, NULL,
     "No weighed fish has a length for which the equation holds, which is from {value} up to any max_length. "
     "If "
     "some should, check the unit of length."},
    CLASSES_OUT_OF_ORDER,
    NO_FISH("a length and a weight"),
    ONLY_SLIPS,
    END,
};

const fy_method fy_method_growth_relative_weight = {
    .path = "/growth",
    .name = "relative_weight",
    .summary =
        "Relative weight (Wr): how heavy the fish are for their length, where 100 is the species' standard.",
    .use_when = "You have the lengths and weights of one species.",
    .assumes =
        "The fish weighed are a random sample of their catch, and are compared with others of the same "
        "season. Relative weight often changes with length, so read the classes as well as the mean.",
    .trust = TRUST_IN_SETS,
    .formulas =
        "With the length L in mm and weights in g:\n\n"
        "    log₁₀ standard weight = intercept + slope·log₁₀ L + quadratic·(log₁₀ L)²\n"
        "    relative weight = 100 × weight ÷ standard weight      condition = 100,000 × weight ÷ L³\n\n"
        "For n single fish, the means have Student's limits on n − 1 degrees of freedom. A lower limit "
        "is never below 0. A request in inches gets the published least length in inches, and the same "
        "equation.\n\n" LIMITS_BY_SETS_FORMULA,
    .source =
        "Wege and Anderson 1978; Blackwell et al. 2000. The equation of each species was compiled by Derek "
        "Ogle and others for FSA 0.10.0; the result names its paper.",
    .example = "{\"method\": \"relative_weight\", \"species\": \"walleye\", \"units\": {\"weight\": \"g\"}, "
               "\"fish\": ["
               "{\"length\": 268, \"weight\": 176}, {\"length\": 301, \"weight\": 249}, {\"length\": 333, "
               "\"weight\": 362}, "
               "{\"length\": 356, \"weight\": 418}, {\"length\": 385, \"weight\": 561}, {\"length\": 412, "
               "\"weight\": 655}, "
               "{\"length\": 440, \"weight\": 840}, {\"length\": 478, \"weight\": 1030}, "
               "{\"length\": 521, \"weight\": 1390}, {\"length\": 566, \"weight\": 1720}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish"), .count = "count", .holds = has_single_fish},
};
