#include "core/ypr/stock_recruit.h"

#include "api/methods/ypr/endpoint.h"

typedef fy_stock_recruit_in In;
typedef fy_stock_recruit_out Out;
typedef fy_stock_recruit_age Age;

RUN(fy_stock_recruit, In, Out)
DRAW(fy_draw_stock_recruit, In, Out)

static bool lighten(void *in) {
    ((In *)in)->resampling.resamples = 0;
    return true;
}

static const fy_field year_columns[] = {
    WHOLE(fy_stock_recruit_year, year, "The year.", YEAR, REQUIRED),
    NUMBER(fy_stock_recruit_year, spawning_biomass, "That year's spawning biomass.", IN_WEIGHT),
    NUMBER(fy_stock_recruit_year, recruits, "Fish that reached the youngest age in that year.", IN_FISH),
    END,
};

static const fy_field age_columns[] = {
    AGE_COLUMN(Age),
    NUMBER(Age, weight, "Mean weight of a fish in the catch.", IN_WEIGHT, REQUIRED),
    M_COLUMN(Age),
    NUMBER(Age, selectivity, "Part of the full F that this age bears.", FRACTION, .all_or_none = true,
           .otherwise = "1"),
    NUMBER(Age, spawning_weight, "Mean weight of a fish at spawning.", IN_WEIGHT, .all_or_none = true,
           .otherwise = "`weight`"),
    MATURITY_COLUMN(Age),
    END,
};

static const fy_field request[] = {
    TABLE(In, years, fy_stock_recruit_year, year_columns,
          "Spawners and recruits by year. The `years` of a catch-at-age answer will do.", REQUIRED,
          .fewest = 6, .most = 300, .unique = NAMES("year")),
    WHOLE(In, lag, "The recruits' age: those of a year have the parents of so many years before.", AGE,
          .otherwise = "0"),
    OPTION(In, curve, "The form of the curve.", RECRUITMENT_CURVES, .fallback = "beverton_holt"),
    TABLE(In, ages, Age, age_columns,
          "Life from the recruits' age on, for the reference points. The `ages` of a fit's `next_year` will "
          "do.",
          .unique = NAMES("age")),
    M_FIELD(In),
    NUMBER(In, maturity_age, "Whole ages from this one up are mature.", AGE),
    PLUS_GROUP_FIELD(In),
    NUMBER(In, spawning_time, "The fraction of the year, and of Z, that passes before spawning.", FRACTION,
           .fallback = "0", CHOSEN),
    GROUP(In, resampling, fy_resampling, fy_resampling_fields),
    CONFIDENCE(In),
    END,
};

static const fy_field aic_fields[] = {
    NUMBER(fy_curve_aics, beverton_holt, "Of Beverton and Holt's curve.", ANY_SIGN),
    NUMBER(fy_curve_aics, ricker, "Of Ricker's.", ANY_SIGN),
    NUMBER(fy_curve_aics, hockey_stick, "Of the hockey stick.", ANY_SIGN),
    END,
};

static const fy_field fit_columns[] = {
    WHOLE(fy_year_class_fit, year, "The year in which the fish recruited.", REQUIRED),
    NUMBER(fy_year_class_fit, spawning_biomass, "Their parents, `lag` years before.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_year_class_fit, recruits, "As given.", IN_FISH, REQUIRED),
    NUMBER(fy_year_class_fit, predicted, "The curve's recruits.", IN_FISH, REQUIRED),
    NUMBER(fy_year_class_fit, residual, "ln(`recruits`/`predicted`).", ANY_SIGN, REQUIRED),
    END,
};

static const fy_field yield_columns[] = {
    NUMBER(fy_steady_yield, f, "A steady F of fully selected fish.", PER_YEAR, REQUIRED),
    ESTIMATE(fy_steady_yield, yield, "The yearly catch weight at which the stock settles.", IN_WEIGHT),
    NUMBER(fy_steady_yield, spawning_biomass, "Its spawning biomass there.", IN_WEIGHT),
    NUMBER(fy_steady_yield, recruits, "Its recruits there.", IN_FISH),
    END,
};

#define POINT(point, name, ...) ESTIMATE(Out, points[FY_##point], __VA_ARGS__, .key = name)

static const fy_field result[] = {
    OPTION(Out, curve, "The form that was fitted.", RECRUITMENT_CURVES, REQUIRED),
    ESTIMATE(Out, alpha,
             "Recruits for each unit of spawning biomass, when that is low; null if it is infinite.",
             .unit = "1/weight"),
    ESTIMATE(Out, beta, "How fast crowding sets in; null if `alpha` is.", .unit = "1/weight"),
    NUMBER(Out, sd, "The standard deviation of ln recruits about the curve.", REQUIRED),
    NUMBER(Out, autocorrelation, "Of the residuals, from one year to the next.", .min = -1, .max = 1),
    POINT(STEEPNESS, "steepness",
          "Recruits at a fifth of the unfished spawning biomass ÷ those of the unfished stock."),
    POINT(UNFISHED_SPAWNING_BIOMASS, "unfished_spawning_biomass", "Where the stock settles with no fishing.",
          IN_WEIGHT),
    POINT(F_MSY, "f_msy", "The steady F of fully selected fish that gives the greatest yield.", PER_YEAR),
    POINT(MSY, "msy", "That yield.", IN_WEIGHT),
    POINT(SPAWNING_BIOMASS_MSY, "spawning_biomass_msy", "The spawning biomass at that F.", IN_WEIGHT),
    POINT(F_CRASH, "f_crash", "The F past which the stock cannot replace itself; null if it is over 10.",
          PER_YEAR),
    OBJECT(Out, aic, fy_curve_aics, aic_fields,
           "Akaike's criterion for each form. The least fits best, and a difference under 2 says little.",
           REQUIRED),
    TABLE(Out, years, fy_year_class_fit, fit_columns, "The year classes that were fitted."),
    TABLE(Out, yields, fy_steady_yield, yield_columns,
          "Where the stock settles at each F; empty without `ages`."),
    END,
};

static const fy_warning warnings[] = {
    {"no_density_dependence", "the best β is 0",
     "Recruits rise in proportion to their parents, with no sign of a ceiling. So the data set no unfished "
     "stock and no MSY, and a simulation with this curve would grow without end.",
     FY_SERIOUS},
    {"no_recruitment_limit", "the best α is infinite",
     "Recruits do not fall as their parents do, and lie about {value} at any spawning biomass that was seen. "
     "So "
     "f_msy is only the F of the greatest yield per recruit, and takes no care of the spawners. Choose F by "
     "spawning potential instead.",
     FY_SERIOUS},
    {"narrow_range", "the greatest spawning biomass is under 3 times the least",
     "The greatest spawning biomass is only {value} times the least, so the data say little of the curve's "
     "shape."},
    {"lag_is_not_youngest_age", "`lag` is not the youngest of `ages`, unless it is given as 0",
     "lag is {value}, but the youngest age is {limit}. Set lag to the recruits' age, and start ages there. "
     "If "
     "each row already pairs recruits with their parents, give lag as 0.",
     FY_SERIOUS},
    {"zeros_left_out", "a year class or its parents are 0",
     "A 0 has no logarithm, so {value} year classes were left out. If they truly failed, the curve is too "
     "high.",
     FY_SERIOUS},
    {"runs_of_recruits", "`autocorrelation` is over 2/√n",
     "Strong and weak year classes come in runs (autocorrelation {value}). The limits take the years as "
     "independent, so they are too narrow."},
    {"cannot_replace_itself", "α times the unfished spawners per recruit is 1 or less",
     "Even with no fishing, a recruit would leave only {value} recruits, so there are no reference points. "
     "Check "
     "that years and ages count fish and weight in the same units.",
     FY_SERIOUS},
    {"f_msy_at_crash", "`f_msy` is within 1% of `f_crash`, as it often is with a hockey stick",
     "The yield is greatest at the very F past which the stock cannot replace itself. So f_msy is a limit to "
     "stay well below, and not a target."},
    {"no_greatest_yield", "the steady yield still rises at F = 10",
     "The steady yield still rises at F = 10, so there is no MSY."},
    {"unbounded_interval", "an upper limit is infinite",
     "The data set no upper limit on some estimates, so none is given for them."},
    END,
};

static const fy_refusal refusals[] = {
    {"few_pairs", FY_NOT_ESTIMABLE, NULL,
     "Only {value} years have recruits above 0 and a spawning biomass above 0 from lag years before. A curve "
     "needs at least {limit}."},
    {"parents_alike", FY_NOT_ESTIMABLE, NULL,
     "Every year class has the same spawning biomass, so no curve can be drawn."},
    {"no_maturity", FY_REQUIRED, "/maturity_age",
     "The reference points need to know which fish are mature. Give maturity_age or a maturity column."},
    {"no_spawners_or_yield", FY_NOT_ESTIMABLE, "/ages",
     "The reference points need an age that is mature and an age that is fished, each with a weight above "
     "0."},
    MATURITY_TWICE,
    SCHEDULE_REFUSALS,
    END,
};

const fy_method fy_method_ypr_stock_recruit = {
    .path = "/ypr",
    .name = "stock_recruit",
    .summary = "How recruits depend on their parents, and the greatest yield that the stock can sustain.",
    .use_when =
        "An assessment gives spawning biomass and recruits for many years, over which the stock has been "
        "both small and large.",
    .assumes =
        "The curve has the right form and has not changed. Spawning biomass is known without error, and "
        "year classes vary independently. The reference points are those of the median curve, with no "
        "variation in recruits.",
    .trust =
        "Trust the limits if the spawning biomass spans a wide range and the form is right. Error in the "
        "spawning biomass makes the stock look more resilient than it is.",
    .formulas =
        "Median recruits are αS/(1 + βS) for `beverton_holt`, αS·e^(−βS) for `ricker`, and α·min(S, 1/β) for "
        "`hockey_stick`. The fit is by least squares on ln R, over the n years that have both recruits and "
        "parents. `sd` is on n − 2, and the limits of α and β are on the log scale, with t(n − 2). "
        "`autocorrelation` is Σr·(last year's r) ÷ Σr², and AIC is n·ln(2π·Σr²/n) + n + 6.\n\n"
        "With Z = F·s + m, one recruit's spawning biomass is φ = ΣN·e^(−spawning_time·Z)·maturity·"
        "spawning_weight, and its yield is ΣN·F·s·(1 − e^(−Z))/Z·weight. A plus group's N is divided by "
        "1 − e^(−Z). The stock settles where the curve's recruits are S/φ, and crashes where αφ = 1.\n\n"
        "The limits of the reference points and yields come from refits to resampled residuals, which are "
        "first "
        "multiplied by √(n/(n − 2)). They are the percentiles at which the normal distribution has ±t(n − "
        "2). "
        "Where some refit has no finite value, there is no se.",
    .source = "Ricker 1954; Beverton and Holt 1957; Sissenwine and Shepherd 1987.",
    /* A simulated stock. */
    .example = "{\"method\": \"stock_recruit\", \"lag\": 2, \"m\": 0.25, \"plus_group\": true, "
               "\"maturity_age\": 4, \"years\": ["
               "{\"year\": 2011, \"spawning_biomass\": 90000}, "
               "{\"year\": 2012, \"spawning_biomass\": 130000}, "
               "{\"year\": 2013, \"spawning_biomass\": 210000, \"recruits\": 139000}, "
               "{\"year\": 2014, \"spawning_biomass\": 260000, \"recruits\": 172000}, "
               "{\"year\": 2015, \"spawning_biomass\": 420000, \"recruits\": 296000}, "
               "{\"year\": 2016, \"spawning_biomass\": 610000, \"recruits\": 352000}, "
               "{\"year\": 2017, \"spawning_biomass\": 880000, \"recruits\": 301000}, "
               "{\"year\": 2018, \"spawning_biomass\": 1150000, \"recruits\": 331000}, "
               "{\"year\": 2019, \"spawning_biomass\": 940000, \"recruits\": 486000}, "
               "{\"year\": 2020, \"spawning_biomass\": 700000, \"recruits\": 521000}, "
               "{\"year\": 2021, \"recruits\": 398000}, {\"year\": 2022, \"recruits\": 367000}], \"ages\": ["
               "{\"age\": 2, \"weight\": 0.4, \"selectivity\": 0.1}, "
               "{\"age\": 3, \"weight\": 0.8, \"selectivity\": 0.6}, "
               "{\"age\": 4, \"weight\": 1.2, \"selectivity\": 1}, "
               "{\"age\": 5, \"weight\": 1.9, \"selectivity\": 1}]}",
    .recommended = true,
    .main_table = NAMES("years"),
    PARTS_ABOVE,
    .calibration = "years",
    .draw = draw,
    .lighten = lighten,
    CONDITIONS({"m", "ages is given and ages lacks m"},
               {"maturity_age plus_group spawning_time resamples seed", "ages is given"}),
};
