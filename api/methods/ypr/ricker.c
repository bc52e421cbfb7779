#include "core/ypr/ricker.h"

#include "api/methods/ypr/endpoint.h"

typedef fy_ypr_ricker_in In;
typedef fy_ypr_ricker_out Out;

RUN(fy_ypr_ricker, In, Out)

static const fy_field age_columns[] = {
    AND_FIELDS(fy_ypr_age, fy_ypr_age_columns),
    START_WEIGHT_COLUMN(fy_ypr_age),
    GROWTH_COLUMN(fy_ypr_age),
    END,
};

static const fy_field request[] = {
    TABLE(In, ages, fy_ypr_age, age_columns, "Rates and weights at age.", REQUIRED, .unique = NAMES("age")),
    M_FIELD(In),
    PLUS_GROUP_FIELD(In),
    AVERAGING_FIELD(In),
    GROUP(In, curve, fy_ypr_weight_curve, fy_ypr_curve_request),
    GROUP(In, fishery, fy_ypr_in, fy_ypr_request),
    END,
};

static const fy_field outcome_columns[] = {
    AND_FIELDS(fy_ypr_age_outcome, fy_ypr_outcome_columns),
    NUMBER(fy_ypr_age_outcome, growth, "Instantaneous growth in weight.", PER_YEAR, REQUIRED),
    NUMBER(fy_ypr_age_outcome, biomass, "Biomass at the start of the age.", IN_WEIGHT, REQUIRED),
    NUMBER(fy_ypr_age_outcome, production, "Weight put on.", IN_WEIGHT, REQUIRED),
    END,
};

static const fy_field yearly_result[] = {
    GROUP(fy_ypr_yearly_out, per_recruit, fy_ypr_out, fy_ypr_result_with_production),
    TABLE(fy_ypr_yearly_out, ages, fy_ypr_age_outcome, outcome_columns,
          "Each age at `f`, or unfished without one."),
    END,
};

static const fy_field result[] = {
    GROUP(Out, yearly, fy_ypr_yearly_out, yearly_result),
    OPTION(Out, averaging, "How mean biomass was found.", AVERAGINGS, REQUIRED),
    END,
};

static const fy_warning warnings[] = {
    PER_RECRUIT_WARNINGS,
    {"no_f_balance", "yield does not rise to fishable production by F = 10, or there is no such production",
     "No F up to 10 balances yield against the growth of the fished ages, so there is no f_balance."},
    {"arithmetic_mean_bias", "`averaging` is `arithmetic`, and G and Z differ by over 1 at some age",
     "At age {value} growth and total mortality differ by more than 1, so the arithmetic mean of biomass is "
     "over 8% too high. Set averaging to exponential."},
    END,
};

static const fy_refusal refusals[] = {GROWTH_REFUSALS, YEARLY_REFUSALS, END};

const fy_method fy_method_ypr_ricker = {
    .path = "/ypr",
    .name = "ricker",
    .summary = "Yield and production per recruit, from growth and mortality at age.",
    .use_when = "Growth rates or start-of-year weights are known by age, or yield is to be set against "
                "production.",
    .assumes = "Growth and mortality are steady from year to year and even within each age, and do not "
               "depend on how many fish there are.",
    .formulas =
        "Weights w and growth G come from the first of these that is given:\n\n"
        "1. A `growth` column, with the youngest row's `weight`: w(age + 1) = w·e^G.\n"
        "2. A `weight` column: G = ln(w(age + 1)/w), and 0 in the last row.\n"
        "3. A growth curve: w = W(age) and G = ln(W(age + 1)/W(age)).\n\n"
        "With B = N·w and d = G − Z:\n\n"
        "    B̄ = B·(e^d − 1)/d    (exponential)      B̄ = B·(1 + e^d)/2    (arithmetic)\n"
        "    S = N·e^(−τZ)        w′ = w·e^(τG)\n"
        "    production = ΣG·B̄    fishable_production = Σp·G·B̄, over ages with s > 0\n\n"
        "A plus group has G = 0 and B̄ = B/Z under either mean. The arithmetic mean runs high when d is far "
        "from 0, and makes yield rise without end at large F.",
    .source = "Ricker 1975, ch. 10; Paulik and Bayliff 1967.",
    .example = "{\"method\": \"ricker\", \"m\": 0.35, \"f\": 0.5, \"recruits\": 1000, \"maturity_age\": 4, "
               "\"plus_group\": true, \"ages\": [{\"age\": 2, \"weight\": 0.3, \"selectivity\": 0.1}, "
               "{\"age\": 3, \"weight\": 0.7, \"selectivity\": 0.6}, "
               "{\"age\": 4, \"weight\": 1.2, \"selectivity\": 1}, "
               "{\"age\": 5, \"weight\": 1.7, \"selectivity\": 1}, "
               "{\"age\": 6, \"weight\": 2.1, \"selectivity\": 1}, "
               "{\"age\": 7, \"weight\": 2.5, \"selectivity\": 1}]}",
    .main_table = NAMES("ages"),
    PARTS_ABOVE,
    CONDITIONS({"m", "ages lacks m"},
               {"linf k t0", "ages lacks weight or min_length is given or min_lengths is given"},
               {"a b", "ages lacks weight"},
               {"female_fraction", "eggs_per_weight is given or ages has fecundity"},
               {"spawning_time", "maturity_age is given or ages has maturity/fecundity"}),
};
