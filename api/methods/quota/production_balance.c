#include "core/quota/production_balance.h"

#include "api/methods/quota/endpoint.h"
#include "api/methods/ypr/endpoint.h"

typedef fy_quota_balance_in In;
typedef fy_quota_balance_out Out;
typedef fy_quota_balance_point Point;
typedef fy_quota_balance_outcome Outcome;

RUN(fy_quota_production_balance, In, Out)

static const fy_field age_columns[] = {
    AGE_COLUMN(fy_quota_balance_age),
    M_COLUMN(fy_quota_balance_age),
    NUMBER(fy_quota_balance_age, f, "Present fishing mortality at this age.", F_RANGE, REQUIRED),
    START_WEIGHT_COLUMN(fy_quota_balance_age),
    GROWTH_COLUMN(fy_quota_balance_age),
    NUMBER(fy_quota_balance_age, biomass, "Biomass at the start of the year. Any rows may have it.",
           IN_WEIGHT, .otherwise = "what the age before leaves, or one fish's weight in the youngest row"),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_quota_balance_age, age_columns, "Rates at age.", REQUIRED, .unique = NAMES("age")),
    NUMBER(In, catch_weight, "The harvest at those rates. Required unless the youngest row has `biomass`.",
           IN_WEIGHT),
    NUMBER(In, f_multiplier, "λ, by which every f is multiplied. Give it to repeat a hand iteration.",
           .max = 100, .otherwise = "the one that balances", CHOSEN),
    M_FIELD(In),
    PLUS_GROUP_FIELD(In),
    AVERAGING_FIELD(In),
    GROUP(In, curve, fy_ypr_weight_curve, fy_ypr_curve_request),
    GROUP(In, terms, fy_quota_terms, fy_quota_terms_in_weight),
    END,
};

static const fy_field point[] = {
    NUMBER(Point, f_multiplier, "λ at this point.", REQUIRED),
    NUMBER(Point, f, "λ × the largest f.", PER_YEAR, REQUIRED),
    NUMBER(Point, yield, "Weight caught from the table's biomass.", IN_WEIGHT, REQUIRED),
    NUMBER(Point, production, "Weight that the fished ages put on.", IN_WEIGHT, REQUIRED),
    END,
};

static const fy_field outcome_columns[] = {
    WHOLE(Outcome, age, "Age in years.", REQUIRED),
    NUMBER(Outcome, f, "Fishing mortality at λ.", PER_YEAR, REQUIRED),
    NUMBER(Outcome, z, "Total mortality.", PER_YEAR, REQUIRED),
    NUMBER(Outcome, growth, "Instantaneous growth in weight.", PER_YEAR, REQUIRED),
    NUMBER(Outcome, biomass, "Biomass at the start of the year.", IN_WEIGHT, REQUIRED),
    NUMBER(Outcome, mean_biomass, "Mean biomass over the year.", IN_WEIGHT, REQUIRED),
    NUMBER(Outcome, yield, "Weight caught.", IN_WEIGHT, REQUIRED),
    NUMBER(Outcome, production, "Weight put on, whether the age is fished or not.", IN_WEIGHT, REQUIRED),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, allowable, "The catch at λ. It has no interval.", IN_WEIGHT, REQUIRED, QUOTA_AMOUNT),
    GROUP(Out, allocation, fy_quota_allocation, fy_quota_allocation_in_weight),
    NUMBER(Out, f_multiplier, "λ, as given or solved.", REQUIRED),
    NUMBER(Out, change, "Change in yield from the present, as a fraction.", REQUIRED),
    OPTION(Out, averaging, "How mean biomass was found.", AVERAGINGS, REQUIRED),
    OBJECT(Out, current, Point, point, "At the present rates, λ = 1.", REQUIRED),
    OBJECT(Out, balanced, Point, point, "At `f_multiplier`.", REQUIRED),
    TABLE(Out, curve, Point, point, "At λ from 0 to 2 in steps of 0.05."),
    TABLE(Out, ages, Outcome, outcome_columns, "Each age at `f_multiplier`."),
    END,
};

static const fy_warning warnings[] = {
    {"catch_increase", "λ is above 1",
     "Fishing mortality would rise to {value} times its present level. The balance ignores natural deaths "
     "and recruitment, so check spr at /ypr first."},
    {"not_balanced", "a given λ leaves yield over 10% from production",
     "At this f_multiplier yield is {value} and production is {limit}. Leave it out to solve for the "
     "balance."},
    SHARES_RESCALED,
    END,
};

static const fy_refusal refusals[] = {
    {"no_scale", FY_REQUIRED, "/catch_weight",
     "catch_weight is required to turn the rates into a catch, unless the youngest age has a biomass."},
    {"no_yield", FY_NOT_ESTIMABLE, NULL,
     "The present rates yield nothing, so there is no fishing to scale. Give an f above 0 at an age that has "
     "fish."},
    {"no_production", FY_NOT_ESTIMABLE, NULL,
     "The fished ages put on no weight even when left alone, so no catch balances it. Check their growth."},
    {"no_balance", FY_NOT_ESTIMABLE, NULL,
     "Yield does not rise to production at any F up to 10. Check growth and f at age, or give f_multiplier."},
    SCHEDULE_REFUSALS,
    GROWTH_REFUSALS,
    NO_SHARES,
    END,
};

const fy_method fy_method_quota_production_balance = {
    .path = "/quota",
    .name = "production_balance",
    .summary = "The catch at which yield equals the weight that the fished ages put on.",
    .use_when =
        "Growth and mortality are known by age, with the harvest that they gave or the stock's biomass.",
    .assumes =
        "Recruitment and the rates are steady. The balance ignores natural deaths and recruitment, so it is "
        "no test of whether the stock replaces itself: check `spr` at `/ypr` too.",
    .formulas =
        "Growth G and mean biomass B̄ are those of `ricker` at `/ypr`, with F = λ·f at each age. A row's "
        "`biomass` replaces what the age before leaves: give it in every row for one year of a standing "
        "stock, or in the first few for partly recruited ages. With `growth`, and `biomass` in the "
        "youngest row, no weight is needed.\n\n"
        "    Y(λ) = Σλ·f·B̄      P(λ) = ΣG·B̄, over ages with f > 0\n"
        "    allowable = catch_weight·Y(λ)/Y(1), or Y(λ) without a catch_weight\n\n"
        "λ is the first root of Y = P, sought until the largest F is 10.",
    .source = "Patriarche 1976; Brown, Rybicki and Poff 1985.",
    .example = "{\"method\": \"production_balance\", \"m\": 0.3, \"catch_weight\": 180000, \"ages\": ["
               "{\"age\": 3, \"f\": 0.4, \"growth\": 0.5, \"weight\": 0.7}, {\"age\": 4, \"f\": 0.8, "
               "\"growth\": 0.35}, "
               "{\"age\": 5, \"f\": 0.8, \"growth\": 0.25}, {\"age\": 6, \"f\": 0.8, \"growth\": 0.15}]}",
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
    CONDITIONS({"m", "ages lacks m"}, {"linf k t0 a b", "ages lacks growth or ages lacks weight/biomass"}),
};
