#include "core/biomass/back_projection.h"

#include "api/methods/biomass/endpoint.h"

typedef fy_back_projection_in In;
typedef fy_back_projection_out Out;

RUN(fy_back_projection, In, Out)

static const fy_field age_columns[] = {
    WHOLE(fy_surveyed_age, age, "Age in years.", AGE, REQUIRED),
    NUMBER(fy_surveyed_age, weight, "Mean weight of a fish.", POSITIVE, IN_WEIGHT, REQUIRED),
    GROUP(fy_surveyed_age, rate, fy_given_survival, fy_age_survival_fields),
    NUMBER(fy_surveyed_age, count, "Fish of that age in the survey's sample.", .all_or_none = true, IN_FISH),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_surveyed_age, age_columns, "Every age to be counted, young and adult.", REQUIRED,
          .unique = NAMES("age")),
    GROUP(In, rate, fy_given_survival, fy_common_survival_fields),
    WHOLE(In, min_age, "First age that the survey sees in full; one of `ages`.", AGE, REQUIRED),
    NUMBER(In, biomass, "The survey's estimate, as from `swept_area`.", POSITIVE, IN_WEIGHT, REQUIRED),
    NUMBER(In, biomass_se, "Its standard error.", IN_WEIGHT, SE_OF("biomass")),
    CONFIDENCE(In),
    END,
};

static const fy_field age_results[] = {
    WHOLE(fy_back_projected_age, age, "Age in years.", REQUIRED),
    NUMBER(fy_back_projected_age, weight, "Mean weight, as given.", IN_WEIGHT, REQUIRED),
    GROUP(fy_back_projected_age, size, fy_stock_size, fy_counted_stock_fields),
    NUMBER(fy_back_projected_age, availability,
           "Share of these fish that the survey saw; null without counts."),
    END,
};

static const fy_field result[] = {
    GROUP(Out, size, fy_stock_size, fy_counted_stock_fields),
    NUMBER(Out, adult_biomass, "The part of the survey's biomass from `min_age` up.", IN_WEIGHT, REQUIRED),
    NUMBER(Out, expansion, "The whole biomass ÷ the survey's.", REQUIRED),
    TABLE(Out, ages, fy_back_projected_age, age_results, "The stock at each age."),
    END,
};

static const fy_warning warnings[] = {
    {"adult_rate_for_young", "an age below `min_age` took the request's rate",
     "Age {value} has no survival of its own and took the adults' rate, though the young seldom die at the "
     "same rate."},
    {"large_expansion", "`expansion` is above 5",
     "The stock is {value} times what the survey saw, so it rests mostly on the survival assumed for the "
     "young.",
     FY_SERIOUS},
    {"availability_above_one", "`availability` is above 1 at an age below `min_age`",
     "The survey saw more fish of age {value} than this estimate holds. That year class is strong, or its "
     "survival is set too high."},
    PARTIAL_VARIANCE,
    END,
};

static const fy_refusal refusals[] = {
    {"min_age_unlisted", FY_OUT_OF_RANGE, "/min_age",
     "min_age ({value}) must be one of the ages in the table."},
    SURVIVAL_MISSING,
    AGE_SKIPPED,
    {"no_adults", FY_NOT_ESTIMABLE, NULL,
     "The counts hold no fish from age {value} up, so there are no adults to work back from. Check min_age."},
    END,
};

const fy_method fy_method_biomass_back_projection = {
    .path = "/biomass",
    .name = "back_projection",
    .summary = "The whole stock, from a survey that sees the adults and misses many of the young.",
    .use_when =
        "You have a survey's biomass, weights at age, and survival rates for the adults and the young.",
    .assumes = "Year classes are equally strong, and the survey sees every fish from `min_age` up. The "
               "limits do not allow for unequal year classes.",
    .trust = "Trust the limits only if year classes are equal, which is rare.",
    .formulas = "Relative numbers start from l(`min_age`) = 1, with l(a + 1) = l(a) S(a) in both directions. "
                "With Σ′ a sum from `min_age` up:\n\n"
                "    V = biomass × Σ′ count × weight ÷ Σ count × weight\n"
                "    N(a) = V l(a) ÷ Σ′ l × weight\n"
                "    availability(a) = (biomass × count(a) ÷ Σ count × weight) ÷ N(a)\n\n"
                "Without counts V is `biomass`, which is then taken to hold adults only. The uncertain "
                "inputs are `biomass` and the rates in use.",
    .source = "Brown 1974, who gives the idea in words.",
    .example = "{\"method\": \"back_projection\", \"biomass\": 52000, \"biomass_se\": 9000, "
               "\"min_age\": 3, \"z\": 0.6, \"z_se\": 0.05, \"ages\": ["
               "{\"age\": 1, \"weight\": 0.008, \"count\": 40, \"survival\": 0.4, \"survival_se\": 0.1}, "
               "{\"age\": 2, \"weight\": 0.02, \"count\": 150, \"survival\": 0.5, \"survival_se\": 0.1}, "
               "{\"age\": 3, \"weight\": 0.031, \"count\": 210}, "
               "{\"age\": 4, \"weight\": 0.039, \"count\": 120}, "
               "{\"age\": 5, \"weight\": 0.045, \"count\": 60}]}",
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
    CONDITIONS({"survival z", "ages lacks survival/z"}),
};
