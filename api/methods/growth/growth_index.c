#include "core/growth/growth_index.h"

#include "api/methods/growth/survey_fields.h"

typedef fy_growth_index_in In;
typedef fy_growth_index_out Out;

RUN(fy_growth_index, In, Out)
DRAW(fy_draw_growth_index, In, Out)

static const fy_field fish_columns[] = {
    NUMBER(fy_survey_fish, age, "Age in years; a fish without one is left out.", AGE),
    LENGTH_OF_FISH,
    FISH_ALIKE(fy_survey_fish),
    SAMPLE_OF_FISH,
    RAISING_OF_FISH,
    ORIGIN_OF(fy_survey_fish),
    END,
};

static const fy_field standard_columns[] = {
    NUMBER(fy_standard_length, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_standard_length, length, "The standard length at that age, in the survey's season.", POSITIVE,
           IN_LENGTH, REQUIRED, CHOSEN),
    END,
};

static const fy_field request[] = {
    TABLE(In, fish, fy_survey_fish, fish_columns, "Aged and measured fish of one species.", REQUIRED),
    TABLE(In, standard, fy_standard_length, standard_columns,
          "The lengths at age to compare with, such as a state's averages.", REQUIRED,
          .unique = NAMES("age")),
    WHOLE(In, min_fish, "An age with fewer fish is left out of the index.", .min = 1, .fallback = "5",
          CHOSEN),
    SLIP_RULE(In, 0),
    CONFIDENCE(In),
    END,
};

static const fy_field age_columns[] = {
    NUMBER(fy_compared_age, age, "Age in years.", REQUIRED),
    NUMBER(fy_compared_age, count, "Fish of that age.", IN_FISH, REQUIRED),
    ESTIMATE(fy_compared_age, length, "Their mean length.", IN_LENGTH, REQUIRED),
    NUMBER(fy_compared_age, standard, "The standard length; null if there is none for this age.", IN_LENGTH),
    ESTIMATE(fy_compared_age, difference, "The mean length less the standard.", IN_LENGTH, ANY_SIGN),
    ESTIMATE(fy_compared_age, ratio, "The mean length ÷ the standard."),
    BOOLEAN(fy_compared_age, used, "Whether this age is in the index."),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, growth_index, "The mean difference from the standard, over the ages that are used.",
             IN_LENGTH, ANY_SIGN, REQUIRED),
    NUMBER(Out, count, "Fish of those ages.", IN_FISH, REQUIRED),
    WHOLE(Out, ages_used, "The number of those ages.", REQUIRED),
    TABLE(Out, ages, fy_compared_age, age_columns, "Each age that the fish have."),
    SLIPS_FOUND(Out, 0),
    END,
};

static const fy_warning warnings[] = {
    {"age_without_standard", "an age has enough fish, but no standard length",
     "The standard has no length for age {value}, so those fish are not in the index."},
    {"far_from_standard", "an age in the index is over 2.2 times as long as its standard, or as short",
     "At age {value}, the mean length is {limit} times the standard. Check that both are in the same unit.",
     FY_SERIOUS},
    FEW_SETS,
    ROWS_SKIPPED,
    SLIP_WARNINGS(LENGTH_SLIP),
    END,
};

static const fy_refusal refusals[] = {
    {"no_age_to_compare", FY_NOT_ESTIMABLE, NULL,
     "No age has both a standard length and at least {value} fish. Add ages to the standard, or lower "
     "min_fish."},
    NO_FISH("an age and a length"),
    ONLY_SLIPS,
    END,
};

const fy_method fy_method_growth_growth_index = {
    .path = "/growth",
    .name = "growth_index",
    .summary =
        "How much longer or shorter the fish are at each age than a standard, such as a state's average.",
    .use_when = "You have ages and lengths, and a table of standard lengths at age for the same season.",
    .assumes =
        "The fish of each age are a random sample of its lengths, and the standard is exact. Gear that "
        "takes only the largest young fish makes growth look too fast.",
    .trust = TRUST_IN_SETS,
    .formulas =
        "    growth_index = the mean, over A ages, of (mean length − standard length)\n\n"
        "An age is used if it has a standard and at least `min_fish` fish. For single fish, each mean has "
        "Student's limits, and the index has se² = Σ se²(age)/A², with Welch's degrees of freedom. It has "
        "no se if an age in it has one fish.\n\n" LIMITS_BY_SETS_FORMULA
        " For the index, the weights w of each age are scaled to add up to 1.",
    .source = "Schneider 2000 (Michigan's Manual of Fisheries Survey Methods II); Welch 1947.",
    .example =
        "{\"method\": \"growth_index\", \"min_fish\": 3, \"standard\": [{\"age\": 2, \"length\": 264}, "
        "{\"age\": 3, \"length\": 353}, {\"age\": 4, \"length\": 401}], \"fish\": ["
        "{\"age\": 2, \"length\": 262}, {\"age\": 2, \"length\": 281}, {\"age\": 2, \"length\": 295}, "
        "{\"age\": 3, \"length\": 340}, {\"age\": 3, \"length\": 366}, {\"age\": 3, \"length\": 371}, "
        "{\"age\": 3, \"length\": 388}, {\"age\": 4, \"length\": 398}, {\"age\": 4, \"length\": 421}, "
        "{\"age\": 4, \"length\": 437}]}",
    .recommended = true,
    .quick = true,
    .main_table = NAMES("fish"),
    /* Redrawn fish would move ages in and out of the index, so typed rows are not redrawn. */
    PARTS_ABOVE,
    .draw = draw,
};
