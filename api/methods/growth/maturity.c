#include "core/growth/maturity.h"

#include "api/methods/growth/endpoint.h"

typedef fy_maturity_in In;
typedef fy_maturity_out Out;

RUN(fy_maturity, In, Out)
DRAW(fy_draw_maturity, In, Out)

#define VARIABLES CHOICES([FY_MATURITY_BY_AGE] = "age", [FY_MATURITY_BY_LENGTH] = "length")

static const fy_field fish_columns[] = {
    NUMBER(fy_staged_fish, age, "Age in years.", AGE),
    NUMBER(fy_staged_fish, length, "Length.", POSITIVE, IN_LENGTH),
    FISH_ALIKE(fy_staged_fish),
    PART(fy_staged_fish, mature, "True or false for the whole row, or how many of `count` are mature."),
    LATER_ORIGIN_OF(fy_staged_fish),
    END,
};

static const fy_field request[] = {
    TABLE(In, fish, fy_staged_fish, fish_columns,
          "Fish that were examined. One without `mature`, or without the variable, is left out.", REQUIRED),
    OPTION(In, by, "The variable x of the ogive.", VARIABLES,
           .otherwise = "`age` if any row has one, else `length`"),
    NUMBERS(In, at, "Ages or lengths at which to predict the share mature.",
            .otherwise = "25 from the least to the greatest", UNIT_VARIES),
    SLIP_RULE(In, 2),
    CONFIDENCE(In),
    END,
};

static const fy_field x_columns[] = {
    NUMBER(fy_age_or_length, age, "Age, if the ogive is by age.", .omit_null = true),
    NUMBER(fy_age_or_length, length, "Length, if it is by length.", IN_LENGTH, .omit_null = true),
    END,
};

static const fy_field observed_columns[] = {
    GROUP(fy_observed_maturity, x, fy_age_or_length, x_columns),
    NUMBER(fy_observed_maturity, count, "Fish examined.", REQUIRED, IN_FISH),
    NUMBER(fy_observed_maturity, mature, "Those that were mature.", REQUIRED),
    NUMBER(fy_observed_maturity, proportion, "Their share.", REQUIRED, SHARE),
    NUMBER(fy_observed_maturity, fitted, "The ogive's share.", REQUIRED, UNIT_VARIES),
    END,
};

static const fy_field prediction_columns[] = {
    GROUP(fy_predicted_maturity, x, fy_age_or_length, x_columns),
    ESTIMATE(fy_predicted_maturity, proportion, "Share that is mature.", REQUIRED, SHARE),
    END,
};

static const fy_field result[] = {
    OPTION(Out, by, "The variable x.", VARIABLES),
    OPTION(Out, fit, "What was maximised: the likelihood, or for separated data Firth's penalised one.",
           CHOICES([FY_OGIVE_MAXIMUM_LIKELIHOOD] = "maximum_likelihood", [FY_OGIVE_FIRTH] = "firth")),
    ESTIMATE(Out, at_50, "Age or length at which half are mature; null if that would be below 0.",
             UNIT_VARIES),
    ESTIMATE(Out, at_95, "Age or length at which 95% are; null if that would be below 0.", UNIT_VARIES),
    ESTIMATE(Out, intercept, "Logit of the share mature at x = 0.", REQUIRED, UNIT_VARIES, ANY_SIGN),
    ESTIMATE(Out, slope, "Its rise for each unit of x.", REQUIRED, UNIT_VARIES, ANY_SIGN),
    NUMBER(Out, count, "Fish used.", REQUIRED, IN_FISH),
    NUMBER(Out, first_mature, "The least x of a mature fish.", REQUIRED, UNIT_VARIES),
    NUMBER(Out, last_immature, "The greatest x of an immature fish.", REQUIRED, UNIT_VARIES),
    TABLE(Out, observed, fy_observed_maturity, observed_columns, "Each distinct x."),
    TABLE(Out, predictions, fy_predicted_maturity, prediction_columns, "Each of `at`."),
    SLIPS_FOUND(Out, 2),
    END,
};

static const fy_warning warnings[] = {
    {"separation", "no immature fish is older or longer than any mature one",
     "Immature fish end at {value} and mature ones begin at {limit}, so the data set no bound on how steep "
     "the "
     "ogive is. Firth's penalty gives a finite slope. Examine more fish near the change."},
    {"unbounded_interval", "the slope cannot be told from 0",
     "The slope cannot be told from 0 at this confidence, so at_50 and at_95 have no limits. Examine more "
     "fish, over a wider range.",
     FY_SERIOUS},
    {"extrapolated", "`at_50` is outside the observed x",
     "at_50 ({value}) lies outside the range of the fish examined, so it rests on the ogive's shape alone.",
     FY_SERIOUS},
    {"mature_throughout", "`at_50` would be below 0",
     "Over half of the fish are mature at every age or length, so there is no at_50. Examine younger fish, "
     "and check how they were staged.",
     FY_SERIOUS},
    {"few_fish", "fewer than 10 fish are mature, or fewer than 10 immature",
     "With {value} mature and {limit} immature fish, the limits are only a rough guide."},
    SLIP_WARNINGS("by length, a mature fish is under a third of the mature fish's 20th percentile, or an "
                  "immature one is over twice their 90th"),
    ROWS_SKIPPED,
    END,
};

static const fy_refusal refusals[] = {
    {"mature_exceeds_count", FY_OUT_OF_RANGE, "/fish/{row}/mature",
     "mature ({value}) cannot exceed count ({limit}). Give true or false, or a number of fish, not a stage "
     "or "
     "a percentage."},
    {"not_an_age", FY_OUT_OF_RANGE, "/at/{row}",
     "The ogive is by age, which runs to {limit}. If {value} is a length, set by to length."},
    {"not_a_length", FY_OUT_OF_RANGE, "/at/{row}", "The ogive is by length, which must be above 0."},
    {"no_fish", FY_NOT_ESTIMABLE, NULL,
     "An ogive needs fish that have both {text} and mature, and none has."},
    {"one_stage", FY_NOT_ESTIMABLE, NULL,
     "All the fish are {text}. An ogive needs mature and immature ones."},
    {"one_value", FY_NOT_ESTIMABLE, NULL, "All the fish have the same {text}. An ogive needs at least two."},
    {"no_rise", FY_NOT_ESTIMABLE, NULL,
     "The share mature does not rise with {text}. Check that mature is not reversed, or examine a wider "
     "range."},
    REFUSED_WITH_SLIPS,
    {"no_maximum", FY_NOT_ESTIMABLE, NULL,
     "The ogive cannot be computed. Look for counts, ages or lengths far out of scale with the rest."},
    END,
};

const fy_method fy_method_growth_maturity = {
    .path = "/growth",
    .name = "maturity",
    .summary = "The age or length at which half of the fish, and 95%, are mature.",
    .use_when = "Fish of known age or length were classed as mature or not, singly or in groups.",
    .assumes =
        "Mature and immature fish of one age or length are equally likely to be caught, which fails on "
        "spawning grounds. Stages are read correctly, and all fish mature in the end.",
    .trust = "Trust the limits if fish are staged correctly; resting adults taken for immature push `at_50` "
             "too high.",
    .formulas =
        "    logit π = intercept + slope·x      x at a share P = (logit P − intercept)/slope\n\n"
        "The binomial likelihood L is maximised. If no immature fish has a greater x than any mature one, L "
        "has no maximum, and ln L + ½ ln det(XᵀWX) is maximised in its place. In both, W = `count`·π(1 − π), "
        "V = (XᵀWX)⁻¹, and t is the normal quantile.\n\n"
        "`at_50` and `at_95` have delta standard errors and Fieller's limits, the roots in x of\n\n"
        "    (intercept + slope·x − logit P)² = t²·(V₀₀ + 2x·V₀₁ + x²·V₁₁)\n\n"
        "They are null if slope² ≤ t²·V₁₁. A predicted share has limits that are normal on the logit scale.",
    .source = "Fieller 1954; Firth 1993; Heinze and Schemper 2002.",
    .example = "{\"method\": \"maturity\", \"at\": [2, 3, 4], \"fish\": ["
               "{\"age\": 1, \"count\": 30, \"mature\": 1}, {\"age\": 2, \"count\": 42, \"mature\": 11}, "
               "{\"age\": 3, \"count\": 35, \"mature\": 24}, {\"age\": 4, \"count\": 21, \"mature\": 19}, "
               "{\"age\": 5, \"count\": 12, \"mature\": 12}]}",
    .recommended = true,
    .main_table = NAMES("fish"),
    PARTS_ABOVE,
    .draw = draw,
    .sample = {NAMES("fish"), .count = "count"},
};
